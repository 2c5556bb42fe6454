// What the suites about text share.
import { isFault } from "../harness/assert.js";

/** A string's character codes, each as a byte. */
export function ascii(text) {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A string as UTF-8, for characters up to U+FFFF. */
export function utf8(text) {
  return ascii(encodeURI(text).replace(/%(..)/g, (_, code) => String.fromCharCode(`0x${code}`)));
}

/** What `write(bytes, at)` writes, or its Fault. It must touch nothing else, and need all its room. */
export function written(write, room = 200) {
  const bytes = new Uint8Array(room + 2).fill(255);
  const end = write(bytes, 2);
  const stop = isFault(end) ? 2 : end;
  if (bytes.some((byte, i) => byte !== 255 && (i < 2 || i >= stop))) throw new Error("stray write");
  if (isFault(end)) return end;
  if (write(new Uint8Array(end), 2) !== end) throw new Error("refused an exact fit");
  if (end === 2) return "";
  const short = new Uint8Array(end - 1);
  if (write(short, 2).kind !== "NoSpace" || short.some(Boolean)) throw new Error("no NoSpace");
  let text = "";
  for (let i = 2; i < end; i += 16) {
    text += String.fromCharCode(...bytes.subarray(i, Math.min(i + 16, end)));
  }
  return text;
}

/** A BigInt as a value of an integer type. */
export function valueOf(type, big) {
  if (type.LIMBS === 1) return Number(big);
  // XS shifts a negative BigInt wrongly.
  if (big < 0n) big += 1n << BigInt(32 * type.LIMBS);
  return type.create().map((_, i) => Number(BigInt.asUintN(32, big >> BigInt(32 * i))));
}

/**
 * The value that `parser[method]` reads as `type`, of either family, or "!" and the Fault's kind.
 * A failure must leave the destination as it was.
 */
export function parsed(type, parser, method, ...args) {
  const out = type.LIMBS > 1 && type.create().fill(0x5a5a5a5a);
  const result = out ? parser[method](out, ...args) : parser[method](...args);
  if (!isFault(result)) return out || result;
  if (out && out.some((limb) => limb !== 0x5a5a5a5a)) throw new Error("wrote on failure");
  return `!${result.kind}`;
}

export const WIDTHS = [1, 7, 24, 31, 32, 33, 40, 63, 64, 65, 96, 128, 256, 521, 4096];

export const ROUNDINGS = ["down", "up", "floor", "ceiling", "halfDown", "halfUp", "halfEven"];

/** The least and greatest values of an integer type, as BigInts. */
export function boundsOf(type) {
  const size = 1n << BigInt(type.BITS - (type.SIGNED ? 1 : 0));
  return [type.SIGNED ? -size : 0n, size - 1n];
}

/** What a parser should give for a BigInt: its value, or the kind of overflow. */
export function expected(type, big) {
  const [min, max] = boundsOf(type);
  return big < min ? "!NegOverflow" : big > max ? "!PosOverflow" : valueOf(type, big);
}

/** A value of the type, of any length, as a BigInt. */
export function randomBig(random, type) {
  let big = 0n;
  for (let i = 0; i < type.LIMBS; i++) big = (big << 32n) + BigInt(random.u32());
  big %= (boundsOf(type)[1] >> BigInt(random.below(2) * random.below(type.BITS))) + 1n;
  return type.SIGNED && random.below(2) ? -big - 1n : big;
}

/** A BigInt's digits, by arithmetic alone, since XS's own `toString` has had bugs. */
export function textOf(big, radix = 10) {
  if (big < 0n) return `-${textOf(-big, radix)}`;
  const chunk = BigInt(radix) ** 5n;
  let text = "";
  for (; big >= chunk; big /= chunk)
    text =
      Number(big % chunk)
        .toString(radix)
        .padStart(5, "0") + text;
  return Number(big).toString(radix) + text;
}

/** `big` / 10^`scale` as text. */
export function scaledText(big, scale) {
  const digits = textOf(big < 0n ? -big : big).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return (big < 0n ? "-" : "") + digits.slice(0, point) + (scale ? "." : "") + digits.slice(point);
}

/** A rounded quotient of BigInts; undefined where it is inexact and there is no `rounding`. */
export function roundedQuotient(dividend, divisor, rounding) {
  const negative = dividend < 0n !== divisor < 0n;
  if (dividend < 0n) dividend = -dividend;
  if (divisor < 0n) divisor = -divisor;
  let size = dividend / divisor;
  const twice = 2n * (dividend - size * divisor);
  if (twice) {
    if (!rounding) return undefined;
    const away = {
      down: false,
      up: true,
      floor: negative,
      ceiling: !negative,
      halfDown: twice > divisor,
      halfUp: twice >= divisor,
      halfEven: twice > divisor || (twice === divisor && size % 2n === 1n),
    };
    if (away[rounding]) size += 1n;
  }
  return negative && size ? -size : size;
}
