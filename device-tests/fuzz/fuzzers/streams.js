// Frame readers, and the sensors' own parsers.
import { equal, ok } from "../../harness/assert.js";
import { ascii } from "../../support/text.js";
import { attempt, onBoth } from "../../support/twins.js";
import { checksumModel, chooseChecksum, damage, obey, obeys, widthOf } from "../rules.js";
import sensors from "../sensors.js";

const TELLING = [
  0, 0, 1, 2, 3, 10, 13, 0x24, 0x2a, 0x30, 0x41, 0x5d, 0x5e, 0x7d, 0x7e, 0xaa, 0xc0, 0xdb, 0xdc,
  0xdd, 0xff,
];

function chooseBytes(input, length) {
  return Array.from({ length }, () => (input.rarely(4) ? input.byte() : input.pick(TELLING)));
}

function escaped(frame, escape, codes) {
  const bytes = [];
  for (const byte of frame) bytes.push(...(byte in codes ? [escape, codes[byte]] : [byte]));
  return bytes;
}

function cobs(frame) {
  const bytes = [1];
  let code = 0;
  for (const byte of frame) {
    if (byte) bytes[code]++;
    else code = bytes.length;
    bytes.push(byte || 1);
  }
  return bytes;
}

const DELIMITED = [
  [
    { start: 0x7e, end: 0x7e, stuffing: { escape: 0x7d, xor: 0x20 } },
    (frame) => [0x7e, ...escaped(frame, 0x7d, { 126: 0x5e, 125: 0x5d }), 0x7e],
  ],
  [
    {
      end: 0xc0,
      stuffing: {
        escape: 0xdb,
        codes: [
          [0xdc, 0xc0],
          [0xdd, 0xdb],
        ],
      },
    },
    (frame) => [0xc0, ...escaped(frame, 0xdb, { 192: 0xdc, 219: 0xdd }), 0xc0],
  ],
  [{ end: 0, stuffing: "cobs" }, (frame) => [0, ...cobs(frame), 0]],
  [
    { start: 2, end: 3, stuffing: { escape: 0x7d, xor: 0x20 } },
    (frame) => [2, ...escaped(frame, 0x7d, { 2: 0x22, 3: 0x23, 125: 0x5d }), 3],
  ],
];

/** A format: how to make it, a valid frame with its bytes on the wire, and whether a frame is valid. */
function chooseFormat(input) {
  const checksum = chooseChecksum(input);
  const count = (widthOf(checksum) + 7) >> 3;
  const checks = [{ checksum, start: 0, end: -count, at: -count }];
  const constants = [{ at: 0, bytes: [0xaa] }];
  const fill = (spec, head, length) =>
    obey(spec, Uint8Array.from([...head, ...chooseBytes(input, length + count)]));
  const size = 1 + input.below(8);
  const kind = input.below(4);
  if (kind === 0) {
    const spec = {
      size: size + count,
      fields: {},
      constants,
      checks: [{ checksum, start: 0, end: size, at: size }],
    };
    return {
      maker: "layout",
      spec,
      frame: () => fill(spec, [], size),
      isValid: (frame) => frame.length === spec.size && obeys(spec, frame),
    };
  }
  if (kind === 1) {
    const spec = {
      constants,
      checks,
      length: { at: 1, type: "u7", shift: 1 },
      overhead: 2 + count,
    };
    const frame = (length = input.below(12)) => fill(spec, [0, length * 2], length);
    return {
      maker: "createLengthFraming",
      spec,
      frame,
      isValid: (frame) => frame.length === (frame[1] >> 1) + 2 + count && obeys(spec, frame),
    };
  }
  if (kind === 2) {
    const [delimiters, wrap] = input.pick(DELIMITED);
    const spec = {
      ...JSON.parse(JSON.stringify(delimiters)),
      checks: input.rarely(2) ? checks : [],
    };
    return {
      maker: "createDelimitedFraming",
      spec,
      wrap,
      frame: () => fill(spec, [], 1 + input.below(12)),
      isValid: (frame) => obeys(spec, frame),
    };
  }
  const digits = (widthOf(checksum) + 3) >> 2;
  const line = (body) =>
    `$${body}*${checksumModel(checksum, ascii(body)).toString(16).padStart(digits, "0")}`;
  function isValid(frame) {
    const text = String.fromCharCode(...frame);
    const end = text.length - digits;
    return (
      /^[ -~]*$/.test(text) &&
      line(text.slice(1, end - 1)) === text.slice(0, end) + text.slice(end).toLowerCase()
    );
  }
  const frame = () => ascii(line("GP,1.5,".slice(input.below(8))));
  return {
    maker: "createLineFraming",
    spec: { checksum },
    wrap: (frame) => [...frame, 13, 10],
    frame,
    isValid,
  };
}

/** Every frame, as `[format, offset, bytes]`, and the counts. */
function readAll(library, formats, capacity, stream, cuts) {
  const made = formats.map(({ maker, spec }) => library[maker](spec));
  const reader = library.createFrameReader(made, capacity);
  const frames = [];
  function drain() {
    for (let format; (format = reader.next());) {
      frames.push([made.indexOf(format), reader.offset, reader.bytes.slice(0, reader.length)]);
    }
  }
  for (let at = 0, i = 0; at < stream.length; drain()) {
    reader.feed(stream, at, (at = Math.min(stream.length, at + cuts[i++ % cuts.length])));
  }
  reader.end();
  drain();
  equal(reader.frames, frames.length, "counts the frames");
  return { frames, counts: [reader.badChecks, reader.oversized, reader.skipped] };
}

function chooseStream(input, formats) {
  let stream = [];
  const sent = [];
  let isClean = true;
  for (let left = input.below(6); left >= 0; left--) {
    const { frame, wrap = Array.from } = input.pick(formats);
    sent.push(frame());
    let wire = wrap(sent.at(-1));
    if (input.rarely(3)) {
      isClean = false;
      const [at, noise] = [
        input.below(wire.length),
        chooseBytes(input, input.below(input.rarely(4) ? 60 : 3)),
      ];
      wire = wire.slice(0, at).concat(noise, wire.slice(at + input.below(3)));
    }
    stream = stream.concat(wire);
  }
  return [input.note(Uint8Array.from(stream)), isClean ? sent : undefined];
}

export default {
  reader(input) {
    const formats = Array.from({ length: input.pick([1, 1, 2, 3]) }, () => chooseFormat(input));
    input.note(formats.map(({ spec }) => spec));
    const capacity = input.note(input.pick([24, 14, undefined]));
    const cuts = input.note([1 + input.below(4), 1 + input.below(40)]);
    const [stream, sent] = chooseStream(input, formats);
    const whole = onBoth("whole", (library) =>
      readAll(library, formats, capacity, stream, [stream.length]),
    );
    equal(
      onBoth("cut", (library) => readAll(library, formats, capacity, stream, cuts)),
      whole,
      "however it is cut",
    );
    for (const [format, , frame] of whole.frames) ok(formats[format].isValid(frame), "is valid");
    if (sent && formats.length === 1 && capacity === 24) {
      equal(
        whole.frames.map(([, , frame]) => frame),
        sent,
        "finds what was sent",
      );
    }
  },

  damaged(input) {
    const format = chooseFormat(input);
    const [stream] = chooseStream(input, [format]);
    for (let left = input.below(2); left >= 0; left--) damage(input, input.note(format.spec));
    const made = onBoth("make", (library) =>
      attempt(() => library.createFrameReader(library[format.maker](format.spec)) && 0),
    );
    if (!(made instanceof Error))
      onBoth("read", (library) => readAll(library, [format], undefined, stream, [7]));
  },

  ...sensors,
};
