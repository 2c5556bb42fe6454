// Nova SDS011: particulate matter over a serial line, at 9600 baud.
// Source: github.com/avaldebe/PyPMS, tests/sensors/test_sensor.py.
import { layout } from "../frame.js";

/** The data frame. Its sum leaves out the head and the command. */
export const sds011 = layout({
  size: 10,
  order: "le",
  constants: [
    { at: 0, bytes: [0xaa, 0xc0] },
    { at: 9, bytes: [0xab] },
  ],
  fields: {
    pm2_5: { at: 2, type: "u16", scale: 0.1, unit: "µg/m³" },
    pm10: { at: 4, type: "u16", scale: 0.1, unit: "µg/m³" },
    id: { at: 6, type: "u16", order: "be" },
  },
  checks: [{ checksum: "sum8", start: 2, end: 8, at: 8 }],
});
