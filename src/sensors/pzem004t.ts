// Peacefair PZEM-004T v3: a mains energy meter on Modbus RTU.
// Source: github.com/arendst/Tasmota, xnrg_05_pzem_ac.ino (figures only).
import { layout } from "../frame.js";

/** The reply to reading ten input registers from 0. `alarm` is 0xFFFF above the power limit. */
export const pzem004t = layout({
  size: 25,
  constants: [{ at: 1, bytes: [4, 20] }],
  fields: {
    address: { at: 0, type: "u8" },
    voltage: { at: 3, type: "u16", scale: 0.1, unit: "V" },
    current: { at: 5, type: "u32", order: "cdab", scale: 0.001, unit: "A" },
    power: { at: 9, type: "u32", order: "cdab", scale: 0.1, unit: "W" },
    energy: { at: 13, type: "u32", order: "cdab", unit: "Wh" },
    frequency: { at: 17, type: "u16", scale: 0.1, unit: "Hz" },
    powerFactor: { at: 19, type: "u16", scale: 0.01 },
    alarm: { at: 21, type: "u16" },
  },
  checks: [{ checksum: "CRC-16/MODBUS", start: 0, end: 23, at: 23, order: "le" }],
});
