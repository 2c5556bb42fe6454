// One call on a frame whose shape varies: its cells and its parameters. The twin of run.ts.
#include "lw-run.h"

enum {
  // A list and its item each count, and so do tagged items and the innermost list of numbers.
  MAX_DEPTH = 2 * LW_PROGRAM_MAX_DEPTH + 4,
  // Far more than the largest record's lists and groups, each gone over at every depth.
  MAX_PARTS = 1 << 22,
  // What one depth takes of the C stack, with room to spare.
  DEPTH_BYTES = 256,
};

// Most parameters are integers of up to 32 bits, which need no 64-bit arithmetic to check.
LW_INLINE bool fitsAsItIs(const lwWord *parameter, const txSlot *given) {
  uint32_t kind = parameter[LW_PARAMETER_KIND], bits = parameter[LW_PARAMETER_BITS];
  if (given->kind != XS_INTEGER_KIND || kind == LW_KIND_BOOL || bits > 32)
    return false;
  int32_t value = given->value.integer;
  // A signed value fits where twice its magnitude does, less one if it is negative.
  uint32_t size = kind == LW_KIND_SIGNED ? (uint32_t)(value ^ value >> 31) << 1 : (uint32_t)value;
  return (kind == LW_KIND_SIGNED || value >= 0) && size <= UINT32_MAX >> (-bits & 31);
}

LW_OUT_OF_LINE int64_t parameterValue(txMachine *the, const lwWord *parameter, txID name,
                                      const txSlot *given) {
  uint32_t kind = parameter[LW_PARAMETER_KIND], bits = parameter[LW_PARAMETER_BITS] & 63;
  int64_t value;
  if (given->kind == XS_INTEGER_KIND && kind != LW_KIND_BOOL) {
    value = given->value.integer;
  } else if (given->kind == XS_BOOLEAN_KIND && kind == LW_KIND_BOOL) {
    return given->value.boolean != 0;
  } else if (lwIsUndefined(given) && parameter[LW_PARAMETER_HAS_DEFAULT]) {
    return (int64_t)((uint64_t)parameter[LW_PARAMETER_DEFAULT_HIGH] << 32 |
                     parameter[LW_PARAMETER_DEFAULT_LOW]);
  } else if (given->kind == XS_NUMBER_KIND && kind != LW_KIND_BOOL) {
    double number = given->value.number;
    bool isWhole = number >= -0x1p53 && number <= 0x1p53 && (double)(int64_t)number == number;
    value = isWhole ? (int64_t)number : INT64_MAX;
  } else {
    mxTypeError("parameter \"%s\" takes a %s", fxGetKeyName(the, name),
                kind == LW_KIND_BOOL ? "boolean" : "number");
  }
  uint64_t size = kind == LW_KIND_SIGNED ? (uint64_t)(value ^ value >> 63) << 1 : (uint64_t)value;
  if (size >> bits)
    mxRangeError("parameter \"%s\" does not fit its type", fxGetKeyName(the, name));
  return value;
}

LW_OUT_OF_LINE void loadParameters(lwRun *run, uint32_t list) {
  lwFrameCall *call = &run->call;
  txMachine *the = call->the;
  uint32_t count;
  lwTableAt(the, call->program, list, LW_PARAMETER_WORDS, &count);
  const txSlot *key = lwFirstKey(the, lwProperty(the, call->layout, LW_KEY_PARAMETER_KEYS));
  lwPlace place = lwPlaceIn(lwPush(the, lwProperty(the, call->layout, LW_KEY_PARAMETERS)));
  for (uint32_t i = 0; i < count; i++, key = key->next) {
    place.id = lwIdOf(the, key);
    const txSlot *given = mxIsReference(place.holder) ? lwGetPlace(call, &place) : &lwUndefined;
    const lwWord *parameter = call->program.data + list + 1 + i * LW_PARAMETER_WORDS;
    int64_t value = fitsAsItIs(parameter, given) ? given->value.integer
                                                 : parameterValue(the, parameter, place.id, given);
    lwPutCell(run, parameter[LW_PARAMETER_CELL], value, true);
  }
}

void lwWithCells(lwRun *run, lwActor act, void (*body)(lwRun *run, const void *job),
                 const void *job) {
  uint32_t count = lwHeaderWord(&run->call, LW_HEADER_CELL_COUNT);
  if (count < LW_CELLS_FIRST_FREE || count > LW_CELLS_MAX)
    lwWrongThis(run->call.the);
  lwCheckStack(run->call.the, count * (sizeof(int64_t) + sizeof(bool)) + DEPTH_BYTES);
  int64_t cells[count];
  bool isSet[count];
  run->cells = cells;
  run->isSet = memset(isSet, false, count);
  run->cellCount = count;
  run->act = act;
  run->value = run->extent = run->depth = run->separator = 0;
  run->hasValue = run->isCut = false;
  run->partsLeft = MAX_PARTS;
  uint32_t parameters = lwHeaderWord(&run->call, LW_HEADER_PARAMETERS);
  if (parameters)
    loadParameters(run, parameters);
  body(run, job);
}

void lwEnter(lwRun *run) {
  if (++run->depth > MAX_DEPTH || !run->partsLeft--)
    lwWrongThis(run->call.the);
  lwCheckStack(run->call.the, run->depth * DEPTH_BYTES);
}
