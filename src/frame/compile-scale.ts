// From a field's `scale` and `offset` to exact integers.
import { combine } from "../kernel/shared/digits.js";
import { type ExactScale, Scale } from "../kernel/shared/frame-format.js";
import { malformed } from "../kernel/shared/spec.js";

/** The most decimal digits above or below a fraction's line. Two of them multiplied fit `Scale`. */
const MAX_LENGTH = 80;

interface Fraction {
  readonly sign: number;
  readonly top: string;
  readonly bottom: string;
}

/** The digits of a decimal such as "-1.5e-3", and its power of ten; undefined for other text. */
function parseDecimal(text: string): [digits: string, tens: number] | undefined {
  const [mantissa, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, part = ""] = mantissa.slice(+"+-".includes(mantissa[0])).split(".");
  // Number() knows the grammar, but takes blanks, hex and Infinity too.
  if (isNaN(+text) || !mantissa || [...text].some((c) => !"0123456789.+-eE".includes(c))) return;
  return [whole + part, +exponent - part.length];
}

function parseFraction(value: unknown, where: string, key: string): Fraction {
  const known = typeof value === "number" || typeof value === "string";
  const [above, below = "1", extra] = (known ? `${value}` : "").split("/");
  const top = parseDecimal(above);
  const bottom = parseDecimal(below);
  if (!top || !bottom || !+below || extra !== undefined) {
    malformed(where, `${key} must be a decimal or a fraction`, known ? RangeError : TypeError);
  }
  const tens = top[1] - bottom[1];
  if (
    Math.max(top[0].length + tens, top[0].length, bottom[0].length - Math.min(tens, 0)) > MAX_LENGTH
  ) {
    malformed(where, `${key} needs over ${MAX_LENGTH} digits`);
  }
  return {
    sign: Math.sign(+above) * Math.sign(+below),
    top: top[0] + "0".repeat(Math.max(tens, 0)),
    bottom: bottom[0] + "0".repeat(Math.max(-tens, 0)),
  };
}

/** The product of two decimal integers and a sign, as digits that each carry the sign. */
function product(a: string, b: string, sign: number): number[] {
  let factor = [1].concat(Array(Scale.MaxDigits).fill(0));
  for (const decimal of [a, b]) {
    const sum = factor.map(() => 0);
    const size = Math.min((a.length + b.length + 3) >> 2, Scale.MaxDigits);
    for (const digit of decimal) combine(sum, 10, factor, +digit, size);
    factor = sum;
  }
  return factor.map((digit) => (digit * sign) | 0);
}

/** Packs the digits of N, M and D. */
function pack(numbers: number[][]): ExactScale {
  let count: number = Scale.MaxDigits;
  while (numbers.every((digits) => !digits[count - 1])) count--;
  const near = numbers.map((digits) =>
    digits.reduceRight((sum, digit) => sum * Scale.Base + digit),
  );
  const words = new Int32Array([
    ...new Int32Array(new Float64Array(near).buffer),
    count,
    ...numbers.reduce((all, digits) => all.concat(digits.slice(0, count)), []),
  ]);
  return Object.freeze({ n: near[0], m: near[1], d: near[2], words });
}

/** The scale from raw to value; or with a `direction` of -1, the one back. */
export function compileScale(
  { scale = 1, offset = 0 }: { readonly scale?: unknown; readonly offset?: unknown },
  where: string,
  direction = 1,
): ExactScale {
  const s = parseFraction(scale, where, "scale");
  const o = parseFraction(offset, where, "offset");
  if (!s.sign) malformed(where, "scale must not be zero");
  const [above, below] = direction > 0 ? [s.top, s.bottom] : [s.bottom, s.top];
  return pack([
    product(above, o.bottom, s.sign),
    product(o.top, s.bottom, direction > 0 ? o.sign : -o.sign * s.sign),
    product(below, o.bottom, 1),
  ]);
}
