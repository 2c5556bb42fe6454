// Sensirion SHT3x: temperature and humidity over I2C.
// Source: github.com/Sensirion/python-i2c-sht, tests/sht3x.
import { layout } from "../frame.js";

/** The reply to a measurement command: two words, each followed by its CRC. */
export const sht3x = layout({
  size: 6,
  fields: {
    temperature: { at: 0, type: "u16", scale: "175/65535", offset: -45, unit: "°C" },
    humidity: { at: 3, type: "u16", scale: "100/65535", unit: "%" },
  },
  checks: [0, 3].map((at) => ({ checksum: "CRC-8/NRSC-5", start: at, end: at + 2, at: at + 2 })),
});
