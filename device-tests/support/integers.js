// Calls an integer method of either family with BigInts, and gives its answer in the same terms.
import * as limbwise from "limbwise";
import { equal } from "../harness/assert.js";

const { int, isFault, uint } = limbwise;

export const WIDTHS = [1, 7, 24, 31, 32, 33, 40, 63, 64, 65, 96, 128, 256, 521, 4096];

export function nameOf(type) {
  return `${type.SIGNED ? "i" : "u"}${type.BITS}`;
}

export function bothSigns(widths) {
  return widths.flatMap((bits) => [uint(bits), int(bits)]);
}

/** A type as BigInts. This uses only `+ - * / %` and `<<` on positives, which XS 13 gets right. */
export function rangeOf(type) {
  const size = 1n << BigInt(type.BITS);
  const min = type.SIGNED ? -(size / 2n) : 0n;
  const max = min + size - 1n;
  const pattern = (value) => ((value % size) + size) % size;
  return {
    bits: type.BITS,
    size,
    min,
    max,
    pattern,
    wrap: (value) => pattern(value - min) + min,
    holds: (value) => value >= min && value <= max,
  };
}

export function valueOf(type, big) {
  if (type.LIMBS === 1) return limbwise.unwrap(type.fromBigInt(big));
  const limbs = type.create();
  limbwise.unwrap(type.fromBigInt(limbs, big));
  return limbs;
}

const LIMB_PATTERNS = [0, 0, 1, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff, 0xffffffff];

/** A value that is often at a bound, short, or made of limbs that carry and mislead a division. */
export function randomValue(random, range) {
  const shape = random.below(8);
  if (shape === 0) {
    return range.wrap(random.pick([range.min, 0n, 0n]) + BigInt(random.below(5) - 2));
  }
  const bits = shape < 4 ? range.bits : 1 + random.below(range.bits);
  let value = 0n;
  for (let i = 0; i < bits; i += 32) {
    value = (value << 32n) + BigInt(shape & 1 ? random.pick(LIMB_PATTERNS) : random.u32());
  }
  value %= 1n << BigInt(bits);
  return range.wrap(range.min < 0n && random.below(2) ? -value : value);
}

/** A BigInt of whole limbs with its top bit set. */
export function fullWidth(random, bits) {
  let value = BigInt((random.u32() | 0x80000000) >>> 0);
  for (let i = 32; i < bits; i += 32) value = (value << 32n) + BigInt(random.u32());
  return value;
}

/** The benchmarks' peer for `powMod`: four bits of the exponent at a time. */
export function powModByWindows(x, y, m, bits) {
  const powers = [1n, x % m];
  for (let i = 2; i < 16; i++) powers.push((powers[i - 1] * x) % m);
  let result = 1n;
  for (let shift = BigInt(bits - 16); shift >= 0n; shift -= 16n) {
    const word = Number((y >> shift) & 0xffffn);
    for (let at = 12; at >= 0; at -= 4) {
      for (let i = 0; i < 4; i++) result = (result * result) % m;
      if ((word >> at) & 15) result = (result * powers[(word >> at) & 15]) % m;
    }
  }
  return result;
}

const PLAIN =
  /^(is|count|leading|trailing|checkedIlog|compare|write)|^(bit|equals|signum|toNumber|digitCount)$|[bB]itLength$|Word$/;
const PAIR = /^(divRem$|widening)/;
const CELL = /^(overflowing|carrying|borrowing|divRem|widening)/;
const UNSIGNED = /^(unsignedAbs|absDiff|gcd|widening)/;

/** New destinations for a method, holding what no result would. */
export function destinationsOf(type, method) {
  const wide = type.LIMBS > 1;
  const create = () => (wide ? type.create().fill(0xa5a5a5a5) : { value: 0.5 });
  if (PAIR.test(method)) return [create(), create()];
  return !PLAIN.test(method) && (wide || CELL.test(method)) ? [create()] : [];
}

/**
 * Makes a function that calls a method. Each BigInt among its `values` is passed as a value of
 * `source`. With `alias`, the first destination is that argument, and the second the other one.
 * The answer is "!Kind" for a Fault, or the results and then any return value: one alone, or a list.
 * It requires that the inputs stay as they were, and on a Fault the destinations too.
 */
export function caller(type, method) {
  const wide = type.LIMBS > 1;
  const plain = PLAIN.test(method);
  const fresh = destinationsOf(type, method);
  const count = fresh.length;
  const resultTypes = [UNSIGNED.test(method) ? uint(type.BITS) : type, type];
  const snapshot = (item) => (item instanceof Uint32Array ? item.join() : item?.value);

  return (values, alias, source = type) => {
    const args = values.map((item) => (typeof item === "bigint" ? valueOf(source, item) : item));
    const outs = [];
    for (let i = 0; i < count; i++) {
      const shared = alias === undefined ? undefined : args[alias ^ i];
      outs.push(
        wide && shared?.length === type.LIMBS ? shared : wide ? fresh[i].slice() : { ...fresh[i] },
      );
    }
    const all = [...outs, ...args];
    const before = all.map(snapshot);
    const returned = type[method](...all);
    const failed = isFault(returned);
    all.forEach((item, i) => {
      if (failed || !outs.includes(item)) equal(snapshot(item), before[i], `${method} wrote`);
    });
    if (failed) return `!${returned.kind}`;
    if (plain) return returned;

    const results = count ? outs.map((out) => (wide ? out : out.value)) : [returned];
    const answer = results.map((result, i) => {
      equal(Object.is(result, -0), false, `${method} gave -0`);
      return resultTypes[i].toBigInt(result);
    });
    if (count && returned !== undefined) answer.push(returned);
    return answer.length > 1 ? answer : answer[0];
  };
}
