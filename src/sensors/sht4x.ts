// Sensirion SHT4x: temperature and humidity over I2C.
// Source: github.com/Sensirion/python-i2c-sht, tests/sht4x.
import { layout } from "../frame.js";

/** The reply to a measurement command. Humidity runs from -6 to 119, and is not clamped. */
export const sht4x = layout({
  size: 6,
  fields: {
    temperature: { at: 0, type: "u16", scale: "175/65535", offset: -45, unit: "°C" },
    humidity: { at: 3, type: "u16", scale: "125/65535", offset: -6, unit: "%" },
  },
  checks: [0, 3].map((at) => ({ checksum: "CRC-8/NRSC-5", start: at, end: at + 2, at: at + 2 })),
});
