// Casts, comparisons and counts, the twin of native/integer-query.c.
import { INEXACT } from "../shared/faults.js";
import { Code, Op } from "../shared/format.js";
import { checkNumber, checkOffset, OBJECT } from "../shared/guards.js";
import { checkOperand, codeOf, extendTop, integerCode, limbCount } from "../shared/number-type.js";
import {
  checkDestination,
  deliver,
  type Destination,
  fillOf,
  limbsOf,
  overflows,
  type Result,
  scratchFor,
  type Value,
} from "./integer-call.js";
import { applySign, bitLength, window } from "./limbs.js";

const LIMB = 0x100000000;
const { clz32, floor, trunc } = Math;

/** Checks a value of any type. */
function checkAny(value: Value, code: number): void {
  if (code & Code.Float) checkNumber(value as number);
  else checkOperand(value, code);
}

/**
 * Puts a checked value, truncated, in `count` + 1 limbs of `out`, and returns its fill. The last
 * limb says only whether the value lies beyond the others.
 */
function load(out: Uint32Array, count: number, value: Value, code: number): number {
  if (typeof value === OBJECT) {
    const fill = fillOf(value, code);
    const size = limbCount(code);
    out[count] = fill;
    for (let i = 0; i < count || i < size; i++) {
      const limb = i < size ? (value as Uint32Array)[i] | 0 : fill;
      if (i < count) out[i] = limb;
      else if (limb !== fill) out[count] = fill ^ 1;
    }
    return fill;
  }
  let size = (value as number) < 0 ? -value : (value as number);
  for (let i = 0; i < count; i++) {
    out[i] = size;
    size = size >= LIMB ? floor(size / LIMB) : 0;
  }
  out[count] = size ? 1 : 0;
  return (value as number) < 0 ? applySign(out, out, count + 1, -1) : 0;
}

export function cast(op: Op): (...values: never[]) => Result {
  return function (this: unknown, out: Destination, value: Value, type: unknown) {
    const code = integerCode(this);
    const count = ((code & Code.Bits) + 31) >> 5;
    if (count > 1) checkDestination(out, count);
    else {
      type = value;
      value = out as Value;
    }
    const source = type === undefined ? Code.Float | 64 : codeOf(type);
    checkAny(value, source);

    let fill: number;
    let overflow: boolean;
    const whole = source & Code.Float ? trunc(value as number) : value;
    const inexact = whole !== value;
    if (count === 1 && typeof value !== OBJECT) {
      value = whole || 0;
      fill = (value as number) < 0 ? -1 : 0;
      const wrapped = extendTop(value as number, code);
      overflow = (code & Code.Signed ? wrapped : wrapped >>> 0) !== value;
    } else {
      value = scratchFor(count).result;
      fill = load(value, count, whole, source);
      overflow = overflows(value, count + 1, fill, code);
    }
    if (inexact && !overflow && op & Op.Checked) return INEXACT;
    return deliver(op, code, out, value, fill, overflow);
  };
}

function compare(a: Value, code: number, b: Value, other: number): number {
  checkAny(b, other);
  if (b !== b) return NaN;
  if (typeof a !== OBJECT && typeof b !== OBJECT) return a < b ? -1 : a > b ? 1 : 0;
  const count = limbCount(code);
  const { x, y } = scratchFor(count);
  const fill = fillOf(a, code);
  let order = fill - (other === code ? fillOf(b, code) : load(y, count, b, other));
  if (!order && other !== code && (y[count] | 0) !== fill) order = fill ? 1 : -1;
  const left = limbsOf(a, x, 1);
  const right = other === code ? (b as Uint32Array) : y;
  for (let i = count; !order && i--;) order = left[i] - right[i];
  if (!order && other & Code.Float) order = -((b as number) % 1);
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}

function trailingZeros(limbs: Uint32Array, bits: number): number {
  for (let i = 0; i * 32 < bits; i++) {
    if (limbs[i]) return i * 32 + 31 - clz32(limbs[i] & -limbs[i]);
  }
  return bits;
}

/** Rounds a magnitude to the nearest float of `width` bits, ties to even. */
function toFloat(limbs: Uint32Array, count: number, width: number, exactly: number): number {
  const length = bitLength(limbs, count);
  const limit = width === 16 ? 16 : width === 32 ? 128 : 1024;
  const precision = width === 16 ? 11 : width === 32 ? 24 : 53;
  let dropped = length > precision ? length - precision : 0;
  const zeros = trailingZeros(limbs, count * 32);
  if (exactly && (zeros < dropped || length > limit)) return NaN;
  let size =
    window(limbs, count, 0, dropped + 32) * LIMB + (window(limbs, count, 0, dropped) >>> 0);
  if (window(limbs, count, 0, dropped - 1) & 1 && (zeros < dropped - 1 || size % 2)) size++;
  // `**` is not exact in every engine.
  for (; dropped > 30; dropped -= 30) size *= 1 << 30;
  size *= 1 << dropped;
  return size >= (width === 16 ? 0x10000 : width === 32 ? LIMB * LIMB * LIMB * LIMB : Infinity)
    ? Infinity
    : size;
}

export function query(op: Op): (...values: never[]) => Result {
  const kind = op & Op.Kind;
  const foreign = kind === Op.ToFloat && op & Op.Variant;

  return function (this: unknown, a: Value, b: Value, c: unknown): Result {
    const code = integerCode(foreign ? b : this);
    checkOperand(a, code);
    if (kind <= Op.Equals) {
      const order = compare(a, code, b, c === undefined ? code : codeOf(c));
      return kind === Op.Equals ? order === 0 : order;
    }
    const bits = code & Code.Bits;
    const count = (bits + 31) >> 5;
    if (kind === Op.Bit) {
      checkOperand(b, 32);
      if ((b as number) >= bits) throw new RangeError("no such bit");
      const limb = count > 1 ? (a as Uint32Array)[(b as number) >> 5] : (a as number);
      return ((limb >> (b as number)) & 1) === 1;
    }

    const room = scratchFor(count).x;
    const fill = fillOf(a, code);
    a = limbsOf(a, room, 1);
    if (kind === Op.ToFloat || kind === Op.BitLength) applySign(room, a, count, fill);
    else {
      const invert = kind === Op.SignedBitLength ? fill : op & Op.Variant ? -1 : 0;
      for (let i = 0; i < count; i++) room[i] = a[i] ^ invert;
      room[count - 1] = extendTop(room[count - 1], bits);
    }
    let answer = 0;
    if (kind === Op.ToFloat) {
      if (foreign) checkOffset(c as number);
      answer = toFloat(room, count, foreign ? (c as number) : 64, op & Op.Checked);
      return fill ? -answer : answer;
    }
    if (kind === Op.CountOnes) {
      for (let i = 0; i < count; i++) for (let limb = room[i]; limb; limb &= limb - 1) answer++;
      return answer;
    }
    if (kind === Op.TrailingZeros) return trailingZeros(room, bits);
    answer = bitLength(room, count);
    if (kind === Op.Signum) return fill || (answer && 1);
    if (kind === Op.LeadingZeros) return bits - answer;
    return kind === Op.SignedBitLength ? answer + 1 : answer;
  };
}
