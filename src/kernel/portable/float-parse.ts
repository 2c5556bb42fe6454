// Text to the nearest float, rounded once. native/float-parse.c is the twin.
import type { Fault } from "../../fault.js";
import { EMPTY, INVALID_DIGIT } from "../shared/faults.js";
import { floatWidth, minExponentOf, precisionOf } from "../shared/float-type.js";
import { Char } from "../shared/format.js";
import { checkText, codeAt, type TextInput } from "../shared/text-input.js";
import { floatFromBits, floatToBits, floatView } from "./float-bits.js";
import { Ratio } from "./ratio.js";

const INF = "inf";
const INFINITY = "infinity";
const NAN = "nan";
/** Enough digits that the rest weigh less than half of an f64's last bit. */
const HEAD_DIGITS = 18;

/** Where a number lies in its text. The value is 0.d… × 10^point. */
class Numeral {
  /** The significant digits lie from `first` up to `last`; zero has none. */
  first = 0;
  last = 0;
  point = 0;
  /** The value where there are no significant digits: zero, infinity or NaN. */
  otherwise = 0;
  readonly ratio = new Ratio();

  nextDigit(text: TextInput): number {
    const code = codeAt(text, this.first++);
    return (code === Char.Point ? codeAt(text, this.first++) : code) - Char.Zero;
  }
}

let scratch: Numeral | undefined;

function reserve(): Numeral {
  if (!scratch) floatView();
  return (scratch ??= new Numeral());
}

function startsWith(text: TextInput, at: number, end: number, word: string, size: number): boolean {
  for (let i = 0; i < size; i++) {
    if (at + i === end || (codeAt(text, at + i) | Char.LowerCase) !== codeAt(word, i)) return false;
  }
  return true;
}

function skipSign(text: TextInput, at: number, end: number): number {
  const code = at < end ? codeAt(text, at) : 0;
  return code === Char.Plus || code === Char.Minus ? at + 1 : at;
}

/** Returns where the longest number at `from` ends. */
function scan(numeral: Numeral, text: TextInput, from: number, end: number): number {
  const start = skipSign(text, from, end);
  let at = start;
  let mark = -1;
  let first = 0;
  let last = 0;
  for (; at < end; at++) {
    const code = codeAt(text, at);
    if (code > Char.Zero && code <= Char.Nine) {
      if (!last) first = at;
      last = at + 1;
    } else if (code === Char.Point && mark < 0) mark = at;
    else if (code !== Char.Zero) break;
  }
  numeral.first = first;
  numeral.last = last;
  numeral.otherwise = 0;
  if (at - start === (mark < 0 ? 0 : 1)) {
    const infinite = startsWith(text, start, end, INF, 3);
    if (!infinite && !startsWith(text, start, end, NAN, 3)) return from;
    numeral.otherwise = infinite ? Infinity : NaN;
    return start + (startsWith(text, start, end, INFINITY, 8) ? 8 : 3);
  }

  if (mark < 0) mark = at;
  numeral.point = mark - first + (first > mark ? 1 : 0);
  if (at < end && (codeAt(text, at) | Char.LowerCase) === Char.E) {
    let next = skipSign(text, at + 1, end);
    const negative = codeAt(text, next - 1) === Char.Minus;
    let exponent = 0;
    for (; next < end; at = ++next) {
      const digit = codeAt(text, next) - Char.Zero;
      if (digit < 0 || digit > 9) break;
      // No text is long enough to bring a larger exponent back into range.
      if (exponent < 0x100000000) exponent = exponent * 10 + digit;
    }
    numeral.point += negative ? -exponent : exponent;
  }
  return at;
}

// Not Math.fround, which on XS 13.3 leaves an integer as it is.
function narrow(value: number, width: number): number {
  return floatFromBits(floatToBits(value, width, 0), 0, width);
}

/** Where the digits and the power of ten are both exact doubles, one operation rounds. Else 0. */
function convertShort(numeral: Numeral, text: TextInput, width: number): number {
  let exponent = numeral.point;
  let value = 0;
  for (let at = numeral.first; at < numeral.last; at++) {
    const code = codeAt(text, at);
    if (code === Char.Point) continue;
    value = value * 10 + (code - Char.Zero);
    if (value > 0x1fffffffffffff) return 0;
    exponent--;
  }
  if (exponent < -22 || exponent > 22) return 0;
  let power = 1;
  for (let i = exponent < 0 ? -exponent : exponent; i > 0; i--) power *= 10;
  value = exponent < 0 ? value / power : value * power;
  if (width === 64) return value;

  // Rounding again is wrong only where the double fell halfway between two narrower floats.
  const nearest = narrow(value, width);
  const mirrored = 2 * value - nearest;
  return nearest !== value && narrow(mirrored, width) === mirrored ? 0 : nearest;
}

function convertExactly(numeral: Numeral, text: TextInput, width: number): number {
  const { ratio, point, last } = numeral;
  if (point < -323) return 0;
  if (point > 309) return Infinity;
  const precision = precisionOf(width);
  const minExponent = minExponentOf(width);
  // 217706 / 2^16 is log2(10), so the value is below 2^exponent.
  let exponent = ((point * 217706) >> 16) + 2;
  if (exponent < minExponent) return 0;

  ratio.reset(-exponent, point - HEAD_DIGITS);
  for (let i = 0; i < HEAD_DIGITS; i++) {
    ratio.mix(ratio.rest, 10, ratio.unit, numeral.first < last ? numeral.nextDigit(text) : 0);
  }

  // The answer is the float at or below those digits, or the next.
  let significand = 0;
  for (let length = 0; length < precision && exponent > minExponent;) {
    const step = Math.min(8, precision - length, exponent - minExponent);
    significand = significand * (1 << step) + ratio.take(1 << step);
    ratio.scaleUnit(1 << step);
    exponent -= step;
    length = length ? length + step : 32 - Math.clz32(significand);
  }

  // Measure from halfway between the two, and read on while more digits could reach it. That point
  // has at most 768 digits, so the work has a bound however long the text.
  ratio.mix(ratio.rest, 2, ratio.one, -1);
  ratio.scaleUnit(2);
  while (numeral.first < last && ratio.sign(1, 0, 0) < 0 && ratio.sign(1, 1, 0) > 0) {
    ratio.mix(ratio.rest, 10, ratio.unit, numeral.nextDigit(text));
  }
  const beyondHalf = ratio.sign(1, 0, 0);
  if (beyondHalf ? beyondHalf > 0 : numeral.first < last || significand & 1) significand++;

  // The hidden bit, and any carry out of it, add to the exponent's field.
  if (exponent > 3 - minExponent - 2 * precision) return Infinity;
  const field = exponent - minExponent;
  return width === 64
    ? floatFromBits(significand | 0, (field << 20) + ((significand / 0x100000000) | 0), 64)
    : floatFromBits((field << (precision - 1)) + significand, 0, width);
}

export function parse(this: unknown, text: TextInput, start = 0, end?: number): number | Fault {
  const width = floatWidth(this);
  end = checkText(text, start, end);
  const numeral = reserve();
  if (start === end) return EMPTY;
  if (scan(numeral, text, start, end) !== end) return INVALID_DIGIT;
  const value = numeral.last
    ? convertShort(numeral, text, width) || convertExactly(numeral, text, width)
    : numeral.otherwise;
  return codeAt(text, start) === Char.Minus ? -value : value;
}

/** Where the longest float at `start` ends, for `parse` to read. `start` if there is none. */
export function floatEnd(text: TextInput, start = 0, end?: number): number {
  return scan(reserve(), text, start, checkText(text, start, end));
}
