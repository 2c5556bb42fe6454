import { layout } from "limbwise";
import { equal, faults, ok, test } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { integerOf, limbsToBigInt, nearestDouble, patternAt } from "../support/field-model.js";
import { hex } from "../support/hex.js";

const WIDTHS = [1, 2, 7, 8, 9, 12, 16, 17, 20, 24, 31, 32, 33, 40, 48, 52, 53, 54, 63, 64, 65, 128];

function only(field, size) {
  return layout({ size, fields: { value: { at: 0, ...field } } });
}

function decodeOne(field, digits) {
  const frame = only(field, hex(digits).length);
  const record = frame.createRecord();
  return frame.decode(record, hex(digits)) ?? record.value;
}

function encodeOne(field, value, size) {
  const bytes = new Uint8Array(size);
  const result = only(field, size).encode(bytes, 0, { value });
  return result === size ? bytes : result;
}

function randomField(random) {
  const kind = random.pick(["u", "i", "u", "i", "sm", "bcd", "sbcd"]);
  let bits = random.pick(WIDTHS);
  if (kind === "sm") bits = Math.max(bits, 2);
  if (kind === "sbcd") bits = Math.max(bits & ~3, 8);
  const order = random.pick(["be", "le", "cdab", "badc"]);
  const shift = random.below(2) * (kind.endsWith("bcd") ? 4 : random.below(12));
  let bytes = ((shift + bits + 7) >> 3) + (random.below(4) >> 1);
  if (order.length > 2) bytes += bytes & 1;
  return { kind, bits, spec: { type: kind + bits, at: random.below(3), bytes, order, shift } };
}

function randomFrame(random, size, kind) {
  const frame = random.bytes(size + 1).subarray(1);
  const edge = [0, 0xff, 0x80, 0x7f, 0x99, 0xf0];
  const edgy = random.below(3) === 0;
  for (let i = 0; i < size; i++) {
    if (edgy) frame[i] = random.pick(edge);
    else if (kind.endsWith("bcd")) frame[i] = random.below(10) * 16 + random.below(10);
  }
  return frame;
}

test("integer fields of any kind, width, order and shift agree with BigInt", () => {
  const random = createRandom(2);
  for (let i = cases(8000); i > 0; i--) {
    const { kind, bits, spec } = randomField(random);
    const size = spec.at + spec.bytes + 1;
    const frame = only(spec, size);
    const bytes = randomFrame(random, size, kind);
    const label = () => `${JSON.stringify(spec)} on ${bytes}`;
    const pattern = patternAt(bytes, spec, bits);
    const expected = integerOf(pattern, kind, bits);
    const record = frame.createRecord();
    const result = frame.decode(record, bytes);
    if (expected === undefined) {
      faults(result, "InvalidDigit", label);
      equal(record, frame.createRecord(), label);
      continue;
    }
    equal(result, undefined, label);
    if (bits > 53)
      ok(limbsToBigInt(record.value, kind !== "u" && kind !== "bcd") === expected, label);
    else equal(record.value, nearestDouble(expected, 1n), label);

    // Only a negative zero has a second spelling. Over the inverse, only the field's bits flip.
    const inverse = bytes.map((byte) => ~byte);
    equal(frame.encode(inverse, 0, record), size, label);
    ok(patternAt(inverse, spec, bits) === (expected ? pattern : 0n), label);
    if (!expected) continue;
    let same = 0;
    for (let bit = 0; bit < size * 8; bit++)
      same += (~(inverse[bit >> 3] ^ bytes[bit >> 3]) >> (bit & 7)) & 1;
    equal(same, bits, label);

    const marked = only({ ...spec, missing: [`0x${pattern.toString(16)}`] }, size);
    const absent = marked.createRecord();
    absent.value = 1;
    equal(marked.decode(absent, bytes), undefined, label);
    equal(absent.value, undefined, label);
    faults(marked.encode(inverse, 0, record), "Overflow", label);
  }
});

test("a scaled field is the double nearest to the exact value, and encodes back", () => {
  const random = createRandom(3);
  const whole = (digits) => BigInt(1 + random.below(10 ** (1 + random.below(digits))));
  for (let i = cases(6000); i > 0; i--) {
    const bits = random.pick([8, 16, 16, 20, 32, 40, 53]);
    const kind = random.pick(["u", "i"]);
    const big = random.below(3) ? 1n : whole(9) * whole(9);
    const [n, d] = [whole(5) * BigInt(random.pick([1, 1, -1])), whole(9) * big];
    const [m, e] = [whole(4) * BigInt(random.pick([0, 1, -1])), whole(3)];
    const bytes = random.bytes(7);
    const place = { at: 0, bytes: 7, order: "le", shift: 0 };
    const spec = { ...place, type: kind + bits, scale: `${n}/${d}`, offset: `${m}/${e}` };
    const label = () => `${JSON.stringify(spec)} on ${bytes}`;
    const frame = only(spec, 7);
    const record = frame.createRecord();
    frame.decode(record, bytes);
    const raw = integerOf(patternAt(bytes, place, bits), kind, bits);
    const expected = nearestDouble(raw * n * e + m * d, d * e);
    equal(record.value, expected, label);

    // Where the offset swamps the steps, many raws share a double: any of them will do.
    if (Math.abs(expected / nearestDouble(n, d)) > 2 ** 50) continue;
    const again = bytes.slice();
    equal(frame.encode(again, 0, record), 7, label);
    equal(again, bytes, label);
  }
});

test("a ratio of small integers is the one that division gives", () => {
  const random = createRandom(10);
  for (let i = cases(2000); i > 0; i--) {
    const [n, d] = [
      1 + random.below(2 ** random.below(15)),
      1 + random.below(2 ** random.below(18)),
    ];
    const frame = only({ type: "i16", scale: `${n}/${d}` }, 2);
    const [record, bytes] = [frame.createRecord(), new Uint8Array(2)];
    for (let j = 0; j < 20; j++) {
      const raw = (random.u32() | 0) >> (16 + random.below(16));
      bytes.set([raw >> 8, raw]);
      frame.decode(record, bytes);
      equal(record.value, (raw * n) / d, () => `${raw} at ${n}/${d}`);
    }
  }
});

test("a scale means its decimal, not its double", () => {
  equal(decodeOne({ type: "u16", scale: 0.1 }, "012E"), 30.2);
  equal(decodeOne({ type: "u8", scale: "1e-3", offset: 1.6 }, "07"), 1.607);
  equal(decodeOne({ type: "i8", scale: -2 }, "00"), 0);
  equal(decodeOne({ type: "f32", scale: 0.001 }, "447A0000"), 1);
  equal(decodeOne({ type: "f32", scale: 0.1, offset: 1 }, "3FC00000"), 1.15);
  equal(decodeOne({ type: "f32", scale: -1 }, "7F800000"), -Infinity);
});

test("encoding rounds to the nearest step and refuses what does not fit", () => {
  equal(encodeOne({ type: "u16", scale: 0.025 }, 52.8, 2), hex("0840"));
  equal(encodeOne({ type: "i8" }, -2.5, 1), hex("FD"));
  equal(encodeOne({ type: "i53" }, 12345678901 - 2 ** 52, 7), hex("100002DFDC1C35"));
  equal(encodeOne({ type: "u8" }, -0.4, 1), hex("00"));
  equal(encodeOne({ type: "sbcd16" }, -123, 2), hex("F123"));
  const refused = [
    ["u8", 255.5],
    ["u8", -1],
    ["i8", 128],
    ["i8", -129],
    ["sm8", -128],
    ["bcd8", 100],
    ["bcd6", 40],
    ["sbcd8", -10],
    ["u32", NaN],
    ["u53", 2 ** 53],
    ["i40", Infinity],
    ["f16", 65520],
    ["f32", 1e39],
    ["medfloat16", 1e12],
  ];
  for (const [type, value] of refused) {
    const fault = encodeOne({ type }, value, 8);
    faults(fault, "Overflow", `${type} ${value}`);
    ok(fault.message.includes('"value"'));
  }
  faults(encodeOne({ type: "u60" }, Uint32Array.of(0, 2 ** 28), 8), "Overflow");
});

test("floats and booleans, both ways", () => {
  const rows = [
    [{ type: "f16" }, "C100", -2.5],
    [{ type: "f16" }, "0001", 2 ** -24],
    [{ type: "f32", order: "cdab" }, "33344366", 230.20001220703125],
    [{ type: "f32", order: "le" }, "00000080", -0],
    [{ type: "f32" }, "7FC00000", NaN],
    [{ type: "f32", shift: 4 }, "03FC000000", 1.5],
    [{ type: "f32", at: [0, 1, 3, 4] }, "3FC0000000", 1.5],
    [{ type: "f32", missing: 0xffffffff }, "FFFFFFFF", undefined],
    [{ type: "f64", order: "badc" }, "0940FB214454182D", Math.PI],
    [{ type: "bool", shift: 6 }, "40", true],
    [{ type: "bool", shift: 6 }, "00", false],
    [{ type: "medfloat16", order: "le" }, "65F0", 10.1],
    [{ type: "medfloat16" }, "07FE", Infinity],
    [{ type: "medfloat16" }, "0802", -Infinity],
    [{ type: "medfloat16" }, "07FF", NaN],
    [{ type: "medfloat32" }, "FFFFFE92", -36.6],
  ];
  for (const [field, digits, value] of rows) {
    equal(decodeOne(field, digits), value, digits);
    equal(encodeOne(field, value, digits.length / 2), hex(digits), digits);
  }
  for (const digits of ["0800", "0801"]) equal(decodeOne({ type: "medfloat16" }, digits), NaN);
  equal(decodeOne({ type: "medfloat32" }, "80000001"), 1e-128);
  equal(decodeOne({ type: "medfloat32" }, "7F000003"), 3e127);
});

test("a medfloat survives encoding", () => {
  const random = createRandom(4);
  for (const bits of [16, 32]) {
    const frame = only({ type: `medfloat${bits}` }, 4);
    const [record, again] = [frame.createRecord(), frame.createRecord()];
    for (let i = cases(1500); i > 0; i--) {
      const bytes = random.bytes(4);
      const label = `${bytes}`;
      frame.decode(record, bytes);
      equal(frame.encode(bytes, 0, record), 4, label);
      frame.decode(again, bytes);
      equal(again, record, label);
    }
  }
});

test("a start bit counts as a CAN database does", () => {
  const random = createRandom(5);
  for (let i = cases(2000); i > 0; i--) {
    const [bits, startBit, order] = [
      1 + random.below(32),
      random.below(64),
      random.pick(["be", "le"]),
    ];
    const bytes = random.bytes(12);
    let expected = 0;
    for (let n = 0, bit = startBit; n < bits; n++) {
      const value = (bytes[bit >> 3] >> (bit & 7)) & 1;
      expected += value * 2 ** (order === "le" ? n : bits - 1 - n);
      bit += order === "le" ? 1 : bit & 7 ? -1 : 15;
    }
    const frame = layout({ size: 12, order, fields: { value: { type: `u${bits}`, startBit } } });
    const record = frame.createRecord();
    frame.decode(record, bytes);
    equal(record.value, expected, `${bits} bits from ${startBit}, ${order}`);
  }
});
