import { bthome, createBthome } from "limbwise/sensors/bthome";
import { equal, faults, test, throws } from "../harness/assert.js";
import { decoded, encoded, holds } from "../support/devices.js";
import { hex } from "../support/hex.js";

const NONE = undefined;

test("a packet fills its properties, and clears the last one's", () => {
  const record = bthome.createRecord();
  bthome.decode(record, hex("44 0009 02C409 03BF13"));
  holds(record, { packetId: 9, temperature: 25, humidity: 50.55, battery: NONE, triggered: true });
  bthome.decode(record, hex("40 0161"));
  holds(record, { packetId: NONE, temperature: NONE, battery: 97, triggered: false, ignored: 0 });
});

test("objects give their values at the ends of their ranges, and encode to the same", () => {
  for (const [object, values] of [
    ["020080", { temperature: -327.68 }],
    ["02FF7F", { temperature: 327.67 }],
    ["450080", { temperature: -3276.8 }],
    ["04FFFFFF", { pressure: 167772.15 }],
    ["3EFFFFFFFF", { count: 2 ** 32 - 1 }],
    ["5B00000080", { count: -(2 ** 31) }],
    ["400C00", { distance: 0.012 }],
    ["41FFFF", { distance: 6553.5 }],
    ["48DC87", { volume: 34.78 }],
    ["62FFFFFFFF", { speed: -0.000001 }],
    ["0F01", { generic: true }],
    ["1100", { opening: false }],
    ["1501", { batteryLow: true }],
    ["1F01", { unlocked: true }],
    ["2101", { motion: true }],
    ["2D01", { window: true }],
    ["3C0103", { dimmer: -3 }],
    ["3C02FF", { dimmer: 255 }],
    ["3C0000", { dimmer: 0 }],
    ["6503", { settingsRevision: 3 }],
    ["3B0002", { command: 2, commandArgument: NONE }],
    ["3B010405", { command: 4, commandArgument: 5 }],
    ["F100010204", { firmware: 0x04020100 }],
  ]) {
    holds(decoded(bthome, `40${object}`), values, object);
    equal(encoded(bthome, values), hex(`40${object}`), object);
  }
  holds(decoded(bthome, "40 57EA 2E23"), { temperature: -22, humidity: 35 });
});

test("with no properties named, nothing is compiled again", () => {
  equal(createBthome() === bthome, true);
});

test("repeats go to numbered fields in order, or are counted", () => {
  const remote = createBthome(["button", "button_2", "temperature", "temperature_2"]);
  const values = { temperature: 400, temperature_2: -1.5, button: 0, button_2: 1 };
  equal(encoded(remote, values), hex("40 3A00 3A01 45A00F 45F1FF"));
  holds(decoded(remote, "40 0161 3A00 3A01 3A02 45A00F 026AFF"), { ...values, ignored: 2 });
  holds(decoded(bthome, "40 3A00 3A01"), { button: 0, ignored: 1 });
  faults(encoded(remote, { button_2: 1 }), "Overflow");
  throws(() => createBthome(["button_2"]), RangeError, /button_2/);
  throws(() => createBthome(["warmth"]), RangeError, /warmth/);
});

test("text and raw bytes are passed over, and an unknown id ends the packet", () => {
  holds(decoded(bthome, "40 53020161 5400 57EA"), { battery: NONE, temperature: -22, ignored: 2 });
  holds(decoded(bthome, "40 0161 FE 02C409"), { battery: 97, temperature: NONE, unknownId: 0xfe });
});

test("every id of the specification is known, and has its size", () => {
  // The bytes of each value from the id 0 on, where 0 is no id and "v" a size that varies.
  const sizes = `1122332221332221 1122211111111111 1111111111111111 00000000001v2242
    2232221222234444 422vv42111244222 124411`.replace(/\s/g, "");
  const battery = createBthome(["battery"]);
  for (let id = 0; id < 256; id++) {
    const size = { 0xf0: "2", 0xf1: "4", 0xf2: "3" }[id] ?? sizes[id] ?? "0";
    const value = size === "v" ? [1, 0, 0].slice(0, id === 0x3b ? 3 : 2) : Array(+size).fill(0);
    const packet = Uint8Array.of(0x40, id, ...value, 0x01, 97);
    const expected =
      size === "0" ? { unknownId: id } : { unknownId: NONE, battery: id === 1 ? 0 : 97 };
    holds(decoded(bthome, packet), expected, id);
    holds(decoded(battery, packet), { ...expected, ignored: size === "0" ? 0 : 1 }, id);
  }
});

test("a command of any length is read to its end, whatever its reserved bits", () => {
  holds(decoded(bthome, "40 3BE3 07 010203 3C0201"), { command: 7, commandArgument: 1, dimmer: 1 });
});

test("an address before the objects is passed over", () => {
  holds(decoded(bthome, "46 010203040506 0161"), { battery: 97, triggered: true, ignored: 0 });
});

test("text and raw bytes have fields where they are asked for", () => {
  const display = createBthome(["text", "text_2", "raw", "temperature"]);
  const record = display.createRecord();
  const packet = hex("40 02C409 5303C2B043 5300 540200FF");
  equal(display.decode(record, packet), NONE);
  equal([`${record.text}`, record.text_2.length, record.ignored], ["°C", 0, 0]);
  equal(record.raw.bytes.slice(0, record.raw.length), hex("00FF"));
  equal(encoded(display, record), packet);
  equal(encoded(display, { text: "on" }), hex("40 53026F6E"));
  faults(encoded(display, { text: "a".repeat(200), raw: new Uint8Array(60) }), "Overflow");
  equal([display.decode(record, hex("40")), record.text, record.raw], [NONE, NONE, NONE]);
});

test("a value halfway between two steps goes away from zero", () => {
  equal(encoded(bthome, { mass: 1.005, dewPoint: -1.005 }), hex("40 066500 089BFF"));
});

test("a cut, encrypted or foreign packet is refused whole", () => {
  for (const packet of [
    "40 0161 02C4",
    "40 02",
    "40 53",
    "40 530261",
    "40 3B",
    "40 3B0103",
    "42 0161",
  ]) {
    faults(decoded(bthome, packet), "Truncated", packet);
  }
  faults(bthome.decode(bthome.createRecord(), hex("40 02C409"), 0, 3), "Truncated");
  for (const packet of ["41 0161", "20 0161", "41 02C4", "60 53"])
    faults(decoded(bthome, packet), "Mismatch");
});
