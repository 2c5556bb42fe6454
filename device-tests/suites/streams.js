import {
  createChecksum,
  createDelimitedFraming,
  createFrameReader,
  createLengthFraming,
  createLineFraming,
  layout,
} from "limbwise";
import { equal, ok, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases, detach } from "../harness/target.js";
import { FRAMES, pms5003 } from "../support/frames.js";
import { concat, hex } from "../support/hex.js";
import { ascii } from "../support/text.js";

const mhz19 = layout({
  size: 9,
  constants: [{ at: 0, bytes: [0xff, 0x86] }],
  fields: { co2: { at: 2, type: "u16" } },
  checks: [{ checksum: "sum8-negated", start: 1, end: 8, at: 8 }],
});
const ubx = createLengthFraming({
  constants: [{ at: 0, bytes: [0xb5, 0x62] }],
  length: { at: 4, type: "u16", order: "le" },
  overhead: 8,
  checks: [{ checksum: "fletcher8", start: 2, end: -2, at: -2 }],
});
const checks = [{ checksum: "CRC-16/IBM-SDLC", start: 0, end: -2, at: -2, order: "le" }];
const hdlc = createDelimitedFraming({
  start: 0x7e,
  end: 0x7e,
  stuffing: { escape: 0x7d, xor: 0x20 },
  checks,
});
const codes = [
  [0xdc, 0xc0],
  [0xdd, 0xdb],
];
const slip = createDelimitedFraming({ end: 0xc0, stuffing: { escape: 0xdb, codes } });
const cobs = createDelimitedFraming({ end: 0, stuffing: "cobs" });
const stx = createDelimitedFraming({
  start: 2,
  end: 3,
  stuffing: { escape: 0x1b, xor: 0xff },
  checks,
});
const nmea = createLineFraming({ start: "$!" });

/** Feeds `stream` in pieces of `nextSize()` bytes, ends it, and gives what came out. */
function scan(formats, stream, nextSize = () => stream.length, capacity = undefined) {
  const reader = createFrameReader(formats, capacity);
  const found = [];
  function drain() {
    for (let format; (format = reader.next());) {
      const index = [].concat(formats).indexOf(format);
      found.push({ index, offset: reader.offset, bytes: reader.bytes.slice(0, reader.length) });
    }
  }
  for (let at = 0; at < stream.length; drain()) {
    reader.feed(stream, at, (at = Math.min(at + nextSize(), stream.length)));
  }
  reader.end();
  drain();
  equal(reader.frames, found.length);
  const { badChecks, oversized, skipped } = reader;
  return { found, counts: { badChecks, oversized, skipped } };
}

/** Requires these frames and counts, from the whole stream and from single bytes. */
function expectFrames(formats, stream, frames, counts = {}, capacity = undefined) {
  const whole = scan(formats, stream, undefined, capacity);
  equal(
    whole.found.map(({ bytes }) => bytes),
    frames,
  );
  equal(whole.counts, { badChecks: 0, oversized: 0, skipped: 0, ...counts });
  equal(
    scan(formats, stream, () => 1, capacity),
    whole,
  );
  return whole.found;
}

function ubxFrame(payload) {
  const frame = concat([0xb5, 0x62, 1, 2, payload.length, 0], payload, [0, 0]);
  const sum = createChecksum("fletcher8").compute(frame, 2, frame.length - 2);
  frame.set([sum >> 8, sum], frame.length - 2);
  return frame;
}

function withCrc(payload) {
  const crc = createChecksum("CRC-16/IBM-SDLC").compute(payload);
  return concat(payload, [crc, crc >> 8]);
}

function stuff(frame, start, end, escape, xor) {
  const out = [start];
  for (const byte of frame) {
    if ([start, end, escape].includes(byte)) out.push(escape, byte ^ xor);
    else out.push(byte);
  }
  return concat(out, [end]);
}

function sentence(body) {
  const sum = createChecksum("xor8").compute(ascii(body));
  return ascii(`$${body}*${sum.toString(16).toUpperCase().padStart(2, "0")}`);
}

test("a frame that begins inside a false start is found", () => {
  const frame = concat(hex("424D001C"), new Uint8Array(24), hex("97000142"));
  equal(expectFrames(pms5003, concat(hex("0142"), frame), [frame], { skipped: 2 })[0].offset, 2);
  const cut = FRAMES.pms5003.slice(0, 10);
  expectFrames(pms5003, concat(cut, frame), [frame], { skipped: 10, badChecks: 1 });
});

test("two MH-Z19 replies after a stray byte", () => {
  const reader = createFrameReader(mhz19);
  const record = mhz19.createRecord();
  const readings = [];
  reader.feed(hex("00 FF8601F40000000085 FF8601F40000000085"));
  while (reader.next()) readings.push(mhz19.decode(record, reader.bytes) ?? record.co2);
  equal(readings, [500, 500]);
  equal([reader.frames, reader.skipped, reader.offset], [2, 1, 10]);
});

test("a length beyond the buffer is skipped and counted, and one below the least is skipped", () => {
  const [empty, full] = [ubxFrame([]), ubxFrame(new Uint8Array(8))];
  const stream = concat(hex("B5620102FFFF"), empty, ubxFrame(new Uint8Array(9)), full);
  expectFrames(ubx, stream, [empty, full], { oversized: 2, skipped: 23 }, 16);
  const whole = createLengthFraming({
    length: { at: 1, type: "u6", shift: 1 },
    constants: [{ at: -1, bytes: [9] }],
  });
  expectFrames(whole, hex("09 04 87 09"), [hex("04 87 09")], { skipped: 1 });
  const huge = createLengthFraming({ length: { at: 0, type: "u32" }, overhead: 8 });
  expectFrames(huge, hex("FFFFFFFC"), [], { oversized: 1, skipped: 4 });
});

test("the end of a stream frees a frame that lay inside an unfinished one", () => {
  const reader = createFrameReader(ubx);
  reader.feed(concat(hex("B56201024000"), ubxFrame([7])));
  equal(reader.next(), undefined);
  reader.end();
  ok(reader.next() === ubx);
  equal([reader.offset, reader.length, reader.next()], [6, 9, undefined]);
  reader.feed(ubxFrame([]));
  ok(reader.next() === ubx);
  equal(reader.offset, 15);
  reader.feed(hex("B562"));
  reader.reset();
  reader.feed(ubxFrame([]));
  equal([reader.next() === ubx, reader.offset, reader.frames, reader.skipped], [true, 0, 1, 0]);
});

test("HDLC frames may share a flag, and idle flags are no noise", () => {
  const frame = withCrc(hex("7E 01 7D"));
  const wire = stuff(frame, 0x7e, 0x7e, 0x7d, 0x20);
  expectFrames(hdlc, concat([1], wire, wire.slice(1), [0x7e], wire), [frame, frame, frame], {
    skipped: 1,
  });
  expectFrames(hdlc, hex("7E 010203 7E 01027D 7E"), [], { badChecks: 2, skipped: 6 });
});

test("SLIP and COBS frames need no opening delimiter", () => {
  expectFrames(slip, hex("01 DBDC DBDD C0 C0 02 C0 DB00 C0"), [hex("01C0DB"), hex("02")], {
    badChecks: 1,
    skipped: 2,
  });
  const long = new Uint8Array(254).fill(9);
  const stream = concat(hex("0101 00 0311220233 00 021101 00 FF"), long, hex("0205 00 0511 00"));
  const frames = [hex("00"), hex("11220033"), hex("1100"), concat(long, [5])];
  expectFrames(cobs, stream, frames, { badChecks: 1, skipped: 2 }, 255);
});

test("a delimited frame beyond the buffer is dropped whole, however it is stuffed", () => {
  const stream = hex("DBDCDBDC C0 010203 C0 01020304050607 C0 08 C0");
  expectFrames(slip, stream, [hex("C0C0"), hex("08")], { oversized: 2, skipped: 10 }, 2);
});

test("lines end at their checksum, in either case, and their endings are no noise", () => {
  const lines = ["$GPTXT,01,01,02,M*00", "$GNRMC,,V,,,,,,,,,,N*4d", "!A*41"].map(ascii);
  expectFrames(nmea, concat(lines[0], [13, 10], lines[1], [10], lines[2]), lines);
  expectFrames(nmea, concat(ascii("$GPG"), lines[0]), [lines[0]], { skipped: 4 });
  expectFrames(nmea, ascii("$A*40$A*4g$A\r\n"), [], { badChecks: 2, skipped: 14 });
  expectFrames(nmea, ascii("$AB*03$A*41"), [ascii("$A*41")], { oversized: 1, skipped: 6 }, 5);
  const crc = createLineFraming({ start: "/", mark: "!", checksum: "CRC-16/ARC" });
  expectFrames(crc, ascii("/123456789!BB3D"), [ascii("/123456789!BB3D")]);
});

test("where two formats match, the first wins", () => {
  const any = layout({ size: 1, fields: {} });
  const found = expectFrames(
    [mhz19, any],
    hex("FF FF8601F40000000085 FF"),
    ["FF", "FF8601F40000000085", "FF"].map(hex),
  );
  equal(
    found.map(({ index }) => index),
    [1, 0, 1],
  );
});

test("on one wire, any split gives the same frames, and noise loses none that it does not cover", () => {
  const random = createRandom(6);
  const tricky = hex("424D001CFF86B5627E7D02031B242A0D0A");
  const junk = (most) =>
    random.bytes(random.below(most)).map((byte) => (byte & 1 ? byte : random.pick(tricky)));
  const plain = (frame) => ({ frame, wire: frame, lead: 0 });
  const stuffed = (lead, ...marks) => {
    const frame = withCrc(junk(12));
    return { frame, wire: stuff(frame, ...marks), lead };
  };
  const senders = [
    [pms5003, () => plain(FRAMES.pms5003)],
    [mhz19, () => plain(hex("FF86027C42000000BA"))],
    [ubx, () => plain(ubxFrame(junk(20)))],
    [hdlc, () => stuffed(1, 0x7e, 0x7e, 0x7d, 0x20)],
    [stx, () => stuffed(0, 2, 3, 0x1b, 0xff)],
    [nmea, () => plain(sentence(`GPTXT,${random.u32()}`))],
  ];
  let kept = 0;
  let total = 0;
  for (let round = cases(600); round > 0; round--) {
    const chosen = round & 1 ? senders : [random.pick(senders)];
    const formats = chosen.map(([format]) => format);
    const sent = [];
    let stream = junk(8);
    for (let i = 0; i < 5; i++) {
      const { frame, wire, lead } = random.pick(chosen)[1]();
      if (random.below(2)) stream = concat(stream, wire.slice(0, random.below(wire.length - 1)));
      sent.push({ frame, offset: stream.length + lead });
      stream = concat(stream, wire, junk(6));
    }
    const label = () => `${stream}`;
    const whole = scan(formats, stream, undefined, 40);
    const most = 1 + random.below(50);
    equal(
      scan(formats, stream, () => random.below(most + 1), 40),
      whole,
      label,
    );
    for (const { frame, offset } of sent) {
      const before = whole.found.filter((each) => each.offset <= offset).pop();
      if (before.offset === offset) equal(before.bytes, frame, label);
      else ok(before.offset + before.bytes.length * 2 + 2 > offset, label);
      kept += before.offset === offset;
      total++;
    }
  }
  ok(kept > total * 0.9);
});

test("a piece that is not used up cannot be replaced, or shrink unseen", () => {
  const reader = createFrameReader(mhz19);
  const piece = new Uint8Array(100);
  reader.feed(piece);
  throws(() => reader.feed(piece), RangeError, /next/);
  detach(piece.buffer);
  throws(() => reader.next(), RangeError);
  reader.reset();
  reader.end();
  throws(() => reader.feed(FRAMES.sht3x), RangeError, /next/);
});

test("wrong arguments and malformed framings throw", () => {
  const reader = createFrameReader(mhz19);
  for (const piece of [undefined, "ab", [1], new Uint16Array(1)])
    throws(() => reader.feed(piece), TypeError);
  for (const start of [-1, 0.5, NaN, 7, 2 ** 32])
    throws(() => reader.feed(FRAMES.sht3x, start), RangeError);
  for (const self of [undefined, 1, {}]) {
    throws(() => reader.feed.call(self, FRAMES.sht3x), TypeError);
    throws(() => reader.next.call(self), TypeError);
  }
  for (const formats of [undefined, {}, [mhz19, 1]])
    throws(() => createFrameReader(formats), TypeError);
  throws(() => createFrameReader([]), RangeError);
  throws(() => createFrameReader(mhz19, 8), RangeError);
  throws(() => createLengthFraming({}), TypeError, /length/);
  throws(() => createLengthFraming({ length: { at: 0, type: "i8" } }), RangeError, /unsigned/);
  throws(() => createDelimitedFraming({ end: 256 }), RangeError, /end/);
  throws(() => createDelimitedFraming({ end: 1, stuffing: "cobs" }), RangeError, /cobs/);
  throws(() => createDelimitedFraming({ end: 1, stuffing: "slip" }), TypeError, /stuffing/);
  throws(
    () => createDelimitedFraming({ end: 1, stuffing: { escape: 1, xor: 2 } }),
    RangeError,
    /escape/,
  );
  throws(
    () => createDelimitedFraming({ end: 1, checks: [{ ...checks[0], end: 0 }] }),
    RangeError,
    /end/,
  );
  throws(() => createLineFraming({ start: "" }), RangeError);
  throws(() => createLineFraming({ mark: "é" }), RangeError);
});
