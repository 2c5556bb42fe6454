// RuuviTag data format 3 (RAWv1): weather and motion in a Bluetooth LE advertisement.
// Source: github.com/ruuvi/ruuvi-sensor-protocols, dataformat_03.md.
import { type Layout, layout } from "../frame.js";
import { createMessage } from "../sensors.js";
import { encodeRuuvi3 } from "./encode/ruuvi3.js";

/** A sample. */
export type Ruuvi3Record = Record<
  "temperature" | "humidity" | "pressure" | `acceleration${"X" | "Y" | "Z"}` | "battery",
  number
>;

const frame = <const Temperature extends object>(temperature: Temperature) =>
  ({
    size: 14,
    constants: [{ at: 0, bytes: [3] }],
    fields: {
      ...temperature,
      humidity: { at: 1, type: "u8", scale: 0.5, unit: "%" },
      pressure: { at: 4, type: "u16", offset: 50000, unit: "Pa" },
      accelerationX: { at: 6, type: "i16", scale: 0.001, unit: "g" },
      accelerationY: { at: 8, type: "i16", scale: 0.001, unit: "g" },
      accelerationZ: { at: 10, type: "i16", scale: 0.001, unit: "g" },
      battery: { at: 12, type: "u16", scale: 0.001, unit: "V" },
    },
  }) as const;

/** The manufacturer data after the company id 99 04. This format cannot say that a reading is missing. */
export const ruuvi3 = createMessage({
  layout: layout({
    decodeOnly: true,
    ...frame({
      isBelowZero: { at: 2, type: "bool", shift: 7, hidden: true },
      degrees: { at: 2, type: "u7", hidden: true },
      hundredths: { at: 3, type: "u8", hidden: true },
      temperature: {
        type: "i16",
        value: "(degrees * 100 + hundredths) * (isBelowZero ? -1 : 1)",
        scale: 0.01,
        unit: "°C",
      },
    }),
  }) as Layout<Ruuvi3Record>,
  encode: encodeRuuvi3,
  encodeWith: {
    // Rounding goes by a layout, so that a tie follows the same rule as in any field.
    scaled: layout({ size: 2, fields: { temperature: { at: 0, type: "i16", scale: 0.01 } } }),
    raw: layout(frame({ temperature: { at: 2, type: "u16" } })),
  },
});
