// Finding frames in a stream, the twin of stream.ts.
#include "lw-stream.h"

#include "../xs/lw-objects.h"

typedef struct {
  uint32_t *state;
  lwSpan buffer;
} Reader;

static void load(txMachine *the, Reader *reader) {
  lwSpan words = lwView(the, lwProperty(the, mxThis, LW_KEY_STATE), _Int32Array, LW_WRITE);
  lwSpan buffer = lwView(the, lwProperty(the, mxThis, LW_KEY_BUFFER), _Uint8Array, LW_WRITE);
  uint32_t *state = (uint32_t *)(void *)words.data;
  // The two must lie apart, or a write to the buffer could undo these checks.
  uintptr_t gap = (uintptr_t)words.data - (uintptr_t)buffer.data;
  if (words.length != LW_STATE_WORDS * sizeof *state || ((uintptr_t)words.data & 3) ||
      buffer.length >> 24 || gap < buffer.length || -gap < LW_STATE_WORDS * sizeof *state ||
      state[LW_STATE_CAPACITY] > state[LW_STATE_HEAD] ||
      state[LW_STATE_HEAD] > state[LW_STATE_TAIL] || state[LW_STATE_TAIL] > buffer.length)
    lwWrongThis(the);
  *reader = (Reader){state, buffer};
}

// Moves as much of `piece` as fits into the window. Returns how much that was.
static uint32_t take(Reader *reader, lwSpan piece) {
  uint32_t *state = reader->state;
  uint8_t *buffer = reader->buffer.data;
  uint32_t count = state[LW_STATE_PIECE_END] - state[LW_STATE_PIECE_AT];
  if (count > reader->buffer.length - state[LW_STATE_TAIL]) {
    memmove(buffer + state[LW_STATE_CAPACITY], buffer + state[LW_STATE_HEAD],
            state[LW_STATE_TAIL] - state[LW_STATE_HEAD]);
    state[LW_STATE_TAIL] -= state[LW_STATE_HEAD] - state[LW_STATE_CAPACITY];
    state[LW_STATE_HEAD] = state[LW_STATE_CAPACITY];
    if (count > reader->buffer.length - state[LW_STATE_TAIL])
      count = reader->buffer.length - state[LW_STATE_TAIL];
  }
  memmove(buffer + state[LW_STATE_TAIL], piece.data + state[LW_STATE_PIECE_AT], count);
  state[LW_STATE_TAIL] += count;
  state[LW_STATE_PIECE_AT] += count;
  return count;
}

void xs_limbwise_feed(txMachine *the) {
  Reader reader;
  load(the, &reader);
  lwSpan piece = lwBytes(the, lwArg(the, 0), LW_READ), range = lwRange(the, piece, 1);
  if (reader.state[LW_STATE_PIECE_AT] < reader.state[LW_STATE_PIECE_END] ||
      reader.state[LW_STATE_ENDED])
    lwRangeError(the, "call next until it gives undefined before feeding again");
  reader.state[LW_STATE_PIECE_AT] = (uint32_t)(range.data - piece.data);
  reader.state[LW_STATE_PIECE_END] = reader.state[LW_STATE_PIECE_AT] + range.length;
  bool whole = take(&reader, piece) == range.length;
  if (!whole) {
    mxPushSlot(mxArgv(0));
    mxPushSlot(mxThis);
    mxSetID(LW_KEY_PIECE);
    mxPop();
  }
}

// An array's item as it is stored, or NULL.
static const txSlot *item(txMachine *the, const txSlot *list, uint32_t index) {
  const txSlot *array = mxIsReference(list) ? list->value.reference->next : NULL;
  if (!array || array->kind != XS_ARRAY_KIND)
    lwWrongThis(the);
  return index < array->value.array.length ? fxGetIndexProperty(the, (txSlot *)array, index) : NULL;
}

// The pattern of a constant that is a frame's first byte on the wire, or 0.
static uint32_t openingOf(txMachine *the, lwWords rules) {
  lwRuleList list = lwListRules(the, rules);
  uint32_t kind = *lwFramingOf(the, rules, 1);
  bool isOnWire = kind == LW_FRAMING_KIND_FIXED || kind == LW_FRAMING_KIND_LENGTH;
  return isOnWire && list.constantCount && !list.constants[LW_CONSTANT_AT]
             ? list.constants[LW_CONSTANT_PATTERN]
             : 0;
}

// Adds to the reader's counts. `more` is what went before any frame, which has `size` bytes.
static void count(txMachine *the, const uint32_t *more, int32_t size) {
  lwSpan counts = lwView(the, lwProperty(the, mxThis, LW_KEY_COUNTS), _Float64Array, LW_WRITE);
  if (counts.length != LW_COUNT_WORDS * sizeof(double) || ((uintptr_t)counts.data & 3))
    lwWrongThis(the);
  // XS aligns a buffer to a word, not to a double.
  typedef double __attribute__((aligned(4), may_alias)) Count;
  Count *total = (Count *)(void *)counts.data;
  for (int i = LW_COUNT_BAD_CHECKS; i < LW_COUNT_OFFSET; i++)
    if (more[i])
      total[i] += more[i];
  if (size > 0) {
    total[LW_COUNT_FRAMES] += 1;
    total[LW_COUNT_OFFSET] = total[LW_COUNT_CONSUMED];
    total[LW_COUNT_CONSUMED] += size;
  }
}

void xs_limbwise_next(txMachine *the) {
  Reader reader;
  load(the, &reader);
  uint32_t *state = reader.state;
  uint32_t more[LW_COUNT_OFFSET] = {0}, format = 0, opening = 0;
  const txSlot *all = NULL;
  lwWords program = {NULL, 0};
  bool final = false, shrunk = false;
  int32_t verdict = LW_VERDICT_WAIT;
  while (verdict <= 0) {
    bool empty = state[LW_STATE_HEAD] == state[LW_STATE_TAIL];
    if (!empty && (!all || format != state[LW_STATE_FORMAT])) {
      all = all ? all : lwProperty(the, mxThis, LW_KEY_ALL_RULES);
      const txSlot *rules = item(the, all, format = state[LW_STATE_FORMAT]);
      program = lwWordsOf(the, rules ? rules : &lwUndefined, LW_RULES_WORDS);
      final = format + 1 >= all->value.reference->next->value.array.length;
      opening = openingOf(the, program);
    }
    // Most noise fails on its first byte, and is passed over here.
    if (!empty && !format && final && opening >> 8) {
      const uint8_t *first = reader.buffer.data + state[LW_STATE_HEAD], *byte = first;
      const uint8_t *last = reader.buffer.data + state[LW_STATE_TAIL] - 1;
      while (byte < last && ((*byte ^ opening) & opening >> 8))
        state[LW_STATE_PREVIOUS] = *byte++;
      state[LW_STATE_HEAD] += (uint32_t)(byte - first);
      more[LW_COUNT_SKIPPED] += (uint32_t)(byte - first);
      more[LW_COUNT_CONSUMED] += (uint32_t)(byte - first);
    }
    verdict = empty ? LW_VERDICT_WAIT : lwMatch(the, program, reader.buffer.data, state);
    if (verdict == LW_VERDICT_WAIT) {
      if (state[LW_STATE_PIECE_AT] < state[LW_STATE_PIECE_END]) {
        lwSpan piece = lwBytes(the, lwProperty(the, mxThis, LW_KEY_PIECE), LW_READ);
        if ((shrunk = state[LW_STATE_PIECE_END] > piece.length))
          break;
        if (take(&reader, piece))
          continue;
        lwWrongThis(the);
      }
      if (state[LW_STATE_ENDED] && empty) {
        state[LW_STATE_ENDED] = false;
        state[LW_STATE_PREVIOUS] = (uint32_t)LW_AFTER_START;
      }
      if (!state[LW_STATE_ENDED])
        break;
      verdict = LW_VERDICT_REJECT;
    }

    state[LW_STATE_PROGRESS] = 0;
    int32_t earlier = (int32_t)state[LW_STATE_VERDICT];
    if (verdict < 0 && format && earlier > verdict && earlier < 0)
      verdict = earlier;
    if (verdict < 0 && !final) {
      state[LW_STATE_VERDICT] = (uint32_t)verdict;
      state[LW_STATE_FORMAT]++;
      continue;
    }

    uint32_t size = verdict > 0 ? (uint32_t)verdict : 1;
    uint8_t last = reader.buffer.data[(state[LW_STATE_HEAD] += size) - 1];
    bool line = verdict > 0
                    ? *lwFramingOf(the, program, 1) == LW_FRAMING_KIND_LINE
                    : verdict == LW_VERDICT_FILLER && (int32_t)state[LW_STATE_PREVIOUS] < 0 &&
                          (last == '\r' || last == '\n');
    state[LW_STATE_PREVIOUS] = line ? (uint32_t)LW_AFTER_LINE : last;
    state[LW_STATE_FORMAT] = 0;
    more[LW_COUNT_CONSUMED] += verdict < 0;
    more[LW_COUNT_SKIPPED] += verdict < LW_VERDICT_FILLER;
    more[LW_COUNT_BAD_CHECKS] += verdict == LW_VERDICT_BAD_CHECK;
    more[LW_COUNT_OVERSIZED] += verdict == LW_VERDICT_OVERSIZED;
  }

  if (more[LW_COUNT_CONSUMED] || verdict > 0)
    count(the, more, verdict);
  if (shrunk)
    lwRangeError(the, "range outside the data");
  const txSlot *found =
      verdict > 0 ? item(the, lwProperty(the, mxThis, LW_KEY_FORMATS), format) : NULL;
  if (found && mxIsReference(found)) {
    mxResult->kind = XS_REFERENCE_KIND;
    mxResult->value.reference = found->value.reference;
  }
}

void xs_limbwise_decodeFound(txMachine *the) {
  lwSpan words = lwView(the, lwProperty(the, mxThis, LW_KEY_STATE), _Int32Array, LW_WRITE);
  if (words.length != LW_STATE_WORDS * sizeof(int32_t) || ((uintptr_t)words.data & 3))
    lwWrongThis(the);
  int32_t length = ((const int32_t *)(void *)words.data)[LW_STATE_LENGTH];
  const txSlot *layout = lwPush(the, lwArg(the, 1));
  const txSlot *decode =
      lwPush(the, mxIsReference(layout) ? lwGet(the, layout, xsID_decode) : &lwUndefined);
  if (!mxIsReference(decode) || !(decode->value.reference->flag & XS_CAN_CALL_FLAG))
    lwTypeError(the, "expected a record and its layout");
  mxCall();
  lwPush(the, lwArg(the, 0));
  lwPush(the, lwProperty(the, mxThis, xsID_bytes));
  mxPushInteger(0);
  mxPushInteger(length);
  mxRunCount(4);
  mxPullSlot(mxResult);
}
