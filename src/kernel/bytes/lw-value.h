// One value of any number type, to and from its bytes.
#ifndef LIMBWISE_VALUE_H
#define LIMBWISE_VALUE_H

#include "../xs/lw-kernel.h"

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "limbs and items must be little-endian");

// The bytes that a value of a type takes.
LW_INLINE uint32_t lwSizeOf(uint32_t code) { return ((code & LW_CODE_BITS) + 7) >> 3; }

// The limbs of a type, once the C stack is known to hold them.
LW_INLINE uint32_t lwRoomForLimbs(txMachine *the, uint32_t code) {
  uint32_t count = lwLimbCount(code);
  lwCheckStack(the, count * sizeof(uint32_t));
  return count;
}

// Copies between little-endian and `order`, in either direction. The two must not overlap, and
// `size` is not 0.
LW_INLINE void lwCopyOrdered(uint8_t *to, const uint8_t *from, uint32_t size, lwOrder order) {
  uint32_t swap = order / LW_ORDER_SWAPPED;
  if (order & LW_ORDER_REVERSED) {
    do
      to[--size ^ swap] = *from++;
    while (size);
  } else {
    const uint8_t *last = from + size;
    do
      to[--size ^ swap] = *--last;
    while (size);
  }
}

// Makes a narrow value or a float the result, and puts a wide one in `out`. False where the bytes
// hold more than the type does, and the result is then the Fault.
bool lwLoadValue(txMachine *the, uint32_t *out, uint32_t code, const uint8_t *bytes, lwOrder order);

// Requires a value of any type, and copies its bits to `lwLimbCount(code)` limbs.
void lwCopyValue(txMachine *the, uint32_t *limbs, const txSlot *slot, uint32_t code);

#endif
