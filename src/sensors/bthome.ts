// BTHome version 2, unencrypted: tagged readings in a Bluetooth LE advertisement.
// Sources: github.com/home-assistant/bthome.io, src/format.html; for the address,
// github.com/Bluetooth-Devices/bthome-ble, src/bthome_ble/parser.py.
import {
  type BytesSpec,
  type FieldSpecs,
  type FieldType,
  type FrameSpec,
  type Layout,
  layout,
  type RecordBytes,
} from "../frame.js";
import { createMessage, type Message, type MessageField, type MessageFields } from "../sensors.js";
import { type BthomeObject, encodeBthome, Id } from "./encode/bthome.js";

/** A packet's properties by name, with no reading for those that it does not carry. */
export type BthomeRecord = {
  /** Whether the device sends on events, and not at intervals. */
  triggered: boolean;
  /** The objects that the record has no field for: text, raw bytes, repeats and the like. */
  ignored: number;
  /** An id that ended decoding, since nothing tells its size. What came before it stands. */
  unknownId: number | undefined;
} & { [property: string]: number | boolean | undefined };

/** The text and raw bytes among the properties `Name`: the first `length` of `bytes`. */
export type BthomeBytes<Name extends string> = {
  [Key in Extract<Name, "text" | "raw" | `${"text" | "raw"}_${number}`>]: RecordBytes | undefined;
};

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

// The last three say their own size. A default record leaves out text and raw, which take much room.
const MORE_PROPERTIES = `settingsRevision  65:u8
command  3b:u8
text  53:text
raw  54:bytes`;

/** An element of an advertisement has a length of one byte. */
const LONGEST = 255;

/** An id that carries a property. Its value is raw × `times` / `over`. */
interface Carrier {
  readonly id: number;
  readonly type: string;
  readonly times: number;
  readonly over: number;
}

interface Property {
  readonly unit: string | undefined;
  readonly objects: readonly Carrier[];
  /** The record's fields for the first such object in a packet, the second, and so on. */
  readonly names: readonly string[];
}

type Cases = Record<string, FieldSpecs | FieldSpecs[]>;

const hidden = (type: string) => ({ type: type as FieldType, hidden: true });
const skipped = (bytes: string) => ({ type: "bytes", bytes, hidden: true }) as const;
const hasBytes = (type: string): type is BytesSpec["type"] => type === "text" || type === "bytes";

function listLines(): string[] {
  const switches = SWITCHES.split(" ").map(
    (name, i) => `${name}  ${(i + (i < 3 ? 0x0f : 0x12)).toString(16)}:bool`,
  );
  return PROPERTIES.split("\n").concat(switches, MORE_PROPERTIES.split("\n"));
}

/** A line's property, with those of the `wanted` names that are its own. */
function readProperty(line: string, wanted: readonly string[] | undefined): Property {
  const [property, unit, ...ids] = line.split(" ");
  const objects = ids.map((text) => {
    const [hex, type, scale = "1/1"] = text.split(":");
    const [times, over] = scale.split("/").map(Number);
    return { id: parseInt(hex, 16), type, times, over };
  });
  const isWanted = (name: string) =>
    wanted ? wanted.includes(name) : name === property && !hasBytes(objects[0].type);
  const names: string[] = [];
  for (let name = property; isWanted(name);) name = `${property}_${names.push(name) + 1}`;
  return { unit: unit || undefined, objects, names: Object.freeze(names) };
}

/** The fields of an object whose reading goes to `name`. */
function readingOf({ id, type, times, over }: Carrier, name: string): FieldSpecs {
  if (hasBytes(type)) return { size: hidden("u8"), [name]: { type, bytes: "size" } };
  if (id === Id.Command) {
    return {
      size: hidden("u5"),
      [name]: { type: "u8" },
      [`${name}Argument`]: { type: "u8", when: "size" },
      arguments: skipped("size ? size - 1 : 0"),
    };
  }
  if (id === Id.Dimmer) {
    const value = "turn == 1 ? -steps : turn == 2 ? steps : 0";
    return { turn: hidden("u8"), steps: hidden("u8"), [name]: { type: "i16", value } };
  }
  if (type !== "bool") return { [name]: { type: type as FieldType, scale: `${times}/${over}` } };
  return { [`${name}Byte`]: hidden("u8"), [name]: { type, value: `${name}Byte` } };
}

/** The fields of an object that the record has no place for. Objects of one size share them. */
function passingOver({ id, type }: Carrier, bySize: Record<string, FieldSpecs>): FieldSpecs {
  if (id === Id.Command) return { size: hidden("u5"), object: skipped("size + 1") };
  if (hasBytes(type)) return (bySize.bytes ??= { size: hidden("u8"), object: skipped("size") });
  const unsigned = type === "bool" ? "u8" : `u${type.slice(1)}`;
  return (bySize[unsigned] ??= { object: hidden(unsigned) });
}

/** The `wanted` properties, and a case for every id. The others are not kept, to spare the heap. */
function select(wanted: readonly string[] | undefined): { properties: Property[]; cases: Cases } {
  const properties: Property[] = [];
  const cases: Cases = {};
  const bySize = {};
  listLines().forEach((line) => {
    const property = readProperty(line, wanted);
    const { objects, names } = property;
    if (names.length) properties.push(property);
    objects.forEach((object) => {
      cases[`0x${object.id.toString(16)}`] = names.length
        ? names.map((name) => readingOf(object, name))
        : passingOver(object, bySize);
    });
  });
  const unknown = wanted?.find((name) => !properties.some(({ names }) => names.includes(name)));
  if (unknown === undefined) return { properties, cases };
  throw new RangeError(`"${unknown}" is no property, nor the next repeat of one`);
}

function packetOf(cases: Cases): FrameSpec {
  return {
    maxSize: LONGEST,
    decodeOnly: true,
    order: "le",
    fields: {
      info: hidden("u8"),
      address: { type: "u48", when: "info & 0x02", hidden: true },
      objects: { tag: "u8", cases, unknown: "stop", repeated: "first" },
      triggered: { at: 0, type: "bool", shift: 2 },
      ignored: { type: "u8", value: "objects.ignored" },
      unknownId: { type: "u8", value: "objects.unknown" },
    },
    requires: [
      { that: "info >> 5 == 2", message: "the packet is not BTHome version 2" },
      { that: "!(info & 0x01)", message: "the packet is encrypted" },
    ],
  };
}

function writerOf({ id, type, times, over }: Carrier, names: readonly string[]): BthomeObject {
  if (hasBytes(type)) return { id, names, kind: type };
  if (id === Id.Command) {
    const argumentNames = Object.freeze(names.map((name) => `${name}Argument`));
    return { id, names, kind: "command", argumentNames };
  }
  const bits = type === "bool" ? 8 : Number(type.slice(1));
  return { id, names, bits, isSigned: type[0] === "i", times, over };
}

/** The objects that the record has fields for, in the order of their ids, as a packet has them. */
function writersOf(properties: readonly Property[]): readonly BthomeObject[] {
  const byId: (BthomeObject | undefined)[] = Array(256).fill(undefined);
  properties.forEach(({ objects, names }) =>
    objects.forEach((object) => {
      byId[object.id] = Object.freeze(writerOf(object, names));
    }),
  );
  return Object.freeze(byId.filter((object) => object !== undefined));
}

/** Several ids can fill one number, so the record's type is not that of any of them. */
function fieldsOf(properties: readonly Property[]): MessageFields {
  const fields: Record<string, MessageField> = { unknownId: { type: "u8", missing: true } };
  properties.forEach(({ unit, objects: [{ type }], names }) =>
    names.forEach((name) => {
      if (!hasBytes(type))
        fields[name] = { type: type === "bool" ? type : "f64", unit, missing: true };
    }),
  );
  return fields;
}

const copy = layout({ maxSize: LONGEST, fields: { data: { type: "bytes", bytes: "rest" } } });

const afterSize = (fields: FieldSpecs) =>
  layout({ maxSize: LONGEST, fields: { size: hidden("u8"), ...fields } }) as Layout<
    object,
    undefined
  >;

/** These write the objects that say their own size. */
const sized = Object.freeze({
  text: afterSize({ text: { type: "text", bytes: "size" } }),
  bytes: afterSize({ bytes: { type: "bytes", bytes: "size" } }),
  command: afterSize({
    command: { type: "u8" },
    commandArgument: { type: "u8", when: "size == 1" },
  }),
});

function compilePacket(wanted: readonly string[] | undefined): Message<BthomeRecord> {
  const { properties, cases } = select(wanted);
  return createMessage({
    layout: layout(packetOf(cases)) as Layout<object, undefined> as Layout<BthomeRecord, undefined>,
    fields: fieldsOf(properties),
    encode: encodeBthome,
    encodeWith: { objects: writersOf(properties), sized, copy },
  });
}

/** The service data after the UUID D2 FC, with a field for the first object of every property but text and raw. */
export const bthome: Message<BthomeRecord> = compilePacket(undefined);

/**
 * The service data after the UUID D2 FC, for a record of just these `properties`, which is smaller
 * and quicker. Repeats are named `button`, `button_2` and so on. Allocates; safe at preload.
 *
 * @example
 * const remote = createBthome(["button", "button_2"]);
 * const packet = remote.createRecord();
 * remote.decode(packet, Uint8Array.of(0x44, 0x3a, 0x00, 0x3a, 0x01)); // packet.button_2 is 1
 */
export function createBthome<const Name extends string = never>(
  properties?: readonly Name[],
): Message<BthomeRecord & BthomeBytes<Name>> {
  const packet = properties ? compilePacket(properties) : bthome;
  return packet as Message<BthomeRecord & BthomeBytes<Name>>;
}
