// Maxim DS3231: a real-time clock with a thermometer, over I2C.
// Sources: the datasheet, figure 1; github.com/eldruin/ds323x-rs, tests/datetime.rs and tests/status.rs.
import { type Layout, layout } from "../frame.js";
import { createMessage, type Message } from "../sensors.js";
import { encodeTime } from "./encode/ds3231.js";

/** How the clock was set. */
export interface Ds3231Settings {
  /**
   * The year 00 while the century bit is clear: 2000 if left out. Give 1900 for a clock that Linux, or
   * another program that sets the bit for 20xx, has set.
   */
  readonly baseYear?: number;
}

/** A date and a time of day. */
export type Ds3231Time = {
  year: number;
  month: number;
  day: number;
  /** 1 to 7, from whichever day the clock was set by. Some libraries set 0. */
  weekday: number;
  /** 0 to 23, in either mode. */
  hour: number;
  minute: number;
  second: number;
  twelveHour: boolean;
};

/** Runs of registers. A time that cannot be gives `InvalidDigit` or `Overflow`. */
export type Ds3231 = {
  /** All 19 from 0x00. Gives `DeviceFault` where the status says that the time was lost. */
  readonly registers: Message<Ds3231Time & { temperature: number }> & { readonly size: number };
  /** The 7 from 0x00, which also set the clock. They cannot tell whether it has stopped. */
  readonly time: Message<Ds3231Time> & { readonly size: number };
  /** The 2 from 0x11. */
  readonly temperature: Layout<{ temperature: number }>;
};

const timeFields = (baseYear: number) =>
  ({
    century: { at: 5, type: "bool", shift: 7, hidden: true },
    yearOfCentury: { at: 6, type: "bcd8", hidden: true },
    year: { type: "u16", value: `${baseYear} + century * 100 + yearOfCentury` },
    month: { at: 5, type: "bcd7" },
    day: { at: 4, type: "bcd8" },
    weekday: { at: 3, type: "u8" },
    hour24: { at: 2, type: "bcd8", when: "!twelveHour", hidden: true },
    hour12: { at: 2, type: "bcd5", when: "twelveHour", hidden: true },
    hourFlags: { at: 2, type: "u8", hidden: true },
    hour: { type: "u8", value: "twelveHour ? hour12 % 12 + (hourFlags & 0x20 ? 12 : 0) : hour24" },
    minute: { at: 1, type: "bcd8" },
    second: { at: 0, type: "bcd8" },
    twelveHour: { at: 2, type: "bool", shift: 6 },
  }) as const;

// The chip takes every fourth year for a leap year, 2100 included.
const timeExists = () =>
  ({
    that: `second <= 59 && minute <= 59 && weekday <= 7 && month && month <= 12 && day
      && (twelveHour ? hour12 && hour12 <= 12 && hourFlags < 0x80 : hour24 <= 23)
      && (day <= 28 || day <= (month == 2 ? (year & 3 ? 28 : 29) : 30 + (month + (month >> 3) & 1)))`,
    kind: "Overflow",
    message: "there is no such date and time",
  }) as const;

/** The time registers as they are written. */
const writtenTime = () =>
  ({
    second: { at: 0, type: "bcd8" },
    minute: { at: 1, type: "bcd8" },
    hourRegister: { at: 2, type: "u8" },
    weekday: { at: 3, type: "u8" },
    day: { at: 4, type: "bcd8" },
    month: { at: 5, type: "bcd7" },
    century: { at: 5, type: "bool", shift: 7 },
    yearOfCentury: { at: 6, type: "bcd8" },
  }) as const;

const celsius = (at: number) => ({ at, type: "i10", shift: 6, scale: 0.25, unit: "°C" }) as const;

/** The six bits below the temperature are zero, which tells it from an idle bus. */
const zerosAt = (at: number) => ({ at, bytes: [0], mask: [0x3f] });

/**
 * The messages of a clock that was set as `settings` says. Allocates; safe at preload.
 *
 * @example
 * const { time } = createDs3231({ baseYear: 1900 });
 * const now = time.createRecord();
 * time.decode(now, Uint8Array.of(0x00, 0x30, 0x12, 0x07, 0x15, 0x86, 0x24)); // now.year is 2024
 */
export function createDs3231({ baseYear = 2000 }: Ds3231Settings = {}): Ds3231 {
  if (baseYear !== 1900 && baseYear !== 2000) throw new RangeError("baseYear must be 1900 or 2000");
  // The record holds numbers, whatever the registers do.
  const u8 = { type: "u8" };
  const fields = { month: u8, day: u8, minute: u8, second: u8 };
  return Object.freeze({
    registers: createMessage({
      layout: layout({
        size: 19,
        decodeOnly: true,
        constants: [zerosAt(0x12)],
        fields: {
          stopped: { at: 0x0f, type: "bool", shift: 7, hidden: true },
          ...timeFields(baseYear),
          temperature: celsius(0x11),
        },
        requires: [
          {
            that: "!stopped",
            kind: "DeviceFault",
            message: "the oscillator has stopped since the time was set",
          },
          timeExists(),
        ],
      }) as Layout<Ds3231Time & { temperature: number }>,
      fields,
      encode: encodeTime,
      encodeWith: {
        baseYear,
        registers: layout({
          size: 19,
          constants: [{ at: 0x0f, bytes: [0], mask: [0x80] }, zerosAt(0x12)],
          fields: { ...writtenTime(), temperature: celsius(0x11) },
        }),
      },
    }),
    time: createMessage({
      layout: layout({
        size: 7,
        decodeOnly: true,
        fields: timeFields(baseYear),
        requires: [timeExists()],
      }) as Layout<Ds3231Time>,
      fields,
      encode: encodeTime,
      encodeWith: { baseYear, registers: layout({ size: 7, fields: writtenTime() }) },
    }),
    temperature: layout({ size: 2, constants: [zerosAt(1)], fields: { temperature: celsius(0) } }),
  });
}

/** The messages for the years 2000 to 2199. For a clock that Linux has set, call `createDs3231`. */
export const ds3231 = createDs3231();
