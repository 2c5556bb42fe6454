// NMEA 0183: the text sentences of GNSS receivers, from any talker (GP, GN, GL and so on).
// Sources: github.com/Knio/pynmea2, test/ and README.md; github.com/ntpsec/gpsd, test/daemon.
import { createLineFraming, type Layout, layout } from "../frame.js";
import { createMessage } from "../sensors.js";
import { encodeGga, encodeRmc, type Gga, type Rmc } from "./encode/nmea.js";

const framing = createLineFraming();

/** The standard allows 82 characters, and precise receivers send more. */
const LONGEST = 255;

const copy = layout({ maxSize: LONGEST, fields: { data: { type: "bytes", bytes: "rest" } } });

const sentence = (name: string) =>
  ({
    maxSize: LONGEST,
    decodeOnly: true,
    sentence: { start: `$GP${name},`, anyAt: [1, 2], checksum: "xor8" },
  }) as const;

const must = (that: string, message: string) => ({ that, kind: "InvalidDigit", message }) as const;
const letter = () => ({ type: "char", hidden: true }) as const;
const term = (value: string) => ({ type: "i64", value, hidden: true }) as const;
const decimal = () => ({ type: "f64", decimals: 6, rounded: true }) as const;

/** The field hhmmss.ss, in millionths. */
const time = () =>
  ({
    time: { type: "u38", decimals: 6, rounded: true, hidden: true },
    hhmm: term(`time / ${100e6}`),
    hour: { type: "u8", value: "hhmm / 100" },
    minute: { type: "u8", value: "hhmm % 100" },
    second: { type: "f64", value: `time - hhmm * ${100e6}`, scale: 1e-6 },
  }) as const;

/** A leap second is the 61st. */
const timeExists = () =>
  must(`hour <= 23 && minute <= 59 && second < ${61e6}`, "there is no such time of day");

/** The field dddmm.mm, in billionths, and its hemisphere. Each hundred of it stands for 60 minutes. */
const degrees = (angle: string) =>
  ({
    type: "f64",
    value: `(${angle} - ${angle}Whole / 100 * 40 * ${1e9}) * ${angle}Sign`,
    scale: `1/${60e9}`,
    unit: "°",
  }) as const;

/** 0 for any letter but these two. */
const signOf = (side: string, [plus, minus]: string) =>
  term(`(${side} == '${plus}' ? 1 : -(${side} == '${minus}')) ?? 0`);

/** Unless `valid`, the four fields may hold anything. */
const position = (valid: string) =>
  ({
    lat: { type: "u48", decimals: 9, rounded: true, hidden: true, valid },
    latSide: { ...letter(), valid },
    lon: { type: "u48", decimals: 9, rounded: true, hidden: true, valid },
    lonSide: { ...letter(), valid },
    latWhole: term(`lat / ${1e9}`),
    lonWhole: term(`lon / ${1e9}`),
    latSign: signOf("latSide", "NS"),
    lonSign: signOf("lonSide", "EW"),
    latitude: degrees("lat"),
    longitude: degrees("lon"),
  }) as const;

const angleExists = (angle: string, limit: number, name: string) =>
  must(
    `${angle}Whole % 100 < 60 && ${angle}Sign && (${angle}Whole < ${limit}00 || ${angle} == ${limit * 100e9})`,
    `there is no such ${name}`,
  );

const fixExists = () => [
  timeExists(),
  angleExists("lat", 90, "latitude"),
  angleExists("lon", 180, "longitude"),
];

/** These are worked out from fields that can be empty, so they too can have no reading. */
const optional = (...more: string[]) =>
  Object.fromEntries(
    ["hour", "minute", "second", "latitude", "longitude", ...more].map((name) => [
      name,
      { missing: true },
    ]),
  );

/**
 * Sentences from "$" through their checksum. Each gives `Mismatch` for another, and an empty field
 * has no reading. Encoding writes the talker GP and a line ending.
 */
export const nmea = Object.freeze({
  /** Finds every sentence, of these kinds or any other. */
  framing,

  /** GGA, the fix. At quality 0 the position has no reading, whatever the receiver put there. */
  gga: createMessage({
    layout: layout({
      ...sentence("GGA"),
      fields: {
        ...time(),
        ...position("indicator"),
        indicator: { type: "u8", hidden: true },
        quality: { type: "u8", value: "indicator ?? 0" },
        satellites: { type: "u8" },
        hdop: { ...decimal(), valid: "indicator" },
        altitude: { ...decimal(), valid: "indicator", unit: "m" },
        altitudeUnit: { ...letter(), valid: "indicator" },
        geoidSeparation: { ...decimal(), valid: "indicator", unit: "m" },
        separationUnit: { ...letter(), valid: "indicator" },
        correctionAge: { ...decimal(), unit: "s" },
        station: { type: "u16" },
      },
      requires: [
        ...fixExists(),
        must("hdop >= 0", "the HDOP is negative"),
        must("altitudeUnit == 'M'", "the altitude is not in metres"),
        must("separationUnit == 'M'", "the separation is not in metres"),
        must("correctionAge >= 0", "the correction's age is negative"),
      ],
    }) as Layout<Gga, undefined>,
    fields: optional(),
    encode: encodeGga,
    encodeWith: copy,
    framing,
  }),

  /** RMC, the fix with its date and motion. Unless it is `valid`, only the date and time are read. */
  rmc: createMessage({
    layout: layout({
      ...sentence("RMC"),
      fields: {
        year: { type: "u16", value: "(date + 20) % 100 + 1980", when: "isDate" },
        month: { type: "u8", value: "mm", when: "isDate" },
        day: { type: "u8", value: "dd", when: "isDate" },
        ...time(),
        status: letter(),
        ...position("valid"),
        valid: { type: "bool", value: "(status != 'V' && (modeLetter ?? 0) != 'N') ?? 0" },
        speed: { ...decimal(), valid: "valid", unit: "kn" },
        course: { ...decimal(), valid: "valid", unit: "°" },
        date: { type: "u20", digits: 6, lenient: true, hidden: true },
        dd: term("date / 10000"),
        mm: term("date / 100 % 100"),
        isDate: term(`dd && mm && mm <= 12
          && (dd <= 28 || dd <= (mm == 2 ? (date & 3 ? 28 : 29) : 30 + (mm + (mm >> 3) & 1)))`),
        variation: { ...decimal(), valid: "valid", hidden: true },
        variationSide: { ...letter(), valid: "valid" },
        variationSign: signOf("variationSide", "EW"),
        magneticVariation: {
          type: "f64",
          value: "variation * variationSign",
          scale: 1e-6,
          unit: "°",
        },
        modeLetter: letter(),
        mode: { type: "u8", value: "modeLetter" },
      },
      requires: [
        // The status D is a differential fix.
        must("status == 'A' || status == 'D' || status == 'V'", "the status is not A, D or V"),
        ...fixExists(),
        must("speed >= 0", "the speed is negative"),
        must("!variation || variationSign", "the variation is neither east nor west"),
      ],
    }) as Layout<Rmc, undefined>,
    fields: optional("magneticVariation", "mode"),
    encode: encodeRmc,
    encodeWith: copy,
    framing,
  }),
});
