import { createFrameReader } from "limbwise";
import { nmea } from "limbwise/sensors/nmea";
import { pms5003 } from "limbwise/sensors/pms5003";
import { equal, ok } from "../../../device-tests/harness/assert.js";
import { createRandom } from "../../../device-tests/harness/random.js";
import { concat, hex } from "../../../device-tests/support/hex.js";
import { ascii } from "../../../device-tests/support/text.js";
import { ggaByHand, pms5003ByHand } from "../peers/streams.js";

/** What a serial port's buffer might hold each time that it is read. */
const PIECE = 64;

/** Each makes a call that feeds `pieces` and decodes what is found. */
const byMessage = (reader, message, record, pieces) => {
  const { bytes } = reader;
  return () => {
    for (let i = 0; i < pieces.length; i++) {
      reader.feed(pieces[i]);
      while (reader.next()) message.decode(record, bytes);
    }
  };
};
const byReader = (reader, message, record, pieces) => () => {
  for (let i = 0; i < pieces.length; i++) {
    reader.feed(pieces[i]);
    while (reader.next()) reader.decode(record, message);
  }
};

/** One call takes the whole of `createStream()`, which holds `count` sound frames, in pieces. */
function streamRow(name, peer, message, byHand, count, createStream, decoding = byMessage) {
  const decoder = decoding === byReader ? "FrameReader" : "Message";
  return {
    name,
    covers: ["FrameReader.feed", "FrameReader.next", `${decoder}.decode`],
    kind: "Streams",
    ceiling: { share: 1 },
    peer,
    setUp() {
      const stream = createStream(count);
      const pieces = [];
      for (let at = 0; at < stream.length; at += PIECE) pieces.push(stream.slice(at, at + PIECE));
      const [ours, theirs] = [message.createRecord(), message.createRecord()];
      const reader = createFrameReader(message.framing ?? message);
      const counts = { frames: 0, badChecks: 0, skipped: 0 };
      const pair = {
        ours: decoding(reader, message, ours, pieces),
        theirs: byHand(theirs, counts, pieces),
        agree() {
          const all = pieces.splice(0);
          for (const piece of all) {
            pieces[0] = piece;
            pair.ours();
            pair.theirs();
            equal([ours, reader.frames], [theirs, counts.frames]);
          }
          pieces.splice(0, 1, ...all);
          equal([reader.frames, reader.badChecks], [count, counts.badChecks]);
          if (!message.framing) equal(reader.skipped, counts.skipped);
          ok(Object.values(ours).some(Boolean), "nothing was decoded");
        },
      };
      return pair;
    },
  };
}

/** A tenth of the bytes are noise. Before every tenth frame, it opens as a frame does. */
function noisyPms5003(count) {
  const random = createRandom(5003);
  const stream = new Uint8Array(count * 36);
  const record = pms5003.createRecord();
  let at = 0;
  for (let i = 0; i < count; i++) {
    const noise = i % 10 ? random.bytes(i % 2 ? 6 : 0) : hex("424D001C0005");
    stream.set(noise, at);
    for (const { name } of pms5003.fields)
      record[name] = name === "errorCode" ? 0 : random.below(2000);
    at = pms5003.encode(stream, at + noise.length, record);
  }
  return stream.subarray(0, at);
}

function ggaSentences(count) {
  const sentences = [
    "$GPGGA,184353.07,1929.045,S,02410.506,E,1,04,2.6,100.00,M,-33.9,M,,0000*6D\r\n",
    "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\r\n",
  ].map(ascii);
  return concat(...Array.from({ length: count }, (_, i) => sentences[i % 2]));
}

const PMS_PEER = "indexOf and a DataView";

export default [
  streamRow("stream/pms5003", PMS_PEER, pms5003, pms5003ByHand, 10, noisyPms5003),
  streamRow(
    "stream/pms5003-by-reader",
    PMS_PEER,
    pms5003,
    pms5003ByHand,
    10,
    noisyPms5003,
    byReader,
  ),
  {
    ...streamRow(
      "stream/nmea-gga",
      "split and Moddable's crc",
      nmea.gga,
      ggaByHand,
      10,
      ggaSentences,
    ),
    ceiling: { share: 0.25 },
  },
  streamRow("growth/stream-10", PMS_PEER, pms5003, pms5003ByHand, 10, noisyPms5003),
  streamRow("growth/stream-100", PMS_PEER, pms5003, pms5003ByHand, 100, noisyPms5003),
];
