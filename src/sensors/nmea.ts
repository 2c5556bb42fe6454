// NMEA 0183: the text sentences of GNSS receivers, from any talker (GP, GN, GL and so on).
// Source: github.com/Knio/pynmea2, test/ and README.md.
import { createChecksum } from "../bytes.js";
import { Fault, isFault } from "../fault.js";
import { f64 } from "../float.js";
import { createLineFraming } from "../frame.js";
import { u8, u16 } from "../int.js";
import { createMessage, type MessageRecord } from "../sensors.js";
import {
  createScanner,
  createWriter,
  createFormatSpec,
  type Scanner,
  type Writer,
} from "../text.js";

const framing = createLineFraming();
const xor8 = createChecksum("xor8");

const MALFORMED = new Fault("InvalidDigit", "a field is malformed, out of range, missing or extra");
const NO_CHECKSUM = new Fault("Truncated", "the sentence ends before its checksum");
const BAD_CHECKSUM = new Fault("BadChecksum", "the sentence's checksum does not match");
const BAD_VALUE = new Fault("Overflow", "a value is outside its range");
const NO_SPACE = new Fault("NoSpace", "the sentence does not fit");

// XS allocates a literal each time that it is evaluated, outside flash.
const [GGA, RMC, COMMA, EMPTY, METRES, NO_AGE] = ["GGA,", "RMC,", ",", ",,", ",M,", ",M,,"];
const [NORTH, SOUTH, EAST, WEST, ACTIVE, VOID] = [",N,", ",S,", ",E,", ",W,", ",A,", ",V,"];
const [START, TALKER, MARK, LINE_END, NUMBER] = ["$", "$GP", "*", "\r\n", "number"];

const enum Char {
  A = 0x41,
  E = 0x45,
  N = 0x4e,
  W = 0x57,
  Z = 0x5a,
}

const optional = (type: "u8" | "u16" | "f64", unit?: string) =>
  Object.freeze({ type, unit, missing: true });

/** The time is UTC. Degrees are negative to the south and west. */
const FIX = Object.freeze({
  hour: optional("u8"),
  minute: optional("u8"),
  second: optional("f64"),
  latitude: optional("f64", "°"),
  longitude: optional("f64", "°"),
});
type Fix = MessageRecord<typeof FIX>;
type Value = number | undefined;

// Each is made on first use, since what is preloaded cannot be written.
let scanner: Scanner;
let output: { readonly line: Uint8Array; readonly writer: Writer } | undefined;

/** Why a sentence could not be read. A damaged one is likelier than a malformed one. */
function refuse(bytes: Uint8Array, at: number): Fault {
  scanner.position = at;
  const mark = at + scanner.skipUntil(MARK);
  const sum = scanner.skip() ?? scanner.readDigits(2, 16) ?? NO_CHECKSUM;
  if (isFault(sum)) return sum;
  return sum === xor8.compute(bytes, at + 1, mark) ? MALFORMED : BAD_CHECKSUM;
}

/** Adding this and taking it away rounds to a whole number, for less than a call of Math.round. */
const enum Round {
  Whole = 2 ** 52,
}

/** The degrees of dddmm.mmm, or NaN where it cannot be. */
function toDegrees(value: number): Value {
  if (typeof value !== NUMBER) return value && NaN; // an empty field, or a Fault
  const whole = value | 0;
  if (!(value >= 0 && value <= 18000) || whole % 100 > 59) return NaN;
  // Each hundred stands for 60. Nanominutes are exact, so one division gives the nearest double.
  return (value * 1e9 + Round.Whole - Round.Whole - (whole - (whole % 100)) * 4e8) / 60e9;
}

/** Reads a hemisphere that is not the positive one: `minus`, or none if there is no angle. */
function negate(angle: Value, minus: string): Value {
  if (scanner.accept(minus)) return angle && -angle;
  return angle === undefined && scanner.accept(EMPTY) ? undefined : NaN;
}

/** Stores hhmmss.ss if it is a time of day, leap seconds included, and says whether it is. */
function storeTime(record: Fix, time: Value): boolean {
  if (time === undefined) {
    record.hour = record.minute = record.second = undefined;
    return true;
  }
  const whole = time | 0;
  const start = whole - (whole % 100);
  if (!(time >= 0 && time < 240000) || start % 10000 > 5900 || whole - start > 60) return false;
  record.hour = (start / 10000) | 0;
  record.minute = (start % 10000) / 100;
  record.second = ((time - start) * 1e6 + Round.Whole - Round.Whole) / 1e6;
  return true;
}

const GGA_FIELDS = Object.freeze({
  ...FIX,
  /** 0 no fix, 1 GNSS, 2 differential, 4 RTK fixed, 5 RTK floating, 6 estimated. */
  quality: Object.freeze({ type: "u8" }),
  satellites: optional("u8"),
  hdop: optional("f64"),
  /** Above mean sea level. */
  altitude: optional("f64", "m"),
  geoidSeparation: optional("f64", "m"),
  correctionAge: optional("f64", "s"),
  station: optional("u16"),
});
type Gga = MessageRecord<typeof GGA_FIELDS>;

function decodeGga(record: Gga, bytes: Uint8Array, at = 0, end?: number): Fault | undefined {
  (scanner ??= createScanner(",*")).reset(bytes, at, end);
  if (scanner.expect(START) ?? scanner.skip(2) ?? scanner.expect(GGA)) return scanner.fault;
  // A read that fails stays short of its separator, so the test for that serves both.
  const time = scanner.read(f64) as Value;
  if (scanner.expect(COMMA)) return refuse(bytes, at);
  let latitude = toDegrees(scanner.read(f64) as number);
  if ((latitude as number) > 90) return refuse(bytes, at);
  if (!scanner.accept(NORTH)) latitude = negate(latitude, SOUTH);
  let longitude = toDegrees(scanner.read(f64) as number);
  if (!scanner.accept(EAST)) longitude = negate(longitude, WEST);
  const quality = (scanner.read(u8) as Value) ?? 0;
  if (scanner.expect(COMMA)) return refuse(bytes, at);
  const satellites = scanner.read(u8) as Value;
  if (scanner.expect(COMMA)) return refuse(bytes, at);
  const hdop = scanner.read(f64) as Value;
  if (scanner.expect(COMMA)) return refuse(bytes, at);
  const altitude = scanner.read(f64) as Value;
  if (!scanner.accept(METRES) && scanner.expect(EMPTY)) return refuse(bytes, at);
  const separation = scanner.read(f64) as Value;
  let age;
  if (!scanner.accept(NO_AGE)) {
    if (!scanner.accept(METRES) && scanner.expect(EMPTY)) return refuse(bytes, at);
    age = scanner.read(f64) as Value;
    if (scanner.expect(COMMA)) return refuse(bytes, at);
  }
  const station = scanner.read(u16) as Value;
  const mark = scanner.position;
  if (scanner.expect(MARK) || scanner.readDigits(2, 16) !== xor8.compute(bytes, at + 1, mark))
    return refuse(bytes, at);
  // A float can be spelled "inf" or "nan". Only finite terms give a sum that times zero is zero.
  const sum =
    (latitude ?? 0) +
    (longitude ?? 0) +
    (hdop ?? 0) +
    (altitude ?? 0) +
    (separation ?? 0) +
    (age ?? 0);
  if (sum * 0 !== 0 || !storeTime(record, time)) return refuse(bytes, at);

  record.latitude = quality ? latitude : undefined;
  record.longitude = quality ? longitude : undefined;
  record.quality = quality;
  record.satellites = satellites;
  record.hdop = quality ? hdop : undefined;
  record.altitude = quality ? altitude : undefined;
  record.geoidSeparation = quality ? separation : undefined;
  record.correctionAge = age;
  record.station = station;
  return undefined;
}

const RMC_FIELDS = Object.freeze({
  /** Two digits stand for 1980 to 2079. */
  year: optional("u16"),
  month: optional("u8"),
  day: optional("u8"),
  ...FIX,
  valid: Object.freeze({ type: "bool" } as const),
  speed: optional("f64", "kn"),
  course: optional("f64", "°"),
  magneticVariation: optional("f64", "°"),
  /** A letter's code: A autonomous, D differential, E estimated, N no fix. */
  mode: optional("u8"),
});
type Rmc = MessageRecord<typeof RMC_FIELDS>;

/** Whether ddmmyy is a date. */
function isDate(date: number): boolean {
  const month = ((date / 100) | 0) % 100;
  const days = month === 2 ? (date & 3 ? 28 : 29) : 30 + ((month + (month >> 3)) & 1);
  return month >= 1 && month <= 12 && date >= 10000 && date < (days + 1) * 10000;
}

function decodeRmc(record: Rmc, bytes: Uint8Array, at = 0, end?: number): Fault | undefined {
  (scanner ??= createScanner(",*")).reset(bytes, at, end);
  if (scanner.expect(START) ?? scanner.skip(2) ?? scanner.expect(RMC)) return scanner.fault;
  const time = scanner.read(f64) as Value;
  let valid = scanner.accept(ACTIVE);
  if (!valid && scanner.expect(VOID)) return refuse(bytes, at);
  let latitude = toDegrees(scanner.read(f64) as number);
  if ((latitude as number) > 90) return refuse(bytes, at);
  if (!scanner.accept(NORTH)) latitude = negate(latitude, SOUTH);
  let longitude = toDegrees(scanner.read(f64) as number);
  if (!scanner.accept(EAST)) longitude = negate(longitude, WEST);
  const speed = scanner.read(f64) as Value;
  scanner.expect(COMMA);
  const course = scanner.read(f64) as Value;
  scanner.expect(COMMA);
  // Some receivers send zeros until they know the date.
  const date = scanner.readDigits(6) as Value;
  scanner.expect(COMMA);
  const variation = scanner.read(f64) as Value;
  scanner.expect(COMMA);
  const side = scanner.readChar();
  // Version 2.3 added the mode, and later ones add more after it.
  const mode = scanner.accept(COMMA) ? scanner.readChar() : undefined;
  if (scanner.accept(COMMA)) scanner.skipUntil(MARK);
  const mark = scanner.position;
  if (
    scanner.fault ||
    scanner.expect(MARK) ||
    scanner.readDigits(2, 16) !== xor8.compute(bytes, at + 1, mark)
  )
    return refuse(bytes, at);
  const sum = (latitude ?? 0) + (longitude ?? 0) + (speed ?? 0) + (course ?? 0) + (variation ?? 0);
  if (sum * 0 !== 0 || (date && !isDate(date))) return refuse(bytes, at);
  if (variation && side !== Char.E && side !== Char.W) return refuse(bytes, at);
  if (!storeTime(record, time)) return refuse(bytes, at);

  valid &&= mode !== Char.N;
  record.year = date ? ((date + 20) % 100) + 1980 : undefined;
  record.month = date ? ((date / 100) | 0) % 100 : undefined;
  record.day = date ? (date / 10000) | 0 : undefined;
  record.latitude = valid ? latitude : undefined;
  record.longitude = valid ? longitude : undefined;
  record.valid = valid;
  record.speed = valid ? speed : undefined;
  record.course = valid ? course : undefined;
  record.magneticVariation = !valid
    ? undefined
    : variation && side === Char.W
      ? -variation
      : variation;
  record.mode = mode;
  return undefined;
}

const [PLAIN, TWO_DIGITS, THREE_DIGITS, FOUR_DIGITS, SIX_DIGITS, SECONDS, MINUTES, HEX] =
  "{} {:02} {:03} {:04} {:06} {:06.3} {:010.7} {:02X}"
    .split(" ")
    .map((text) => createFormatSpec(text));

/** Whether a value is absent, or a whole number from `low` to `high`. */
function isWhole(value: Value, low: number, high: number): boolean {
  return value === undefined || (value >= low && value <= high && value === (value | 0));
}

/** Starts a sentence with its time, or gives undefined where the time or the position cannot be. */
function begin(name: string, fix: Fix): Writer | undefined {
  const { hour, minute = NaN, second = NaN } = fix;
  if (
    hour !== undefined &&
    !(isWhole(hour, 0, 23) && isWhole(minute, 0, 59) && second >= 0 && second < 61)
  ) {
    return undefined;
  }
  if (!(Math.abs(fix.latitude ?? 0) <= 90 && Math.abs(fix.longitude ?? 0) <= 180)) return undefined;
  if (!output) {
    const line = new Uint8Array(128);
    output = { line, writer: createWriter(line) };
  }
  const { writer } = output;
  writer.reset();
  writer.text(TALKER);
  writer.text(name);
  if (hour === undefined) return writer;
  writer.number(hour * 100 + minute, f64, FOUR_DIGITS);
  // Rounding must not carry into the next second.
  writer.number(Math.min(second, (second | 0) + 0.999), f64, SECONDS);
  return writer;
}

function writeAngle(writer: Writer, angle: Value, plus: string, minus: string): void {
  if (angle !== undefined) {
    const steps = Math.round(Math.abs(angle) * 60e7);
    writer.number(Math.floor(steps / 60e7), f64, plus === NORTH ? TWO_DIGITS : THREE_DIGITS);
    writer.number((steps % 60e7) / 1e7, f64, MINUTES);
  }
  writer.text(angle === undefined ? EMPTY : angle < 0 ? minus : plus);
}

/** Writes a field to three places, and what follows it. Says whether the value is one to send. */
function put(writer: Writer, value: Value, after?: string, spec = PLAIN): boolean {
  if (value !== undefined && !(Math.abs(value) < 1e6)) return false;
  if (value !== undefined) {
    // As Math.round, which picolibc gets wrong for large negative values.
    const raised = value * 1000 + 0.5;
    const whole = raised | 0;
    writer.number((whole > raised ? whole - 1 : whole) / 1000, f64, spec);
  }
  if (after) writer.text(after);
  return true;
}

/** Ends the sentence and copies it out. */
function finish(bytes: Uint8Array, at: number): number | Fault {
  const { line, writer } = output as NonNullable<typeof output>;
  const checksum = xor8.compute(line, 1, writer.position);
  writer.text(MARK);
  writer.number(checksum, u8, HEX);
  writer.text(LINE_END);
  if (writer.fault || at + writer.position > bytes.length) return NO_SPACE;
  for (let i = 0, length = writer.position; i < length; i++) bytes[at++] = line[i];
  return at;
}

function encodeGga(bytes: Uint8Array, at: number, record: Gga): number | Fault {
  const writer = begin(GGA, record);
  const counts = isWhole(record.quality, 0, 255) && isWhole(record.satellites, 0, 255);
  if (!writer || !counts || !isWhole(record.station, 0, 65535)) return BAD_VALUE;
  writer.text(COMMA);
  writeAngle(writer, record.latitude, NORTH, SOUTH);
  writeAngle(writer, record.longitude, EAST, WEST);
  const fits =
    put(writer, record.quality, COMMA) &&
    put(writer, record.satellites, COMMA, TWO_DIGITS) &&
    put(writer, record.hdop, COMMA) &&
    put(writer, record.altitude, METRES) &&
    put(writer, record.geoidSeparation, METRES) &&
    put(writer, record.correctionAge, COMMA) &&
    put(writer, record.station, undefined, FOUR_DIGITS);
  return fits ? finish(bytes, at) : BAD_VALUE;
}

function encodeRmc(bytes: Uint8Array, at: number, record: Rmc): number | Fault {
  const writer = begin(RMC, record);
  if (!writer) return BAD_VALUE;
  writer.text(record.valid ? ACTIVE : VOID);
  writeAngle(writer, record.latitude, NORTH, SOUTH);
  writeAngle(writer, record.longitude, EAST, WEST);
  if (!put(writer, record.speed, COMMA) || !put(writer, record.course, COMMA)) return BAD_VALUE;
  return finishRmc(writer, bytes, at, record);
}

function finishRmc(writer: Writer, bytes: Uint8Array, at: number, record: Rmc): number | Fault {
  const { year, month = 0, day = 0, magneticVariation: variation } = record;
  const date = year && day * 10000 + month * 100 + (year % 100);
  if (!isWhole(year, 1980, 2079) || !isWhole(month, 0, 12) || !isWhole(day, 0, 31))
    return BAD_VALUE;
  if ((year && !isDate(date as number)) || !isWhole(record.mode, Char.A, Char.Z)) return BAD_VALUE;
  if (date) writer.number(date, f64, SIX_DIGITS);
  writer.text(COMMA);
  if (!put(writer, variation && Math.abs(variation), COMMA)) return BAD_VALUE;
  if (variation !== undefined) writer.byte(variation < 0 ? Char.W : Char.E);
  if (record.mode) {
    writer.text(COMMA);
    writer.byte(record.mode);
  }
  return finish(bytes, at);
}

/**
 * Sentences from "$" through their checksum. Each gives `Mismatch` for another, and an empty field
 * has no reading. Encoding writes the talker GP and a line ending.
 */
export const nmea = Object.freeze({
  /** Finds every sentence, of these kinds or any other. */
  framing,
  /** GGA, the fix. At quality 0 the position has no reading, whatever the receiver put there. */
  gga: createMessage({ framing, fields: GGA_FIELDS, decode: decodeGga, encode: encodeGga }),
  /** RMC, the fix with its date and motion. Unless it is `valid`, only the date and time are read. */
  rmc: createMessage({ framing, fields: RMC_FIELDS, decode: decodeRmc, encode: encodeRmc }),
});
