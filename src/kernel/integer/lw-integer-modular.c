// Modular arithmetic and Euclid's algorithm, the twin of modular.ts.
#include "lw-integer.h"

// Takes the modulus. NULL, with a Fault as the result, unless it is above zero.
static const uint32_t *nextModulus(lwCall *call, uint32_t *narrow) {
  const uint32_t *modulus = lwNextValue(call, narrow);
  if (lwFillAbove(modulus, call->count, call->code))
    lwFail(call->the, LW_FAULT_CODE_OUT_OF_DOMAIN);
  else if (!lwUsedLimbs(modulus, call->count))
    lwFail(call->the, LW_FAULT_CODE_DIVIDE_BY_ZERO);
  else
    return modulus;
  return NULL;
}

// Delivers the residue of a `magnitude` of `size` limbs, which has room for one more.
static void reduce(lwCall *call, uint32_t *magnitude, uint32_t size, bool negative,
                   const uint32_t *modulus) {
  uint32_t count = lwCountOf(call);
  LW_LIMBS(call->the, quotient, size);
  if (size > count || lwCompareLimbs(magnitude, modulus, count) >= 0)
    lwDivide(quotient, magnitude, size, modulus, count);
  if (negative && lwUsedLimbs(magnitude, count))
    lwAddLimbs(magnitude, modulus, magnitude, count, UINT32_MAX, 1);
  lwWrap(call, magnitude, count);
}

// Puts the magnitude of an operand in `out`, and says whether the operand is negative.
LW_INLINE bool magnitudeOf(const lwCall *call, uint32_t *out, const uint32_t *value) {
  return lwApplySign(out, value, call->count, lwFillAbove(value, call->count, call->code));
}

static void sumMod(lwCall *call, uint32_t invert) {
  uint32_t count = lwCountOf(call), narrow;
  const uint32_t *modulus = nextModulus(call, &narrow);
  if (!modulus)
    return;
  LW_LIMBS(call->the, sum, count + 2);
  uint32_t carry = lwAddLimbs(sum, call->a, call->b, count, invert, invert & 1);
  sum[count] = lwAboveSum(call, count, invert, carry);
  bool negative = lwFillOf(sum[count]);
  if (negative)
    lwNegateLimbs(sum, sum, count + 1);
  // The sum of two residues is below twice the modulus, so this mostly saves the division.
  if (sum[count] || lwCompareLimbs(sum, modulus, count) >= 0)
    sum[count] -= !lwAddLimbs(sum, sum, modulus, count, UINT32_MAX, 1);
  reduce(call, sum, count + sum[count], negative, modulus);
}

void lwAddMod(lwCall *call) { sumMod(call, 0); }
void lwSubMod(lwCall *call) { sumMod(call, UINT32_MAX); }

void lwNegMod(lwCall *call) {
  uint32_t narrow;
  const uint32_t *modulus = nextModulus(call, &narrow);
  if (!modulus)
    return;
  LW_LIMBS(call->the, magnitude, call->count + 1);
  bool negative = magnitudeOf(call, magnitude, call->a);
  reduce(call, magnitude, call->count, !negative, modulus);
}

void lwMulMod(lwCall *call) {
  uint32_t count = lwCountOf(call), narrow;
  const uint32_t *modulus = nextModulus(call, &narrow);
  if (!modulus)
    return;
  LW_LIMBS(call->the, room, 4 * count + 1);
  uint32_t *x = room, *y = room + count, *product = room + 2 * count;
  bool negative = magnitudeOf(call, x, call->a) != magnitudeOf(call, y, call->b);
  lwMultiply(product, 2 * count, x, y, count);
  reduce(call, product, 2 * count, negative, modulus);
}

void lwPowMod(lwCall *call) {
  uint32_t count = lwCountOf(call), narrow;
  const uint32_t *exponent = call->b, *modulus = nextModulus(call, &narrow);
  if (!modulus)
    return;
  if (lwFillAbove(exponent, count, call->code))
    return lwFail(call->the, LW_FAULT_CODE_OUT_OF_DOMAIN);
  LW_LIMBS(call->the, room, 2 * count + 1);
  uint32_t *base = room, *power = room + count;
  bool negative = magnitudeOf(call, base, call->a) && *exponent & 1;
  lwRaise(call->the, power, base, exponent, lwBitLength(exponent, count), modulus, count);
  reduce(call, power, count, negative, modulus);
}

LW_INLINE void swap(uint32_t **a, uint32_t **b) {
  uint32_t *first = *a;
  *a = *b;
  *b = first;
}

void lwGcd(lwCall *call) {
  uint32_t count = lwCountOf(call);
  LW_LIMBS(call->the, room, 3 * count + 2);
  uint32_t *quotient = room, *x = room + count, *y = x + count + 1;
  magnitudeOf(call, x, call->a);
  magnitudeOf(call, y, call->b);
  for (; lwUsedLimbs(y, count); swap(&x, &y))
    lwDivide(quotient, x, count, y, count);
  call->code &= ~LW_CODE_SIGNED;
  lwStore(call, x);
}

// Modulo the modulus, `s` and `t` are `x` and `y` times the operand, with opposite signs. As those
// alternate, the magnitudes `x` and `y` only grow, and never past the modulus.
void lwInvMod(lwCall *call) {
  uint32_t count = lwCountOf(call), size = count + 1, narrow;
  const uint32_t *modulus = nextModulus(call, &narrow);
  if (!modulus)
    return;
  LW_LIMBS(call->the, room, 6 * size);
  uint32_t *s = room, *t = s + size, *x = t + size, *y = x + size;
  uint32_t *quotient = y + size, *product = quotient + size;
  lwCopyLimbs(s, modulus, count);
  bool isXNegative = !magnitudeOf(call, t, call->a);
  lwFillLimbs(x, count, 0);
  lwFillLimbs(y, count, 0);
  *y = 1;
  while (lwUsedLimbs(t, count)) {
    lwDivide(quotient, s, count, t, count);
    lwMultiply(product, count, y, quotient, count);
    lwAddLimbs(x, x, product, count, 0, 0);
    swap(&s, &t);
    swap(&x, &y);
    isXNegative = !isXNegative;
  }
  if (lwBitLength(s, count) != 1)
    return lwFail(call->the, LW_FAULT_CODE_OUT_OF_DOMAIN);
  reduce(call, x, count, isXNegative, modulus);
}
