import { createWords, f64, i32, int, u8, u64, uint } from "limbwise";
import { equal, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { ascii, boundsOf, parsed, randomBig, valueOf, WIDTHS, written } from "../support/text.js";

const words = createWords(i32);

test("the spelling", () => {
  for (const [value, text] of [
    [0, "zero"],
    [-1, "minus one"],
    [10, "ten"],
    [-13, "minus thirteen"],
    [40, "forty"],
    [-99, "minus ninety-nine"],
    [100, "one hundred"],
    [110, "one hundred ten"],
    [1001, "one thousand one"],
    [12000, "twelve thousand"],
    [258000, "two hundred fifty-eight thousand"],
    [100000000, "one hundred million"],
    [20000017, "twenty million seventeen"],
    [
      -2147483648,
      "minus two billion one hundred forty-seven million four hundred eighty-three thousand six hundred forty-eight",
    ],
  ]) {
    equal(
      [words.toText(value), written((bytes, at) => words.format(bytes, at, value))],
      [text, text],
    );
    equal([words.parse(text), words.parse(ascii(`x${text}x`), 1, text.length + 1)], [value, value]);
  }
});

test("what else is read", () => {
  for (const [text, value] of Object.entries({
    "One Hundred AND Five": 105,
    " twenty\tone\n": 21,
    "NEGATIVE six": -6,
    "minus zero": 0,
    "one thousand and one": 1001,
    "two million, three thousand, and four": 2003004,
    "one-hundred": 100,
    "": "!Empty",
    "  ": "!Empty",
    "three billion": "!PosOverflow",
    "minus three billion": "!NegOverflow",
    "one centillion two trillion": "!PosOverflow",
  })) {
    equal(parsed(i32, words, "parse", text), value, text);
  }
  equal(parsed(u8, createWords(u8), "parse", "one thousand"), "!PosOverflow");
  equal(parsed(u8, createWords(u8), "parse", "minus one"), "!InvalidDigit");
});

test("what is refused", () => {
  const refused =
    "hundred hundred|five five|hundred|thousand|one hundred hundred|one hundred one hundred|twelve hundred|twenty ten|" +
    "ten one|one twenty|twenty twenty|zero one|one zero|zero thousand|one hundred zero|one thousand thousand|" +
    "one thousand two thousand|one thousand two million|one million thousand|and one|one and two|one hundred and|" +
    "one hundred and and one|one hundred and thousand|minus|minus minus one|one minus|-one|twenty-|twenty - one|" +
    "twenty--one|one, two|one thousand,|one thousand,, one|fourty|twentyone|one hundred fourty|1|one 1|öne|";
  for (const text of refused.split("|")) {
    equal(parsed(i32, words, "parse", text || "a".repeat(99)), "!InvalidDigit", text);
  }
});

test("the names of large powers", () => {
  const type = uint(4096);
  const large = createWords(type);
  for (const [power, stem] of Object.entries({
    12: "tr",
    15: "quadr",
    30: "non",
    33: "dec",
    36: "undec",
    42: "tredec",
    48: "quindec",
    51: "sexdec",
    54: "septendec",
    60: "novemdec",
    63: "vigint",
    72: "tresvigint",
    81: "sesvigint",
    84: "septemvigint",
    93: "trigint",
    261: "sexoctogint",
    300: "novenonagint",
    303: "cent",
    312: "trescent",
    321: "sexcent",
    333: "decicent",
    393: "trigintacent",
    903: "trecent",
    1233: "deciquadringent",
  })) {
    const value = valueOf(type, 10n ** BigInt(power));
    equal(parsed(type, large, "parse", `one ${stem}illion`), value, stem);
    if (power % 9 === 0) equal(large.toText(value), `one ${stem}illion`);
  }
});

test("every number below a thousand round-trips", () => {
  for (let value = 0; value < 1000; value += Math.ceil(250 / cases(1000)))
    equal(words.parse(words.toText(value)), value);
});

// The greatest width takes minutes on an emulator.
for (const bits of WIDTHS.filter((width) => width < 4096 || cases(100) > 1)) {
  test(`${bits} bits round-trip`, () => {
    const random = createRandom(bits);
    for (const type of bits > 256 ? [int(bits)] : [uint(bits), int(bits)]) {
      const typed = createWords(type);
      const values = boundsOf(type).slice(0, bits > 256 ? 1 : 2);
      for (let i = bits > 256 ? 0 : cases(20); i--;) values.push(randomBig(random, type));
      for (const big of values) {
        const value = valueOf(type, big);
        equal(parsed(type, typed, "parse", ascii(typed.toText(value))), value);
      }
    }
  });
}

test("a bad program throws", () => {
  throws(() => createWords(f64), TypeError);
  throws(() => words.toText(0.5), RangeError);
  throws(() => words.format([], 0, 1), TypeError);
  throws(() => words.format(new Uint8Array(9), -1, 1), RangeError);
  throws(() => createWords(u64).parse("one"), TypeError);
});
