// Maxim DS3231: a real-time clock with a thermometer, over I2C.
// Source: github.com/eldruin/ds323x-rs, tests/datetime.rs and tests/status.rs.
import { fromBcd, toBcd } from "../bytes.js";
import { Fault } from "../fault.js";
import { layout } from "../frame.js";
import { createMessage, type MessageRecord } from "../sensors.js";

const NOT_BCD = new Fault("InvalidDigit", "a time register is not BCD");
const NO_SUCH_TIME = new Fault("Overflow", "there is no such date and time from 2000 to 2199");
const BAD_TEMPERATURE = new Fault("Overflow", 'the value does not fit field "temperature"');
const STOPPED = new Fault("DeviceFault", "the oscillator has stopped since the time was set");

const enum Bit {
  TwelveHour = 0x40,
  Afternoon = 0x20,
  Century = 0x80,
}
const STATUS = 0x0f;
const STOP_FLAG = 0x80;
const TEMPERATURE = 0x11;

const number = Object.freeze({ type: "u8" });
const TIME = Object.freeze({
  year: Object.freeze({ type: "u16" }),
  month: number,
  day: number,
  /** 1 to 7, from whichever day the clock was set by. */
  weekday: number,
  /** 0 to 23, in either mode. */
  hour: number,
  minute: number,
  second: number,
  twelveHour: Object.freeze({ type: "bool" } as const),
});
type Time = MessageRecord<typeof TIME>;

function within(value: number, low: number, high: number): boolean {
  return value >= low && value <= high && value === (value | 0);
}

/** The chip takes every fourth year for a leap year, 2100 included. */
function daysIn(month: number, year: number): number {
  return month === 2 ? (year & 3 ? 28 : 29) : 30 + ((month + (month >> 3)) & 1);
}

function decodeTime(
  record: Time,
  bytes: Uint8Array,
  at: number,
  withTemperature = false,
): Fault | undefined {
  const twelveHour = (bytes[at + 2] & Bit.TwelveHour) !== 0;
  const second = fromBcd(bytes[at]) as number;
  const minute = fromBcd(bytes[at + 1]) as number;
  // Flags share a byte with digits, so they are masked off first.
  const hour = fromBcd(
    bytes[at + 2] & ~(twelveHour ? Bit.TwelveHour | Bit.Afternoon : 0),
  ) as number;
  const day = fromBcd(bytes[at + 4]) as number;
  const month = fromBcd(bytes[at + 5] & ~Bit.Century) as number;
  // A Fault counts as NaN.
  const year = (fromBcd(bytes[at + 6]) as number) + (bytes[at + 5] & Bit.Century ? 2100 : 2000);
  if (isNaN(second + minute + hour + day + month + year)) return NOT_BCD;
  if (second > 59 || minute > 59 || (twelveHour ? hour < 1 || hour > 12 : hour > 23))
    return NO_SUCH_TIME;
  if (!bytes[at + 3] || bytes[at + 3] > 7 || !month || month > 12) return NO_SUCH_TIME;
  if (!day || day > daysIn(month, year)) return NO_SUCH_TIME;
  record.year = year;
  record.month = month;
  record.day = day;
  record.weekday = bytes[at + 3];
  record.hour = twelveHour ? (hour % 12) + (bytes[at + 2] & Bit.Afternoon ? 12 : 0) : hour;
  record.minute = minute;
  record.second = second;
  record.twelveHour = twelveHour;
  return withTemperature ? temperature.decode(record as never, bytes, at + TEMPERATURE) : undefined;
}

function exists(time: Time): boolean {
  return (
    within(time.year, 2000, 2199) &&
    within(time.month, 1, 12) &&
    within(time.day, 1, daysIn(time.month, time.year)) &&
    within(time.weekday, 1, 7) &&
    within(time.hour, 0, 23) &&
    within(time.minute, 0, 59) &&
    within(time.second, 0, 59)
  );
}

function writeTime(bytes: Uint8Array, at: number, time: Time, withTemperature = false) {
  const { hour, year } = time;
  bytes[at] = toBcd(time.second) as number;
  bytes[at + 1] = toBcd(time.minute) as number;
  bytes[at + 2] = toBcd(time.twelveHour ? hour % 12 || 12 : hour) as number;
  if (time.twelveHour) bytes[at + 2] |= Bit.TwelveHour | (hour < 12 ? 0 : Bit.Afternoon);
  bytes[at + 3] = time.weekday;
  bytes[at + 4] = toBcd(time.day) as number;
  bytes[at + 5] = (toBcd(time.month) as number) | (year < 2100 ? 0 : Bit.Century);
  bytes[at + 6] = toBcd(year % 100) as number;
  return withTemperature ? temperature.encode(bytes, at + TEMPERATURE, time as never) : at + 7;
}

const temperature = layout({
  size: 2,
  // The six bits below the value are zero, which tells it from an idle bus.
  constants: [{ at: 1, bytes: [0], mask: [0x3f] }],
  fields: { temperature: { at: 0, type: "i10", shift: 6, scale: 0.25, unit: "°C" } },
});

/** Runs of registers. A time that cannot be gives `InvalidDigit` or `Overflow`. */
export const ds3231 = Object.freeze({
  /** All 19 from 0x00. Gives `DeviceFault` where the status says that the time was lost. */
  registers: createMessage({
    size: 19,
    constants: [{ at: TEMPERATURE + 1, bytes: [0], mask: [0x3f] }],
    fields: { ...TIME, temperature: { type: "i10", unit: "°C" } },
    decode: (record, bytes, at) => {
      if (bytes[at + STATUS] & STOP_FLAG) return STOPPED;
      return decodeTime(record, bytes, at, true);
    },
    encode: (bytes, at, record) => {
      if (!exists(record)) return NO_SUCH_TIME;
      if (!(record.temperature > -128.125 && record.temperature < 127.875)) return BAD_TEMPERATURE;
      bytes[at + STATUS] &= ~STOP_FLAG;
      return writeTime(bytes, at, record, true);
    },
  }),

  /** The 7 from 0x00, which also set the clock. They cannot tell whether it has stopped. */
  time: createMessage({
    size: 7,
    fields: TIME,
    decode: (record, bytes, at) => decodeTime(record, bytes, at),
    encode: (bytes, at, record) => (exists(record) ? writeTime(bytes, at, record) : NO_SUCH_TIME),
  }),

  /** The 2 from 0x11. */
  temperature,
});
