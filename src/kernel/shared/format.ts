// The codes that both kernels read. native/kernel.h repeats them for C.
// Const enums only: they compile to literals, so this module is in no firmware.

/** A number type's `_code`: its width in bits, and flags. */
export const enum Code {
  Bits = 0x1fff,
  Signed = 0x2000,
  Float = 0x4000,
  MaxBits = 4096,
}

/** A byte order, as two steps away from little-endian. */
export const enum Order {
  LE = 0,
  Reversed = 1,
  Swapped = 2,
  BE = Reversed,
  CDAB = Swapped,
  BADC = 3,
}
