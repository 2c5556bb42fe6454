// The steps that read a sentence's text, the twin of read-sentence.ts.
#include "../bytes/lw-checksum.h"
#include "lw-run.h"

static const lwWord *sentenceOf(const lwFrameCall *call) {
  return lwWordsAt(call->the, call->program, lwHeaderWord(call, LW_HEADER_SENTENCE),
                   LW_SENTENCE_WORDS);
}

// The position of the first `mark` or line ending from `start` on, or else `limit`.
LW_INLINE uint32_t endOfFields(const uint8_t *text, uint32_t start, uint32_t limit, uint32_t mark) {
  if (start >= limit)
    return start;
  const uint8_t *at = text + start, *end = text + limit;
  while (*at != mark && (*at > '\r' || (*at != '\n' && *at != '\r')) && ++at != end)
    ;
  return (uint32_t)(at - text);
}

LW_OUT_OF_LINE uint32_t findEnd(lwRun *run) {
  const lwFrameCall *call = &run->call;
  const lwWord *sentence = sentenceOf(call);
  const uint8_t *text = call->frame;
  bool isChecked = sentence[LW_SENTENCE_MODEL];
  uint32_t mark = isChecked ? sentence[LW_SENTENCE_MARK] : '\n', limit = run->limit;
  uint32_t end = endOfFields(text, call->program.data[LW_RULES_SIZE], limit, mark);
  lwSetValue(run, end);
  run->separator = (uint8_t)sentence[LW_SENTENCE_SEPARATOR];
  uint32_t unfinished =
      run->isCut ? lwHeaderWord(call, LW_HEADER_TOO_LONG) : LW_FRAME_FAULT_TRUNCATED;
  if (!isChecked)
    return end == limit && run->isCut ? unfinished : LW_FRAME_FAULT_NONE;
  if (end < limit && text[end] != mark)
    return LW_FRAME_FAULT_TRUNCATED;

  const lwWord *model =
      lwWordsAt(call->the, call->program, sentence[LW_SENTENCE_MODEL], LW_MODEL_WORDS);
  uint32_t digits = lwChecksumDigits(model);
  if (!end || end >= limit || digits >= limit - end)
    return unfinished;
  uint32_t sum = lwChecksum(model, text + 1, end - 1, model[LW_MODEL_INITIAL]);
  return lwSpellsChecksum(text + end + 1, digits, sum) ? LW_FRAME_FAULT_NONE
                                                       : sentence[LW_SENTENCE_BAD_CHECKSUM];
}

// Where the column at `position` ends. One that the sentence leaves off is empty.
LW_INLINE uint32_t endOfColumn(const lwRun *run, uint32_t position) {
  if (position >= run->limit)
    return position;
  const uint8_t *text = run->call.frame, *at = text + position, *end = text + run->limit;
  uint32_t separator = run->separator;
  while (*at != separator && ++at != end)
    ;
  return (uint32_t)(at - text);
}

// For any other character, more than any radix.
LW_INLINE uint32_t digitOf(uint32_t character) {
  uint32_t letter = (character | LW_CHAR_LOWER_CASE) - LW_CHAR_A;
  return character - LW_CHAR_ZERO < 10 ? character - LW_CHAR_ZERO : letter < 26 ? letter + 10 : 99;
}

// Stands for any magnitude beyond 2^63, and stays so whatever is appended.
#define TOO_LARGE (3ull << 62)

// `magnitude` times `factor`, plus `digit`.
LW_INLINE uint64_t append(uint64_t magnitude, uint32_t factor, uint32_t digit) {
  uint64_t low = (uint64_t)(uint32_t)magnitude * factor + digit;
  if (!(magnitude >> 32))
    return low;
  uint64_t high = (magnitude >> 32) * factor + (low >> 32);
  return high > 1u << 31 ? TOO_LARGE : high << 32 | (uint32_t)low;
}

// Appends the digits from `at`, and gives where they stop: at `end`, or at another character.
LW_INLINE const uint8_t *appendDigits(uint64_t *magnitude, uint32_t radix, const uint8_t *at,
                                      const uint8_t *end) {
  for (uint32_t digit; at != end && (digit = digitOf(*at)) < radix; at++)
    *magnitude = append(*magnitude, radix, digit);
  return at;
}

LW_INLINE uint64_t appendZeros(uint64_t magnitude, uint32_t count) {
  static const uint32_t POWERS[] = {1,      10,      100,      1000,      10000,
                                    100000, 1000000, 10000000, 100000000, 1000000000};
  for (; count > 9; count -= 9)
    magnitude = append(magnitude, POWERS[9], 0);
  return append(magnitude, POWERS[count], 0);
}

// Whether the places from `at` up to `end`, which are more than the member keeps, can be dropped.
static bool canDrop(const lwWord *member, const uint8_t *at, const uint8_t *end) {
  uint32_t largest = member[LW_COLUMN_IS_ROUNDED] ? 9 : 0;
  while (at != end && digitOf(*at) <= largest)
    at++;
  return at == end;
}

// False where the text from `first` up to `end` is no number.
LW_INLINE bool readDigits(uint64_t *result, const lwWord *member, const uint8_t *first,
                          const uint8_t *end) {
  uint32_t radix = member[LW_COLUMN_RADIX] == 16 ? 16 : 10,
           places = member[LW_COLUMN_DECIMALS] & 31;
  uint64_t magnitude = 0;
  const uint8_t *at = appendDigits(&magnitude, radix, first, end);
  if (first == end || (uint32_t)(at - first) < member[LW_COLUMN_LEAST_DIGITS])
    return false;
  if (at != end) {
    if (*at != LW_CHAR_POINT || radix != 10 || end - first == 1)
      return false;
    const uint8_t *fraction = at + 1;
    const uint8_t *kept = (uint32_t)(end - fraction) > places ? fraction + places : end;
    if (appendDigits(&magnitude, 10, fraction, kept) != kept)
      return false;
    places -= (uint32_t)(kept - fraction);
    if (kept != end && !canDrop(member, kept, end))
      return false;
    magnitude += kept != end && digitOf(*kept) >= 5;
  }
  *result = places ? appendZeros(magnitude, places) : magnitude;
  return true;
}

// Whether `magnitude` fits `bits` bits, and 63. It is taken by halves, as a 64-bit shift is a call.
LW_INLINE bool isWithin(uint64_t magnitude, uint32_t bits) {
  uint32_t high = (uint32_t)(magnitude >> 32);
  if (bits < 32)
    return !high && !((uint32_t)magnitude >> bits);
  return !(high >> (bits < 63 ? bits - 32 : 31));
}

// False where the text is no value of the member's type.
LW_INLINE bool parse(lwRun *run, const lwWord *member) {
  uint32_t first = (uint32_t)run->value, last = endOfColumn(run, first);
  const uint8_t *text = run->call.frame;
  while (first < last && text[first] == LW_CHAR_SPACE)
    first++;
  while (first < last && text[last - 1] == LW_CHAR_SPACE)
    last--;
  run->hasValue = false;
  if (first == last)
    return true;
  if (member[LW_MEMBER_KIND] == LW_KIND_CHAR) {
    lwSetValue(run, text[first]);
    return last - first == 1;
  }
  bool isNegative = text[first] == LW_CHAR_MINUS,
       isSigned = member[LW_MEMBER_KIND] == LW_KIND_SIGNED;
  first += isNegative || text[first] == LW_CHAR_PLUS;
  uint64_t magnitude;
  if (!readDigits(&magnitude, member, text + first, text + last))
    return false;
  lwSetValue(run, (int64_t)(isNegative ? -magnitude : magnitude));
  uint32_t bits = member[LW_MEMBER_BITS] - isSigned;
  if (isNegative && magnitude)
    return isSigned && isWithin(magnitude - 1, bits);
  return isWithin(magnitude, bits);
}

LW_OUT_OF_LINE uint32_t readColumn(lwRun *run, uint32_t member, uint32_t fault) {
  if (parse(run, lwMemberAt(&run->call, member, LW_COLUMN_WORDS)))
    return LW_FRAME_FAULT_NONE;
  run->hasValue = false;
  return fault;
}

static uint32_t actInReading(lwRun *run, uint32_t action, uint32_t operand, uint32_t fault) {
  if (action == LW_ACTION_NEXT_COLUMN) {
    lwSetValue(run, endOfColumn(run, (uint32_t)run->value) + 1);
    return LW_FRAME_FAULT_NONE;
  }
  if (action == LW_ACTION_PARSE)
    return readColumn(run, operand, fault);
  if (action == LW_ACTION_SENTENCE_END)
    return findEnd(run);
  if (action != LW_ACTION_COUNT_COLUMNS)
    return lwActInDecoding(run, action, operand, fault);
  uint32_t count = 0;
  for (uint32_t at = (uint32_t)run->value; at <= run->limit; at = endOfColumn(run, at) + 1)
    count++;
  lwSetValue(run, count);
  return LW_FRAME_FAULT_NONE;
}

void xs_limbwise_decodeSentence(txMachine *the) { lwDecodeShape(the, actInReading); }
