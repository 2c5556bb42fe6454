// A row for each message of the catalogue. Its peer makes the same checks and gives the same answers.
import { isFault, unwrap } from "limbwise";
import { equal, ok } from "../../../device-tests/harness/assert.js";
import {
  bytesOf,
  CALIBRATIONS,
  deviceNamed,
  SAMPLES,
} from "../../../device-tests/support/samples.js";
import { fiveProperties } from "../surface/bthome.js";
import * as advertisements from "../peers/devices/advertisements.js";
import * as bosch from "../peers/devices/bosch.js";
import * as crc from "../peers/devices/crc.js";
import * as nmea from "../peers/devices/nmea.js";
import * as registers from "../peers/devices/registers.js";
import * as sums from "../peers/devices/sums.js";
import * as ubx from "../peers/devices/ubx.js";

const WORDS = "a DataView, by words";
const CRC = "a DataView and Moddable's crc";
const DOUBLES = "the exact formulas in doubles";
const SPLIT = "split and Moddable's crc";

function decoded(message, bytes) {
  const record = message.createRecord();
  return unwrap(message.decode(record, bytes) ?? record);
}

/** Frames to agree on: the sample with each byte corrupted, and with each of its numbers changed. */
function* variantsOf(message, sample) {
  const isText = message.framing?.kind === "line";
  for (let i = 0; i < sample.length; i++) {
    for (const flip of isText ? [0x01] : [0x81, 0x7e]) {
      yield sample.map((byte, at) => (at === i ? byte ^ flip : byte));
    }
  }
  const record = decoded(message, sample);
  for (const name in record) {
    for (const factor of typeof record[name] === "number" ? [-1, 0.5] : []) {
      const bytes = new Uint8Array(128);
      const end = message.encode(bytes, 0, { ...record, [name]: record[name] * factor });
      if (!isFault(end)) yield bytes.slice(0, end);
    }
  }
}

function pairOf(message, bytes, byHand) {
  const [record, out] = [message.createRecord(), message.createRecord()];
  const ours = () => message.decode(record, bytes);
  const theirs = byHand(bytes, new DataView(bytes.buffer), out);
  const compare = () => equal([!!ours(), record], [!!theirs(), out], () => `${bytes}`);
  return { ours, theirs, compare };
}

/**
 * The row of "device" or "device-message". `options` may give another `frame` or `message` than the
 * catalogue's, a `suffix` for the name, the `share` to stay within, and the frames to agree on.
 */
function row(id, peer, byHand, options = {}) {
  const [device, key] = id.split("-");
  const { suffix = "", share = 0.8, variants } = options;
  return {
    name: `device/${id}${suffix}`,
    kind: "Devices",
    peer,
    ceiling: { share },
    setUp() {
      const [, name, frame] = SAMPLES.find(([d, k]) => d === device && k === (key ?? k)) ?? [];
      const message =
        options.message?.() ?? deviceNamed(device).createMessages({}, CALIBRATIONS[device])[name];
      const sample = options.frame?.slice() ?? bytesOf(frame);
      const { ours, theirs, compare } = pairOf(message, sample, byHand);
      function agree() {
        for (const bytes of variants?.map(bytesOf) ?? variantsOf(message, sample)) {
          pairOf(message, bytes, byHand).compare();
        }
        compare();
        ok(!ours(), "the sample is refused");
      }
      return { ours, theirs, agree };
    },
  };
}

function boschRows(device) {
  const { calibration } = deviceNamed(device);
  const frame = CALIBRATIONS[device];
  const byHand = (...args) => bosch.sample(decoded(calibration, frame))(...args);
  return [
    row(device, DOUBLES, byHand, { share: 0.4 }),
    row(`${device}-calibration`, WORDS, bosch.calibration(device === "bme280"), {
      message: () => calibration,
      frame,
    }),
  ];
}

const BTHOME = {
  share: 0.4,
  frame: bytesOf("40 0009 0161 02CA09 03BF13 1101"),
  variants: [
    "44 026AFF 02CA09",
    "42 010203040506 0161",
    "40 53020161 0161 FE",
    "40 02C4",
    "41",
    "40",
  ],
};

const noFix = (sentence) => ({ share: 0.25, suffix: "-no-fix", frame: bytesOf(sentence) });

export default [
  row("aht20", CRC, crc.aht20),
  ...boschRows("bme280"),
  ...boschRows("bmp280"),
  row("bthome", "a test for each id", advertisements.bthome(true), BTHOME),
  row("bthome", "a test for each id", advertisements.bthome(false), {
    ...BTHOME,
    suffix: "-five-properties",
    message: () => fiveProperties,
  }),
  row("ds18b20-scratchpad", CRC, crc.ds18b20Scratchpad),
  row("ds18b20-temperature", WORDS, registers.ds18b20Temperature),
  row("ds18b20-rom", CRC, crc.ds18b20Rom),
  row("ds3231-registers", WORDS, registers.ds3231(true)),
  row("ds3231-time", WORDS, registers.ds3231(false)),
  row("ds3231-temperature", WORDS, registers.ds3231Temperature),
  row("hx711", WORDS, registers.hx711),
  ...Object.entries(registers.ina228).map(([key, byHand]) => row(`ina228-${key}`, WORDS, byHand)),
  row("max31855", WORDS, registers.max31855),
  row("mhz19", WORDS, sums.mhz19),
  row("mpu6050", WORDS, registers.mpu6050),
  row("nmea-gga", SPLIT, nmea.gga, { share: 0.25 }),
  row("nmea-gga", SPLIT, nmea.gga, noFix("$GPGGA,101500.000,,,,,0,00,99.99,,,,,,*53")),
  row("nmea-rmc", SPLIT, nmea.rmc, { share: 0.25 }),
  row("nmea-rmc", SPLIT, nmea.rmc, noFix("$GNRMC,101500.000,V,,,,,,,010224,,,N*53")),
  row("pms3003", WORDS, sums.pms3003),
  row("pms5003-sample", WORDS, sums.pms5003("")),
  row("pms5003-t", WORDS, sums.pms5003("t")),
  row("pms5003-st", WORDS, sums.pms5003("st")),
  row("pzem004t", CRC, crc.pzem004t),
  row("ruuvi3", WORDS, advertisements.ruuvi3),
  row("ruuvi5", WORDS, advertisements.ruuvi5),
  row("scd30", CRC, crc.scd30),
  row("scd4x", CRC, crc.scd4x),
  row("sdm120", CRC, crc.sdm120),
  row("sds011", WORDS, sums.sds011),
  row("sht3x", CRC, crc.sht(100, 0)),
  row("sht4x", CRC, crc.sht(125, -6)),
  row("tmp102", WORDS, registers.tmp102),
  row("ubx-navPvt", WORDS, ubx.navPvt),
  row("ubx-navPosllh", WORDS, ubx.navPosllh),
];
