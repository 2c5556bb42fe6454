// The float types' constants, bits, exponents, powers, order and casts.
import { f16, f32, f64, i8, i64, int, u8, u32, u64, u128, u256, uint } from "limbwise";
import { equal, faults, ok, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { FLOATS, infinityBits, nearestTo, randomBits, split, valueOf } from "../support/floats.js";
import { valueOf as integerOf } from "../support/text.js";

test("the constants are Rust's", () => {
  const names =
    "MAX MIN_POSITIVE EPSILON MANTISSA_DIGITS DIGITS MIN_EXP MAX_EXP MIN_10_EXP MAX_10_EXP";
  const constants = (type) => names.split(" ").map((name) => type[name]);
  equal(constants(f16), [65504, 1 / 16384, 1 / 1024, 11, 3, -13, 16, -4, 4]);
  equal(constants(f32).slice(0, 3), [3.4028234663852886e38, 1.1754943508222875e-38, 1 / 0x800000]);
  equal(constants(f32).slice(3), [24, 6, -125, 128, -37, 38]);
  equal(constants(f64).slice(0, 3), [Number.MAX_VALUE, 2.2250738585072014e-308, Number.EPSILON]);
  equal(constants(f64).slice(3), [53, 15, -1021, 1024, -307, 308]);
  for (const type of Object.values(FLOATS)) equal(type.MIN, -type.MAX);
});

function bitsOf(type, value) {
  if (type !== f64) return BigInt(type.toBits(value));
  const out = u64.create();
  f64.toBits(out, value);
  return u64.toBigInt(out);
}

for (const [name, type] of Object.entries(FLOATS)) {
  const signBit = 1n << BigInt(type.BITS - 1);

  function eachValue(count, check) {
    const random = createRandom(type.BITS + 1);
    for (let i = cases(count); i >= 0; i--) {
      const bits = i ? randomBits(type, random) || 1n : 1n;
      check(valueOf(type, bits), bits, random);
    }
  }

  test(`${name} goes to and from its bits`, () => {
    eachValue(1000, (value, bits) => {
      equal([bitsOf(type, value), bitsOf(type, -value)], [bits, bits | signBit]);
      equal(type.fromBits(integerOf(uint(type.BITS), bits | signBit)), -value);
    });
    equal([bitsOf(type, -0), bitsOf(type, Infinity)], [signBit, infinityBits(type)]);
    equal(bitsOf(type, NaN), infinityBits(type) | (1n << BigInt(type.MANTISSA_DIGITS - 2)));
    equal(type.fromBits(integerOf(uint(type.BITS), signBit * 2n - 1n)), NaN);
  });

  test(`${name} frexp splits exactly, and ldexp rounds once`, () => {
    const cell = { value: 0 };
    eachValue(1000, (value, bits, random) => {
      const [significand, exponent] = split(type, bits);
      const length = significand.toString(2).length;
      equal(type.frexp(cell, -value), exponent + length);
      equal(cell.value, -Number(significand) / Number(1n << BigInt(length)));
      const edge = random.pick([type.MIN_EXP - type.MANTISSA_DIGITS, type.MAX_EXP - 50, 0]);
      const twos = edge + random.below(56) - 2 - exponent - length;
      equal(type.ldexp(value, twos), nearestTo(type, significand, 1n, exponent + twos));
    });
    for (const value of [0, -0, Infinity, -Infinity, NaN]) {
      equal([type.frexp(cell, value), cell.value], [0, value]);
      equal([type.ldexp(value, 2 ** 31), type.ldexp(value, -(2 ** 31))], [value, value]);
    }
    equal(type.ldexp(-valueOf(type, 1n), 2 ** 31), -Infinity);
    equal(type.ldexp(type.MIN, -(2 ** 31)), -0);
  });

  test(`${name} powi gives the value nearest to the exact power`, () => {
    eachValue(400, (value, bits, random) => {
      const [significand, exponent] = split(type, bits);
      const count = random.below(random.pick([4, 40]));
      const power = significand ** BigInt(count);
      const size = nearestTo(type, power, 1n, exponent * count);
      equal(type.powi(-value, count), count & 1 ? -size : size);
      equal(type.powi(value, -count), nearestTo(type, 1n, power, -exponent * count));
    });
  });

  test(`${name} powi takes the extreme exponents and values`, () => {
    const powers = (value) =>
      [2 ** 31, 2 ** 31 - 1, 0, 1 - 2 ** 31, -(2 ** 31)].map((n) => type.powi(value, n));
    equal(powers(-1), [1, -1, 1, -1, 1]);
    equal(powers(-2), [Infinity, -Infinity, 1, -0, 0]);
    equal(powers(-Infinity), [Infinity, -Infinity, 1, -0, 0]);
    equal(powers(-0), [0, -0, 1, -Infinity, Infinity]);
    equal(powers(0.5), [0, 0, 1, Infinity, Infinity]);
    equal(powers(NaN), [NaN, NaN, 1, NaN, NaN]);
  });

  test(`${name} totalCmp orders every kind of value`, () => {
    const least = valueOf(type, 1n);
    const order = [-Infinity, type.MIN, -1, -least, -0, 0, least, 1, type.MAX, Infinity, NaN];
    order.forEach((a, i) => order.forEach((b, j) => equal(type.totalCmp(a, b), Math.sign(i - j))));
  });

  test(`${name} rounds an integer of any width once`, () => {
    const random = createRandom(type.BITS + 2);
    for (let i = cases(1500); i > 0; i--) {
      const source = random.pick([u8, int(24), u32, i64, uint(65), u128, int(256), int(1100)]);
      const isSigned = source.BITS === 24 || source.BITS === 64 || source.BITS >= 256;
      // Near a tie, where rounding by way of a double goes wrong.
      const head = (BigInt(random.u32()) * BigInt(random.u32())) >> BigInt(random.below(64));
      const near =
        (head << BigInt(random.below(source.BITS))) + BigInt(random.below(3)) + (1n << 1200n) - 1n;
      const size = near & ((1n << BigInt(source.BITS - isSigned)) - 1n);
      const sign = isSigned && size > 0n && random.below(2) ? -1 : 1;
      // Not by a negative BigInt, which XS 13.3 shifts wrongly.
      const value =
        source.LIMBS > 1 && sign < 0
          ? integerOf(source, (1n << 1200n) - size)
          : integerOf(source, size * BigInt(sign));
      const nearest = nearestTo(type, size, 1n, 0);
      equal(type.wrappingFrom(value, source), sign * nearest);
      equal(type.saturatingFrom(value, source), sign * Math.min(nearest, type.MAX));
      const checked = type.checkedFrom(value, source);
      if (nearest === Infinity) faults(checked, sign < 0 ? "NegOverflow" : "PosOverflow");
      else if (nearestTo(type, size, 1n, 0, true)) equal(checked, sign * nearest);
      else faults(checked, "Inexact");
    }
  });
}

test("powi stays accurate over two billion multiplications", () => {
  // The nearest doubles to the powers as worked out to 60 digits.
  equal(f64.powi(1 + 1 / 2 ** 31, 2 ** 31), 2.718281827826146);
  equal(f64.powi(1 + 1 / 2 ** 31, -(2 ** 31)), 0.36787944125709593);
});

test("a wide value goes to f32 without passing through a double", () => {
  equal(f32.wrappingFrom(integerOf(u64, 0x8000008000000001n), u64), 0x8000010000000000);
  equal(f32.wrappingFrom(integerOf(u64, 0x8000008000000000n), u64), 0x8000000000000000);
});

test("casts between floats", () => {
  const casts = (type, ...args) =>
    ["checkedFrom", "wrappingFrom", "saturatingFrom"].map((name) => {
      const result = type[name](...args);
      return result.kind ?? result;
    });
  equal(casts(f32, -0.5), [-0.5, -0.5, -0.5]);
  equal(casts(f16, -0), [-0, -0, -0]);
  equal(casts(f32, 16777217), ["Inexact", 16777216, 16777216]);
  equal(casts(f32, -1e-60), ["Inexact", -0, -0]);
  equal(casts(f16, 65519), ["Inexact", 65504, 65504]);
  equal(casts(f16, 65520, f32), ["PosOverflow", Infinity, 65504]);
  equal(casts(f32, -1e39, f64), ["NegOverflow", -Infinity, f32.MIN]);
  equal(casts(f32, Infinity), [Infinity, Infinity, f32.MAX]);
  equal(casts(f64, NaN), ["Inexact", NaN, NaN]);
  equal(casts(f64, 0.1, f16), [0.0999755859375, 0.0999755859375, 0.0999755859375]);
});

test("a bad call throws", () => {
  const cell = { value: 7 };
  for (const wrong of [undefined, null, "1", 1n, {}, { valueOf: () => ok(false) }]) {
    for (const name of "toBits fromBits widen ldexp powi totalCmp checkedFrom wrappingFrom saturatingFrom".split(
      " ",
    )) {
      throws(() => f32[name](wrong, f32), TypeError);
    }
    for (const name of ["ldexp", "powi", "totalCmp"]) throws(() => f32[name](1, wrong), TypeError);
    throws(() => f32.frexp(cell, wrong), TypeError);
    throws(() => f64.toBits(wrong, 1), TypeError);
    throws(() => f64.toBits(u64.create(), wrong), TypeError);
    throws(() => f64.fromBits(wrong), TypeError);
  }
  for (const self of [undefined, {}, u32]) {
    for (const name of "toBits fromBits ldexp powi totalCmp wrappingFrom".split(" ")) {
      throws(() => f32[name].call(self, 1, name === "wrappingFrom" ? u8 : 1), TypeError);
    }
  }
  for (const bits of [-1, 0.5, NaN, 0x10000]) throws(() => f16.fromBits(bits), RangeError);
  for (const exponent of [0.5, NaN, 2 ** 31 + 1, -Infinity]) {
    throws(() => f64.ldexp(1, exponent), RangeError);
    throws(() => f64.powi(1, exponent), RangeError);
  }
  throws(() => f64.toBits(u256.create(), 1), RangeError);
  throws(() => f64.fromBits(new Uint32Array(1)), RangeError);
  throws(() => f64.checkedFrom(128, i8), RangeError);
  throws(() => f64.checkedFrom(1, u64), TypeError);
  throws(() => f64.checkedFrom(1, {}), TypeError);
  throws(() => f64.frexp(Object.freeze({ value: 0 }), 1), TypeError);
  equal(cell.value, 7);
});
