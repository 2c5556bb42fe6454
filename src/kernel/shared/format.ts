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

/** The words of a scanner's `_state`. */
export const enum Scan {
  Position,
  End,
  /** The first Fault's place in `FAULTS`, counted from 1. */
  Fault,
  FaultPosition,
  Size,
}

/** An encoding's `_alphabet`. */
export const enum Alphabet {
  Hex,
  HexUpper,
  Base64,
  Base64Url,
}

/** The most decimal places of a scaled integer. */
export const enum Scale {
  Max = 255,
  MaxDecimal = 28,
}

/** ASCII codes. The letters are lower case. */
export const enum Char {
  LineFeed = 10,
  Space = 32,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Nine = 57,
  Equals = 61,
  Underscore = 95,
  A = 97,
  B = 98,
  E = 101,
  O = 111,
  X = 120,
  Z = 122,
  /** The bit that makes a letter lower case. */
  LowerCase = 1 << 5,
}

/** An integer method: one kind, and flags for its arguments and result. native/integer.h repeats it. */
export const enum Op {
  // Kinds that yield a value of the type.
  Add,
  Sub,
  Mul,
  Div,
  Rem,
  Pow,
  Neg,
  Abs,
  AbsDiff,
  And,
  Or,
  Xor,
  Not,
  Copy,
  SetBit,
  Shl,
  Shr,
  RotateLeft,
  RotateRight,
  SwapBytes,
  ReverseBits,
  From,
  // Kinds that yield a plain number or a boolean.
  Compare,
  Equals,
  ToFloat,
  Signum,
  Bit,
  CountOnes,
  LeadingZeros,
  TrailingZeros,
  BitLength,
  SignedBitLength,
  Kind = 31,

  // What an overflow does. With none of these, the result wraps.
  Checked = 1 << 5,
  Saturating = 1 << 6,
  Overflowing = 1 << 7,

  // The second operand, where it is not a value of the type.
  /** There is none: the first stands for both. */
  Unary = 1 << 8,
  /** A count, from 0 to 2^32 - 1. */
  Amount = 1 << 9,
  /** A number from -2^31 to 2^32 - 1. */
  Limb = 1 << 10,

  /** A last argument of 0 or 1: a carry or a bit. */
  Carry = 1 << 11,
  /** A last argument that the exact result is reduced by. */
  Modular = 1 << 12,
  /** Euclid's division, a count of the inverted bits, or a float of another type's value. */
  Variant = 1 << 13,
  /** The (first) result has the unsigned type of the same width. */
  Unsigned = 1 << 14,
  /** A narrow result goes to a cell. */
  Cell = 1 << 15,
  /** There are two destinations. */
  Pair = 1 << 16,
}

/** How a float is written. native/float-text.h repeats these. */
export const enum Notation {
  Plain = 0,
  Exponent = 1,
  /** As JSON.stringify. */
  Json = 2,
}

export const enum Places {
  /** As many as it takes to read back. */
  Shortest = -1,
  /** In a format spec, `.*`. */
  AtCall = -2,
  /** Rust's limit. */
  Max = 0xffff,
}

/** The words of a compiled format spec. native/writer.h repeats them. */
export const enum Pad {
  Width,
  Flags,
  /** A count, `Places.Shortest` or `Places.AtCall`. */
  Places,
  /** 0 stands for an exponent. */
  Radix,
  /** Like the fill and the separator, a code point. */
  Mark,
  /** 0 if unstated, else 1, 2 or 3 for left, centre or right. */
  Align,
  Fill,
  Separator,
  /** The letter of 0b, 0o or 0x. */
  Prefix,
  /** Digits between separators, or 0 for no separator. */
  Group,
  /** A bit for each case that rounds up: by what is dropped (under, at or over half), sign, oddness. */
  RoundsUpIn,
  Size,
}

export const enum PadFlag {
  Plus = 1,
  Alternate = 2,
  Zeros = 4,
  Upper = 8,
  // What the spec suits, besides an integer.
  ForText = 16,
  ForScaled = 32,
  ForFloat = 64,
}

/** The bytes in a writer's `_digits`. */
export const enum Room {
  /** For the whole part of any f64, or a 256-bit value in binary. */
  Whole = 320,
  /** For a sign, a point and an exponent. */
  Spare = 16,
  Initial = Whole + Spare + 32,
}

/** The words of a writer's `_state`. */
export const enum Written {
  Position,
  Full,
  Size,
}
