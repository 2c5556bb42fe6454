// What a field means, worked out in BigInt, as an oracle for the kernels.

export function limbsToBigInt(limbs, signed) {
  const value = limbs.reduceRight((sum, limb) => (sum << 32n) | BigInt(limb), 0n);
  return signed && limbs[limbs.length - 1] >>> 31
    ? value - (1n << BigInt(limbs.length * 32))
    : value;
}

function bitLength(value) {
  let bits = 0;
  for (; value >> 32n; value >>= 32n) bits += 32;
  return bits + 32 - Math.clz32(Number(value));
}

/** The double nearest to `top / bottom`, for a positive `bottom` and a normal result. */
export function nearestDouble(top, bottom) {
  if (top <= 0n) return top ? -nearestDouble(-top, bottom) : 0;
  let shift = 52 - (bitLength(top) - bitLength(bottom));
  const scaled = () =>
    shift < 0 ? [top, bottom << BigInt(-shift)] : [top << BigInt(shift), bottom];
  if (scaled()[0] < scaled()[1] << 52n) shift++;
  const [above, below] = scaled();
  let quotient = above / below;
  const twice = (above - quotient * below) * 2n;
  if (twice > below || (twice === below && quotient & 1n)) quotient++;
  let value = Number(quotient >> 26n) * 2 ** 26 + Number(quotient & 0x3ffffffn);
  for (; shift > 0; shift--) value /= 2;
  for (; shift < 0; shift++) value *= 2;
  return value;
}

/** The offsets of `count` bytes in `order`, most significant first. */
export function bytesInOrder(count, order) {
  const plain = Array.from({ length: count }, (_, i) => i);
  if (order === "be" || count === 1) return plain;
  if (order === "le") return plain.reverse();
  return order === "badc" ? plain.map((i) => i ^ 1) : plain.reverse().map((i) => i ^ 1);
}

export function patternAt(frame, { at, bytes, order, shift }, bits) {
  let window = 0n;
  for (const i of bytesInOrder(bytes, order)) window = (window << 8n) | BigInt(frame[at + i]);
  return (window >> BigInt(shift)) & ((1n << BigInt(bits)) - 1n);
}

/** The integer that a pattern spells, or undefined for bad BCD. */
export function integerOf(pattern, kind, bits) {
  const half = 1n << BigInt(bits - 1);
  if (kind === "u") return pattern;
  if (kind === "i") return pattern < half ? pattern : pattern - half * 2n;
  if (kind === "sm") return pattern < half ? pattern : half - pattern;
  const minus = kind === "sbcd" && pattern >> BigInt(bits - 4) === 15n;
  let value = 0n;
  for (let from = (bits - (minus ? 5 : 1)) & ~3; from >= 0; from -= 4) {
    const digit = (pattern >> BigInt(from)) & 15n;
    if (digit > 9n) return undefined;
    value = value * 10n + digit;
  }
  return minus ? -value : value;
}
