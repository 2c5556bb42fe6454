// Maxim DS18B20: a thermometer on a 1-Wire bus.
// Sources: github.com/periph/devices, ds18b20/ds18b20_test.go; for the power-on value,
// github.com/milesburton/Arduino-Temperature-Control-Library, pull request 289.
import { type Layout, layout } from "../frame.js";
import { createMessage } from "../sensors.js";
import { encodeScratchpad } from "./encode/ds18b20.js";

const enum Raw {
  PowerOn = 0x0550,
  /** Byte 6 at power-on. After a real 85 °C it is 0x10. */
  PowerOnCount = 0x0c,
  /** The largest code, which is above the range. */
  Failed = 0x07ff,
}

const checks = () => [{ checksum: "CRC-8/MAXIM-DOW", start: 0, end: 8, at: 8 }] as const;
const settings = () =>
  ({
    resolution: { at: 4, type: "u2", shift: 5, offset: 9, unit: "bits" },
    alarmHigh: { at: 2, type: "i8", unit: "°C" },
    alarmLow: { at: 3, type: "i8", unit: "°C" },
  }) as const;

/** Chips differ in their reserved bits, so only this, which writes, fixes them. */
function writing(resolution: number) {
  const shift = 12 - resolution;
  return layout({
    size: 9,
    order: "le",
    constants: [{ at: 4, bytes: [0x1f, 0xff, 0x10, 0x10], mask: [0x9f, 0xff, 0xff, 0xff] }],
    fields: {
      temperature: { at: 0, type: `i${16 - shift}` as "i16", shift, scale: 2 ** shift / 16 },
      ...settings(),
    },
    checks: checks(),
  });
}

/** The replies to the 1-Wire commands. */
export const ds18b20 = Object.freeze({
  /** All of "read scratchpad". Gives `NotReady` for the power-on value, and `DeviceFault`. */
  scratchpad: createMessage({
    layout: layout({
      size: 9,
      decodeOnly: true,
      order: "le",
      fields: {
        word: { at: 0, type: "i16", hidden: true },
        // Below 12 bits the low bits are undefined.
        temperature: { type: "i16", value: "word & (-8 >> resolution)", scale: "1/16", unit: "°C" },
        ...settings(),
        countRemaining: { at: 6, type: "u8", hidden: true },
        lastFour: { at: 4, type: "i32", hidden: true },
      },
      checks: checks(),
      requires: [
        // Zeros pass the CRC.
        {
          that: "lastFour | word | alarmHigh | alarmLow",
          message: "all zeros: the bus is shorted",
        },
        {
          that: `word != ${Raw.PowerOn} || countRemaining != ${Raw.PowerOnCount}`,
          kind: "NotReady",
          message: "85 °C is the power-on value: no conversion has run",
        },
        { that: `word != ${Raw.Failed}`, kind: "DeviceFault", message: "the conversion failed" },
      ],
    }) as Layout<{ temperature: number; resolution: number; alarmHigh: number; alarmLow: number }>,
    encode: encodeScratchpad,
    encodeWith: [9, 10, 11, 12].map(writing),
  }),

  /** Its first two bytes alone, at 12 bits. Nothing here can tell the power-on value or a bad bus. */
  temperature: layout({
    size: 2,
    order: "le",
    fields: { temperature: { at: 0, type: "i16", scale: "1/16", missing: Raw.Failed, unit: "°C" } },
  }),

  /** The ROM code. `id` is all of it, as it is usually shown; encoding goes by `serial`. */
  rom: layout({
    size: 8,
    order: "le",
    constants: [{ at: 0, bytes: [0x28] }],
    fields: {
      id: { at: 0, type: "u64" },
      family: { at: 0, type: "u8" },
      serial: { at: 1, type: "u48" },
    },
    checks: [{ checksum: "CRC-8/MAXIM-DOW", start: 0, end: 7, at: 7 }],
  }),
});
