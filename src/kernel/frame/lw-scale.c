// From a raw value to the nearest double to its reading, the twin of scale.ts.
#include "lw-scale.h"

#include "lw-scale-small.h"

LW_OUT_OF_LINE void scaleLarge(txSlot *reading, const lwFrameCall *call, uint32_t scale,
                               uint32_t magnitude, bool isNegative) {
  lwExact x = {magnitude, isNegative, 0, 0};
  lwSetNumber(reading, lwScaleExact(call, scale, LW_FORWARD, &x, 0));
}

void lwScaleInteger(txSlot *reading, const lwFrameCall *call, uint32_t scale, uint32_t raw,
                    bool isSigned) {
  const lwWord *words = lwWordsAt(call->the, call->program, scale, LW_SCALE_TERMS);
  bool isNegative = isSigned && (int32_t)raw < 0;
  uint32_t magnitude = isNegative ? -raw : raw;
  if (magnitude > words[LW_SCALE_SMALL_LIMIT] || (int32_t)words[LW_SCALE_SMALL_D] <= 0)
    return scaleLarge(reading, call, scale, magnitude, isNegative);
  lwScaleSmall(reading, words, raw);
}

double lwScaleNonFinite(const lwFrameCall *call, uint32_t scale, double value) {
  if (!scale)
    return value;
  return lwWordsAt(call->the, call->program, scale, LW_SCALE_TERMS + 1)[LW_SCALE_TERMS] ? -value
                                                                                        : value;
}
