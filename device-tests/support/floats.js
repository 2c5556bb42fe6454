// Floats as exact numbers, worked out with BigInt and strings alone, to hold the library against.
import { f16, f32, f64 } from "limbwise";

export const FLOATS = { f16, f32, f64 };

const SHAPES = { 16: [10n, -24], 32: [23n, -149], 64: [52n, -1074] };

/** The pattern of infinity, which is also the count of finite values from zero up. */
export function infinityBits(type) {
  return (1n << BigInt(type.BITS - 1)) - (1n << SHAPES[type.BITS][0]);
}

/** A positive pattern's value, as `[significand, exponent]` of two. */
export function split(type, bits) {
  const [places, least] = SHAPES[type.BITS];
  const field = Number(bits >> places);
  const fraction = bits & ((1n << places) - 1n);
  return field ? [fraction + (1n << places), least + field - 1] : [fraction, least];
}

export function valueOf(type, bits) {
  return fromHex(type, bits.toString(16).padStart(type.BITS / 4, "0"));
}

export function fromHex(type, hex) {
  return type.readBE(Uint8Array.from(hex.match(/../g), (pair) => parseInt(pair, 16)));
}

/** A finite positive pattern: any at all, one beside a power of two, or one of an everyday size. */
export function randomBits(type, random) {
  const [places] = SHAPES[type.BITS];
  const any = ((BigInt(random.u32()) << 32n) | BigInt(random.u32())) % infinityBits(type);
  const kind = random.below(4);
  if (kind === 0) return any;
  if (kind === 1) {
    const beside = ((any >> places) << places) + BigInt(random.below(3) - 1);
    return beside < 0n ? 1n : beside;
  }
  const bias = Number(infinityBits(type) >> places) >> 1;
  const field = bias - 14 + random.below(type === f16 ? 29 : 50);
  const dropped = kind === 2 ? 0n : BigInt(random.below(Number(places)));
  return (BigInt(field) << places) | (((any & ((1n << places) - 1n)) >> dropped) << dropped);
}

/** significand × 2^exponent as `{ digits, point }`, which stands for 0.digits × 10^point. */
export function expand(significand, exponent) {
  const size = BigInt(Math.abs(exponent));
  const digits = String(exponent < 0 ? significand * 5n ** size : significand << size);
  return { digits: digits.replace(/0+$/, ""), point: digits.length + Math.min(exponent, 0) };
}

/** The first `count` digits, plus one in the last place if `up`. */
export function cut({ digits, point }, count, up) {
  const kept = digits.slice(0, count).padEnd(count, "0");
  if (!up) return { digits: kept.replace(/0+$/, ""), point };
  const head = kept.replace(/9+$/, "");
  if (head === "") return { digits: "1", point: point + 1 };
  return { digits: head.slice(0, -1) + (Number(head[head.length - 1]) + 1), point };
}

export function roundHalfEven(number, count) {
  if (count < 0) return { digits: "", point: 0 };
  const dropped = number.digits.slice(count);
  return cut(number, count, dropped === "5" ? number.digits[count - 1] % 2 === 1 : dropped > "5");
}

export function plainText({ digits, point }, places = Math.max(0, digits.length - point)) {
  const all = "0".repeat(Math.max(0, 1 - point)) + digits;
  const whole = digits ? Math.max(1, point) : 1;
  const padded = all.padEnd(whole + places, "0");
  return padded.slice(0, whole) + (places ? `.${padded.slice(whole, whole + places)}` : "");
}

export function exponentText({ digits, point }, places) {
  return `${plainText({ digits, point: 1 }, places)}e${digits ? point - 1 : 0}`;
}

/** The float nearest to top / bottom × 2^twos. With `askExact`, whether that is the same number. */
export function nearestTo(type, top, bottom, twos, askExact) {
  if (top === 0n) return askExact ?? 0;
  const [places, least] = SHAPES[type.BITS];
  const estimate = top.toString(2).length - bottom.toString(2).length + twos - Number(places) - 1;
  if (estimate < least - 60) return 0;
  for (let exponent = Math.max(least, estimate); ; exponent++) {
    const above = top << BigInt(Math.max(0, twos - exponent));
    const below = bottom << BigInt(Math.max(0, exponent - twos));
    const whole = above / below;
    if (whole >> places > 1n) continue;
    const twiceRest = (above - whole * below) * 2n;
    if (askExact) return twiceRest === 0n;
    const up = twiceRest > below || (twiceRest === below && whole & 1n);
    const bits = (BigInt(exponent - least) << places) + whole + (up ? 1n : 0n);
    return bits < infinityBits(type) ? valueOf(type, bits) : Infinity;
  }
}
