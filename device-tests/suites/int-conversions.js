// Casts, comparison across types, and integers as runs of bytes, digits and words.
import {
  f32,
  f64,
  i8,
  i16,
  i32,
  i64,
  i128,
  int,
  isize,
  u8,
  u16,
  u32,
  u64,
  u256,
  uint,
  usize,
} from "limbwise";
import { equal, faults, test } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { nearestFloat } from "../support/integer-models.js";
import {
  bothSigns,
  caller,
  nameOf,
  randomValue,
  rangeOf,
  valueOf,
  WIDTHS,
} from "../support/integers.js";

const TYPES = bothSigns(WIDTHS);
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const fitted = (range, a) => (range.holds(a) ? a : a < 0n ? "!NegOverflow" : "!PosOverflow");
const held = (range, a) => (a < range.min ? range.min : a > range.max ? range.max : a);

/** Runs `fn` on values of each type, fewer of them where they are long. */
function property(name, rounds, fn) {
  test(name, () => {
    const random = createRandom(name.length);
    for (const type of TYPES) {
      const range = rangeOf(type);
      const count = type.BITS > 600 ? Math.floor(cases(rounds) / 20) : cases(rounds);
      for (let i = 0; i < count; i++) fn(type, range, randomValue(random, range), random);
    }
  });
}

test("constants", () => {
  for (const type of TYPES) {
    const { min, max } = rangeOf(type);
    equal(
      [type.MIN, type.MAX, type.create()].map((a) => type.toBigInt(a)),
      [min, max, 0n],
      nameOf(type),
    );
    equal([type.BYTES, type.LIMBS], [Math.ceil(type.BITS / 8), Math.ceil(type.BITS / 32)]);
    equal(caller(type, "copy")([max]), max);
    const out = type.LIMBS > 1 ? [type.create()] : [];
    faults(type.fromBigInt(...out, max + 1n), "PosOverflow");
    faults(type.fromBigInt(...out, min - 1n), "NegOverflow");
  }
  equal([usize.MAX, isize.MIN], [0xffffffff, -0x80000000]);
  equal(valueOf(int(40), -2n), [0xfffffffe, 0xffffffff]);
  equal(valueOf(uint(40), 0x123456789an), [0x3456789a, 0x12]);
});

test("casts and comparison between every pair of integer types", () => {
  const random = createRandom(1);
  for (const type of TYPES) {
    const range = rangeOf(type);
    const [checked, wrapping, saturating] = ["checked", "wrapping", "saturating"].map((mode) =>
      caller(type, `${mode}From`),
    );
    for (const source of TYPES) {
      const other = rangeOf(source);
      for (let i = random.below(100) < cases(400) ? cases(4) : 0; i--;) {
        const a = randomValue(random, range);
        const near = random.pick([a, range.min, range.max]) + BigInt(random.below(3) - 1);
        const b = random.below(2) ? other.wrap(near) : randomValue(random, other);
        const label = () => `${nameOf(source)} ${b} to ${nameOf(type)}`;
        equal(checked([b, source], 0, source), fitted(range, b), label);
        equal(wrapping([b, source], 0, source), range.wrap(b), label);
        equal(saturating([b, source], 0, source), held(range, b), label);
        equal(type.compare(valueOf(type, a), valueOf(source, b), source), order(a, b), label);
      }
    }
  }
});

/** The whole part of a finite double. */
function truncated(number) {
  let scale = 1n;
  let size = Math.abs(number);
  for (; size >= 2 ** 53; size /= 2) scale *= 2n;
  size = Math.floor(size);
  const whole = (BigInt(Math.floor(size / 2 ** 32)) * 2n ** 32n + BigInt(size % 2 ** 32)) * scale;
  return number < 0 ? -whole : whole;
}

property("casts from doubles, and comparison with them", 40, (type, range, a, random) => {
  const number =
    nearestFloat(a, 53) * random.pick([1, 1, 2, -1, 0.75]) + random.pick([0, 0, 0.5, -0.5, 1, -1]);
  if (!Number.isFinite(number)) return;
  const whole = truncated(number);
  const label = `${number} to ${nameOf(type)}`;
  const checked = range.holds(whole) && number % 1 ? "!Inexact" : fitted(range, whole);
  equal(caller(type, "checkedFrom")([number]), checked, label);
  equal(caller(type, "wrappingFrom")([number, f64]), range.wrap(whole), label);
  equal(caller(type, "saturatingFrom")([number]), held(range, whole), label);
  equal(
    type.compare(valueOf(type, a), number, f64),
    order(a, whole) || order(0, number % 1),
    label,
  );
});

test("NaN, infinities, -0 and the least double", () => {
  for (const type of [u8, i32, u64, int(65), uint(4096)]) {
    const { min, max } = rangeOf(type);
    const specials = [NaN, Infinity, -Infinity, -0, 5e-324, -5e-324];
    const answers = (method) => specials.map((number) => caller(type, method)([number, f32]));
    equal(answers("checkedFrom"), [
      "!Inexact",
      "!PosOverflow",
      "!NegOverflow",
      0n,
      "!Inexact",
      "!Inexact",
    ]);
    equal(answers("saturatingFrom"), [0n, max, min, 0n, 0n, 0n]);
    equal(answers("wrappingFrom"), [0n, 0n, 0n, 0n, 0n, 0n]);
    equal(
      specials.map((number) => type.compare(type.create(), number, f64)),
      [NaN, -1, 1, 0, -1, 1],
    );
    equal(type.equals(type.create(), NaN, f64), false);
  }
  equal([i8.wrappingAdd(-0, -0), i8.min(-0, 1), i8.copy(-0), i8.clamp(-0, -1, 1)], [0, 0, 0, 0]);
});

test("a large double keeps its low bits", () => {
  equal(caller(u256, "checkedFrom")([2 ** 96 + 2 ** 63]), 2n ** 96n + 2n ** 63n);
  equal(u32.wrappingFrom(2 ** 64 + 2 ** 31), 2 ** 31);
});

test("toNumber rounds once, to even", () => {
  const toNumber = (type, a) => type.toNumber(valueOf(type, a));
  const tie = (2n ** 53n + 1n) * 2n ** 100n;
  equal(toNumber(u256, tie), 2 ** 153);
  equal(toNumber(u256, tie + 1n), 2 ** 153 + 2 ** 101);
  equal(toNumber(i64, -(2n ** 53n) - 3n), -(2 ** 53) - 4);
  equal(toNumber(uint(2000), 2n ** 1024n - 2n ** 970n - 1n), Number.MAX_VALUE);
  equal(toNumber(int(2000), 2n ** 970n - 2n ** 1024n), -Infinity);
});

/** The digits of `a`, the most significant first. */
function digitsOf(a, radix, size) {
  const digits = [];
  for (; a > 0n || digits.length < size; a /= BigInt(radix)) digits.push(Number(a % BigInt(radix)));
  return digits.reverse();
}

/** Each form gives a value's digits in at least `size`, or undefined if it has none. */
const FORMS = {
  Slice(a, signed, size) {
    const top = digitsOf((a < 0n ? -1n - a : a) * (signed ? 2n : 1n), 256, size).length;
    return digitsOf(a < 0n ? a + (1n << BigInt(8 * top)) : a, 256, top);
  },
  SignMagnitude(a, signed, size) {
    const magnitude = a < 0n ? -a : a;
    const digits = digitsOf(magnitude, 256, digitsOf(magnitude * 2n, 256, size).length);
    if (a < 0n) digits[0] |= 128;
    return digits;
  },
  Digits: (a, signed, size, radix) => (a < 0n ? undefined : digitsOf(a, radix, size)),
};

for (const [form, model] of Object.entries(FORMS)) {
  property(`write${form} and read${form}`, 20, (type, range, a, random) => {
    const radix = form === "Digits" ? [random.pick([10, 256, 2 + random.below(255)])] : [];
    const end = random.pick(["be", "le"]);
    const arrange = (digits) => (end === "be" ? digits : digits.reverse());
    const fewest = model(a, type.SIGNED, 1, ...radix)?.length;
    const write = (bytes, size) =>
      type[`write${form}`](bytes, 1, valueOf(type, a), end, ...radix, size);
    if (!fewest) return faults(write(new Uint8Array(9)), "OutOfDomain");

    const size = random.pick([undefined, fewest, fewest + 5]);
    const digits = arrange(model(a, type.SIGNED, size ?? 1, ...radix));
    const bytes = new Uint8Array(digits.length + 2).fill(0xee);
    faults(write(bytes.subarray(2), size), "NoSpace");
    if (fewest > 1) faults(write(bytes, fewest - 1), a < 0n ? "NegOverflow" : "PosOverflow");
    equal(
      bytes.every((byte) => byte === 0xee),
      true,
      "untouched",
    );
    equal(write(bytes, size), digits.length + 1);
    equal(bytes, [0xee, ...digits, 0xee], () => `${nameOf(type)} ${a}`);

    const read = caller(type, `read${form}`);
    equal(read([bytes, end, ...radix, 1, bytes.length - 1]), a);
    equal(read([bytes, end, ...radix, 1, 1]), "!Empty");
    for (const beyond of [range.max + 1n, range.min - 1n, range.size * 2n ** 70n, -range.size]) {
      const run =
        form === "Slice" && !type.SIGNED && beyond < 0n
          ? undefined
          : model(beyond, type.SIGNED, 1, ...radix);
      if (run) equal(read([Uint8Array.from(arrange(run)), end, ...radix]), fitted(range, beyond));
    }
  });
}

test("runs that are known by heart", () => {
  equal(i16.readSlice(Uint8Array.of(0xff, 0xff, 0xff, 0x7f), "be"), -129);
  equal(u16.readSlice(Uint8Array.of(0x80), "be"), 128);
  equal(i16.readSignMagnitude(Uint8Array.of(0x65, 0x80), "le"), -101);
  equal(u8.readSignMagnitude(Uint8Array.of(0x80), "be"), 0);
  equal(u32.readDigits(Uint8Array.of(1, 2, 3), "be", 60), 3723);
  faults(u8.readDigits(Uint8Array.of(9, 9, 9, 10), "be", 10), "InvalidDigit");
});

property("high and low words", 20, (type, range, a) => {
  if (type.BITS === 1) return;
  const bits = 2 ** Math.ceil(Math.log2(type.BITS) - 1 - 1e-9);
  const [high, low] = [(type.SIGNED ? int : uint)(bits), uint(bits)];
  const lowPart = rangeOf(low).wrap(a);
  const highPart = (a - lowPart) / rangeOf(low).size;
  function word(method, wordType) {
    if (bits <= 32) return wordType.toBigInt(type[method](valueOf(type, a)));
    const out = wordType.create();
    equal(type[method](out, valueOf(type, a)), undefined);
    return wordType.toBigInt(out);
  }
  equal([word("highWord", high), word("lowWord", low)], [highPart, lowPart]);
  for (const top of [highPart, rangeOf(high).max, rangeOf(high).min]) {
    const whole = caller(type, "fromWords")([valueOf(high, top), valueOf(low, lowPart)]);
    equal(whole, fitted(range, top * rangeOf(low).size + lowPart));
  }
});

property("bytes in each order, and compareBytes", 20, (type, range, a, random) => {
  const byteOrder = random.pick(type.BYTES % 2 ? ["be", "le"] : ["be", "le", "cdab", "badc"]);
  const digits = digitsOf(a < 0n ? a + (1n << BigInt(8 * type.BYTES)) : a, 256, type.BYTES);
  if (byteOrder === "le" || byteOrder === "cdab") digits.reverse();
  const bytes = new Uint8Array(type.BYTES);
  equal(type.write(bytes, 0, valueOf(type, a), byteOrder), type.BYTES);
  equal(bytes, byteOrder.length > 2 ? digits.map((_, i) => digits[i ^ 1]) : digits);
  equal(caller(type, "read")([bytes, 0, byteOrder]), a);
  const b = rangeOf(i128).wrap(a + BigInt(random.below(3) - 1));
  equal(type.compareBytes(bytes, 0, byteOrder, valueOf(i128, b), i128), order(a, b));
  equal(type.compareBytes(bytes, 0, byteOrder, 0.5), a > 0n ? 1 : -1);
  faults(type.compareBytes(bytes, 1, byteOrder, 0), "Truncated");
});
