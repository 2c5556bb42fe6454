// From a field's value to its raw pattern, as little-endian bytes.
import { f16, f32, f64 } from "../float/types.js";
import { u32 } from "../int/types.js";
import { applyScale } from "../kernel/scale.js";
import { Code } from "../kernel/shared/format.js";
import { type ExactScale, type FieldPlan, Kind } from "../kernel/shared/frame-format.js";
import { NUMBER, typedArrayName } from "../kernel/shared/guards.js";
import { extendTop } from "../kernel/shared/number-type.js";

const LIMB = 2 ** 32;
const UINT32_ARRAY = "Uint32Array";

/** The bytes that a field's pattern takes: whole limbs, and at least two. */
export function patternSize({ limbs }: FieldPlan): number {
  return (limbs || 2) * 4;
}

function roundHalfAway(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value);
}

/** Undoes the scale: in doubles, unless the field has an exact `inverse` because they would not do. */
function unscale({ scale }: FieldPlan, inverse: ExactScale | undefined, value: number): number {
  if (inverse) return applyScale(inverse, value, 0);
  return scale ? (value * scale.d - scale.m) / scale.n : value;
}

/** The pattern of the nearest mantissa and exponent, or NaN. */
function medFloatPattern(value: number, bits: number): number {
  const half = 1 << (bits - (bits >> 2) - 1);
  const exponents = 1 << (bits >> 2);
  if (value - value !== 0) return half + (value > 0 ? -2 : value < 0 ? 2 : -1);

  let best = NaN;
  let error = Infinity;
  const estimate = Math.floor(Math.log10(Math.abs(value) / half));
  for (let tens = Math.max(estimate, -exponents / 2); tens < exponents / 2; tens++) {
    const unit = 10 ** Math.abs(tens);
    const exact = tens < 0 ? value * unit : value / unit;
    // At exponent 0, the outermost mantissas are the special values.
    const largest = tens ? half - (exact < 0 ? 0 : 1) : half - 3;
    const nearest = roundHalfAway(exact);
    let mantissa = Math.max(-largest, Math.min(nearest, largest));
    const fits = mantissa === nearest;
    const off = Math.abs(exact - mantissa) * 10 ** tens;
    if (off < error) {
      error = off;
      let exponent = tens;
      for (; exponent < 0 && mantissa % 10 === 0; exponent++) {
        if (exponent === -1 && Math.abs(mantissa / 10) > half - 3) break;
        mantissa /= 10;
      }
      best = (exponent & (exponents - 1)) * half * 2 + (mantissa & (half * 2 - 1));
    }
    if (fits) return best;
  }
  return NaN;
}

/** Rewrites the two's complement at `at` as the field spells it. False where it does not fit. */
function respell(field: FieldPlan, out: Uint8Array, at: number, negative: boolean): boolean {
  const { kind, bits } = field;
  const size = patternSize(field);
  const top = at + ((bits - 1) >> 3);
  if (negative && kind !== Kind.Signed) {
    for (let i = at, carry = 1; i < at + size; i++, carry >>= 8) out[i] = carry += out[i] ^ 0xff;
    if (kind === Kind.SignMagnitude) {
      const sign = 1 << ((bits - 1) & 7);
      if (out[top] & sign) return false;
      out[top] |= sign;
    }
  }
  if (kind >= Kind.Bcd) {
    const rest = at + size;
    out.copyWithin(rest, at, rest).fill(0, at, rest);
    const digitBits = negative ? bits - 4 : bits;
    for (let from = 0, left = 1; left; from += 4) {
      let digit = (left = 0);
      for (let i = rest + size - 1; i >= rest; i--) {
        digit = digit * 256 + out[i];
        left |= out[i] = (digit / 10) | 0;
        digit %= 10;
      }
      if (from >= digitBits || digit >> Math.min(digitBits - from, 4)) return false;
      out[at + (from >> 3)] |= digit << (from & 4);
    }
    if (negative) out[top] |= 15 << (digitBits & 4);
  }
  out[top] &= 0xff >> (-bits & 7);
  out.fill(0, top + 1, at + size);
  return true;
}

function putNumber(out: Uint8Array, at: number, value: number): void {
  u32.writeLE(out, at, value >>> 0);
  u32.writeLE(out, at + 4, Math.floor(value / LIMB) >>> 0);
}

function putLimbs(out: Uint8Array, at: number, limbs: ArrayLike<number>): void {
  for (let i = 0; i < limbs.length; i++) u32.writeLE(out, at + i * 4, limbs[i]);
}

function putValue(
  field: FieldPlan,
  inverse: ExactScale | undefined,
  value: number,
  out: Uint8Array,
  at: number,
): boolean {
  const { kind, bits, scale } = field;
  const exact = unscale(field, inverse, value);
  if (kind === Kind.Float) {
    const type = bits === 16 ? f16 : bits === 32 ? f32 : f64;
    type.writeLE(out, at, exact);
    return !isFinite(value) || isFinite(type.readLE(out, at) as number);
  }
  if (kind === Kind.MedFloat) {
    const pattern = medFloatPattern(exact, bits);
    putNumber(out, at, pattern || 0);
    return pattern === pattern && isFinite(value) === isFinite(exact);
  }

  let raw = roundHalfAway(exact);
  // Near 2^53 a double is too coarse to tell a tie from what lies beside it.
  if (inverse && scale && Math.abs(raw - exact) === 0.5) {
    const other = exact * 2 - raw;
    if (applyScale(scale, other, 0) === value) raw = other;
  }
  const span = bits > 32 ? (1 << (bits - 32)) * LIMB : ((1 << (bits - 1)) >>> 0) * 2;
  const lowest = kind === Kind.Unsigned || kind === Kind.Bcd ? 0 : -span / 2;
  if (!(raw >= lowest && raw < lowest + span)) return false;
  putNumber(out, at, raw);
  return respell(field, out, at, raw < 0);
}

function readsAsMissing({ missing }: FieldPlan, out: Uint8Array, at: number): boolean {
  for (let i = 0; i < missing.length; i++) {
    let limb = missing[i].length - 1;
    while (limb >= 0 && missing[i][limb] === u32.readLE(out, at + limb * 4)) limb--;
    if (limb < 0) return true;
  }
  return false;
}

/**
 * Puts the pattern of `value` at `at`, and may use as many bytes again after it. False where the
 * value does not fit, or would read back as no reading.
 */
export function encodeField(
  field: FieldPlan,
  inverse: ExactScale | undefined,
  value: unknown,
  out: Uint8Array,
  at: number,
): boolean {
  const { kind, bits, limbs, missing } = field;
  if (value === undefined && missing.length) {
    putLimbs(out, at, missing[0]);
    return true;
  }
  let fits = true;
  if (kind === Kind.Bool && value === !!value) {
    putNumber(out, at, +value);
  } else if (limbs && typedArrayName(value) === UINT32_ARRAY) {
    const wide = value as Uint32Array;
    if (wide.length !== limbs) throw new RangeError(`field "${field.name}" takes ${limbs} limbs`);
    const signed = kind !== Kind.Unsigned && kind !== Kind.Bcd;
    const top = wide[limbs - 1] | 0;
    putLimbs(out, at, wide);
    fits =
      extendTop(top, signed ? bits | Code.Signed : bits) === top &&
      respell(field, out, at, signed && top < 0);
  } else if (!limbs && kind !== Kind.Bool && typeof value === NUMBER) {
    fits = putValue(field, inverse, value as number, out, at);
  } else {
    const wanted = limbs ? UINT32_ARRAY : kind === Kind.Bool ? "boolean" : NUMBER;
    throw new TypeError(`field "${field.name}" takes a ${wanted}`);
  }
  return fits && !readsAsMissing(field, out, at);
}
