// Integers as runs of any length: two's-complement bytes, sign and magnitude bytes, and digits.
import type { Fault } from "../fault.js";
import {
  EMPTY,
  INVALID_DIGIT,
  NEG_OVERFLOW,
  NO_SPACE,
  OUT_OF_DOMAIN,
  POS_OVERFLOW,
} from "../kernel/shared/faults.js";
import { Order } from "../kernel/shared/format.js";
import {
  checkBytes,
  checkInteger,
  checkOffset,
  checkOrder,
  checkRange,
} from "../kernel/shared/guards.js";
import type { WideType } from "./surface.js";
import { load, type Result, store, takesOut, type Value, workspaceFor } from "./workspace.js";

/** Which end comes first: the most significant for "be", the least for "le". */
export type Endian = "be" | "le";

const enum Form {
  Complement,
  SignMagnitude,
  Digits,
}

/** The way from one digit to the next less significant: 1 or -1. */
function stepOf(order: Endian): number {
  const code = checkOrder(order, 2);
  if (code > Order.BE) throw new RangeError("expected be or le");
  return code ? 1 : -1;
}

/** The arguments are named as a wide type's `readDigits` has them, and moved there for the others. */
function reader(form: Form) {
  return function (
    this: WideType,
    out: Value,
    bytes: Uint8Array,
    order: Endian,
    radix: number,
    start: number,
    end: number,
  ): Result {
    const work = workspaceFor(this);
    if (!takesOut(this, out)) {
      end = start;
      start = radix;
      radix = order as never;
      order = bytes as never;
      bytes = out as never;
    }
    if (form !== Form.Digits) {
      end = start;
      start = radix;
      radix = 256;
    }
    if (start === undefined) start = 0;
    let left = checkRange(checkBytes(bytes), start, end) - start;
    const step = stepOf(order);
    checkInteger(radix, 2, 256);
    if (!left) return EMPTY;
    if (step < 0) start += left - 1;

    const negative = bytes[start] > 127 && (form ? form < Form.Digits : this.SIGNED);
    // A negative two's complement is its inverted bytes, plus one.
    const invert = negative && !form ? 255 : 0;
    let overflow: Fault | undefined;
    work.x.fill(0);
    for (let mask = form === Form.SignMagnitude ? 127 : 255; left--; mask = 255, start += step) {
      const digit = (bytes[start] & mask) ^ invert;
      if (digit >= radix) return INVALID_DIGIT;
      overflow ??=
        work.checkedMulLimb(work.x, work.x, radix) ??
        work.checkedAddLimb(work.x, work.x, invert && !left ? digit + 1 : digit);
    }
    if (overflow) return negative ? NEG_OVERFLOW : POS_OVERFLOW;
    return store(this, out, work, negative ? -1 : 1);
  };
}

function writer(form: Form) {
  return function (
    this: WideType,
    bytes: Uint8Array,
    at: number,
    value: Value,
    order: Endian,
    radix: number,
    size: number,
  ): number | Fault {
    const work = workspaceFor(this);
    checkBytes(bytes);
    checkOffset(at);
    const negative = this.signum(value) < 0;
    const step = stepOf(order);
    let needed;
    if (form === Form.Digits) {
      checkInteger(radix, 2, 256);
      needed = this.digitCount(value, radix);
    } else {
      size = radix;
      radix = 256;
      needed = form || !this.SIGNED ? this.bitLength(value) + form : this.signedBitLength(value);
      needed = (needed + 7) >> 3 || 1;
    }
    if (size === undefined) size = needed;
    checkInteger(size, 1, 0x7fffffff);
    if (negative && form === Form.Digits) return OUT_OF_DOMAIN;
    if (needed > size) return negative ? NEG_OVERFLOW : POS_OVERFLOW;
    if (at + size > bytes.length) return NO_SPACE;

    load(work, work.x, value, this);
    const invert = negative && !form ? 255 : 0;
    if (invert) work.wrappingAddLimb(work.x, work.x, -1);
    for (let i = step > 0 ? at + size - 1 : at, left = size; left--; i -= step) {
      bytes[i] = (work.divRemLimb(work.x, work.x, radix) as number) ^ invert;
      if (!left && negative) bytes[i] |= 128;
    }
    return at + size;
  };
}

export const digitMethods = Object.freeze({
  readSlice: reader(Form.Complement),
  writeSlice: writer(Form.Complement),
  readSignMagnitude: reader(Form.SignMagnitude),
  writeSignMagnitude: writer(Form.SignMagnitude),
  readDigits: reader(Form.Digits),
  writeDigits: writer(Form.Digits),
});
