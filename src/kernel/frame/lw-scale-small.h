// Scaling within 32 bits, which is all that most sensors need.
#ifndef LIMBWISE_SCALE_SMALL_H
#define LIMBWISE_SCALE_SMALL_H

#include "lw-call.h"

// The double nearest to a ratio that is not whole. With a small divisor, long division by halfwords
// takes a third of what the software floats do.
LW_INLINE double lwDivideSmall(int32_t numerator, uint32_t divisor) {
  uint32_t rest = numerator < 0 ? -(uint32_t)numerator : (uint32_t)numerator;
  if (divisor > 0x10000 || rest / divisor >> 21)
    return (double)numerator / divisor;
  // First the top 21 bits of the significand, then the other 32.
  uint32_t high = rest / divisor, low = 0, exponent = 1023 + 20;
  for (uint32_t step = 16; step; step /= 2) {
    while (!(high >> (21 - step))) {
      rest = rest % divisor << step;
      high = high << step | rest / divisor;
      exponent -= step;
    }
  }
  for (int i = 0; i < 2; i++) {
    rest = rest % divisor << 16;
    low = low << 16 | rest / divisor;
  }
  // There is no tie: a ratio this short that ends at all ends within 53 bits.
  uint64_t bits = (uint64_t)((numerator & 0x80000000) + ((exponent - 1) << 20) + high) << 32 | low;
  return (lwDouble){.bits = bits + (rest % divisor * 2 > divisor)}.value;
}

// `scale` has the words of a `Scale` whose small terms hold for `raw`, with a positive divisor.
LW_INLINE void lwScaleSmall(txSlot *reading, const lwWord *scale, uint32_t raw) {
  int32_t denominator = (int32_t)scale[LW_SCALE_SMALL_D];
  int32_t numerator = (int32_t)(raw * scale[LW_SCALE_SMALL_N] + scale[LW_SCALE_SMALL_M]);
  if (numerator % denominator == 0)
    return lwSetInteger(reading, numerator / denominator);
  reading->kind = XS_NUMBER_KIND;
  reading->value.number = lwDivideSmall(numerator, (uint32_t)denominator);
}

#endif
