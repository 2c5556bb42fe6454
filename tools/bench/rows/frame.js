// Each peer makes the layout's checks and gives its answers, with a DataView and a record made once.
import { CRC8 } from "crc";
import { createChecksum, i16, layout } from "limbwise";
import { equal } from "../../../device-tests/harness/assert.js";
import {
  FRAMES,
  mpu6050Raw,
  pms5003,
  ruuvi5,
  sht3x,
} from "../../../device-tests/support/frames.js";
import { decodingRow } from "../peers/layout-rows.js";

const kind = "Frames of one shape";

function row(name, peer, device, sample, byHand) {
  return decodingRow({
    name,
    kind,
    peer,
    covers: ["Decoder.decode"],
    ceiling: { share: 0.3 },
    make: () => device,
    sample,
    byHand,
  });
}

function manyFields(count) {
  const names = Array.from({ length: count }, (_, i) => `f${i}`);
  return decodingRow({
    name: `growth/fields-${count}`,
    kind,
    peer: "a DataView in a loop",
    ceiling: { share: 0.3 },
    make: () =>
      layout({
        size: count * 2,
        fields: Object.fromEntries(names.map((name) => [name, { type: "i16" }])),
      }),
    sample: new Uint8Array(count * 2).fill(0x93),
    byHand: (bytes, view, out) => () => {
      if (bytes.length < count * 2) return true;
      for (let i = 0; i < count; i++) out[names[i]] = view.getInt16(i * 2);
    },
  });
}

export default [
  row("frame/mpu6050-raw", "DataView", mpu6050Raw, FRAMES.mpu6050, (bytes, view, out) => () => {
    if (bytes.length < 14) return true;
    let word;
    out.ax = (word = view.getInt32(0)) >> 16;
    out.ay = (word << 16) >> 16;
    out.az = (word = view.getInt32(4)) >> 16;
    out.temperature = (word << 16) >> 16;
    out.gx = (word = view.getInt32(8)) >> 16;
    out.gy = (word << 16) >> 16;
    out.gz = view.getInt16(12);
  }),
  row("frame/ruuvi5", "DataView", ruuvi5, FRAMES.ruuvi5, (bytes, view, out) => () => {
    if (bytes.length < 24 || bytes[0] !== 5) return true;
    let raw;
    out.temperature = (raw = view.getInt16(1)) === -32768 ? undefined : raw / 200;
    out.humidity = (raw = view.getUint16(3)) === 65535 ? undefined : raw / 400;
    out.pressure = (raw = view.getUint16(5)) === 65535 ? undefined : raw + 50000;
    out.accelerationX = (raw = view.getInt16(7)) === -32768 ? undefined : raw / 1000;
    out.accelerationY = (raw = view.getInt16(9)) === -32768 ? undefined : raw / 1000;
    out.accelerationZ = (raw = view.getInt16(11)) === -32768 ? undefined : raw / 1000;
    const word = view.getInt32(12);
    out.battery = (raw = (word >> 13) & 2047) === 2047 ? undefined : (raw + 1600) / 1000;
    out.txPower = (raw = (word >> 8) & 31) === 31 ? undefined : raw * 2 - 40;
    out.movements = (raw = word & 255) === 255 ? undefined : raw;
    out.sequence = (raw = view.getUint16(16)) === 65535 ? undefined : raw;
    raw = view.getUint16(18) * 4294967296 + view.getUint32(20);
    out.mac = raw === 0xffffffffffff ? undefined : raw;
  }),
  row("frame/sht3x", "DataView and Moddable's crc", sht3x, FRAMES.sht3x, (bytes, view, out) => {
    const crc = new CRC8(0x31, 0xff);
    // A word followed by its CRC has a CRC of 0.
    const [first, second] = [bytes.subarray(0, 3), bytes.subarray(3, 6)];
    return () => {
      if (bytes.length < 6 || crc.reset().checksum(first) || crc.reset().checksum(second))
        return true;
      out.temperature = (view.getUint16(0) * 175 - 2949075) / 65535;
      out.humidity = (view.getUint16(3) * 100) / 65535;
    };
  }),
  row("frame/pms5003", "DataView", pms5003, FRAMES.pms5003, (bytes, view, out) => () => {
    if (bytes.length < 32 || view.getInt32(0) !== 0x424d001c) return true;
    // Each read takes two fields, and the sum adds two bytes at a time in the halves of a word.
    const a = view.getInt32(4),
      b = view.getInt32(8),
      c = view.getInt32(12),
      d = view.getInt32(16);
    const e = view.getInt32(20),
      f = view.getInt32(24),
      g = view.getInt32(28);
    const low =
      (a & 0xff00ff) +
      (b & 0xff00ff) +
      (c & 0xff00ff) +
      (d & 0xff00ff) +
      (e & 0xff00ff) +
      (f & 0xff00ff) +
      (g & 0xff0000);
    const high =
      ((a >> 8) & 0xff00ff) +
      ((b >> 8) & 0xff00ff) +
      ((c >> 8) & 0xff00ff) +
      ((d >> 8) & 0xff00ff) +
      ((e >> 8) & 0xff00ff) +
      ((f >> 8) & 0xff00ff) +
      ((g >> 8) & 0xff0000);
    const sum = low + high;
    if (((sum >> 16) + sum + 0xab - g) & 65535) return true;
    out.standardPm1 = a >>> 16;
    out.standardPm2_5 = a & 65535;
    out.standardPm10 = b >>> 16;
    out.pm1 = b & 65535;
    out.pm2_5 = c >>> 16;
    out.pm10 = c & 65535;
    out.over0_3 = d >>> 16;
    out.over0_5 = d & 65535;
    out.over1 = e >>> 16;
    out.over2_5 = e & 65535;
    out.over5 = f >>> 16;
    out.over10 = f & 65535;
    out.errorCode = (g >> 16) & 255;
  }),
  {
    name: "i16/readBE",
    kind: "Narrow integers: casts and bytes",
    ceiling: { share: 1 },
    peer: "DataView",
    setUp() {
      const bytes = FRAMES.ruuvi5.slice();
      const view = new DataView(bytes.buffer);
      const pair = { ours: () => i16.readBE(bytes, 9), theirs: () => view.getInt16(9) };
      return { ...pair, agree: () => equal(pair.ours(), pair.theirs()) };
    },
  },
  {
    name: "crc8/14-bytes",
    kind: "Arrays and checksums",
    ceiling: { share: 1 },
    peer: "Moddable's crc",
    setUp() {
      const bytes = FRAMES.mpu6050.slice();
      const [ours, theirs] = [createChecksum("CRC-8/NRSC-5"), new CRC8(0x31, 0xff)];
      const pair = {
        ours: () => ours.compute(bytes),
        theirs: () => theirs.reset().checksum(bytes),
      };
      return { ...pair, agree: () => equal(pair.ours(), pair.theirs()) };
    },
  },
  manyFields(7),
  manyFields(70),
];
