import { createLenientParser, Decimal, f32, f64, i32, i128, u8, u64 } from "limbwise";
import { equal, faults, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { ascii, parsed, randomBig, textOf, utf8, valueOf } from "../support/text.js";

function table(type, options, rows, refused = []) {
  const parser = createLenientParser(type, options);
  for (const [text, answer] of [
    ...Object.entries(rows),
    ...refused.map((bad) => [bad, "!InvalidDigit"]),
  ]) {
    const value = typeof answer === "bigint" ? valueOf(type, answer) : answer;
    equal(parsed(type, parser, "parse", text), value, text);
    equal(parsed(type, parser, "parse", utf8(text)), value, text);
  }
}

test("blanks and signs", () => {
  const rows = {
    " 12\r\n": 12,
    "\u00a0−7\u3000": -7,
    "\ufeff+007": 7,
    "-0": 0,
    "": "!Empty",
    " \t": "!Empty",
  };
  table(i32, undefined, rows, [
    "-",
    "- 1",
    "1 2",
    "1-",
    "−−1",
    "1,000",
    "1.0",
    "1e3",
    "12x",
    "１",
    "0x1",
    "1 -",
    "1 .",
  ]);
});

test("groups are three digits, or there are none", () => {
  const rows = {
    "1,234": 1234,
    "-12,345,678 ": -12345678,
    1234567: 1234567,
    "2,147,483,648": "!PosOverflow",
  };
  const misplaced = [
    "1,23",
    "1,2345",
    "1234,567",
    "1,234567",
    ",123",
    "123,",
    "1,,234",
    "-,123",
    "0,123",
    "01,234",
    "1,23,456",
    "1, 234",
  ];
  table(i32, { separator: "," }, rows, misplaced);
  table(f64, { separator: "," }, { "1,234.5": 1234.5 }, [
    "1,23.4",
    "1.234,567",
    "1,.5",
    "1e1,000",
    "1,23e1",
  ]);
});

test("other conventions", () => {
  table(f64, { separator: ".", decimalMark: "," }, { "1.234,5": 1234.5, ",5": 0.5, 1.234: 1234 }, [
    "1.5",
    ",",
    "1,2,3",
  ]);
  const french = { "1 234,5": 1234.5, "1\u202f234\u00a0567 ": 1234567, "12  ": 12, "1234 ": 1234 };
  table(f64, { separator: " ", decimalMark: "," }, french, [
    "1 23",
    "1  234",
    "1\t234",
    "1 ,5",
    "1 e3",
    "1234 567",
    "1.5",
  ]);
  table(u64, { separator: "’" }, { "18’446’744’073’709’551’615": 2n ** 64n - 1n });
});

test("a float is rounded once, however long", () => {
  const zeros = "0".repeat(800);
  const rows = {
    "1.5E−3": 0.0015,
    "2e+2 ": 200,
    "-0": -0,
    "5.": 5,
    "1e99999999999999": Infinity,
    [`0.${zeros}25e801`]: 2.5,
    [`25${zeros}e-801`]: 2.5,
    [`9007199254740993.${zeros}`]: 9007199254740992,
    [`9007199254740993.${zeros}1`]: 9007199254740994,
  };
  table(f64, {}, rows, [
    "e1",
    ".e1",
    "1e",
    "1e-",
    "1e 1",
    "1e1e1",
    "1e1.5",
    "1 e1",
    "inf",
    "NaN",
    ". ",
  ]);
  table(f32, {}, { "16777217.0000000001": 16777218 });
});

test("scaled integers and decimals", () => {
  const zeros = "0".repeat(100);
  const rows = {
    " 21,5": 215,
    [`${zeros}1,5${zeros}`]: 15,
    [`1,5${zeros}1`]: "!Inexact",
    [`1${zeros},5`]: "!PosOverflow",
  };
  table(u8, { decimalMark: ",", scale: 1 }, rows);
  table(u64, { scale: 12 }, { "0.000000000001": 1n, 3: 3000000000000n });
  const parser = createLenientParser(Decimal, { separator: "," });
  const out = Decimal.create();
  equal(parser.parse(out, "[−1,234.50 ]", 1, 11), undefined);
  faults(parser.parse(out, "12,34"), "InvalidDigit");
  equal(Decimal.toText(out), "-1234.50");
});

test("grouped text round-trips", () => {
  const random = createRandom(3);
  const parser = createLenientParser(i128, { separator: "_" });
  for (let i = cases(400); i--;) {
    const big = randomBig(random, i128);
    const text = textOf(big).replace(/\B(?=(\d{3})+$)/g, "_");
    equal(parsed(i128, parser, "parse", text), valueOf(i128, big), text);
  }
});

test("malformed UTF-8 is no sign or blank", () => {
  const parser = createLenientParser(i32);
  for (const text of ["\xe2\x881", "\xa01", "\xc0\xa01", "1\xe2\x80", "\xe0\x80\xad1"]) {
    faults(parser.parse(ascii(text)), "InvalidDigit");
  }
});

test("a bad program throws", () => {
  for (const options of [
    { separator: "." },
    { separator: "" },
    { separator: "1" },
    { decimalMark: " " },
    { decimalMark: ",," },
    { scale: -1 },
  ]) {
    throws(() => createLenientParser(i32, options), RangeError);
  }
  throws(() => createLenientParser(i32, { separator: 44 }), TypeError);
  throws(() => createLenientParser(f64, { scale: 1 }), TypeError);
  throws(() => createLenientParser({}), TypeError);
  throws(() => createLenientParser(i32).parse(1), TypeError);
  throws(() => createLenientParser(u64).parse(new Uint32Array(1), "x"), RangeError);
});
