// BTHome version 2, unencrypted: tagged readings in a Bluetooth LE advertisement.
// Sources: github.com/home-assistant/bthome.io, src/format.html;
// github.com/Bluetooth-Devices/bthome-ble, src/bthome_ble/const.py.
import { Fault } from "../fault.js";
import { i8, i16, i24, i32, type NarrowType, u8, u16, u24, u32 } from "../int.js";
import { createMessage, type Message, type MessageField } from "../sensors.js";

/** A packet's properties by name, with no reading for those that it does not carry. */
export type BthomeRecord = {
  /** Whether the device sends on events, and not at intervals. */
  triggered: boolean;
  /** The objects that the record has no field for: text, raw bytes, repeats and the like. */
  ignored: number;
  /** An id that ended decoding, since nothing tells its size. What came before it stands. */
  unknownId: number | undefined;
} & { [property: string]: number | boolean | undefined };

// A line is a property and its unit, then each id that carries it, with a type and a scale.
const PROPERTIES = `packetId  00:u8
battery % 01:u8
temperature °C 02:i16:1/100 45:i16:1/10 57:i8 58:i8:35/100
humidity % 03:u16:1/100 2e:u8
pressure hPa 04:u24:1/100
illuminance lx 05:u24:1/100
mass kg 06:u16:1/100
massPounds lb 07:u16:1/100
dewPoint °C 08:i16:1/100
count  09:u8 3d:u16 3e:u32 59:i8 5a:i16 5b:i32
energy kWh 0a:u24:1/1000 4d:u32:1/1000
power W 0b:u24:1/100 5c:i32:1/100
voltage V 0c:u16:1/1000 4a:u16:1/10
pm2_5 µg/m³ 0d:u16
pm10 µg/m³ 0e:u16
co2 ppm 12:u16
tvoc µg/m³ 13:u16
moisture % 14:u16:1/100 2f:u8
button  3a:u8
dimmer steps 3c:u16
rotation ° 3f:i16:1/10
distance m 40:u16:1/1000 41:u16:1/10
duration s 42:u24:1/1000
current A 43:u16:1/1000 5d:i16:1/1000
speed m/s 44:u16:1/100 62:i32:1/1000000
uvIndex  46:u8:1/10
volume L 47:u16:1/10 48:u16:1/1000 4e:u32:1/1000
flowRate m³/h 49:u16:1/1000
gas m³ 4b:u24:1/1000 4c:u32:1/1000
water L 4f:u32:1/1000
timestamp s 50:u32
acceleration m/s² 51:u16:1/1000 63:i32:1/1000000
gyroscope °/s 52:u16:1/1000
storedVolume L 55:u32:1/1000
conductivity µS/cm 56:u16
direction ° 5e:u16:1/100
precipitation mm 5f:u16:1/10
channel  60:u8
rotationalSpeed rpm 61:u16
lightLevel  64:u8
deviceType  f0:u16
firmware  f1:u32 f2:u24`;

// The binary sensors: from 0x0F, and then from 0x15.
const SWITCHES = `generic powered opening batteryLow charging carbonMonoxide cold connected door \
garageDoor gasDetected hot light unlocked wet motion moving occupied plugged present problem running \
safe smoke sound tamper vibration window`;

const enum Id {
  /** A direction (1 left, 2 right) and then the steps, which make one signed value here. */
  Dimmer = 0x3c,
  /** These two have a length byte. */
  Text = 0x53,
  Raw = 0x54,
}

const enum Flags {
  Encrypted = 0x01,
  Triggered = 0x04,
  Version2 = 0x40,
  /** The version, and a bit by which some devices put their address first. */
  Format = 0xe2,
}

/** An object id. Its value is raw × `times` / `over`: one rounding, so the nearest double. */
interface Kind {
  readonly type: NarrowType;
  readonly id: number;
  readonly times: number;
  readonly over: number;
  readonly binary: boolean;
  /** The record's fields for the first such object in a packet, the second, and so on. */
  readonly names: readonly string[];
  /** Every kind of the same property. */
  readonly family: readonly Kind[];
}

type Kinds = readonly (Kind | undefined)[];

const TRUNCATED = new Fault("Truncated", "the packet ends inside an object");
const NOT_VERSION_2 = new Fault("Mismatch", "the packet is not BTHome version 2");
const ENCRYPTED = new Fault("Mismatch", "the packet is encrypted");
const OVERFLOW = new Fault("Overflow", "a value fits no object, or a repeat has none before it");
const NO_SPACE = new Fault("NoSpace", "the packet does not fit");

/** Where the object at `at` ends, or 0 for an unknown id. */
function endOf(kinds: Kinds, bytes: Uint8Array, at: number): number {
  const id = bytes[at];
  if (id === Id.Text || id === Id.Raw) return at + 2 + (bytes[at + 1] | 0);
  const kind = kinds[id];
  return kind ? at + 1 + kind.type.BYTES : 0;
}

/** Puts the object's value in the first of its fields that is free, and says whether one was. */
function store(record: BthomeRecord, kind: Kind, bytes: Uint8Array, at: number): boolean {
  let i = 0;
  while (i < kind.names.length && record[kind.names[i]] !== undefined) i++;
  if (i === kind.names.length) return false;
  let raw = kind.type.readLE(bytes, at) as number;
  if (kind.id === Id.Dimmer)
    raw = bytes[at] === 1 ? 0 - (raw >> 8) : bytes[at] === 2 ? raw >> 8 : 0;
  record[kind.names[i]] = kind.binary ? raw !== 0 : (raw * kind.times) / kind.over;
  return true;
}

/** The nearest raw value, or NaN where it does not fit. */
function rawOf(kind: Kind, value: number): number {
  let raw = ((value < 0 ? -value : value) * kind.over) / kind.times + 0.5;
  raw -= raw % 1;
  if (kind.id === Id.Dimmer) return raw < 256 ? raw && (raw << 8) + (value < 0 ? 1 : 2) : NaN;
  if (value < 0) raw = 0 - raw;
  return raw >= kind.type.MIN && raw <= kind.type.MAX ? raw : NaN;
}

/** The first of the kinds that move a property's values least, if any can carry them all. */
function choose(family: readonly Kind[], record: BthomeRecord): Kind | undefined {
  let best;
  for (let k = 0, least = Infinity; k < family.length; k++) {
    const kind = family[k];
    let error = 0;
    for (let i = 0; i < kind.names.length; i++) {
      const value = record[kind.names[i]] as number | undefined;
      if (value === undefined) continue;
      if (i && record[kind.names[i - 1]] === undefined) return undefined;
      error += ((rawOf(kind, +value) * kind.times) / kind.over - value) ** 2;
    }
    if (error < least) {
      best = kind;
      least = error;
    }
  }
  return best;
}

/**
 * Goes over the objects in the order of their ids: first to measure them, and then to write them.
 * All of a property's values take one kind, which keeps their order.
 */
function write(
  kinds: Kinds,
  bytes: Uint8Array,
  start: number,
  record: BthomeRecord,
): number | Fault {
  let at = start;
  for (let writing = 0, id, i, best; writing < 2; writing++) {
    if (writing && at > bytes.length) return NO_SPACE;
    if (writing) bytes[start] = Flags.Version2 | (record.triggered ? Flags.Triggered : 0);
    for (id = 0, at = start + 1; id < kinds.length; id++) {
      if (!kinds[id]) continue;
      if (!(best = choose((kinds[id] as Kind).family, record))) return OVERFLOW;
      for (i = 0; best.id === id && i < best.names.length; i++) {
        if (record[best.names[i]] === undefined) break;
        if (writing) {
          bytes[at] = id;
          best.type.writeLE(bytes, at + 1, rawOf(best, +(record[best.names[i]] as number)));
        }
        at += 1 + best.type.BYTES;
      }
    }
  }
  return at;
}

/** The kinds by id, and the fields of the `wanted` names: by default, one for each property. */
function compile(wanted: readonly string[] | undefined): [Kinds, Record<string, MessageField>] {
  const types: Record<string, NarrowType> = { u8, i8, u16, i16, u24, i24, u32, i32 };
  const switches = SWITCHES.split(" ").map(
    (name, i) => `${name}  ${(i + (i < 3 ? 0x0f : 0x12)).toString(16)}:bool`,
  );
  const kinds: (Kind | undefined)[] = Array(256).fill(undefined);
  const fields: Record<string, MessageField> = {};
  for (const line of PROPERTIES.split("\n").concat(switches)) {
    const [property, unit, ...objects] = line.split(" ");
    const binary = line.endsWith("bool");
    const names: string[] = [];
    for (let name = property; wanted ? wanted.includes(name) : !names.length;) {
      fields[name] = { type: binary ? "bool" : "f64", unit: unit || undefined, missing: true };
      name = `${property}_${names.push(name) + 1}`;
    }
    const family: Kind[] = [];
    for (const object of objects) {
      const [hex, type, scale = "1/1"] = object.split(":");
      const [times, over] = scale.split("/").map(Number);
      const id = parseInt(hex, 16);
      family.push(
        (kinds[id] = Object.freeze({
          type: types[type] ?? u8,
          id,
          times,
          over,
          binary,
          names,
          family,
        })),
      );
    }
    Object.freeze(names);
    Object.freeze(family);
  }
  const unknown = wanted?.find((name) => !Object.hasOwn(fields, name));
  if (unknown !== undefined)
    throw new RangeError(`"${unknown}" is no property, nor the next repeat of one`);
  return [Object.freeze(kinds), fields];
}

/**
 * The service data after the UUID D2 FC, for a record of just these `properties`, which is smaller
 * and quicker. Repeats are named `button`, `button_2` and so on. Allocates; safe at preload.
 */
export function createBthome(properties?: readonly string[]): Message<BthomeRecord> {
  const [kinds, fields] = compile(properties);
  const names = Object.freeze(Object.keys(fields));

  function decode(record: BthomeRecord, bytes: Uint8Array, at = 0, end = bytes.length) {
    u8.readLE(bytes, at); // throws for what is not bytes and an offset
    if (end !== end >>> 0 || end < at || end > bytes.length) throw new RangeError("bad range");
    if (at === end) return TRUNCATED;
    if ((bytes[at] & Flags.Format) !== Flags.Version2) return NOT_VERSION_2;
    if (bytes[at] & Flags.Encrypted) return ENCRYPTED;
    let next = at + 1;
    while (next && next < end) next = endOf(kinds, bytes, next);
    if (next > end) return TRUNCATED;

    for (next = 0; next < names.length; next++) record[names[next]] = undefined;
    record.triggered = (bytes[at++] & Flags.Triggered) !== 0;
    record.ignored = 0;
    for (; at < end && (next = endOf(kinds, bytes, at)); at = next) {
      const kind = kinds[bytes[at]];
      if (!kind || !store(record, kind, bytes, at + 1)) record.ignored++;
    }
    record.unknownId = at < end ? bytes[at] : undefined;
    return undefined;
  }

  function encode(bytes: Uint8Array, at: number, record: BthomeRecord): number | Fault {
    return write(kinds, bytes, at, record);
  }

  const status = {
    triggered: { type: "bool" },
    ignored: { type: "u8" },
    unknownId: { type: "u8", missing: true },
  };
  return createMessage({ fields: { ...fields, ...status }, decode, encode } as never) as never;
}

/** The service data after the UUID D2 FC, with a field for the first object of every property. */
export const bthome = createBthome();
