// Whether a frame lies at the head of a reader's window, the twin of framing.ts.
#include "lw-stream.h"

typedef struct {
  txMachine *the;
  lwWords rules;
  const lwWord *end; // of the framing's words
  uint32_t *state;
  uint8_t *frame;
  const uint8_t *bytes; // the window's
  uint32_t available, capacity;
} Attempt;

static inline uint32_t least(uint32_t a, uint32_t b) { return a < b ? a : b; }

// Tests the rules on `bytes`. Gives `size` where they hold.
static int32_t judge(Attempt *a, const uint8_t *bytes, uint32_t size, uint32_t available) {
  int32_t broken = lwVerify(a->the, a->rules, bytes, size, least(available, size));
  if (broken != LW_VERIFY_KEPT)
    return (uint32_t)broken < a->rules.data[LW_RULES_CONSTANT_COUNT] ? LW_VERDICT_REJECT
                                                                     : LW_VERDICT_BAD_CHECK;
  return available < size ? LW_VERDICT_WAIT : (int32_t)size;
}

static int32_t matchLength(Attempt *a, const lwWord *length) {
  if (judge(a, a->bytes, LW_VERIFY_UNKNOWN_SIZE, least(a->available, length[LW_LENGTH_HEADER])))
    return LW_VERDICT_REJECT;
  if (a->available < length[LW_LENGTH_HEADER])
    return LW_VERDICT_WAIT;
  uint32_t raw = 0;
  for (const lwWord *at = length + LW_LENGTH_POSITIONS; at != a->end && *at < a->available; at++)
    raw = raw << 8 | a->bytes[*at];
  int64_t size = (int64_t)(raw >> length[LW_LENGTH_SHIFT] % 8 & length[LW_LENGTH_MASK]) +
                 (int32_t)length[LW_LENGTH_ADD];
  if (size > a->capacity)
    return LW_VERDICT_OVERSIZED;
  return size < a->rules.data[LW_RULES_SIZE] ? LW_VERDICT_REJECT
                                             : judge(a, a->bytes, (uint32_t)size, a->available);
}

// Undoes the stuffing into the frame. Returns its size, or a verdict.
static int32_t unstuff(Attempt *a, const lwWord *framing, const uint8_t *from, const uint8_t *end) {
  // Under COBS, the bytes up to the next code, and whether that code stands for a zero.
  uint32_t size = 0, run = 0;
  bool zero = false;
  int32_t escape = (int32_t)framing[LW_DELIMITED_ESCAPE], flip = (int32_t)framing[LW_DELIMITED_XOR];
  while (from < end) {
    int32_t byte = *from++;
    if (escape == LW_MARK_COBS && run-- == 0) {
      bool due = zero;
      run = (uint32_t)byte - 1;
      zero = byte != 0xff;
      if (!due)
        continue;
      byte = 0;
    } else if (byte == escape) {
      if (from == end)
        return LW_VERDICT_BAD_CHECK;
      byte = *from++;
      const lwWord *code = framing + LW_DELIMITED_CODES;
      while (code != a->end && (int32_t)*code >> 8 != byte)
        code++;
      if (flip == LW_MARK_NONE && code == a->end)
        return LW_VERDICT_BAD_CHECK;
      byte = flip == LW_MARK_NONE ? (int32_t)*code : byte ^ flip;
    }
    if (size == a->capacity)
      return LW_VERDICT_OVERSIZED;
    a->frame[size++] = (uint8_t)byte;
  }
  return run ? LW_VERDICT_BAD_CHECK : (int32_t)size;
}

static int32_t matchDelimited(Attempt *a, const lwWord *framing) {
  const uint8_t *bytes = a->bytes;
  int32_t start = (int32_t)framing[LW_DELIMITED_START], close = (int32_t)framing[LW_DELIMITED_END],
          previous = (int32_t)a->state[LW_STATE_PREVIOUS];
  uint32_t first = start != close && start != LW_MARK_NONE;
  if (!first && bytes[0] == close)
    return LW_VERDICT_FILLER;
  if (first ? bytes[0] != start
            : previous != close && (start != LW_MARK_NONE || previous != LW_AFTER_START))
    return LW_VERDICT_REJECT;

  uint32_t limit = a->capacity * 2 + 2, tail = least(a->available, limit);
  uint32_t end = first + least(a->state[LW_STATE_PROGRESS], tail - first);
  for (; end < tail && bytes[end] != close; end++)
    if (bytes[end] == start)
      return LW_VERDICT_REJECT;
  a->state[LW_STATE_PROGRESS] = end - first;
  if (end == tail)
    return end == limit ? LW_VERDICT_OVERSIZED : LW_VERDICT_WAIT;

  int32_t size = unstuff(a, framing, bytes + first, bytes + end);
  if (size >= 0)
    size = (uint32_t)size < a->rules.data[LW_RULES_SIZE] ? LW_VERDICT_REJECT
                                                         : judge(a, a->frame, size, size);
  if (size <= 0)
    return size;
  a->state[LW_STATE_LENGTH] = (uint32_t)size;
  return (int32_t)end + 1;
}

// Passes printable ASCII other than `star` and `opener`. There is at least one byte before `end`.
LW_OUT_OF_LINE const uint8_t *passText(const uint8_t *at, const uint8_t *end, uint32_t star,
                                       uint32_t opener) {
  while (*at != star && *at != opener && *at - (uint32_t)' ' <= '~' - ' ' && ++at != end)
    ;
  return at;
}

static int32_t matchLine(Attempt *a, const lwWord *line) {
  const uint8_t *bytes = a->bytes;
  const lwWord *model = line + LW_LINE_MODEL, *opener = model + LW_MODEL_WORDS;
  while (opener != a->end && *opener != bytes[0])
    opener++;
  if (opener == a->end)
    return (bytes[0] == '\r' || bytes[0] == '\n') && (int32_t)a->state[LW_STATE_PREVIOUS] < 0
               ? LW_VERDICT_FILLER
               : LW_VERDICT_REJECT;

  uint32_t digits = lwChecksumDigits(model), star = line[LW_LINE_STAR], first = bytes[0];
  uint32_t limit = a->capacity - least(digits, a->capacity), tail = least(a->available, limit);
  uint32_t end = 1 + least(a->state[LW_STATE_PROGRESS], a->available - 1);
  if (end < tail)
    end = (uint32_t)(passText(bytes + end, bytes + tail, star, first) - bytes);
  if (end < tail && bytes[end] != star)
    return LW_VERDICT_REJECT;
  a->state[LW_STATE_PROGRESS] = end - 1;
  if (end >= limit)
    return LW_VERDICT_OVERSIZED;
  if (end + digits >= a->available)
    return LW_VERDICT_WAIT;

  uint32_t sum = lwChecksum(model, bytes + 1, end - 1, model[LW_MODEL_INITIAL]);
  if (!lwSpellsChecksum(bytes + end + 1, digits, sum))
    return LW_VERDICT_BAD_CHECK;
  return (int32_t)(end + digits + 1);
}

int32_t lwMatch(txMachine *the, lwWords rules, uint8_t *buffer, uint32_t *state) {
  uint32_t head = state[LW_STATE_HEAD], kind = *lwFramingOf(the, rules, 1);
  Attempt a = {.the = the,
               .rules = rules,
               .end = rules.data + rules.count,
               .state = state,
               .frame = buffer,
               .bytes = buffer + head,
               .available = state[LW_STATE_TAIL] - head,
               .capacity = state[LW_STATE_CAPACITY]};
  int32_t size;
  if (kind == LW_FRAMING_KIND_FIXED && rules.data[LW_RULES_SIZE] <= a.capacity)
    size = judge(&a, a.bytes, rules.data[LW_RULES_SIZE], a.available);
  else if (kind == LW_FRAMING_KIND_DELIMITED)
    return matchDelimited(&a, lwFramingOf(the, rules, LW_DELIMITED_CODES));
  else if (kind == LW_FRAMING_KIND_LENGTH)
    size = matchLength(&a, lwFramingOf(the, rules, LW_LENGTH_POSITIONS));
  else if (kind == LW_FRAMING_KIND_LINE)
    size = matchLine(&a, lwFramingOf(the, rules, LW_LINE_MODEL + LW_MODEL_WORDS));
  else
    lwWrongThis(the);
  if (size > 0) {
    memcpy(buffer, a.bytes, (size_t)size);
    state[LW_STATE_LENGTH] = (uint32_t)size;
  }
  return size;
}
