// Winsen MH-Z19: carbon dioxide over a serial line, at 9600 baud.
// Source: github.com/avaldebe/PyPMS, tests/sensors/test_sensor.py.
import { layout } from "../frame.js";

/** The reply to command 86. */
export const mhz19 = layout({
  size: 9,
  constants: [{ at: 0, bytes: [0xff, 0x86] }],
  fields: { co2: { at: 2, type: "u16", unit: "ppm" } },
  checks: [{ checksum: "sum8-negated", start: 1, end: 8, at: 8 }],
});
