import { createScanner, Decimal, f32, f64, i8, i32, i64, u8, u32, u64 } from "limbwise";
import { equal, faults, ok, test, throws } from "../harness/assert.js";
import { ascii, utf8, valueOf } from "../support/text.js";

function over(text, separators) {
  const scanner = createScanner(separators);
  scanner.reset(ascii(text));
  return scanner;
}

test("a modem's reply", () => {
  const scanner = over("+CSQ: 23,99");
  equal(scanner.expect("+CSQ:"), undefined);
  equal(scanner.skipWhile(" \t"), 1);
  equal(scanner.read(u8), 23);
  faults(over("x").expectEnd(), "Mismatch");
  equal(scanner.nextField(), undefined);
  equal(scanner.read(u8), 99);
  equal([scanner.expectEnd(), scanner.fault, scanner.faultPosition], Array(3).fill());
});

test("a meter's line", () => {
  const scanner = over("1-0:1.8.1(000004.426*kWh)", "-:.()*");
  for (const part of [1, 0, 1, 8, 1]) {
    equal(scanner.read(i8), part);
    scanner.nextField();
  }
  const start = scanner.position;
  equal(scanner.readScaled(u32, 3), 4426);
  scanner.position = start;
  equal(scanner.read(f64), 4.426);
  scanner.position = start;
  const out = u64.create();
  ok(scanner.readScaled(out, u64, 12) === out);
  equal(out, valueOf(u64, 4426000000000n));
  equal([scanner.accept("*Wh"), scanner.accept("*kWh)"), scanner.peek()], [false, true, undefined]);
});

test("a GGA sentence", () => {
  const scanner = over(
    "$GPGGA,184353.07,1929.045,S,02410.506,E,1,04,2.6,,M,-33.9,M,,0000*6D",
    ",*",
  );
  scanner.nextField();
  equal(
    [scanner.readDigits(2), scanner.readDigits(2), scanner.readScaled(u32, 3)],
    [18, 43, 53070],
  );
  scanner.expect(",");
  equal([scanner.readDigits(2), scanner.read(f64)], [19, 29.045]);
  scanner.expect(",");
  equal([scanner.peek(), scanner.readChar(), scanner.readChar()], [83, 83, undefined]);
  scanner.nextField(6);
  equal([scanner.read(f64), scanner.readDigits(2), scanner.readScaled(u8, 1)], Array(3).fill());
  scanner.nextField(2);
  equal(scanner.read(f32), -33.900001525878906);
  equal(scanner.skipUntil("*"), 8);
  scanner.skip();
  equal([scanner.readDigits(2, 16), scanner.read(u8), scanner.fault], [0x6d, undefined, undefined]);
});

test("a number ends where its grammar does", () => {
  for (const [text, type, radix, value, end] of [
    ["12x", u8, 10, 12, 2],
    ["1fg", u8, 16, 31, 2],
    ["-128.5", i8, 10, -128, 4],
    ["1_0", u8, 10, 1, 1],
    ["12.3.4", f64, 10, 12.3, 4],
    ["5E,", f64, 10, 5, 1],
    ["5e-1V", f64, 10, 0.5, 4],
  ]) {
    const scanner = over(text);
    equal([scanner.read(type, radix), scanner.position], [value, end], text);
  }
  for (const [text, value, end] of [
    ["7V", 700, 1],
    ["-7.5.1", -750, 4],
    [".25000,", 25, 6],
    ["3.,", 300, 2],
  ]) {
    const scanner = over(text);
    equal([scanner.readScaled(i32, 2), scanner.position], [value, end], text);
  }
});

test("a failure does not move, and the first is kept with its position", () => {
  const out = valueOf(i64, 7n);
  for (const [text, call, kind] of [
    ["256", (s) => s.read(u8), "PosOverflow"],
    ["-129", (s) => s.read(i8), "NegOverflow"],
    ["-1", (s) => s.read(u8), "InvalidDigit"],
    ["-,", (s) => s.read(i8), "InvalidDigit"],
    [".x", (s) => s.read(f64), "InvalidDigit"],
    ["9223372036854775808", (s) => s.read(out, i64), "PosOverflow"],
    ["1.25", (s) => s.readScaled(u8, 1), "Inexact"],
    ["26V", (s) => s.readScaled(u8, 1), "PosOverflow"],
    ["1,2", (s) => s.readDigits(2), "InvalidDigit"],
    ["+1", (s) => s.readDigits(2), "InvalidDigit"],
    ["1", (s) => s.readDigits(2), "Truncated"],
    ["OX", (s) => s.expect("OK"), "Mismatch"],
    ["O", (s) => s.expect("OK"), "Truncated"],
    ["ab", (s) => s.skip(3), "Truncated"],
    ["a,b", (s) => s.nextField(2), "Truncated"],
  ]) {
    const scanner = over(`##${text}`);
    scanner.skip(2);
    faults(call(scanner), kind, text);
    equal(scanner.position, 2, text);
    scanner.skip();
    scanner.expect("?");
    faults(scanner.fault, kind, text);
    equal(scanner.faultPosition, 2, text);
    scanner.reset(ascii(text));
    equal(scanner.fault, undefined);
  }
  equal(out, valueOf(i64, 7n));
});

test("a decimal keeps the places that are written", () => {
  const scanner = over("-004.4260*kWh,7,,x", ",*");
  const out = Decimal.create();
  ok(scanner.readDecimal(out) === out);
  equal([Decimal.toText(out), scanner.position], ["-4.4260", 9]);
  scanner.nextField(2);
  equal(Decimal.toText(scanner.readDecimal(out)), "7");
  scanner.nextField();
  equal(scanner.readDecimal(out), undefined);
  scanner.nextField();
  faults(scanner.readDecimal(out), "InvalidDigit");
  equal([Decimal.toText(out), scanner.faultPosition], ["7", 17]);
});

test("it keeps to its range", () => {
  const scanner = createScanner("|");
  equal(scanner.read(u8), undefined);
  scanner.reset(ascii("9901|15|599").subarray(1), 1, 9);
  equal([scanner.position, scanner.read(u8), scanner.nextField(2)], [1, 1, undefined]);
  equal([scanner.read(u8), scanner.position, scanner.skipUntil("")], [59, 9, 0]);
  throws(() => (scanner.position = 10), RangeError);
});

test("a literal beyond ASCII is given as bytes", () => {
  const scanner = createScanner();
  scanner.reset(utf8("°C"));
  throws(() => scanner.expect("°C"), RangeError);
  throws(() => scanner.skipUntil("\0"), RangeError);
  throws(() => createScanner("°"), RangeError);
  ok(scanner.accept(utf8("°C")));
});
