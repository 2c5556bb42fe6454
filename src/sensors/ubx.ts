// u-blox UBX: the binary protocol of its GNSS receivers.
// Source: github.com/semuconsulting/pyubx2, tests/test_parse.py and tests/test_stream.py.
import { type ConstantSpec, createLengthFraming, layout, type LayoutSpec } from "../frame.js";
import { createMessage, type MessageSpec } from "../sensors.js";

const framing = createLengthFraming({
  order: "le",
  constants: [{ at: 0, bytes: [0xb5, 0x62] }],
  length: { at: 4, type: "u16" },
  overhead: 8,
  checks: [{ checksum: "fletcher8", start: 2, end: -2, at: -2, order: "be" }],
});

/** The parts of a NAV message that surround its payload, which starts at byte 6. */
function envelope(id: number, length: number, ...more: ConstantSpec[]) {
  const end = 6 + length;
  return {
    size: end + 2,
    constants: [{ at: 0, bytes: [0xb5, 0x62, 0x01, id, length, 0] }, ...more],
    checks: [{ checksum: "fletcher8", start: 2, end, at: end, order: "be" }],
  } as const satisfies Partial<LayoutSpec>;
}

// The flags say what has no reading. Encoding writes these patterns there, which no value can have.
const byte = (at: number) => ({ at, type: "u8", missing: 0xff }) as const;
const signed = (at: number, scale: number, unit: string) =>
  ({ at, type: "i32", scale, unit, missing: 0x80000000 }) as const;
const accuracy = (at: number, scale: number, unit: string) =>
  ({ at, type: "u32", scale, unit, missing: 0xffffffff }) as const;
const timeOfWeek = Object.freeze({ at: 6, type: "u32", scale: 0.001, unit: "s" } as const);

function position(at: number) {
  return {
    latitude: signed(at + 4, 1e-7, "°"),
    longitude: signed(at, 1e-7, "°"),
    /** Above the ellipsoid. */
    height: signed(at + 8, 0.001, "m"),
    /** Above mean sea level. */
    altitude: signed(at + 12, 0.001, "m"),
    horizontalAccuracy: accuracy(at + 16, 0.001, "m"),
    verticalAccuracy: accuracy(at + 20, 0.001, "m"),
  };
}

const pvtFields = () =>
  ({
    timeOfWeek,
    year: { at: 10, type: "u16", missing: 0xffff },
    month: byte(12),
    day: byte(13),
    hour: byte(14),
    minute: byte(15),
    second: byte(16),
    /** To add to the second. It can be negative. */
    nanosecond: signed(22, 1, "ns"),
    dateValid: { at: 17, type: "bool" },
    timeValid: { at: 17, type: "bool", shift: 1 },
    /** 0 none, 1 dead reckoning, 2 2D, 3 3D, 4 GNSS with dead reckoning, 5 time only. */
    fixType: { at: 26, type: "u8" },
    fixOk: { at: 27, type: "bool" },
    /** The carrier phase solution: 0 none, 1 floating, 2 fixed. */
    carrier: { at: 27, type: "u2", shift: 6 },
    satellites: { at: 29, type: "u8" },
    ...position(30),
    velocityNorth: signed(54, 0.001, "m/s"),
    velocityEast: signed(58, 0.001, "m/s"),
    velocityDown: signed(62, 0.001, "m/s"),
    speed: signed(66, 0.001, "m/s"),
    course: signed(70, 1e-5, "°"),
    speedAccuracy: accuracy(74, 0.001, "m/s"),
    courseAccuracy: accuracy(78, 1e-5, "°"),
    pdop: { at: 82, type: "u16", scale: 0.01, missing: 0xffff },
  }) as const;
const pvt = layout({ size: 100, order: "le", fields: pvtFields() });

/** Its lowest bit voids the position. */
const FLAGS3 = 84;

const soundPvt = layout({
  ...envelope(0x07, 92, { at: FLAGS3, bytes: [0], mask: [1] }),
  order: "le",
  fields: pvtFields(),
});

const posllhFields = () => ({ timeOfWeek, ...position(10) });
const posllh = layout({ ...envelope(0x02, 28), order: "le", fields: posllhFields() });

const decodePvt: MessageSpec<ReturnType<typeof pvtFields>>["decode"] = (record, bytes, at) => {
  pvt.decode(record, bytes, at);
  if (!record.dateValid) record.year = record.month = record.day = undefined;
  if (!record.timeValid)
    record.hour = record.minute = record.second = record.nanosecond = undefined;
  const fixType = record.fixOk && record.fixType < 5 ? record.fixType : 0;
  const located = fixType && !(bytes[at + FLAGS3] & 1);
  if (!located) record.latitude = record.longitude = record.horizontalAccuracy = undefined;
  // A 2D fix assumes its height.
  if (!located || fixType === 2)
    record.height = record.altitude = record.verticalAccuracy = undefined;
  if (!fixType || fixType === 2) record.velocityDown = undefined;
  if (!fixType) {
    record.velocityNorth = record.velocityEast = record.speed = record.course = undefined;
    record.speedAccuracy = record.courseAccuracy = record.pdop = undefined;
  }
  return undefined;
};

/** Navigation messages. Each gives `Mismatch` for another's frame, or `Truncated` for a shorter one. */
export const ubx = Object.freeze({
  /** Finds every UBX frame, of these messages or any other. */
  framing,

  /** NAV-PVT: time, position and velocity. What its flags call invalid has no reading. */
  navPvt: createMessage({
    ...envelope(0x07, 92),
    framing,
    fields: pvtFields(),
    decode: decodePvt,
    encode: (bytes, at, record) => soundPvt.encode(bytes, at, record),
  }),

  /**
   * NAV-POSLLH: position. It has no fix flag, so prefer NAV-PVT; a position with no accuracy, as a
   * receiver sends from a cold start, is no reading.
   */
  navPosllh: createMessage({
    ...envelope(0x02, 28),
    framing,
    fields: posllhFields(),
    decode: (record, bytes, at) => {
      posllh.decode(record, bytes, at);
      if (record.horizontalAccuracy === undefined) {
        record.latitude = record.longitude = undefined;
        record.height = record.altitude = record.verticalAccuracy = undefined;
      }
      return undefined;
    },
    encode: (bytes, at, record) => posllh.encode(bytes, at, record),
  }),
});
