import * as contract from "limbwise/sensors";
import { bme280 } from "limbwise/sensors/bme280";
import { bmp280 } from "limbwise/sensors/bmp280";
import { bthome, createBthome } from "limbwise/sensors/bthome";
import { catalogue } from "limbwise/sensors/catalogue";
import { createDs3231 } from "limbwise/sensors/ds3231";
import { createIna228, ina228 } from "limbwise/sensors/ina228";
import { createMpu6050, mpu6050 } from "limbwise/sensors/mpu6050";
import { createSdm120, sdm120 } from "limbwise/sensors/sdm120";
import { bytesOf, CALIBRATIONS, encoded, messagesOf, SAMPLES } from "../support/devices.js";

/** The catalogue makes these anew, so the modules' own are taken in their place. */
const PRESET = {
  bthome: { packet: bthome },
  ina228,
  mpu6050: { sample: mpu6050 },
  sdm120: { sample: sdm120 },
};

/** Sound frames that take another path than the sample. */
const FLAGGED = {
  "aht20 sample": ["987552058E4093", "107552058E4036"],
  "bme280 sample": ["8000008000008000", "8000007FF5008000", "FFFFF07FF500FFFF"],
  "bthome packet": ["41", "40 53020161 3A00 3A01 FE", "40 02C4"],
  "ds18b20 scratchpad": ["50054B467FFF0C101C", "FF074B467FFF01102F"],
  "ds3231 time": ["0A000001010100"],
  "hx711 sample": ["800000"],
  "max31855 sample": ["7FFD1901"],
  "nmea gga": [
    "$GPGGA,,,,,,0,00,99.99,,,,,,*48",
    "$GPGGA,x*02",
    "$GPGGA,,x*2E",
    "$GPGGA,9e9,,,,,,,,,,,,,*33",
  ],
  "nmea rmc": ["$GNRMC,,V,,,,,,,,,,N*4D", "$GPRMC,x*1F", "$GPRMC,,A,x*5E"],
};

/** Bosch's `encode` searches by running the decoder, and BTHome has a working value for each object. */
const OVER_LIMIT = {
  "bme280 sample": { portableStackSlots: 216 },
  "bmp280 sample": { portableStackSlots: 216 },
  "bthome packet": { cStackBytes: 2176 },
};

const out = new Uint8Array(128);

function entry(name, message, bytes, flagged = []) {
  const [sound, record] = [message.createRecord(), message.createRecord()];
  message.decode(sound, bytes);
  const damaged = bytes.map((byte, i) => byte ^ +(i === bytes.length - 1));
  const frames = [bytes, damaged, bytes.subarray(1), bytes.map(() => 0), bytes.map(() => 255)];
  frames.push(...flagged.map(bytesOf), encoded(message, message.createRecord()));
  const numeric = Object.keys(sound).filter((key) => typeof sound[key] === "number");
  const unfit = [numeric[0], numeric.at(-1)].map((key) => ({ ...sound, [key]: 1e300 }));
  const decode = frames
    .filter(ArrayBuffer.isView)
    .map((frame) => () => message.decode(record, frame));
  const encode = [sound, ...unfit].map((values) => () => message.encode(out, 0, values));
  decode.push(() => message.decode(record, out, out.length));
  encode.push(() => message.encode(out, out.length, sound));
  const allocating = ["createRecord", "withParameters"].filter((key) => key in message);
  return {
    name,
    subject: message,
    cases: { decode, encode },
    allocating,
    limits: OVER_LIMIT[name],
  };
}

const creators = {
  ...contract,
  createBthome,
  createDs3231,
  createIna228,
  createMpu6050,
  createSdm120,
};

export default [
  { name: "limbwise/sensors", subject: creators, allocating: Object.keys(creators) },
  ...catalogue.map((subject) => ({ name: subject.name, subject, allocating: ["createMessages"] })),
  ...Object.entries({ bme280, bmp280 }).flatMap(([name, subject]) => [
    { name, subject, allocating: ["calibrate"] },
    () => entry(`${name} calibration`, subject.calibration, CALIBRATIONS[name]),
  ]),
  ...SAMPLES.map(([device, key, frame]) => () => {
    const name = `${device} ${key}`;
    return entry(name, (PRESET[device] ?? messagesOf(device))[key], bytesOf(frame), FLAGGED[name]);
  }),
];
