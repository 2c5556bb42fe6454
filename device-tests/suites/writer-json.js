import { createWriter, f16, f32, i8, layout, u64, uint } from "limbwise";
import { equal, ok, test } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases, target } from "../harness/target.js";
import { FLOATS, randomBits, valueOf as floatOf } from "../support/floats.js";
import { FRAMES, ruuvi5 } from "../support/frames.js";
import { hex } from "../support/hex.js";
import { ascii, utf8, valueOf } from "../support/text.js";
import { appended } from "../support/writing.js";

const string = (...args) => appended((writer) => writer.jsonString(...args), 400);
const value = (...args) => appended((writer) => writer.jsonValue(...args));

function record(frame, bytes, room = 300) {
  const fields = frame.createRecord();
  equal(frame.decode(fields, bytes), undefined);
  return [appended((writer) => writer.jsonRecord(fields, frame), room), fields];
}

test("a string is escaped as JSON.stringify does it", () => {
  let controls = "";
  for (let code = 1; code < 0x20; code++) controls += String.fromCharCode(code);
  for (const text of ["", 'say "hi" \\ / \x7f', "°C € \u2028", controls.slice(0, 10)]) {
    equal(string(text), JSON.stringify(text));
    equal(string(utf8(text)), JSON.stringify(text));
  }
  equal(JSON.parse(string(controls)), controls);
  equal(string("\0\v\f\r\x1f😀"), '"\\u0000\\u000b\\f\\r\\u001f😀"');
  equal(string(ascii("+CSQ: 23"), 1, 4), '"CSQ"');
});

test("what is not UTF-8 becomes U+FFFD, so the JSON stays valid", () => {
  const text = (bytes) => JSON.parse(string(hex(bytes)));
  equal(text("F09F9880F48FBFBFE0A080C280"), "😀\u{10ffff}\u0800\x80");
  for (const bytes of "80 FF C2 C080 C1BF E09FBF EDA080 E282 F08FBFBF F4908080 F888808080".split(
    " ",
  )) {
    equal(text(`${bytes}41`), `${"\ufffd".repeat(bytes.length / 2)}A`, bytes);
  }
  equal(string(hex("E282AC"), 0, 2), '"\ufffd\ufffd"');
  const bytes = new Uint8Array(5);
  createWriter(bytes).jsonString("\ud800");
  equal(bytes, hex("22EFBFBD22"));
});

test("numbers are written as JSON.stringify does it", () => {
  const edges = [0, -0, 1e20, 1e21, 1e-6, 1e-7, -1.2345678901234567e-6, 5e-324, -Number.MAX_VALUE];
  for (const number of [...edges, -(2 ** 31), 2 ** 31, 2 ** 53 - 1, NaN, Infinity, -Infinity]) {
    equal(value(number), JSON.stringify(number));
  }
  const random = createRandom(4);
  for (let i = cases(1000); i > 0; i--) {
    const number = floatOf(FLOATS.f64, randomBits(FLOATS.f64, random));
    const text = value(number);
    equal(FLOATS.f64.parse(text), number);
    // XS 13.3 misreads text that lies halfway between two doubles.
    if (target !== "node") continue;
    equal([JSON.parse(text), text.length], [number, JSON.stringify(number).length], text);
  }
});

test("a value is written by its type", () => {
  equal(
    [value(true), value(false), value(null), value(undefined, u64)],
    ["true", "false", "null", "null"],
  );
  equal([value(0.23, f32), value(1e5, f16), value(-7, i8)], ["0.23", "null", "-7"]);
  equal([value(2049, f16), value(16777217, f32)], ["2048", "16777216"]);
  equal(value(valueOf(u64, 2n ** 64n - 1n), u64), "18446744073709551615");
});

test("a RuuviTag record", () => {
  const [text, fields] = record(ruuvi5, FRAMES.ruuvi5);
  equal(text, JSON.stringify(fields));
  ok(text.startsWith('{"temperature":24.3,"humidity":53.49,'), text);
});

test("a field with no reading is null", () => {
  const [text] = record(ruuvi5, hex("058000FFFFFFFF800080008000FFFFFFFFFFFFFFFFFFFFFF"));
  equal(Object.values(JSON.parse(text)), new Array(11).fill(null));
});

test("every kind of field, under any name", () => {
  const frame = layout({
    size: 17,
    fields: {
      total: { at: 0, type: "i64" },
      'say "°"': { at: 8, type: "f32" },
      broken: { at: 12, type: "f32" },
      open: { at: 16, type: "bool" },
    },
  });
  equal(
    record(frame, hex("80000000000000013E6B851F7FC0000001"))[0],
    '{"total":-9223372036854775807,"say \\"°\\"":0.23,"broken":null,"open":true}',
  );
});

test("a long record, with a very wide field", () => {
  const fields = { wide: { at: 0, type: "u2048" } };
  for (let i = 0; i < 8; i++) fields[`field${i}`] = { at: i, type: "u8", scale: 0.1 };
  const [text, decoded] = record(layout({ size: 256, fields }), createRandom(5).bytes(256), 900);
  equal(
    text,
    JSON.stringify({ ...decoded, wide: 0 }).replace("0", uint(2048).toText(decoded.wide)),
  );
});

test("only the layout's fields are written", () => {
  const write = (fields) =>
    appended((writer) => writer.jsonRecord({ a: 1, 7: 2, b: 3 }, { fields }));
  equal([write([]), write([{ name: "b" }, { name: "7" }])], ["{}", '{"b":3,"7":2}']);
});
