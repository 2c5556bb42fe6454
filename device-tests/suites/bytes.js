import {
  createByteReader,
  createByteWriter,
  f16,
  f32,
  f64,
  fillBytes,
  i16,
  i24,
  i32,
  i8,
  readArray,
  u16,
  u24,
  u32,
  u64,
  u8,
  writeArray,
} from "limbwise";
import { equal, faults, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases, detach } from "../harness/target.js";
import { bytesInOrder } from "../support/field-model.js";
import { hex } from "../support/hex.js";

const ORDERS = ["be", "le", "cdab", "badc"];
const KINDS = [
  [u8, Uint8Array, DataView.prototype.getUint8],
  [i8, Int8Array, DataView.prototype.getInt8],
  [u16, Uint16Array, DataView.prototype.getUint16],
  [i16, Int16Array, DataView.prototype.getInt16],
  [u32, Uint32Array, DataView.prototype.getUint32],
  [i32, Int32Array, DataView.prototype.getInt32],
  [f32, Float32Array, DataView.prototype.getFloat32],
  [f64, Float64Array, DataView.prototype.getFloat64],
];

test("a type reads and writes each order as a DataView does the reordered bytes", () => {
  const random = createRandom(7);
  for (let i = cases(4000); i > 0; i--) {
    const [[type, , get], order] = [random.pick(KINDS), random.pick(ORDERS)];
    const bytes = random.bytes(type.BYTES + 1);
    const big = Uint8Array.from(bytesInOrder(type.BYTES, order), (at) => bytes[1 + at]);
    const value = get.call(new DataView(big.buffer), 0);
    equal(type.read(bytes, 1, order), value, () => `${type.BITS} bits ${order} ${bytes}`);
    const again = bytes.slice().fill(0, 1);
    equal(type.write(again, 1, value, order), bytes.length);
    if (value === value) equal(again, bytes);
  }
});

test("a writer and a reader agree on every family, in their own order or a given one", () => {
  const bytes = new Uint8Array(20);
  const writer = createByteWriter(bytes, "le");
  equal(writer.write(i24, -2) ?? writer.write(f16, 1, "be") ?? writer.skip(1), undefined);
  equal(
    writer.write(u64, Uint32Array.of(1, 2)) ?? writer.writeBytes(hex("AABBCCDD"), 1, 3),
    undefined,
  );
  equal([writer.position, writer.remaining], [16, 4]);
  equal(bytes, hex("FEFFFF 3C00 00 0100000002000000 BBCC 00000000"));

  const reader = createByteReader(bytes, "le");
  const [limbs, rest] = [u64.create(), new Uint8Array(3)];
  equal([reader.read(i24), reader.read(f16, "be"), reader.skip(1)], [-2, 1, undefined]);
  equal(reader.read(limbs, u64) ?? reader.readBytes(rest, 1), undefined);
  equal([limbs, rest, reader.position], [[1, 2], [0, 0xbb, 0xcc], 16]);
  reader.position = 6;
  equal(reader.read(limbs, u64, "be") ?? limbs, [0x2000000, 0x1000000]);
});

test("a cursor stops at the end of its range, and stays where it was", () => {
  const bytes = hex("0102030405060708090A");
  const [reader, writer, limbs] = [createByteReader(bytes), createByteWriter(bytes), u64.create()];
  for (const cursor of [reader, writer]) cursor.reset(bytes, 1, 3);
  for (const result of [
    reader.read(u24),
    reader.read(limbs, u64),
    reader.readBytes(hex("000000")),
    reader.skip(3),
  ]) {
    faults(result, "Truncated");
  }
  for (const result of [writer.write(u24, 0), writer.writeBytes(hex("000000")), writer.skip(3)]) {
    faults(result, "NoSpace");
  }
  equal(
    [reader.position, writer.position, limbs, bytes],
    [1, 1, [0, 0], hex("0102030405060708090A")],
  );
  equal(reader.read(u16), 0x203);
  detach(bytes.buffer);
  faults(writer.write(u8, 0), "NoSpace");
  faults(writer.writeBytes(hex("00")), "NoSpace");
});

test("a cursor throws for a bad program, even with no room", () => {
  const [reader, writer] = [createByteReader(hex("00")), createByteWriter(hex("00"))];
  throws(() => reader.read(u64), TypeError);
  throws(() => reader.read(u64.create(), u32), TypeError);
  throws(() => reader.read("u8"), TypeError);
  throws(() => reader.read(u16, "big"), RangeError);
  throws(() => writer.write(u16, 65536), RangeError);
  throws(() => writer.skip(-1), RangeError);
  throws(() => (reader.position = 2), RangeError);
  throws(() => reader.reset(hex("00"), 0, 2), RangeError);
  throws(() => createByteReader([0]), TypeError);
  throws(() => createByteWriter(hex("00"), "big"), RangeError);
});

test("arrays convert as their items do, however they overlap the bytes", () => {
  const random = createRandom(8);
  for (let i = cases(2000); i > 0; i--) {
    const [[type, Kind], order] = [random.pick(KINDS), random.pick(ORDERS)];
    const [size, at, start] = [type.BYTES, random.below(24), random.below(3)];
    const end = start + random.below(4);
    const bytes = random.bytes(56).map((byte) => (byte < 40 ? 255 : byte));
    const items = new Kind(random.below(2) ? bytes.buffer : bytes.slice().buffer, 8, 5);
    const label = `${Kind.name} ${order} at ${at}, ${start} to ${end}`;
    if (random.below(2)) {
      const expected = Array.from(items, (item, j) =>
        j < start || j >= end ? item : type.read(bytes, at + (j - start) * size, order),
      );
      equal(readArray(items, bytes, at, order, start, end) ?? items, expected, label);
    } else {
      const expected = bytes.slice();
      const next = items
        .slice(start, end)
        .reduce((to, item) => type.write(expected, to, item, order), at);
      equal([writeArray(bytes, at, items, order, start, end), bytes], [next, expected], label);
    }
  }
});

test("an array that does not fit changes nothing, and a bad program throws", () => {
  const [items, bytes] = [Int16Array.of(1, 2), hex("0A0B0C0D")];
  faults(readArray(items, bytes, 1, "be"), "Truncated");
  faults(writeArray(bytes, 2 ** 31 - 1, items, "be"), "NoSpace");
  equal([items, bytes], [[1, 2], hex("0A0B0C0D")]);
  for (const wrong of [undefined, [1], new BigInt64Array(1), new DataView(bytes.buffer)]) {
    throws(() => readArray(wrong, bytes, 0, "be"), TypeError, /typed array/);
  }
  throws(() => writeArray(items, 0, items, "be"), TypeError, /Uint8Array/);
  throws(() => readArray(items, bytes, 0), TypeError, /be, le/);
  throws(() => readArray(items, bytes, -1, "be"), RangeError);
  throws(() => readArray(items, bytes, 0, "be", 0, 3), RangeError);
});

test("filling repeats a value over just its range", () => {
  for (let count = 0; count < 10; count++) {
    const bytes = new Uint8Array(count * 4 + 2);
    fillBytes(bytes, u32, 0x11223344, "cdab", 1, count * 4 + 1);
    equal(bytes, hex(`00${"33441122".repeat(count)}00`));
  }
  const bytes = new Uint8Array(6);
  fillBytes(bytes, u16, 0xf800, "le");
  throws(() => fillBytes(bytes, u32, 0, "le"), RangeError, /whole values/);
  throws(() => fillBytes(bytes, u16, -1, "le", 0, 0), RangeError);
  equal(bytes, hex("00F800F800F8"));
});
