// Sensirion SCD4x: carbon dioxide, temperature and humidity over I2C.
// Source: github.com/hauju/scd4x-rs, src/scd4x.rs.
import { layout } from "../frame.js";

/** The reply to "read measurement". A shot that measured no CO2 gives 0 ppm, which is no reading. */
export const scd4x = layout({
  size: 9,
  fields: {
    co2: { at: 0, type: "u16", missing: 0, unit: "ppm" },
    temperature: { at: 3, type: "u16", scale: "175/65535", offset: -45, unit: "°C" },
    humidity: { at: 6, type: "u16", scale: "100/65535", unit: "%" },
  },
  checks: [0, 3, 6].map((at) => ({ checksum: "CRC-8/NRSC-5", start: at, end: at + 2, at: at + 2 })),
});
