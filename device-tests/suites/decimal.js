import { Decimal, f64, i64, i128, u256 } from "limbwise";
import { equal, faults, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import {
  ascii,
  boundsOf,
  randomBig,
  roundedQuotient,
  ROUNDINGS,
  scaledText,
  valueOf,
  written,
} from "../support/text.js";

const [MIN, MAX] = boundsOf(i128);

function make(big, scale) {
  return { mantissa: valueOf(i128, big), scale };
}

/** The text of what a call puts in its destination, or "!" and the Fault's kind. */
function outcome(method, ...args) {
  const out = make(7n, 1);
  const fault = Decimal[method](out, ...args);
  if (fault) equal(out, make(7n, 1), "wrote on failure");
  return fault ? `!${fault.kind}` : Decimal.toText(out);
}

function read(text) {
  const out = Decimal.create();
  equal(Decimal.parse(out, text), undefined, text);
  return out;
}

function ten(power) {
  return 10n ** BigInt(power);
}

test("from text", () => {
  const tiny = `0.${"0".repeat(27)}1`;
  for (const [text, answer = text] of [
    ["1.50"],
    ["-0.001"],
    ["12"],
    [tiny],
    [scaledText(MIN, 28)],
    [scaledText(MAX, 0)],
    ["+.5", "0.5"],
    ["5.", "5"],
    ["-0.0", "0.0"],
    [`${tiny}000`, tiny],
    [`${tiny}1`, "!Inexact"],
    [scaledText(MAX + 1n, 3), "!PosOverflow"],
    [scaledText(MIN - 1n, 3), "!NegOverflow"],
    ["9".repeat(200), "!PosOverflow"],
    ["", "!Empty"],
    ...["-", ".", "12.3.4", "1e3", " 1", "1,5"].map((bad) => [bad, "!InvalidDigit"]),
  ]) {
    equal(outcome("parse", text), answer);
    equal(outcome("parse", ascii(`1.${text}.1`), 2, text.length + 2), answer);
    equal(outcome("parse", `é.${text}.1`, 2, text.length + 2), answer);
  }
  equal(Decimal.maxTextLength(), scaledText(MIN, 28).length);
});

test("from a raw integer and from digits", () => {
  equal(outcome("fromRaw", -5, 1), "-0.5");
  equal(outcome("fromRaw", i64.MIN, 18, i64), "-9.223372036854775808");
  equal(outcome("fromRaw", 0.5, 1), "!Inexact");
  equal(outcome("fromRaw", u256.MAX, 0, u256), "!PosOverflow");
  equal(outcome("fromDigits", Uint8Array.of(1, 0, 0), 2), "1.00");
  equal(outcome("fromDigits", Uint8Array.of(10, 4, 2, 10), 3, 1, 3), "0.042");
  equal(outcome("fromDigits", Uint8Array.of(1, 10), 0), "!InvalidDigit");
  equal(outcome("fromDigits", new Uint8Array(0), 0), "!Empty");
  equal(outcome("fromDigits", new Uint8Array(39).fill(2), 0), "!PosOverflow");
  equal(outcome("fromDigits", new Uint8Array(100).fill(9), 0), "!PosOverflow");
});

test("each rounding mode, at and beside a tie", () => {
  const values = ["2.5", "3.5", "2.51", "2.49", "-2.5", "-0.4"].map(read);
  const answers = [
    "2 3 2 2 -2 0",
    "3 4 3 3 -3 -1",
    "2 3 2 2 -3 -1",
    "3 4 3 3 -2 0",
    "2 3 3 2 -2 0",
    "3 4 3 2 -3 0",
    "2 4 3 2 -2 0",
  ];
  ROUNDINGS.forEach((mode, i) => {
    equal(values.map((value) => outcome("rescale", value, 0, mode)).join(" "), answers[i], mode);
    const format = (value) => written((bytes, at) => Decimal.format(bytes, at, value, 0, mode), 3);
    equal(values.map(format).join(" "), answers[i], mode);
  });
  faults(
    written((bytes, at) => Decimal.format(bytes, at, values[0], 0)),
    "Inexact",
  );
});

test("arithmetic agrees with BigInt, in place too", () => {
  const random = createRandom(28);
  const mantissa = () =>
    random.below(4)
      ? randomBig(random, random.pick([i64, i128]))
      : random.pick([MIN, MAX, 0n, 1n, -1n, 2n, 5n]);
  const anyScale = () => (random.below(4) ? random.below(29) : 28 * random.below(2));
  for (let i = cases(600); i--;) {
    const [x, y, s, t, scale] = [mantissa(), mantissa(), anyScale(), anyScale(), anyScale()];
    const mode = random.pick([undefined, ...ROUNDINGS]);
    const label = () => `${scaledText(x, s)} ${scaledText(y, t)} ${scale} ${mode}`;
    const check = (method, dividend, divisor, places, rounding, ...rest) => {
      const big = divisor ? roundedQuotient(dividend * ten(places), divisor, rounding) : null;
      let answer = big === null ? "!DivideByZero" : "!Inexact";
      if (typeof big === "bigint")
        answer = big < MIN || big > MAX ? "!Overflow" : scaledText(big, places);
      const inputs = method === "rescale" ? [make(x, s)] : [make(x, s), make(y, t)];
      equal(outcome(method, ...inputs, ...rest), answer, () => `${method} ${label()}`);
      equal(inputs[0], make(x, s));
      const out = random.pick(inputs);
      if (!Decimal[method](out, ...inputs, ...rest)) equal(out, make(big, places), label);
    };
    const [left, right] = [x * ten(t), y * ten(s)];
    check("checkedAdd", left + right, ten(s + t), Math.max(s, t));
    check("checkedSub", left - right, ten(s + t), Math.max(s, t));
    check("checkedMul", x * y, ten(s + t), Math.min(s + t, 28));
    check("checkedMul", x * y, ten(s + t), scale, mode, scale, mode);
    check("checkedDiv", left, right, scale, mode, scale, mode);
    check("rescale", x, ten(s), scale, mode, scale, mode);
    equal(Decimal.compare(make(x, s), make(y, t)), left < right ? -1 : +(left > right), label);
    equal(Decimal.toNumber(make(x, s)), f64.parse(scaledText(x, s)), label);
  }
});

test("equal values compare equal at any scale, and the double is the nearest", () => {
  equal(Decimal.compare(read("1.5"), read("1.500")), 0);
  equal(Decimal.toNumber(read("30.2")), 30.2);
  equal(Decimal.toNumber(read("9007199254740993.0000000000000000000001")), 9007199254740994);
});

test("a bad program throws, and changes nothing", () => {
  const one = read("1");
  const zero = Decimal.create();
  throws(() => Decimal.rescale(zero, one, 29), RangeError);
  throws(() => Decimal.rescale(zero, one, 0, "nearest"), RangeError);
  throws(() => Decimal.checkedDiv(zero, one, zero), TypeError);
  throws(() => Decimal.checkedDiv({}, one, zero, 0), TypeError);
  throws(() => Decimal.checkedAdd(zero, one, 1), TypeError);
  throws(() => Decimal.checkedAdd({ mantissa: i128.create() }, one, one), TypeError);
  throws(() => Decimal.compare(one, make(1n, -1)), RangeError);
  throws(() => Decimal.fromRaw(zero, 1, 0.5), RangeError);
  throws(() => Decimal.fromDigits(zero, [1], 0), TypeError);
  throws(() => Decimal.parse(Object.freeze(zero), "5"), TypeError);
  equal(zero, make(0n, 0));
});
