// Layouts of four real devices, each with a frame that its maker or a driver's author published.
import { layout } from "limbwise";
import { hex } from "./hex.js";

function words(type, at, names, unit) {
  return Object.fromEntries(names.map((name, i) => [name, { at: at + i * 2, type, unit }]));
}

const gravity = { type: "i16", scale: 0.001, missing: 0x8000, unit: "g" };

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

export const sht3x = layout({
  size: 6,
  fields: {
    temperature: { at: 0, type: "u16", scale: "175/65535", offset: -45, unit: "°C" },
    humidity: { at: 3, type: "u16", scale: "100/65535", unit: "%" },
  },
  checks: [0, 3].map((at) => ({ checksum: "CRC-8/NRSC-5", start: at, end: at + 2, at: at + 2 })),
});

export const pms5003 = layout({
  size: 32,
  constants: [{ at: 0, bytes: [0x42, 0x4d, 0, 28] }],
  fields: {
    ...words("u16", 4, ["standardPm1", "standardPm2_5", "standardPm10"], "µg/m³"),
    ...words("u16", 10, ["pm1", "pm2_5", "pm10"], "µg/m³"),
    ...words("u16", 16, ["over0_3", "over0_5", "over1", "over2_5", "over5", "over10"], "/0.1 L"),
  },
  checks: [{ checksum: "sum16", start: 0, end: 30, at: 30 }],
});

export const mpu6050Raw = layout({
  size: 14,
  fields: words("i16", 0, ["ax", "ay", "az", "temperature", "gx", "gy", "gz"]),
});

export const FRAMES = {
  ruuvi5: hex("0512FC5394C37C0004FFFC040CAC364200CDCBB8334C884F"),
  sht3x: hex("BEEF92BEEF92"),
  pms5003: hex("424D001C0005000D00160005000D001602FD00FC001D000F00060006970003C5"),
  mpu6050: hex("0001020408163264160804020100"),
};
