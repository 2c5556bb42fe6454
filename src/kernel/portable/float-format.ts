// A float to text, digit for digit as Rust prints it. native/float-format.c is the twin.
// Digits come from exact fractions (Steele and White's method), which for most readings are small
// enough to need no big numbers.
import type { Fault } from "../../fault.js";
import { NO_SPACE } from "../shared/faults.js";
import { floatWidth, minExponentOf, precisionOf } from "../shared/float-type.js";
import { Char, Notation, Places } from "../shared/format.js";
import { checkBytes, checkInteger, checkNumber, checkOffset } from "../shared/guards.js";
import { codeAt } from "../shared/text-input.js";
import { floatFromBits, floatToBits, floatView } from "./float-bits.js";
import { Ratio } from "./ratio.js";

const INF = "inf";
const NAN = "NaN";
/** No f64 has more significant digits. */
const MAX_DIGITS = 768;
/** The short path keeps the top 24 bits of a fraction in an integer. */
const ONE = 0x1000000;

/** One float, as significand × 2^exponent and then as 0.d… × 10^point. */
class Conversion {
  significand = 0;
  exponent = 0;
  /** 2 at a power of two, where the float below is twice as near as the next. Else 1. */
  gapRatio = 0;
  count = 0;
  point = 0;
  readonly digits = new Uint8Array(MAX_DIGITS);
  readonly ratio = new Ratio();

  push(digit: number): void {
    if (digit || this.count) this.digits[this.count++] = digit;
    else this.point--;
  }

  roundsUpToEven(beyondHalf: number): boolean {
    return beyondHalf ? beyondHalf > 0 : this.count > 0 && (this.digits[this.count - 1] & 1) > 0;
  }
}

let scratch: Conversion | undefined;

// Each generator leaves the digits cut short, and says whether to round them up. The shortest text
// ends once cutting it (`down`) or rounding it (`up`) stays nearer this float than a neighbour.

/** For values below 2^31 whose last bit weighs from 2^-64 to 1. */
function generateShort(c: Conversion, places: number): boolean {
  const lastBit = floatFromBits(0, (c.exponent + 1023) << 20, 64);
  const value = c.significand * lastBit;
  let whole = value | 0;
  let low = (value - whole) * ONE;
  for (let rest = whole; rest; rest = (rest / 10) | 0) c.count++;
  for (let i = (c.point = c.count); i--; whole = (whole / 10) | 0) c.digits[i] = whole % 10;

  // What remains is (high + low) / ONE. Each part has bits to spare, so times 10 is exact.
  let high = low | 0;
  low -= high;
  let above = places < 0 ? lastBit * (ONE / 2) : 0;
  for (; (high || low) && places; places--) {
    low *= 10;
    const carry = low | 0;
    low -= carry;
    high = high * 10 + carry;
    c.push(high >> 24);
    high &= ONE - 1;
    if (places > 0) continue;
    above *= 10;
    const down = low < above / c.gapRatio - high;
    const up = low > ONE - high - above;
    if (down || up) return up && (!down || high >= ONE / 2);
  }
  return c.roundsUpToEven(high - ONE / 2 || low);
}

function generateExactly(c: Conversion, notation: Notation, places: number): boolean {
  const { ratio, gapRatio } = c;
  const high = (c.significand / 0x4000000) | 0;
  const low = c.significand & 0x3ffffff;
  const length = high ? 58 - Math.clz32(high) : 32 - Math.clz32(low);
  // 78913 / 2^18 is log10(2), so the value is below 10^point.
  c.point = (((c.exponent + length) * 78913) >> 18) + 1;
  // The unit is half the gap to the float below.
  ratio.reset(c.exponent - gapRatio, -c.point);
  ratio.mix(ratio.rest, 0, ratio.unit, high);
  ratio.mix(ratio.rest, 0x4000000, ratio.unit, low);
  ratio.mix(ratio.rest, 1 << gapRatio, ratio.unit, 0);

  if (places >= 0) {
    for (;;) {
      const room = places + (notation === Notation.Exponent ? 1 : c.point) - c.count;
      if (room < 0 || !ratio.sign(1, 0, 0)) return false;
      if (!room) return c.roundsUpToEven(ratio.sign(2, 0, -1));
      c.push(ratio.take(10));
    }
  }
  // Text exactly halfway to a neighbour reads back as the even one.
  for (const even = ~low & 1; ;) {
    c.push(ratio.take(10));
    ratio.scaleUnit(10);
    const down = ratio.sign(1, -1, 0) < even;
    const up = ratio.sign(1, gapRatio, -1) > -even;
    if (down || up) return up && (!down || ratio.sign(2, 0, -1) >= 0);
  }
}

function generate(c: Conversion, width: number, notation: Notation, places: number): void {
  const { digits, exponent } = c;
  const isShort =
    exponent <= 0 &&
    exponent >= -64 &&
    exponent + precisionOf(width) < 32 &&
    (places < 0 || notation !== Notation.Exponent);
  const up = isShort ? generateShort(c, places) : generateExactly(c, notation, places);
  while (c.count && digits[c.count - 1] === (up ? 9 : 0)) c.count--;
  if (up && c.count) {
    digits[c.count - 1]++;
  } else if (up) {
    digits[c.count++] = 1;
    c.point++;
  }
}

/** Returns where the digits end, and writes them only if they fit. */
function layOut(
  c: Conversion,
  bytes: Uint8Array,
  at: number,
  notation: Notation,
  places: number,
): number {
  const { count, digits } = c;
  let point = count ? c.point : 1;
  const exponent = point - 1;
  let size = exponent < 0 ? -exponent : exponent;
  let tail = 0;
  if (notation === Notation.Json ? exponent > 20 || exponent < -6 : notation !== Notation.Plain) {
    point = 1;
    tail = (exponent < 0 ? 3 : 2) + (size > 99 ? 2 : size > 9 ? 1 : 0);
  }
  if (places < 0) places = count > point ? count - point : 0;
  const whole = point > 0 ? point : 1;
  const end = at + whole + (places ? places + 1 : 0) + tail;
  if (end > bytes.length) return end;

  for (let i = point - whole; i < point + places; i++) {
    if (i === point) bytes[at++] = Char.Point;
    bytes[at++] = i >= 0 && i < count ? Char.Zero + digits[i] : Char.Zero;
  }
  if (tail) {
    bytes[at++] = Char.E;
    if (exponent < 0) bytes[at++] = Char.Minus;
    for (let i = end; i > at; size = (size / 10) | 0) bytes[--i] = Char.Zero + (size % 10);
  }
  return end;
}

/** Returns where the text ends, and writes it only if it fits. */
export function formatFloat(
  bytes: Uint8Array,
  at: number,
  value: number,
  width: number,
  notation: Notation,
  places: number,
): number {
  if (!scratch) floatView();
  const c = (scratch ??= new Conversion());
  const top = floatToBits(value, width, 1);
  const topWidth = width === 16 ? 16 : 32;
  const fieldWidth = width - precisionOf(width);
  const hidden = 1 << (topWidth - 1 - fieldWidth);
  const maxField = (1 << fieldWidth) - 1;
  const field = (top >> (topWidth - 1 - fieldWidth)) & maxField;
  const start = at + (top >>> (topWidth - 1));
  const low = width === 64 ? floatToBits(value, 64, 0) >>> 0 : 0;
  const high = top & (hidden - 1);

  let end = start + 3;
  if (field < maxField) {
    c.significand = (field ? high | hidden : high) * (width === 64 ? 0x100000000 : 1) + low;
    c.exponent = minExponentOf(width) + (field ? field - 1 : 0);
    c.gapRatio = high || low ? 1 : 2;
    c.count = 0;
    if (c.significand) generate(c, width, notation, places);
    end = layOut(c, bytes, start, notation, places);
  } else if (end <= bytes.length) {
    for (let i = 0; i < 3; i++) bytes[start + i] = codeAt(high ? NAN : INF, i);
  }
  if (start > at && end <= bytes.length) bytes[at] = Char.Minus;
  return end;
}

function formatAs(
  type: unknown,
  bytes: Uint8Array,
  at: number,
  value: number,
  notation: Notation,
  places: number | undefined,
): number | Fault {
  const width = floatWidth(type);
  const length = checkBytes(bytes);
  checkOffset(at);
  checkNumber(value);
  if (places !== undefined) checkInteger(places, 0, Places.Max);
  const end = formatFloat(bytes, at, value, width, notation, places ?? Places.Shortest);
  return end > length ? NO_SPACE : end;
}

export function format(
  this: unknown,
  bytes: Uint8Array,
  at: number,
  value: number,
): number | Fault {
  return formatAs(this, bytes, at, value, Notation.Plain, undefined);
}

export function formatExp(
  this: unknown,
  bytes: Uint8Array,
  at: number,
  value: number,
  places?: number,
): number | Fault {
  return formatAs(this, bytes, at, value, Notation.Exponent, places);
}

export function formatFixed(
  this: unknown,
  bytes: Uint8Array,
  at: number,
  value: number,
  places: number | null = null,
): number | Fault {
  // Null is no number, so leaving the places out throws.
  return formatAs(this, bytes, at, value, Notation.Plain, places as number);
}
