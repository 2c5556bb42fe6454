// Correctly rounded scaling, the twin of native/scale.c.
import { combine } from "../shared/digits.js";
import { type ExactScale, Scale } from "../shared/frame-format.js";

const EXACT = 2 ** 53;
/** Five digits hold a double's significand wherever it falls among them. */
const RAW_DIGITS = 5;
const RAW_LIMIT = 2 ** (RAW_DIGITS * Scale.DigitBits);

let scratch: Int32Array[] | undefined;

/** Three numbers of `size` digits or more. They grow only for the first value that needs it. */
function reserve(size: number): Int32Array[] {
  if (scratch && scratch[0].length >= size) return scratch;
  size = size <= 24 ? 24 : Scale.MaxDigits + 80;
  return (scratch = [new Int32Array(size), new Int32Array(size), new Int32Array(size)]);
}

function load(x: Int32Array, words: Int32Array, index: number, size: number): void {
  const count = words[Scale.DigitCount];
  for (let i = 0; i < size; i++) x[i] = i < count ? words[Scale.Digits + index * count + i] : 0;
}

/** Multiplies `x` by `factor`, `count` times; not at all where that is negative. */
function times(x: Int32Array, factor: number, count: number, size: number): void {
  while (count-- > 0) combine(x, factor, x, 0, size);
}

function bitLength(x: Int32Array, size: number): number {
  while (size-- > 0) if (x[size]) return size * Scale.DigitBits + 32 - Math.clz32(x[size]);
  return 0;
}

/** The double nearest to `a / c`, both positive. */
function divide(a: Int32Array, c: Int32Array, size: number): number {
  const aBits = bitLength(a, size);
  const cBits = bitLength(c, size);
  if (!aBits) return 0;
  let exponent = aBits - cBits;
  const smaller = exponent < 0 ? a : c;
  const gap = Math.abs(exponent);
  size = ((Math.max(aBits, cBits) + 2) / Scale.DigitBits + 1) | 0;
  times(smaller, Scale.Base, (gap / Scale.DigitBits) | 0, size);
  times(smaller, 1 << (gap % Scale.DigitBits), 1, size);
  if (combine(a, 1, c, -1, size)) {
    combine(a, 2, c, 1, size);
    exponent--;
  }

  // Non-restoring division, to as many places as a double has here, and one more to round by.
  const places = Math.min(52, exponent + 1074);
  if (places < -1) return 0;
  let quotient = 0;
  let bit = 1;
  for (let i = -1; i < places; i++) {
    quotient = quotient * 2 + bit;
    bit = combine(a, 2, c, bit ? -1 : 1, size) ? 0 : 1;
  }
  if (bit && (quotient % 2 || bitLength(a, size))) quotient++;
  for (; exponent < places; exponent++) quotient /= 2;
  for (; exponent > places; exponent--) quotient *= 2;
  return quotient;
}

/** The double nearest to `raw × 10^tens × scale + offset`. A zero is +0 unless it is an underflow. */
export function applyScale(scale: ExactScale, raw: number, tens: number): number {
  if (raw - raw !== 0) return scale.n < 0 ? -raw : raw;
  if (raw % 1 === 0) {
    let product = raw * scale.n;
    let { m, d } = scale;
    for (let i = tens; i > 0; i--) product *= 10;
    for (let i = tens; i < 0; i++) {
      m *= 10;
      d *= 10;
    }
    // With exact operands, the division is the one rounding.
    if (Math.abs(product) + Math.abs(m) < EXACT && d < EXACT) return (product + m) / d;
  }

  let shifts = 0;
  for (; raw % 1; shifts--) raw *= Scale.Base;
  for (; Math.abs(raw) >= RAW_LIMIT; shifts++) raw /= Scale.Base;
  const { words } = scale;
  const size =
    words[Scale.DigitCount] + RAW_DIGITS + Math.abs(shifts) + ((Math.abs(tens) + 3) >> 2) + 2;
  const numbers = reserve(size);
  const a = numbers[0].fill(0);
  const b = numbers[1];
  const c = numbers[2];
  load(b, words, 0, size);
  for (let unit = RAW_LIMIT / Scale.Base; unit >= 1; unit /= Scale.Base) {
    combine(a, Scale.Base, b, ((raw / unit) % Scale.Base) | 0, size);
  }
  times(a, Scale.Base, shifts, size);
  times(a, 10, tens, size);
  for (let i = 1; i < 3; i++) {
    load(numbers[i], words, i, size);
    times(numbers[i], Scale.Base, -shifts, size);
    times(numbers[i], 10, -tens, size);
  }
  const negative = combine(a, 1, b, 1, size);
  if (negative) times(a, -1, 1, size);
  const nearest = divide(a, c, size);
  return negative ? -nearest : nearest;
}
