// How an integer method takes its arguments, the twin of call.ts.
//
// Each check is here twice. The first form accepts what is plainly right and calls nothing, which
// saves a third of a short method's time. The second decides the rest, and words the errors.
#include "lw-integer.h"

// 0 unless `this` is an integer type whose first property is its code.
LW_INLINE uint32_t plainCode(txMachine *the) {
  const txSlot *first = mxIsReference(mxThis) ? mxThis->value.reference->next : NULL;
  if (!first || first->ID != LW_KEY_CODE || first->kind != XS_INTEGER_KIND)
    return 0;
  uint32_t code = (uint32_t)first->value.integer;
  return (code - 1) & ~(LW_CODE_SIGNED | (LW_CODE_MAX_BITS - 1)) ? 0 : code;
}

LW_INLINE bool hasSoundTop(const uint32_t *limbs, uint32_t count, uint32_t code) {
  return !(code & 31) || lwExtendTop(limbs[count - 1], code) == limbs[count - 1];
}

// XS keeps a u32 from 2^31 up as a double, whose exponent is then 31.
LW_INLINE bool isPlainNarrow(const txSlot *slot, uint32_t code, uint32_t *limb) {
  if (slot->kind == XS_INTEGER_KIND) {
    *limb = (uint32_t)slot->value.integer;
    return lwSideOf(*limb, lwFillOf(*limb), code) == LW_SIDE_WITHIN;
  }
  uint64_t bits = (lwDouble){slot->value.number}.bits;
  *limb = 1u << 31 | (uint32_t)(bits >> 21);
  return slot->kind == XS_NUMBER_KIND && code == 32 && bits >> 52 == 1023 + 31 &&
         !((uint32_t)bits << 11);
}

// Each of these takes any destination, and then the `values` operands that are values. It leaves
// `*next` after them.

LW_INLINE bool takeWidePlainly(lwCall *call, const txSlot **next, bool hasDestination, int values,
                               uint32_t code, uint32_t count) {
  const txSlot *first = *next, *slot = first - hasDestination;
  uint32_t *limbs = NULL;
  if (hasDestination) {
    if (!lwIsPlainLimbs(first, count, XS_DONT_SET_FLAG, &limbs))
      return false;
    call->out = limbs;
  }
  if (values > 0) {
    // A formula mostly works in place.
    bool isInPlace =
        hasDestination && mxIsReference(slot) && slot->value.reference == first->value.reference;
    if (!(isInPlace || lwIsPlainLimbs(slot, count, 0, &limbs)) || !hasSoundTop(limbs, count, code))
      return false;
    call->a = limbs;
  }
  if (values > 1 &&
      !(lwIsPlainLimbs(slot - 1, count, 0, &limbs) && hasSoundTop(limbs, count, code)))
    return false;
  call->b = limbs;
  *next = slot - values;
  return true;
}

LW_INLINE bool takeNarrowPlainly(lwCall *call, const txSlot **next, bool hasCell, int values,
                                 uint32_t code) {
  const txSlot *slot = *next;
  if (hasCell && !mxIsReference(slot))
    return false;
  slot -= hasCell;
  if (values > 0 && !isPlainNarrow(slot, code, call->narrow))
    return false;
  if (values > 1 && !isPlainNarrow(slot - 1, code, call->narrow + 1))
    return false;
  call->a = call->narrow;
  call->b = call->narrow + (values > 1);
  *next = slot - values;
  return true;
}

// `signature` is a constant, with the flags of `op` that say what the arguments are.
LW_INLINE bool takePlainly(txMachine *the, lwCall *call, uint32_t op, uint32_t signature) {
  int values = signature & LW_OP_B ? 2 : signature & LW_OP_A ? 1 : 0;
  bool hasNumber = signature & LW_OP_LIMB;
  uint32_t code = plainCode(the), count = lwLimbCount(code);
  if (!code)
    return false;
  call->the = the;
  call->op = op;
  call->code = code;
  call->count = count;
  const txSlot *slot = mxArgv(0);
  int spare = mxArgc - values - hasNumber;
  if (count > 1) {
    bool hasDestination = signature & LW_OP_YIELDS;
    if (spare < hasDestination ||
        !takeWidePlainly(call, &slot, hasDestination, values, code, count))
      return false;
  } else {
    bool hasCell = signature & LW_OP_YIELDS && op & LW_OP_CELL;
    if (spare < hasCell || !takeNarrowPlainly(call, &slot, hasCell, values, code))
      return false;
  }
  if (hasNumber) {
    int32_t number = slot->value.integer;
    if (slot->kind != XS_INTEGER_KIND || (number < 0 && op & LW_OP_AMOUNT))
      return false;
    call->number = (uint32_t)number;
    call->numberFill = lwFillOf((uint32_t)number);
  }
  call->next = slot - hasNumber;
  return true;
}

uint32_t lwIntegerCodeOfThis(txMachine *the) {
  uint32_t code = plainCode(the);
  if (!code && (code = lwCodeOfThis(the)) & LW_CODE_FLOAT)
    lwWrongThis(the);
  return code;
}

static uint32_t *nextDestination(lwCall *call) {
  const txSlot *slot = lwNext(call);
  if (call->count > 1)
    return lwDestination(call->the, slot, call->count);
  if (!mxIsReference(slot))
    lwTypeError(call->the, "missing destination: expected a cell first, such as { value: 0 }");
  return NULL;
}

static __attribute__((noinline)) const uint32_t *checkValue(lwCall *call, const txSlot *slot,
                                                            uint32_t *narrow) {
  txMachine *the = call->the;
  // Without its destination, a call runs out of arrays here.
  if (call->count > 1 && call->op & LW_OP_YIELDS &&
      lwView(the, slot, _Uint32Array, LW_READ).length == LW_NOT_A_VIEW)
    lwTypeError(the, "expected a Uint32Array: is the destination, which comes first, missing?");
  return lwOperand(the, slot, call->code, narrow);
}

const uint32_t *lwNextValue(lwCall *call, uint32_t *narrow) {
  const txSlot *slot = lwNext(call);
  uint32_t count = call->count, code = call->code;
  if (count == 1)
    return isPlainNarrow(slot, code, narrow) ? narrow : checkValue(call, slot, narrow);
  uint32_t *limbs;
  bool isPlain = lwIsPlainLimbs(slot, count, 0, &limbs) && hasSoundTop(limbs, count, code);
  return isPlain ? limbs : checkValue(call, slot, narrow);
}

static void takeNumber(lwCall *call) {
  const txSlot *slot = lwNext(call);
  bool isSigned = call->op & LW_OP_LIMB && (lwDouble){lwNumber(call->the, slot)}.bits >> 63;
  uint32_t code = isSigned ? 32 | LW_CODE_SIGNED : 32;
  call->numberFill = lwFillAbove(lwOperand(call->the, slot, code, &call->number), 1, code);
}

void lwCallCarefully(txMachine *the, uint32_t op, lwOperation *operation) {
  lwCall call;
  call.the = the;
  call.op = op;
  call.code = lwIntegerCodeOfThis(the);
  call.count = lwLimbCount(call.code);
  call.next = mxArgv(0);
  if (op & (call.count > 1 ? LW_OP_YIELDS : LW_OP_CELL))
    call.out = nextDestination(&call);
  if (op & LW_OP_PAIR) {
    call.secondOut = nextDestination(&call);
    if (mxArgv(1)->value.reference == mxArgv(0)->value.reference)
      lwRangeError(the, "expected two destinations");
  }
  if (op & LW_OP_A)
    call.a = call.b = lwNextValue(&call, call.narrow);
  if (op & LW_OP_B)
    call.b = lwNextValue(&call, call.narrow + 1);
  if (op & (LW_OP_AMOUNT | LW_OP_LIMB))
    takeNumber(&call);
  operation(&call);
}

#define ENTRY(name, signature)                                                                     \
  void lwCall##name(txMachine *the, uint32_t op, lwOperation *operation) {                         \
    lwCall call;                                                                                   \
    if (takePlainly(the, &call, op, signature))                                                    \
      operation(&call);                                                                            \
    else                                                                                           \
      lwCallCarefully(the, op, operation);                                                         \
  }

ENTRY(Bare, 0)
ENTRY(Query, LW_OP_A)
ENTRY(Conversion, LW_OP_YIELDS)
ENTRY(Unary, LW_OP_UNARY)
ENTRY(Binary, LW_OP_BINARY)
ENTRY(ByNumber, LW_OP_BY_LIMB)

uint32_t lwNextBit(lwCall *call) {
  const txSlot *slot = lwNext(call);
  return slot->kind == XS_BOOLEAN_KIND ? slot->value.boolean != 0
                                       : (uint32_t)lwInteger(call->the, slot, 0, 1);
}
