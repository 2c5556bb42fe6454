// Maxim DS18B20: a thermometer on a 1-Wire bus.
// Sources: github.com/periph/devices, ds18b20/ds18b20_test.go; for the power-on value,
// github.com/milesburton/Arduino-Temperature-Control-Library, pull request 289.
import { Fault } from "../fault.js";
import { layout, type LayoutSpec } from "../frame.js";
import { createMessage } from "../sensors.js";

const POWER_ON = new Fault("NotReady", "85 °C is the power-on value: no conversion has run");
const FAILED = new Fault("DeviceFault", "the conversion failed");
const BAD_RESOLUTION = new Fault("Overflow", "the resolution is 9, 10, 11 or 12 bits");
const TOO_HOT = new Fault("Overflow", 'the value does not fit field "temperature"');

const enum Raw {
  PowerOn = 0x0550,
  /** Byte 6 at power-on. After a real 85 °C it is 0x10. */
  PowerOnCount = 0x0c,
  /** The largest code, which is above the range. */
  Failed = 0x07ff,
}

const check = Object.freeze({ checksum: "CRC-8/MAXIM-DOW", start: 0, end: 8, at: 8 });

/** Below 12 bits the low bits are undefined, so each resolution has its own layout. */
function byResolution(rules: Partial<LayoutSpec>) {
  const layouts = [];
  for (let shift = 3; shift >= 0; shift--) {
    const fields = {
      temperature: { at: 0, type: `i${16 - shift}` as "i16", shift, scale: 2 ** shift / 16 },
      resolution: { at: 4, type: "u2", shift: 5, offset: 9 },
      alarmHigh: { at: 2, type: "i8" },
      alarmLow: { at: 3, type: "i8" },
    } as const;
    layouts.push(layout({ ...rules, size: 9, order: "le", fields }));
  }
  return Object.freeze(layouts);
}

// Chips differ in their reserved bytes, so only encoding fixes them.
const READ = byResolution({});
const WRITE = byResolution({
  constants: [{ at: 4, bytes: [0x1f, 0xff, 0x10, 0x10], mask: [0x9f, 0xff, 0xff, 0xff] }],
  checks: [check],
});

/** The replies to the 1-Wire commands. */
export const ds18b20 = Object.freeze({
  /** All of "read scratchpad". Gives `NotReady` for the power-on value, and `DeviceFault`. */
  scratchpad: createMessage({
    size: 9,
    // A shorted bus reads as zeros, which pass the CRC; these bits of the configuration are ones.
    constants: [{ at: 4, bytes: [0x1f], mask: [0x1f] }],
    checks: [check],
    fields: {
      temperature: { type: "i16", unit: "°C" },
      resolution: { type: "u2", unit: "bits" },
      alarmHigh: { type: "i8", unit: "°C" },
      alarmLow: { type: "i8", unit: "°C" },
    },
    decode: (record, bytes, at) => {
      const raw = bytes[at] | (bytes[at + 1] << 8);
      if (raw === Raw.PowerOn && bytes[at + 6] === Raw.PowerOnCount) return POWER_ON;
      if (raw === Raw.Failed) return FAILED;
      return READ[(bytes[at + 4] >> 5) & 3].decode(record, bytes, at);
    },
    encode: (bytes, at, record) => {
      const { resolution } = record;
      if (resolution !== (resolution & 15) || resolution < 9 || resolution > 12)
        return BAD_RESOLUTION;
      if (record.temperature >= 127.25) return TOO_HOT;
      return WRITE[resolution - 9].encode(bytes, at, record);
    },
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
