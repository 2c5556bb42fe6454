// The unsigned value that an integer passes through on its way to or from text.
import { Code } from "../shared/format.js";
import { wrongThis } from "../shared/guards.js";
import { codeOf } from "../shared/number-type.js";

/** A limb times a factor this small is exact in a double. */
export const MAX_FACTOR = 2 ** 21;
export const LIMB = 2 ** 32;

let scratch: Uint32Array | undefined;

/** At least `count` words, whatever they hold. */
export function magnitude(count: number): Uint32Array {
  if (!scratch || scratch.length < count) scratch = new Uint32Array(count < 24 ? 24 : count);
  return scratch;
}

/** The code of `type`, which must be an integer type. */
export function integerCode(type: unknown): number {
  const code = codeOf(type);
  return code & Code.Float ? wrongThis() : code;
}

export function negate(limbs: Uint32Array, count: number): void {
  for (let i = 0, borrow = 0; i < count; i++) {
    const limb = limbs[i];
    limbs[i] = -limb - borrow;
    if (limb) borrow = 1;
  }
}

/** Multiplies the `used` limbs by `factor` and adds `carry`. Returns how many there are then. */
export function append(limbs: Uint32Array, used: number, factor: number, carry: number): number {
  for (let i = 0; i < used; i++) {
    const product = limbs[i] * factor + carry;
    limbs[i] = product;
    carry = (product / LIMB) | 0;
  }
  limbs[used] = carry;
  return carry ? used + 1 : used;
}

/** Divides `count` limbs by `divisor`, and returns the remainder. */
export function divide(limbs: Uint32Array, count: number, divisor: number): number {
  let rest = 0;
  while (count--) {
    const dividend = rest * LIMB + limbs[count];
    const quotient = (dividend / divisor) >>> 0;
    limbs[count] = quotient;
    rest = (dividend - quotient * divisor) | 0;
  }
  return rest;
}
