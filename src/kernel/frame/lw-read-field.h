// From a member's bytes to its raw value, and from that to its reading.
#ifndef LIMBWISE_READ_FIELD_H
#define LIMBWISE_READ_FIELD_H

#include "lw-member.h"
#include "lw-scale.h"

typedef enum { LW_READING, LW_MISSING, LW_BAD_DIGIT } lwOutcome;

// Sets `raw` to the integer of a LW_FORM_SHORT member whose positions count from `base`, with its
// sign extended. False for no reading.
LW_INLINE bool lwReadShortRaw(uint32_t *raw, const lwFrameCall *call, const lwWord *member,
                              uint32_t base) {
  const lwWord *first = member + LW_MEMBER_WORDS;
  const lwWord *missing = first + lwShortByteCount(call->the, member);
  uint32_t top = 0, spare = -member[LW_MEMBER_BITS] & 31;
  for (const lwWord *position = missing; position != first;) {
    uint32_t at = base + *--position;
    if (at >= call->size)
      lwWrongThis(call->the);
    top = top << 8 | call->frame[at];
  }
  top = top >> (member[LW_MEMBER_SHIFT] & 7) << spare;
  for (uint32_t left = member[LW_MEMBER_MISSING_COUNT]; left > 0; left--)
    if (*missing++ == top >> spare)
      return false;
  *raw =
      member[LW_MEMBER_KIND] == LW_KIND_SIGNED ? (uint32_t)((int32_t)top >> spare) : top >> spare;
  return true;
}

// What the record holds for that integer, where the member has no scale.
LW_INLINE void lwSetUnscaled(txSlot *reading, const lwWord *member, uint32_t raw) {
  if (member[LW_MEMBER_KIND] == LW_KIND_BOOL)
    lwSetBoolean(reading, raw);
  else
    lwSetNarrow(reading, raw, member[LW_MEMBER_KIND] == LW_KIND_SIGNED ? LW_CODE_SIGNED : 0);
}

LW_INLINE void lwReadShort(txSlot *reading, const lwFrameCall *call, const lwWord *member,
                           uint32_t base) {
  uint32_t raw, scale = member[LW_MEMBER_SCALE];
  if (!lwReadShortRaw(&raw, call, member, base))
    reading->kind = XS_UNDEFINED_KIND;
  else if (scale)
    lwScaleInteger(reading, call, scale, raw, member[LW_MEMBER_KIND] == LW_KIND_SIGNED);
  else
    lwSetUnscaled(reading, member, raw);
}

// Sets the field's `rawCount` limbs to its integer, or to its float's pattern.
lwOutcome lwReadRaw(uint32_t *raw, const lwFrameCall *call, const lwField *field, uint32_t base);

// Sets `reading` to what the record holds for `raw`, names aside.
void lwReadingOf(txSlot *reading, const lwFrameCall *call, const lwWord *member,
                 const uint32_t *raw, int32_t exponent);

// The string for a member's raw value, or NULL.
const txSlot *lwFindName(const lwFrameCall *call, const lwWord *member, const uint32_t *raw);

// Stores a member that is a number or limbs: from `given`, three limbs, or if that is NULL from the
// frame.
void lwStoreNumber(lwFrameCall *call, uint32_t member, lwPlace *place, uint32_t base,
                   const uint32_t *given, int32_t exponent);

// Whether a member has a bad digit.
bool lwHasBadDigit(const lwFrameCall *call, const lwWord *member, uint32_t base);

#endif
