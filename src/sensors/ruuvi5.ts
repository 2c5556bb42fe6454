// RuuviTag data format 5 (RAWv2): weather and motion in a Bluetooth LE advertisement.
// Source: github.com/ruuvi/ruuvi-sensor-protocols, dataformat_05.md.
import { layout } from "../frame.js";

const gravity = Object.freeze({ type: "i16", scale: 0.001, missing: 0x8000, unit: "g" } as const);

/** The manufacturer data after the company id 99 04. Every field has its own no-reading pattern. */
export const ruuvi5 = layout({
  size: 24,
  constants: [{ at: 0, bytes: [5] }],
  fields: {
    temperature: { at: 1, type: "i16", scale: 0.005, missing: 0x8000, unit: "°C" },
    humidity: { at: 3, type: "u16", scale: 0.0025, missing: 0xffff, unit: "%" },
    pressure: { at: 5, type: "u16", offset: 50000, missing: 0xffff, unit: "Pa" },
    accelerationX: { at: 7, ...gravity },
    accelerationY: { at: 9, ...gravity },
    accelerationZ: { at: 11, ...gravity },
    battery: { at: 13, type: "u11", shift: 5, scale: 0.001, offset: 1.6, missing: 2047, unit: "V" },
    txPower: { at: 14, type: "u5", scale: 2, offset: -40, missing: 31, unit: "dBm" },
    movements: { at: 15, type: "u8", missing: 0xff },
    sequence: { at: 16, type: "u16", missing: 0xffff },
    mac: { at: 18, type: "u48", missing: 0xffffffffffff },
  },
});
