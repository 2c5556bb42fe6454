import fc from "fast-check";
import {
  i32,
  i128,
  integerFromJson,
  integerToJson,
  parseJson,
  stringifyJson,
  u8,
  u64,
} from "limbwise";
import { test } from "uvu";
import * as assert from "uvu/assert";

test("parseJson keeps every digit of an integer, and nothing else changes", () => {
  const text =
    '{"a":[9007199254740991,9007199254740993,-18446744073709551615,1e30,0.12345678901234567890],"18446744073709551615":"\\"18446744073709551615"}';
  assert.equal(parseJson(text), {
    a: [9007199254740991, 9007199254740993n, -18446744073709551615n, 1e30, 0.12345678901234568],
    "18446744073709551615": '"18446744073709551615',
  });
  assert.is(parseJson("9".repeat(400)), 10n ** 400n - 1n);
  assert.is(Object.values(parseJson('{"__proto__":18446744073709551615}'))[0], 2n ** 64n - 1n);
  for (const bad of ["{18446744073709551615:1}", "018446744073709551615", ""]) {
    assert.throws(
      () => parseJson(bad),
      (error) => error instanceof SyntaxError,
    );
  }
});

test("stringifyJson writes a BigInt bare, whatever the strings hold", () => {
  assert.is(stringifyJson({ "#1": ["#1", "##2", '"##3', -5n] }), '{"#1":["#1","##2","\\"##3",-5]}');
  assert.is(stringifyJson([1n], 1), "[\n 1\n]");
  assert.is(stringifyJson(undefined), undefined);
});

test("any document round-trips beside a wide integer", () => {
  const wide = fc.bigInt({ min: 2n ** 53n, max: 2n ** 300n });
  const property = fc.property(fc.json(), wide, (json, big) => {
    const text = `[${big},${JSON.stringify(JSON.parse(json))},${-big}]`;
    assert.is(stringifyJson(parseJson(text)), text);
  });
  fc.assert(property, { seed: 53 });
});

test("integerFromJson takes numbers, BigInts and strings", () => {
  for (const json of [1024, 1024n, "1024", "0x400", "0b100_0000_0000"]) {
    assert.is(integerFromJson(json, i32), 1024);
    assert.equal(integerFromJson(json, u64), Uint32Array.of(1024, 0));
    assert.is(integerFromJson(json, u8).kind, "PosOverflow");
  }
  for (const json of [2 ** 53, 0.5]) assert.is(integerFromJson(json, u64).kind, "Inexact");
  for (const json of [null, true, [1], "1.0"])
    assert.is(integerFromJson(json, u64).kind, "InvalidDigit");
  assert.is(integerFromJson(-1, u64).kind, "NegOverflow");
});

test("integerToJson writes what integerFromJson reads", () => {
  assert.is(integerToJson(-1024, i32, 16), "-0x400");
  for (const radix of [undefined, 2, 8, 16])
    assert.equal(integerFromJson(integerToJson(i128.MIN, i128, radix), i128), i128.MIN);
  assert.throws(
    () => integerToJson(1, i32, 36),
    (error) => error instanceof RangeError,
  );
});

test.run();
