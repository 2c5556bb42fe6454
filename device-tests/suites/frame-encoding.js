// What encoding promises: a frame reads back, ties follow one rule, and a failure writes nothing.
import { createFrameReader, createLengthFraming, layout } from "limbwise";
import { equal, faults, ok, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { nearestDouble } from "../support/field-model.js";
import { hex } from "../support/hex.js";
import { decoded, encoded } from "../support/records.js";

const only = (field, size) => layout({ size, fields: { value: field } });

test("a frame stops at end", () => {
  const frame = only({ type: "u32" }, 4);
  const record = frame.createRecord();
  faults(frame.decode(record, hex("01020304"), 0, 2), "Truncated");
  faults(frame.decode(record, hex("0001020304"), 1, 4), "Truncated");
  faults(frame.decode(record, hex("0102"), 0, 4), "Truncated");
  equal(frame.decode(record, hex("0001020304"), 1, 5) ?? record.value, 0x01020304);
  throws(() => frame.decode(record, hex("01020304"), 0, -1), RangeError);
});

test("a reader decodes its frame and nothing beyond it", () => {
  const reader = createFrameReader(
    createLengthFraming({ length: { at: 2, type: "u8" }, overhead: 5 }),
  );
  const [one, two] = [only({ at: 3, type: "u16" }, 7), only({ at: 5, type: "u16" }, 9)];
  const record = one.createRecord();
  reader.feed(hex("01 03 02 002A 399B").buffer);
  ok(reader.next());
  equal(reader.decode(record, one) ?? record.value, 42);
  faults(reader.decode(record, two), "Truncated");
  throws(() => reader.decode(record), TypeError, /layout/);
});

test("any kind of buffer is bytes", () => {
  const frame = only({ type: "u16" }, 2);
  const { buffer } = hex("00000000");
  equal(frame.encode(buffer, 0, { value: 0x0102 }), 2);
  equal(frame.encode(new DataView(buffer, 1), 1, { value: 0x0304 }), 3);
  equal(
    [decoded(frame, buffer), decoded(frame, new DataView(buffer, 2))],
    [{ value: 0x0102 }, { value: 0x0304 }],
  );
});

test("a field that a rule would change is refused, and one that it leaves is not", () => {
  const value = { at: 1, type: "u16" };
  const summed = layout({
    size: 3,
    fields: { value },
    checks: [{ checksum: "sum8", start: 0, end: 2, at: 2 }],
  });
  const marked = layout({
    size: 3,
    fields: { value },
    constants: [{ at: 2, bytes: [1], mask: [1] }],
  });
  const bytes = hex("00EEEE");
  for (const frame of [summed, marked]) {
    const fault = frame.encode(bytes, 0, { value: 1000 });
    faults(fault, "Overflow");
    ok(fault.message.includes('"value"'));
    equal(bytes, hex("00EEEE"));
    equal(encoded(frame, { value: 771 }), hex("000303"));
  }
});

test("rules that contradict each other are refused", () => {
  const sum = { checksum: "sum8", start: 0, end: 1, at: 1 };
  const fields = { value: { type: "u8" } };
  const pinned = layout({ size: 2, fields, constants: [{ at: 1, bytes: [7] }], checks: [sum] });
  faults(encoded(pinned, { value: 8 }), "Overflow");
  equal(encoded(pinned, { value: 7 }), hex("0707"));
  const twice = layout({ size: 2, fields, checks: [sum, { ...sum, checksum: "sum8-negated" }] });
  faults(encoded(twice, { value: 1 }), "Overflow");
  const constants = [1, 2].map((byte) => ({ at: 1, bytes: [byte] }));
  faults(encoded(layout({ size: 2, fields, constants }), { value: 0 }), "Overflow");
});

test("a field wholly under rules and later fields is read-only, and a later field wins", () => {
  const frame = layout({
    size: 3,
    fields: {
      all: { type: "u24" },
      kind: { at: 0, type: "u8" },
      level: { type: "u8" },
      sum: { type: "u8" },
    },
    constants: [{ at: 0, bytes: [0x28] }],
    checks: [{ checksum: "sum8", start: 0, end: 2, at: 2 }],
  });
  equal(encoded(frame, { all: 0x123456, kind: 0, level: 2, sum: 9 }), hex("28022A"));
});

test("a frame too large to draft aside is written whole or not at all", () => {
  const fields = { first: { type: "u8" }, last: { at: 297, type: "u16" } };
  const frame = layout({
    size: 300,
    fields,
    checks: [{ checksum: "xor8", start: 0, end: 299, at: 299 }],
  });
  const bytes = new Uint8Array(301).fill(1);
  faults(frame.encode(bytes, 1, { first: 5, last: -1 }), "Overflow");
  faults(frame.encode(bytes, 2, { first: 5, last: 0 }), "NoSpace");
  equal(bytes, new Uint8Array(301).fill(1));
  equal(frame.encode(bytes, 1, { first: 5, last: 0x0203 }), 301);
  equal(
    [bytes[0], bytes[2], decoded(frame, bytes.subarray(1))],
    [1, 1, { first: 5, last: 0x0203 }],
  );
});

test("the nearest double to a midpoint is a tie, and goes away from zero", () => {
  const hundredths = only({ type: "i16", scale: 0.01 }, 2);
  const rows = [
    [2.675, "010C"],
    [1.005, "0065"],
    [-1.005, "FF9B"],
    [1.0049999999999997, "0064"],
  ];
  for (const [value, digits] of rows)
    equal(encoded(hundredths, { value }), hex(digits), `${value}`);
  equal(encoded(only({ type: "medfloat16" }, 2), { value: 10.055 }), hex("E3EE"));
});

test("so it is at any scale, and the doubles beside it go to their own steps", () => {
  const random = createRandom(11);
  const whole = (digits) => BigInt(1 + random.below(10 ** (1 + random.below(digits))));
  for (let i = cases(600); i > 0; i--) {
    const [n, d, m] = [whole(4), whole(9), whole(3) * BigInt(random.pick([0, 1, -1]))];
    const frame = only({ type: "i32", scale: `${n}/${d}`, offset: `${m}` }, 4);
    const raw = BigInt(random.below(2 ** random.below(30)) * random.pick([1, -1]));
    const tie = nearestDouble((raw * 2n + 1n) * n + m * d * 2n, d * 2n);
    const rawOf = (value) => BigInt(new DataView(encoded(frame, { value }).buffer).getInt32(0));
    const label = () => `${raw} and a half at ${n}/${d} + ${m}`;
    ok(rawOf(tie) === (raw < 0n ? raw : raw + 1n), label);
    const nudge = Math.abs(tie) * 2 ** -51;
    if (tie) ok(rawOf(tie - nudge) === raw && rawOf(tie + nudge) === raw + 1n, label);
  }
});

test("an integer of up to 64 bits takes a scale, and is the nearest double", () => {
  const random = createRandom(12);
  for (const [type, d] of [
    ["i64", 10n ** 16n],
    ["u64", 1000n],
    ["u54", 1n],
    ["i61", 3n],
  ]) {
    const frame = only({ type, bytes: 8, scale: `1/${d}` }, 8);
    const bits = +type.slice(1);
    const [record, again] = [frame.createRecord(), frame.createRecord()];
    for (let i = cases(300); i > 0; i--) {
      const bytes = random.bytes(8);
      const pattern =
        bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n) % 2n ** BigInt(bits);
      const raw =
        type[0] === "i" && pattern >> BigInt(bits - 1) ? pattern - 2n ** BigInt(bits) : pattern;
      frame.decode(record, bytes);
      equal(record.value, nearestDouble(raw, d), () => `${type} ${raw}`);
      equal(frame.encode(bytes, 0, record), 8);
      equal(frame.decode(again, bytes) ?? again, record);
    }
  }
  faults(encoded(only({ type: "u64", scale: 1 }, 8), { value: 2 ** 64 }), "Overflow");
  throws(() => only({ type: "u65", scale: 2 }, 9), RangeError, /64 bits/);
});

test("a scaled float is the nearest double, at both ends of the range", () => {
  const rows = [
    [{ type: "f64", scale: "1/2" }, "0000000000000003", 2 * 2 ** -1074],
    [{ type: "f64", scale: "1/2" }, "0000000000000001", 0],
    [{ type: "f64", scale: 2 }, "7FEFFFFFFFFFFFFF", Infinity],
    [{ type: "f64", offset: 1 }, "3CA0000000000001", 1 + 2 ** -52],
    [{ type: "f64", offset: 1 }, "3CA0000000000000", 1],
    [{ type: "f64", offset: -1 }, "7FEFFFFFFFFFFFFF", Number.MAX_VALUE],
    [{ type: "f64", offset: 1e-70 }, "0000000000000001", 1e-70],
    [{ type: "f32", scale: 0.1, offset: -40 }, "43C80000", 0],
  ];
  for (const [field, digits, value] of rows) {
    const frame = only(field, digits.length / 2);
    const record = frame.createRecord();
    equal(frame.decode(record, hex(digits)) ?? record.value, value, digits);
  }
});

test("equal scales make the same program, however they are spelled", () => {
  const programOf = (scale) => only({ type: "i16", scale }, 2)._program;
  for (const scale of [0.0000152587890625, "2/131072", "1.5e3/98304000"]) {
    equal(programOf(scale), programOf("1/65536"));
  }
});

test("missing takes a negative value on a signed type", () => {
  const rows = [
    ["i16", -32768, "8000"],
    ["i12", "-1", "0FFF"],
    ["sm16", -2, "8002"],
    ["sbcd16", -12, "F012"],
    ["i64", "-0x8000000000000000", "8000000000000000"],
  ];
  for (const [type, missing, digits] of rows) {
    const frame = only({ type, missing }, digits.length / 2);
    equal([decoded(frame, digits), encoded(frame, {})], [{}, hex(digits)], type);
  }
  for (const [type, missing] of [
    ["i16", -32769],
    ["u16", -1],
    ["sm8", -128],
    ["f32", -1],
  ]) {
    throws(() => only({ type, missing }, 4), RangeError, /missing/);
  }
});

test("a decodeOnly layout decodes alike, and refuses to encode", () => {
  const size = { type: "u8", hidden: true };
  for (const [spec, digits] of [
    [{ size: 2, fields: { level: { type: "i16", scale: 0.5 } } }, "FFFE"],
    [{ maxSize: 5, fields: { size, levels: { type: "u8", count: "size", max: 4 } } }, "020708"],
  ]) {
    const [both, frame] = [false, true].map((decodeOnly) => layout({ ...spec, decodeOnly }));
    const values = decoded(both, digits);
    equal([decoded(frame, digits), encoded(both, values)], [values, hex(digits)]);
    const bytes = new Uint8Array(5);
    throws(() => frame.encode(bytes, 0, values), TypeError, /decodeOnly/);
    equal(bytes, new Uint8Array(5));
    throws(() => layout({ ...spec, decodeOnly: "yes" }), TypeError, /decodeOnly/);
  }
});
