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
    ["F100010204", { firmware: 0x04020100 }],
  ]) {
    holds(decoded(bthome, `40${object}`), values, object);
    equal(encoded(bthome, values), hex(`40${object}`), object);
  }
  holds(decoded(bthome, "40 57EA 2E23"), { temperature: -22, humidity: 35 });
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

test("a cut, encrypted or foreign packet is refused whole", () => {
  for (const packet of ["40 0161 02C4", "40 02", "40 53", "40 530261"]) {
    faults(decoded(bthome, packet), "Truncated", packet);
  }
  faults(bthome.decode(bthome.createRecord(), hex("40 02C409"), 0, 3), "Truncated");
  for (const packet of ["41 0161", "20 0161", "42 0161"])
    faults(decoded(bthome, packet), "Mismatch");
});
