// Aosong AHT20: temperature and humidity over I2C.
// Source: github.com/periph/devices, aht20/aht20_test.go.
import { layout } from "../frame.js";
import { createMessage } from "../sensors.js";

// The two values share byte 3.
const readings = () =>
  ({
    temperature: { at: 3, type: "u20", scale: "200/1048576", offset: -50, unit: "°C" },
    humidity: { at: 1, type: "u20", shift: 4, scale: "100/1048576", unit: "%" },
  }) as const;
const checks = () => [{ checksum: "CRC-8/NRSC-5", start: 0, end: 6, at: 6 }] as const;

/** A status byte, a measurement and a CRC. Gives `NotReady` if busy, `DeviceFault` if uncalibrated. */
export const aht20 = createMessage({
  layout: layout({
    size: 7,
    decodeOnly: true,
    fields: {
      busy: { at: 0, type: "bool", shift: 7, hidden: true },
      calibrated: { at: 0, type: "bool", shift: 3, hidden: true },
      ...readings(),
    },
    checks: checks(),
    requires: [
      { that: "!busy", kind: "NotReady", message: "the measurement is still running" },
      {
        that: "calibrated",
        kind: "DeviceFault",
        message: "the sensor has not loaded its calibration",
      },
    ],
  }),
  encode: layout({
    size: 7,
    constants: [{ at: 0, bytes: [0x08], mask: [0x88] }],
    fields: readings(),
    checks: checks(),
  }),
});
