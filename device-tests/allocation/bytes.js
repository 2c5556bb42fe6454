import * as library from "limbwise/bytes";
import { f32, u16, u64 } from "limbwise";

const { fillBytes, fromBcd, joinBits, readArray, signExtend, splitBits, toBcd, writeArray } =
  library;
const bytes = new Uint8Array(16);
const three = new Uint8Array(3);
const floats = new Float32Array(3);
const limbs = u64.create();
const fields = [0, 0];
const [NIBBLES, TOO_WIDE] = [
  [4, 4],
  [16, 16],
];
const [CDAB, LSB] = ["cdab", "lsb"];
const crc = library.createChecksum("CRC-32/ISO-HDLC");
const flags = library.createFlags({ ready: 0, alert: 31 });
const record = flags.createRecord();

/** An entry whose calls each run with room, and at the cursor's end. */
function cursor(name, subject, calls) {
  const all = {
    ...calls,
    position: [() => (subject.position = subject.position - subject.position)],
    remaining: [() => subject.remaining],
    skip: [() => subject.skip(1)],
    reset: [() => {}],
  };
  const twice = (call) => [0, 16].map((start) => () => (subject.reset(bytes, start), call()));
  const cases = Object.entries(all).map(([key, list]) => [key, list.flatMap(twice)]);
  return { name, subject, cases: Object.fromEntries(cases) };
}

const byteReader = library.createByteReader(bytes);
const byteWriter = library.createByteWriter(bytes);
const bitReader = library.createBitReader(bytes);
const bitWriter = library.createBitWriter(bytes, "lsb");

export default [
  {
    name: "limbwise/bytes",
    subject: library,
    cases: {
      readArray: [0, 5].map((at) => () => readArray(floats, bytes, at, CDAB)),
      writeArray: [0, 5].map((at) => () => writeArray(bytes, at, floats, CDAB)),
      fillBytes: () => fillBytes(bytes, u16, 7, CDAB),
      fromBcd: [0x1234567890, 0xa].map((packed) => () => fromBcd(packed)),
      toBcd: [59, 1e9].map((value) => () => toBcd(value)),
      signExtend: [12, 40].map((bits) => () => signExtend(0xfff, bits)),
      splitBits: [0xb6, 0x100].map((word) => () => splitBits(fields, word, NIBBLES, LSB)),
      joinBits: [NIBBLES, TOO_WIDE].map((values) => () => joinBits(values, NIBBLES)),
    },
    allocating: Object.keys(library).filter((name) => name.startsWith("create")),
  },
  {
    name: "a checksum",
    subject: crc,
    cases: { compute: [() => crc.compute(bytes), () => crc.compute(bytes, 1, 5, 2 ** 31)] },
  },
  {
    name: "flags",
    subject: flags,
    cases: { decode: () => flags.decode(record, 2 ** 31), encode: () => flags.encode(record, 2) },
    allocating: ["createRecord", "toText"],
  },
  cursor("a byte reader", byteReader, {
    read: [() => byteReader.read(f32, CDAB), () => byteReader.read(limbs, u64)],
    readBytes: [() => byteReader.readBytes(three)],
  }),
  cursor("a byte writer", byteWriter, {
    write: [() => byteWriter.write(f32, 1.5), () => byteWriter.write(u64, limbs, CDAB)],
    writeBytes: [() => byteWriter.writeBytes(three)],
  }),
  cursor("a bit reader", bitReader, {
    read: [() => bitReader.read(53)],
    readSigned: [() => bitReader.readSigned(40)],
    align: [() => bitReader.align()],
  }),
  cursor("a bit writer", bitWriter, {
    write: [() => bitWriter.write(53, 2 ** 52)],
    writeSigned: [() => bitWriter.writeSigned(40, -3)],
    align: [() => (bitWriter.skip(1), bitWriter.align())],
  }),
];
