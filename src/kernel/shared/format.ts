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

/** What an integer's text may hold besides digits. */
export const enum Syntax {
  Sign = 1,
  /** 0x, 0o or 0b, and underscores. */
  Prefix = 2,
  Point = 4,
  /** Other text may follow the number. */
  Partial = 8,
}

/** The most decimal places of a scaled integer. */
export const enum Scale {
  Max = 255,
}

/** ASCII codes. The letters are lower case. */
export const enum Char {
  Space = 32,
  Plus = 43,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Nine = 57,
  Underscore = 95,
  A = 97,
  B = 98,
  O = 111,
  X = 120,
}
