// u-blox UBX: the binary protocol of its GNSS receivers.
// Sources: github.com/semuconsulting/pyubx2, tests/test_parse.py and tests/test_stream.py; for u-blox 7,
// github.com/KumarRobotics/ublox, ublox_msgs/msg/NavPVT7.msg.
import { type ConstantSpec, createLengthFraming, layout } from "../frame.js";
import { createMessage } from "../sensors.js";

const fletcher = (end: number) =>
  ({ checksum: "fletcher8", start: 2, end, at: end, order: "be" }) as const;

const framing = createLengthFraming({
  order: "le",
  constants: [{ at: 0, bytes: [0xb5, 0x62] }],
  length: { at: 4, type: "u16" },
  overhead: 8,
  checks: [fletcher(-2)],
});

/** The parts of a NAV message that surround its payload, which starts at byte 6. */
const envelope = (id: number, length: number, ...more: ConstantSpec[]) =>
  ({
    size: length + 8,
    order: "le",
    constants: [{ at: 0, bytes: [0xb5, 0x62, 0x01, id, length, 0] }, ...more],
    checks: [fletcher(length + 6)],
  }) as const;

/** Gives a field's `valid` key for a condition, or no key in a layout that writes. */
type Voiding = (condition: string) => { readonly valid?: string };
const reading: Voiding = (valid) => ({ valid });
const writing: Voiding = () => ({});

// Where a value has no reading, encoding writes these patterns, which no real one can have.
const byte = (at: number) => ({ at, type: "u8", missing: 0xff }) as const;
const signed = (at: number, scale: number, unit: string) =>
  ({ at, type: "i32", scale, unit, missing: 0x80000000 }) as const;
const accuracy = (at: number, scale: number, unit: string) =>
  ({ at, type: "u32", scale, unit, missing: 0xffffffff }) as const;
const timeOfWeek = () => ({ at: 6, type: "u32", scale: 0.001, unit: "s" }) as const;

const position = (at: number, horizontal: ReturnType<Voiding>, vertical = horizontal) => ({
  latitude: { ...signed(at + 4, 1e-7, "°"), ...horizontal },
  longitude: { ...signed(at, 1e-7, "°"), ...horizontal },
  /** Above the ellipsoid. */
  height: { ...signed(at + 8, 0.001, "m"), ...vertical },
  /** Above mean sea level. */
  altitude: { ...signed(at + 12, 0.001, "m"), ...vertical },
  horizontalAccuracy: { ...accuracy(at + 16, 0.001, "m"), ...horizontal },
  verticalAccuracy: { ...accuracy(at + 20, 0.001, "m"), ...vertical },
});

const pvtFields = (only: Voiding) =>
  ({
    timeOfWeek: timeOfWeek(),
    year: { at: 10, type: "u16", missing: 0xffff, ...only("dateValid") },
    month: { ...byte(12), ...only("dateValid") },
    day: { ...byte(13), ...only("dateValid") },
    hour: { ...byte(14), ...only("timeValid") },
    minute: { ...byte(15), ...only("timeValid") },
    second: { ...byte(16), ...only("timeValid") },
    /** To add to the second. It can be negative. */
    nanosecond: { ...signed(22, 1, "ns"), ...only("timeValid") },
    dateValid: { at: 17, type: "bool" },
    timeValid: { at: 17, type: "bool", shift: 1 },
    /** 0 none, 1 dead reckoning, 2 2D, 3 3D, 4 GNSS with dead reckoning, 5 time only. */
    fixType: { at: 26, type: "u8" },
    fixOk: { at: 27, type: "bool" },
    /** The carrier phase solution: 0 none, 1 floating, 2 fixed. */
    carrier: { at: 27, type: "u2", shift: 6 },
    satellites: { at: 29, type: "u8" },
    // A 2D fix assumes its height.
    ...position(30, only("isLocated"), only("isLocated && fixType != 2")),
    velocityNorth: { ...signed(54, 0.001, "m/s"), ...only("hasFix") },
    velocityEast: { ...signed(58, 0.001, "m/s"), ...only("hasFix") },
    velocityDown: { ...signed(62, 0.001, "m/s"), ...only("hasFix && fixType != 2") },
    speed: { ...signed(66, 0.001, "m/s"), ...only("hasFix") },
    course: { ...signed(70, 1e-5, "°"), ...only("hasFix") },
    speedAccuracy: { ...accuracy(74, 0.001, "m/s"), ...only("hasFix") },
    courseAccuracy: { ...accuracy(78, 1e-5, "°"), ...only("hasFix") },
    pdop: { at: 82, type: "u16", scale: 0.01, missing: 0xffff, ...only("hasFix") },
  }) as const;

const posllhFields = (only: Voiding) => ({
  timeOfWeek: timeOfWeek(),
  ...position(10, only("horizontalAccuracy >= 0")),
});

/** Its lowest bit voids the position. On a u-blox 7 it is reserved. */
const FLAGS3 = 84;

/** Navigation messages. Each gives `Mismatch` for another's frame, or `Truncated` for a shorter one. */
export const ubx = Object.freeze({
  /** Finds every UBX frame, of these messages or any other. */
  framing,

  /**
   * NAV-PVT: time, position and velocity. What its flags call invalid has no reading. It also reads a
   * u-blox 7's, which is 8 bytes shorter than `size`.
   */
  navPvt: createMessage({
    layout: layout({
      maxSize: 100,
      decodeOnly: true,
      length: "payload + 8",
      order: "le",
      constants: [
        { at: 0, bytes: [0xb5, 0x62, 0x01, 0x07] },
        // The payload is 84 bytes or 92, which differ in one bit.
        { at: 4, bytes: [84, 0], mask: [0xf7, 0xff] },
      ],
      fields: {
        payload: { at: 4, type: "u8", hidden: true },
        isPositionVoid: { at: FLAGS3, type: "bool", hidden: true },
        hasFix: { type: "bool", value: "fixOk && fixType && fixType < 5", hidden: true },
        isLocated: {
          type: "bool",
          value: "hasFix && !(isPositionVoid && payload == 92)",
          hidden: true,
        },
        ...pvtFields(reading),
      },
      checks: [fletcher(-2)],
    }),
    encode: layout({
      ...envelope(0x07, 92, { at: FLAGS3, bytes: [0], mask: [1] }),
      fields: pvtFields(writing),
    }),
    framing,
    size: 100,
  }),

  /**
   * NAV-POSLLH: position. It has no fix flag, so prefer NAV-PVT; a position with no accuracy, as a
   * receiver sends from a cold start, is no reading.
   */
  navPosllh: createMessage({
    layout: layout({ ...envelope(0x02, 28), decodeOnly: true, fields: posllhFields(reading) }),
    encode: layout({ ...envelope(0x02, 28), fields: posllhFields(writing) }),
    framing,
  }),
});
