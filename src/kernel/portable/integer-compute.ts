// Methods that yield a value of their type, the twin of native/integer-compute.c.
import { DIVIDE_BY_ZERO, OUT_OF_DOMAIN, OVERFLOW } from "../shared/faults.js";
import { Code, Op } from "../shared/format.js";
import { checkNumber, OBJECT } from "../shared/guards.js";
import { checkOperand, extendTop, integerCode } from "../shared/number-type.js";
import {
  checkDestination,
  deliver,
  type Destination,
  fillOf,
  limbsOf,
  overflows,
  type Result,
  type Scratch,
  scratchFor,
  takeCarry,
  type Value,
} from "./integer-call.js";
import { addLimbs, applySign, bitLength, divide, multiply, usedLimbs, window } from "./limbs.js";

const enum Flags {
  MindsOverflow = Op.Checked | Op.Saturating | Op.Overflowing,
  /** Those that a narrow type's short cut leaves to the limbs. */
  Unusual = Op.Limb | Op.Carry | Op.Modular | Op.Variant | Op.Pair,
}

const { imul } = Math;

/** The everyday kinds, on a narrow type: exact in a double, or for a product, near enough. */
function computeNarrow(op: Op, code: number, out: Destination, a: number, b: number): Result {
  const kind = op & Op.Kind;
  if (kind >= Op.And) {
    const bits = code & Code.Bits;
    if (kind === Op.Shl) a <<= b % bits;
    else if (kind === Op.Shr) a = a < 0 ? a >> (b % bits) : a >>> (b % bits);
    else a = kind === Op.And ? a & b : kind === Op.Or ? a | b : a ^ b;
    return deliver(op, code, out, a, 0, b >= bits);
  }
  if (kind >= Op.Div && !b) return DIVIDE_BY_ZERO;
  let exact = kind === Op.Add ? a + b : kind === Op.Sub ? a - b : a * b;
  if (kind >= Op.Div) exact = (a - (a % b)) / b;
  const fits = code & Code.Signed ? (exact << -code) >> -code : (exact << -code) >>> -code;
  a = kind === Op.Rem ? a % b : kind === Op.Mul && fits !== exact ? imul(a, b) : exact;
  return deliver(op, code, out, a, exact < 0 ? -1 : 0, fits !== exact);
}

function reverse(word: number, step: number): number {
  let reversed = 0;
  for (let i = 0; i < 32; i += step) reversed = (reversed << step) | ((word >> i) & ~(-1 << step));
  return reversed;
}

/** The kinds that make each limb by itself. `extra` is the fill of `a`, or the bit to set. */
function mapLimbs(kind: Op, bits: number, a: Uint32Array, b: Uint32Array, extra: number): void {
  const count = (bits + 31) >> 5;
  const { x, result } = scratchFor(count);
  let shift = b[0] % bits;
  if (kind === Op.SetBit && b[0] >= bits) throw new RangeError("no such bit");
  if (kind === Op.SwapBytes && bits & 7) throw new RangeError("expected a width of whole bytes");
  if (kind >= Op.RotateLeft) {
    applySign(x, a, count, 0);
    x[count - 1] = extendTop(x[count - 1], bits);
    if (kind === Op.RotateRight) shift = bits - shift;
  }
  for (let i = 0; i < count; i++) {
    if (kind >= Op.SwapBytes) {
      result[i] = reverse(window(x, count, 0, bits - 32 - i * 32), kind === Op.SwapBytes ? 8 : 1);
    } else if (kind >= Op.RotateLeft) {
      result[i] = window(x, count, 0, i * 32 - shift) | window(x, count, 0, i * 32 - shift + bits);
    } else if (kind >= Op.Shl) {
      result[i] = window(a, count, extra, i * 32 + (kind === Op.Shl ? -shift : shift));
    } else if (kind >= Op.Not) result[i] = kind === Op.Not ? ~a[i] : a[i];
    else result[i] = kind === Op.And ? a[i] & b[i] : kind === Op.Or ? a[i] | b[i] : a[i] ^ b[i];
  }
  if (kind === Op.SetBit) result[shift >> 5] = (a[shift >> 5] & ~(1 << shift)) | (extra << shift);
}

/**
 * Raises `x` to the power `y` by square and multiply, into `count` + 1 limbs of `result`. Without
 * a modulus the extra limb says only whether any bits were lost.
 */
function power(room: Scratch, modulus: Uint32Array | undefined, count: number): void {
  const { result, spare } = room;
  let lost = 0;
  for (let i = 0; i < count; i++) result[i] = i ? 0 : 1;
  for (let step = 2 * bitLength(room.y, count); step--;) {
    if (!(step & 1) && !((room.y[step >> 6] >> (step >> 1)) & 1)) continue;
    multiply(spare, 2 * count, result, step & 1 ? result : room.x, count);
    if (modulus) divide(result, spare, 2 * count, modulus, count);
    else if (usedLimbs(spare, 2 * count) > count) lost = 1;
    applySign(result, spare, count, 0);
  }
  result[count] = lost;
}

/** Turns the remainder of a negative dividend's magnitude into Euclid's. Says whether it changed. */
function complement(rest: Uint32Array, divisor: Uint32Array, count: number): number {
  return usedLimbs(rest, count) && addLimbs(rest, divisor, rest, count, -1, 1);
}

/** Delivers the quotient in `result` and the remainder in `x`, which are still magnitudes. */
function finishDivision(
  op: Op,
  code: number,
  out: Destination,
  second: Destination,
  sign: number,
  fill: number,
): Result {
  const count = ((code & Code.Bits) + 31) >> 5;
  const { x, y, result } = scratchFor(count);
  if (op & Op.Variant && sign) {
    if (complement(x, y, count)) for (let i = 0; ++result[i] > 0xffffffff;) i++;
    sign = 0;
  }
  // Taken first, since a cell's setter may use the scratch.
  const rest = sign ? 0 - x[0] : x[0];
  if (fill) fill = applySign(result, result, count, fill);
  if (sign) applySign(x, x, count, sign);
  const overflow = overflows(result, count, fill, code);
  const answer = deliver(op, code, out, (op & Op.Kind) === Op.Rem ? x : result, fill, overflow);
  if (answer === OVERFLOW) return answer;
  if (op & Op.Pair) deliver(op, code, second, count > 1 ? x : rest, 0, false);
  return op & Op.Limb ? rest || 0 : answer;
}

/** Delivers the two halves of a product. */
function finishProduct(op: Op, code: number, low: Destination, high: Destination): Result {
  const bits = code & Code.Bits;
  const count = (bits + 31) >> 5;
  const { result, spare } = scratchFor(count);
  for (let i = 0; i < count; i++) spare[i] = window(result, 2 * count, 0, bits + i * 32);
  const upper = count > 1 ? spare : spare[0];
  deliver(op, code, low, result, 0, false);
  return deliver(op & ~Op.Unsigned, code, high, upper, 0, false);
}

/** Works out the exact result of an arithmetic kind, in `result`, and returns its fill. */
function calculate(
  op: Op,
  code: number,
  a: Value,
  b: Value,
  carry: number,
  modulus: Uint32Array | undefined,
): number {
  const kind = op & Op.Kind;
  const count = ((code & Code.Bits) + 31) >> 5;
  const room = scratchFor(count);
  const { result } = room;
  let fill = fillOf(a, code);
  const other = fillOf(b, code);
  a = limbsOf(a, room.x, count);
  b = limbsOf(b, room.y, count);
  if (kind <= Op.Sub || kind === Op.AbsDiff) {
    const invert = kind === Op.Add ? 0 : -1;
    fill += (other ^ invert) + addLimbs(result, a, b, count, invert, carry ^ (invert & 1));
    result[count] = fill;
    if (kind === Op.AbsDiff) applySign(result, result, count, fill >> 31);
    return fill >> 31;
  }
  if (kind === Op.Mul && !(op & (Flags.MindsOverflow | Op.Modular | Op.Pair))) {
    // The low half of a product is the same for both signs.
    multiply(result, count, a, b, count);
    return 0;
  }

  // The other kinds work on magnitudes.
  applySign(kind >= Op.Neg ? result : room.x, a, count, fill);
  if (kind >= Op.Neg) {
    result[count] = 0;
    return kind === Op.Neg && !fill ? applySign(result, result, count + 1, -1) : 0;
  }
  applySign(room.y, b, count, other);
  if (kind === Op.Mul) {
    multiply(result, 2 * count, room.x, room.y, count);
    return fill ^ other && applySign(result, result, 2 * count, -1);
  }
  if (kind === Op.Pow) {
    power(room, modulus, count);
    return room.y[0] & 1 && fill && applySign(result, result, count + 1, -1);
  }
  divide(result, room.x, count, room.y, count);
  return fill ^ other;
}

function isZero(value: Value, count: number): boolean {
  return typeof value === OBJECT ? !usedLimbs(value as Uint32Array, count) : !value;
}

export function compute(op: Op): (...values: never[]) => Result {
  const kind = op & Op.Kind;
  const everyday =
    !(op & Flags.Unusual) &&
    (kind <= Op.Rem || (kind >= Op.And && kind <= Op.Xor) || kind === Op.Shl || kind === Op.Shr);

  return function (this: unknown, out: Destination, a: Value, b: Value, last: Value): Result {
    const code = integerCode(this);
    const count = ((code & Code.Bits) + 31) >> 5;
    const second = a as Destination;
    if (count > 1 || op & Op.Cell) {
      checkDestination(out, count);
      if (op & Op.Pair) {
        checkDestination(second, count);
        if (second === out) throw new RangeError("expected two destinations");
        a = b;
        b = last;
      }
    } else {
      last = b;
      b = a;
      a = out as Value;
    }
    checkOperand(a, code);
    if (op & Op.Unary) {
      last = b;
      b = a;
    } else if (op & (Op.Amount | Op.Limb)) {
      checkNumber(b as number);
      checkOperand(b, op & Op.Limb && (b as number) < 0 ? 32 | Code.Signed : 32);
    } else checkOperand(b, code);
    if (everyday && count === 1) return computeNarrow(op, code, out, a as number, b as number);

    const room = scratchFor(count);
    let fill = op & Op.Carry ? takeCarry(last) : 0;
    if (kind >= Op.And) {
      if (kind !== Op.SetBit) fill = fillOf(a, code);
      b = limbsOf(b, room.y, 1);
      mapLimbs(kind, code & Code.Bits, limbsOf(a, room.x, 1), b, fill);
      return deliver(op, code, out, room.result, 0, b[0] >= (code & Code.Bits));
    }
    if (op & Op.Modular) {
      checkOperand(last, code);
      if (isZero(last, count)) return DIVIDE_BY_ZERO;
      if (fillOf(last, code) || (kind === Op.Pow && fillOf(b, code))) return OUT_OF_DOMAIN;
      last = limbsOf(last, room.z, 1);
      fill = calculate(op, code, a, b, 0, last);
      applySign(room.result, room.result, kind === Op.Mul ? 2 * count : count + 1, fill);
      divide(room.spare, room.result, kind === Op.Mul ? 2 * count : count + 1, last, count);
      if (fill) complement(room.result, last, count);
      return deliver(op, code, out, room.result, 0, false);
    }
    if (kind === Op.Div || kind === Op.Rem) {
      if (isZero(b, count)) return DIVIDE_BY_ZERO;
      fill = calculate(op, code, a, b, 0, undefined);
      return finishDivision(op, code, out, second, fillOf(a, code), fill);
    }
    fill = calculate(op, code, a, b, fill, undefined);
    if (op & Op.Pair) return finishProduct(op, code, out, second);
    const overflow =
      !!(op & Flags.MindsOverflow) &&
      overflows(room.result, kind === Op.Mul ? 2 * count : count + 1, fill, code);
    return deliver(op, code, out, room.result, fill, overflow);
  };
}
