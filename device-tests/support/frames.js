// Four real devices, each with a frame that its maker or a driver's author published.
import { layout } from "limbwise";
import { hex } from "./hex.js";

export { pms5003 } from "limbwise/sensors/pms5003";
export { ruuvi5 } from "limbwise/sensors/ruuvi5";
export { sht3x } from "limbwise/sensors/sht3x";

const WORDS = ["ax", "ay", "az", "temperature", "gx", "gy", "gz"];

export const mpu6050Raw = layout({
  size: 14,
  fields: Object.fromEntries(WORDS.map((name, i) => [name, { at: i * 2, type: "i16" }])),
});

export const FRAMES = {
  ruuvi5: hex("0512FC5394C37C0004FFFC040CAC364200CDCBB8334C884F"),
  sht3x: hex("BEEF92BEEF92"),
  pms5003: hex("424D001C0005000D00160005000D001602FD00FC001D000F00060006970003C5"),
  mpu6050: hex("0001020408163264160804020100"),
};
