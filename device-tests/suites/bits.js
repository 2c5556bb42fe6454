import {
  createBitReader,
  createBitWriter,
  createFlags,
  fromBcd,
  joinBits,
  signExtend,
  splitBits,
  toBcd,
} from "limbwise";
import { equal, faults, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { hex } from "../support/hex.js";

test("bit cursors agree with taking one bit at a time", () => {
  const random = createRandom(9);
  for (let i = cases(3000); i > 0; i--) {
    const [order, start, bits] = [
      random.pick(["msb", "lsb"]),
      random.below(17),
      1 + random.below(53),
    ];
    const bytes = random.bytes(9);
    const expected = bytes.map((byte) => ~byte);
    let value = 0;
    for (let n = 0, at = start; n < bits; n++, at++) {
      const mask = order === "msb" ? 128 >> (at & 7) : 1 << (at & 7);
      if (bytes[at >> 3] & mask) value += 2 ** (order === "msb" ? bits - 1 - n : n);
      expected[at >> 3] ^= mask;
    }
    const signed = i & 1;
    if (signed && value >= 2 ** (bits - 1)) value -= 2 ** bits;
    const label = `${bits} bits from ${start}, ${order}`;
    const reader = createBitReader(bytes, order);
    reader.skip(start);
    equal(
      [signed ? reader.readSigned(bits) : reader.read(bits), reader.position],
      [value, start + bits],
      label,
    );
    const inverse = bytes.map((byte) => ~byte);
    const writer = createBitWriter(inverse, order);
    writer.position = start;
    equal(
      (signed ? writer.writeSigned(bits, value) : writer.write(bits, value)) ?? inverse,
      expected,
      label,
    );
  }
});

test("bit cursors align, stop at their end, and refuse a value that is too wide", () => {
  const bytes = hex("FFFFFF");
  const [reader, writer] = [createBitReader(bytes), createBitWriter(bytes)];
  for (const cursor of [reader, writer]) cursor.reset(bytes, 1, 2);
  faults(writer.write(9, 0), "NoSpace");
  throws(() => writer.write(3, 8), RangeError);
  throws(() => writer.writeSigned(3, 4), RangeError);
  throws(() => reader.read(54), RangeError);
  writer.write(3, 5);
  writer.align();
  writer.align();
  equal([bytes, writer.position], [hex("FFA0FF"), 16]);
  equal([reader.read(0), reader.read(1), reader.remaining], [0, 1, 7]);
  faults(reader.readSigned(8), "Truncated");
  reader.align();
  equal(reader.position, 16);
  throws(() => createBitReader(bytes, "be"), RangeError);
});

test("a large negative value keeps its low bits", () => {
  const bytes = new Uint8Array(6);
  createBitWriter(bytes).writeSigned(48, -0x123456789abc);
  equal(bytes, hex("EDCBA9876544"));
});

test("a word splits from either end, and joins again", () => {
  const rows = [
    [0xb6, [1, 3, 4], "msb", [1, 3, 6]],
    [0xb6, [1, 3, 4], "lsb", [0, 3, 11]],
    [0xf81f, [5, 6, 5], undefined, [31, 0, 31]],
    [0xfffffffe, [32], "msb", [0xfffffffe]],
    [0x80000001, [31, 1], "lsb", [1, 1]],
  ];
  for (const [word, widths, order, fields] of rows) {
    for (const out of [new Uint32Array(widths.length), widths.map(() => 0)]) {
      equal(splitBits(out, word, widths, order) ?? out, fields);
      equal(joinBits(out, widths, order), word);
    }
  }
  const out = [7, 7];
  faults(splitBits(out, 0x100, [4, 4]), "Overflow");
  faults(joinBits(out, [4, 2]), "Overflow");
  throws(() => splitBits(out, 0, [16, 17]), RangeError);
  throws(() => splitBits(out, 0, [4]), RangeError);
  throws(() => splitBits(new Uint8Array(1), 0, [12]), TypeError);
  equal(out, [7, 7]);
});

test("sign extension takes the low bits of any integer", () => {
  const rows = [
    [0xfff, 12, -1],
    [0x7ff, 12, 2047],
    [0x1800, 12, -2048],
    [1, 1, -1],
    [-0, 8, 0],
    [0x80000000, 32, -(2 ** 31)],
    [2 ** 39, 40, -(2 ** 39)],
    [2 ** 53 - 1, 53, -1],
    [-5, 40, -5],
    [-(2 ** 52) - 12345678901, 53, 2 ** 52 - 12345678901],
    [2 ** 40, 40, 0],
  ];
  for (const [value, bits, expected] of rows) equal(signExtend(value, bits), expected);
  throws(() => signExtend(1.5, 8), RangeError);
  throws(() => signExtend(1, 0), RangeError);
});

test("BCD spells a number's decimal digits", () => {
  for (const digits of ["0", "9", "59", "1002", "99999999", "9876543210123"]) {
    equal(fromBcd(parseInt(digits, 16)), Number(digits));
    equal(toBcd(Number(digits), digits.length), parseInt(digits, 16));
  }
  for (const packed of [0xa, 0xf0, 0xa00000000]) faults(fromBcd(packed), "InvalidDigit");
  faults(toBcd(100, 2), "Overflow");
  faults(toBcd(1e8), "Overflow");
  throws(() => toBcd(-1), RangeError);
  throws(() => fromBcd("1"), TypeError);
});

test("flags decode, encode over a word, and print", () => {
  const status = createFlags({ ready: 0, heater: 13, alert: 31 });
  const record = status.createRecord();
  equal(record, { ready: false, heater: false, alert: false });
  status.decode(record, 0x80000011);
  equal(record, { ready: true, heater: false, alert: true });
  equal([status.encode(record), status.masks.alert, status.ALL], [0x80000001, 2 ** 31, 0x80002001]);
  equal(status.encode({ ready: false, heater: true }, 0x80000011), 0x80002010);
  equal([status.toText(0x2011), status.toText(0)], ["ready | heater | 0x10", ""]);
  throws(() => status.encode({ ready: 1 }), TypeError, /ready/);
  throws(() => status.decode(record, 2 ** 32), RangeError);
  throws(() => createFlags({ a: 32 }), RangeError, /"a"/);
  throws(() => createFlags({ a: 1, b: 1 }), RangeError, /"b"/);
});
