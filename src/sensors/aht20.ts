// Aosong AHT20: temperature and humidity over I2C.
// Source: github.com/periph/devices, aht20/aht20_test.go.
import { Fault } from "../fault.js";
import { layout } from "../frame.js";
import { createMessage } from "../sensors.js";

const BUSY = new Fault("NotReady", "the measurement is still running");
const UNCALIBRATED = new Fault("DeviceFault", "the sensor has not loaded its calibration");

const enum Status {
  Busy = 0x80,
  Calibrated = 0x08,
}

const check = Object.freeze({ checksum: "CRC-8/NRSC-5", start: 0, end: 6, at: 6 });

// The two values share byte 3.
const values = layout({
  size: 7,
  constants: [{ at: 0, bytes: [Status.Calibrated], mask: [Status.Busy | Status.Calibrated] }],
  fields: {
    temperature: { at: 3, type: "u20", scale: "200/1048576", offset: -50 },
    humidity: { at: 1, type: "u20", shift: 4, scale: "100/1048576" },
  },
  checks: [check],
});

/** A status byte, a measurement and a CRC. Gives `NotReady` if busy, `DeviceFault` if uncalibrated. */
export const aht20 = createMessage({
  size: 7,
  checks: [check],
  fields: { temperature: { type: "u20", unit: "°C" }, humidity: { type: "u20", unit: "%" } },
  decode: (record, bytes, at) => {
    if (bytes[at] & Status.Busy) return BUSY;
    return bytes[at] & Status.Calibrated ? values.decode(record, bytes, at) : UNCALIBRATED;
  },
  encode: (bytes, at, record) => values.encode(bytes, at, record),
});
