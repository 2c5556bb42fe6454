import { i8, i32, i64, int, u8, u32, u64, uint } from "limbwise";
import { equal, faults, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import {
  ascii,
  boundsOf,
  expected,
  parsed,
  randomBig,
  roundedQuotient,
  ROUNDINGS,
  scaledText,
  textOf,
  utf8,
  valueOf,
  WIDTHS,
  written,
} from "../support/text.js";

for (const bits of WIDTHS) {
  const count = cases(bits > 256 ? 8 : 80);

  test(`${bits} bits: text round-trips, and one beyond each end overflows`, () => {
    const random = createRandom(bits);
    for (const type of [uint(bits), int(bits)]) {
      const [min, max] = boundsOf(type);
      for (let i = -2; i < count; i++) {
        const big = i < 0 ? [min, max].at(i) : randomBig(random, type);
        const radix = i & 1 ? 10 : 2 + random.below(35);
        const [value, text] = [valueOf(type, big), textOf(big, radix)];
        equal(
          written((bytes, at) => type.format(bytes, at, value, radix), text.length),
          text,
        );
        equal(parsed(type, type, "parse", ascii(text.toUpperCase()), radix), value, text);
        equal(parsed(type, type, "parse", `é${text}1`, radix, 1, text.length + 1), value, text);
      }
      equal(parsed(type, type, "parse", textOf(max + 1n)), "!PosOverflow");
      equal(parsed(type, type, "parse", textOf(min - 1n)), min ? "!NegOverflow" : "!InvalidDigit");
    }
  });

  test(`${bits} bits: maxTextLength is the length of the longest text`, () => {
    for (const type of [uint(bits), int(bits)]) {
      const [min, max] = boundsOf(type);
      for (let radix = 2; radix <= 36; radix++) {
        const digits = BigInt(type.maxTextLength(radix) - (min ? 1 : 0));
        const size = min ? -min : max;
        const least = BigInt(radix) ** (digits - 1n);
        equal([least <= size, size < least * BigInt(radix)], [true, true], `radix ${radix}`);
      }
    }
  });

  test(`${bits} bits: scaled integers agree with BigInt`, () => {
    const random = createRandom(bits);
    for (let i = 0; i < count; i++) {
      const type = i & 1 ? uint(bits) : int(bits);
      const big = randomBig(random, type);
      const [scale, places] = [random.below(6), random.below(6)];
      const rounding = random.pick([undefined, ...ROUNDINGS]);
      const at = (mode) => roundedQuotient(big * 10n ** BigInt(places), 10n ** BigInt(scale), mode);
      const value = valueOf(type, big);
      const text = written(
        (bytes, at) => type.formatScaled(bytes, at, value, scale, places, rounding),
        type.maxTextLength() + 12,
      );
      if (at(rounding) === undefined) faults(text, "Inexact");
      else equal(text, scaledText(at(rounding), places));
      const read = parsed(type, type, "parseScaled", scaledText(big, scale), places);
      equal(read, at() === undefined ? "!Inexact" : expected(type, at()));
    }
  });
}

function table(type, method, rows, ...args) {
  for (const [text, answer] of Object.entries(rows)) {
    const value = typeof answer === "string" ? answer : valueOf(type, BigInt(answer));
    equal(parsed(type, type, method, text, ...args), value, text);
    equal(parsed(type, type, method, utf8(text), ...args), value, text);
  }
}

function invalid(...texts) {
  return Object.fromEntries(texts.map((text) => [text, "!InvalidDigit"]));
}

test("parse is strict", () => {
  for (const type of [i32, i64]) {
    table(type, "parse", { "": "!Empty", "-0": 0, "+007": 7 });
    table(
      type,
      "parse",
      invalid("-", "+", "--1", " 1", "1 ", "1.0", "1_0", "0x1", "١", "１", "1\0"),
    );
    table(type, "parse", invalid("1g", "@", "`", "é"), 16);
  }
});

test("parsePrefixed", () => {
  for (const type of [i32, i64]) {
    table(type, "parsePrefixed", {
      "0x400": 1024,
      "-0XfF": -255,
      "+0o17": 15,
      "0O7": 7,
      "0b1_01": 5,
      "0B_1_": 1,
      "1_000": 1000,
      "010": 10,
      0: 0,
      "": "!Empty",
      "0x8000_0000_0000_0000": "!PosOverflow",
      ...invalid("0x", "0x_", "_1", "-_1", "0x-1", "0b2", "0o8", "00x1", "1f", "-"),
    });
  }
  equal(
    [i8.parsePrefixed("-0x80"), u8.parsePrefixed("(0b11)", 1, 5), u8.parsePrefixed("0x1", 0, 1)],
    [-128, 3, 0],
  );
});

test("parseScaled", () => {
  for (const type of [i32, i64]) {
    const rows = {
      4.42: 4420,
      "-.5": -500,
      "7.": 7000,
      "1.0010000": 1001,
      "-0.0": 0,
      1.0001: "!Inexact",
    };
    table(type, "parseScaled", { ...rows, ...invalid(".", "-.", "12.3.4", "1e3", "1.0001x") }, 3);
  }
});

test("formatScaled", () => {
  const show = (type, ...args) => written((bytes, at) => type.formatScaled(bytes, at, ...args));
  equal(show(i32, 1005, 3, 2, "halfUp"), "1.01");
  equal(show(i32, 1005, 3, 2, "halfEven"), "1.00");
  equal(show(i8, -5, 1), "-0.5");
  equal(show(i8, -4, 1, 0, "halfUp"), "0");
  equal(show(u32, 4294967295, 1, 0, "up"), "429496730");
  equal(show(u64, u64.MAX, 25, 2, "ceiling"), "0.01");
});

test("u8 has Rust's ASCII classes and cases", () => {
  const classes = {
    isAscii: /[ -~]|[^ -\xff]|\x7f/,
    isAsciiAlphabetic: /[A-Za-z]/,
    isAsciiAlphanumeric: /[A-Za-z0-9]/,
    isAsciiControl: /[^ -~\x80-\xff]/,
    isAsciiDigit: /\d/,
    isAsciiGraphic: /[!-~]/,
    isAsciiHexdigit: /[\dA-Fa-f]/,
    isAsciiLowercase: /[a-z]/,
    isAsciiPunctuation: /(?![A-Za-z0-9])[!-~]/,
    isAsciiUppercase: /[A-Z]/,
    isAsciiWhitespace: /[ \t\n\f\r]/,
  };
  for (let byte = 0; byte < 256; byte++) {
    const char = String.fromCharCode(byte);
    for (const name in classes) equal(u8[name](byte), classes[name].test(char), `${name} ${byte}`);
    const letter = classes.isAsciiAlphabetic.test(char);
    equal(u8.toAsciiLowercase(byte), letter ? char.toLowerCase().charCodeAt(0) : byte);
    equal(u8.toAsciiUppercase(byte), letter ? char.toUpperCase().charCodeAt(0) : byte);
    equal(u8.eqIgnoreAsciiCase(byte, byte ^ 32), letter);
    for (const radix of [2, 10, 16, 36]) {
      equal(+u8.toDigit(byte, radix), byte < 128 ? parseInt(char, radix) : NaN);
      equal(+u8.fromDigit(byte, radix), byte < radix ? byte.toString(radix).charCodeAt(0) : NaN);
    }
  }
  throws(() => u8.isAscii(256), RangeError);
  throws(() => u8.toDigit(48, 37), RangeError);
});

/** What a parser should make of `text`, by regular expressions and BigInt. */
function model(type, method, text, scale) {
  if (!text) return "!Empty";
  const negative = type.SIGNED && text[0] === "-";
  let rest = text.slice(negative || text[0] === "+" ? 1 : 0);
  let radix = 10;
  if (method === "parsePrefixed") {
    if (rest[0] === "_") return "!InvalidDigit";
    radix = { "0x": 16, "0b": 2 }[rest.slice(0, 2)] ?? 10;
    rest = rest.slice(radix === 10 ? 0 : 2).replaceAll("_", "");
  }
  const pattern =
    method === "parseScaled"
      ? /^(\d*)\.?(\d*)/
      : { 2: /^([01]*)()/, 10: /^(\d*)()/, 16: /^([\dbf]*)()/ }[radix];
  const [whole, digits, fraction] = pattern.exec(rest);
  const clean = whole === rest;
  let big = 0n;
  for (const digit of digits + fraction.slice(0, scale).padEnd(clean ? scale : 0, "0")) {
    big = big * BigInt(radix) + BigInt(parseInt(digit, 16));
  }
  const answer = expected(type, negative && big ? -big : big);
  if (typeof answer === "string") return answer;
  if (!clean || !(digits + fraction)) return "!InvalidDigit";
  return /[1-9]/.test(fraction.slice(scale)) ? "!Inexact" : answer;
}

test("random text gives a model's answer", () => {
  const random = createRandom(4);
  const pieces = "0 0 00 1 1 9 25 128 4294967295 99999999999 . . _ - + 0x 0b f é".split(" ");
  const types = [i8, u8, i32, u32, int(33), u64];
  for (let i = cases(20000); i--;) {
    const text = Array.from({ length: random.below(6) }, () => random.pick(pieces)).join("");
    const [type, method] = [
      random.pick(types),
      random.pick(["parse", "parsePrefixed", "parseScaled"]),
    ];
    const scale = method === "parseScaled" ? [random.below(12)] : [];
    const answer = parsed(type, type, method, i & 1 ? text : utf8(text), ...scale);
    equal(
      answer,
      model(type, method, text, scale[0] ?? 0),
      () => `${type.BITS} ${method} ${text} ${scale}`,
    );
  }
});
