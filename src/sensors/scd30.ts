// Sensirion SCD30: carbon dioxide, temperature and humidity over I2C.
// Source: github.com/ryankurte/rust-sensor-scd30, src/lib.rs.
import { layout } from "../frame.js";

/** The reply to "read measurement": three floats, each cut in two by a CRC. */
export const scd30 = layout({
  size: 18,
  fields: {
    co2: { at: [0, 1, 3, 4], type: "f32", unit: "ppm" },
    temperature: { at: [6, 7, 9, 10], type: "f32", unit: "°C" },
    humidity: { at: [12, 13, 15, 16], type: "f32", unit: "%" },
  },
  checks: [0, 3, 6, 9, 12, 15].map((at) => ({
    checksum: "CRC-8/NRSC-5",
    start: at,
    end: at + 2,
    at: at + 2,
  })),
});
