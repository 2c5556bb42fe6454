// Tagged items, and bursts of frames.
import { decodeBurst, layout } from "limbwise";
import { equal, faults, test, throws } from "../harness/assert.js";
import { hex } from "../support/hex.js";
import { decoded, encoded, refuses, roundTrips } from "../support/records.js";

const u8 = (rest) => ({ type: "u8", ...rest });
const CASES = { 1: { level: u8() }, 2: { x: u8(), y: u8() } };
const COUNTS = { ignored: u8({ value: "items.ignored" }), unknown: u8({ value: "items.unknown" }) };

function tagged(keys, others) {
  return layout({
    maxSize: 32,
    fields: { items: { tag: "u8", cases: CASES, ...keys }, ...others },
  });
}

test("items come in any order, and what none brings is absent", () => {
  const frame = tagged();
  roundTrips(frame, "01 07 02 0809", { level: 7, x: 8, y: 9 });
  roundTrips(frame, "", {});
  equal(decoded(frame, "02 0809 01 07"), { level: 7, x: 8, y: 9 });
  refuses(frame, "02 08", "Truncated", '"y"');
  refuses(frame, "03 00", "Mismatch", "unknown tag");
  faults(encoded(frame, { x: 1 }), "Overflow");
});

test("an unknown tag is skipped, stops the reading or is refused", () => {
  equal(decoded(tagged({ length: "u8" }, COUNTS), "09 02 AAAA 01 01 07"), { level: 7, ignored: 1 });
  equal(decoded(tagged({ unknown: "stop" }, COUNTS), "01 07 09 01 08"), {
    level: 7,
    ignored: 0,
    unknown: 9,
  });
  refuses(tagged({ length: "u8", unknown: "fault" }), "09 00", "Mismatch", "unknown tag");
  throws(() => tagged({ unknown: "skip" }), RangeError, /need a length/);
});

test("tags can share a case that only passes over its item", () => {
  const pair = { skipped: { type: "u16", hidden: true } };
  const frame = tagged({ cases: { 4: pair, 1: { level: u8() }, 5: pair } }, COUNTS);
  equal(decoded(frame, "05 0101 01 07 04 0101 05 0101"), { level: 7, ignored: 3 });
  refuses(frame, "05 01", "Truncated", '"skipped"');
});

test("equal cases are shared as in a layout file, where each is written out", () => {
  const skipping = (type) => ({ skipped: { type, hidden: true } });
  const pair = skipping("u16");
  const written = tagged({ cases: { 4: skipping("u16"), 5: skipping("u16") } });
  equal(written._program, tagged({ cases: { 4: pair, 5: pair } })._program);
  const unequal = tagged({ cases: { 4: pair, 5: skipping("u8"), 1: { level: u8() } } });
  equal(decoded(unequal, "05 01 01 07 04 0101"), { level: 7 });
});

test("a frame's length can come from one of its items", () => {
  const cases = { 1: { total: u8() }, 2: { level: { type: "u16" } } };
  const items = { tag: "u8", cases, unknown: "stop" };
  const frame = layout({ maxSize: 9, length: "total", fields: { items } });
  equal(decoded(frame, "02 0107 01 05 FF"), { total: 5, level: 263 });
});

test("of a repeated tag the last stands, or the first, or it is refused", () => {
  equal(decoded(tagged(), "01 07 01 08"), { level: 8 });
  equal(decoded(tagged({ repeated: "first" }, COUNTS), "01 07 01 08"), { level: 7, ignored: 1 });
  refuses(tagged({ repeated: "fault" }), "01 07 01 08", "Mismatch", "repeated tag");
  const cases = { 1: [{ button: u8() }, { button_2: u8() }] };
  roundTrips(tagged({ cases }), "01 07 01 08", { button: 7, button_2: 8 });
});

test("a length bounds its item, wherever it lies", () => {
  const cases = { 9: { name: { type: "text", bytes: "rest" } }, 10: { power: { type: "i8" } } };
  const frame = tagged({
    length: { at: 0, type: "u8" },
    tag: { at: 1, type: "u8" },
    overhead: 1,
    cases,
  });
  roundTrips(frame, "03 09 4869 02 0A FC", { name: "Hi", power: -4 });
  equal(decoded(frame, "03 0A FC 00"), { power: -4 });
  refuses(frame, "01 0A 02 0A FC", "Truncated", '"power"');
  refuses(frame, "04 09 4869", "Truncated", '"items"');
  refuses(frame, "00 09", "Truncated", '"items"');
});

test("several cases can fill one field, and a case can have a size of its own", () => {
  const note = { size: u8({ hidden: true }), note: { type: "text", bytes: "size" } };
  const cases = { 1: { heat: { type: "i16", scale: 0.01 } }, 2: { heat: { type: "i8" } }, 3: note };
  const last = tagged({ cases });
  roundTrips(last, "01 0802 03 02 4869", { heat: 20.5, note: "Hi" });
  equal(
    [decoded(last, "02 05 01 0064"), decoded(last, "01 0064 02 05")],
    [{ heat: 1 }, { heat: 5 }],
  );
  const first = tagged({ cases, repeated: "first" });
  equal(decoded(first, "03 01 41 03 02 4243 02 05 01 0064"), { heat: 5, note: "A" });
  throws(() => tagged({}, { level: u8() }), RangeError, /both in a case/);
});

const sample = layout({
  size: 5,
  fields: {
    x: { type: "i16", scale: 0.1, missing: -32768 },
    count: { type: "u15", shift: 1 },
    isOn: { at: 3, type: "bool" },
  },
  checks: [{ checksum: "xor8", start: 0, end: 4, at: 4 }],
});
const FIFO = hex("EE 012E 0005 2A 8000 FFFE 81 0102");

test("a burst fills the arrays that it is given, with each whole frame", () => {
  const columns = { x: new Float64Array(3), count: new Int16Array(2), isOn: new Uint8Array(2) };
  equal(decodeBurst(columns, sample, FIFO, 1), 2);
  equal(columns, { x: [30.2, NaN, 0], count: [2, 32767], isOn: [1, 0] });
  const x = new Float32Array(1);
  equal([decodeBurst({ x }, sample, FIFO.buffer, 1, 10), x], [1, Float32Array.of(30.2)]);
});

test("a burst that fails writes nothing", () => {
  const x = new Float32Array(2);
  faults(decodeBurst({ x }, sample, hex("012E 0005 2A 8000 FFFE 80")), "BadChecksum");
  faults(decodeBurst({ x, count: new Uint16Array(1) }, sample, FIFO, 1), "NoSpace");
  for (const columns of [{ x, count: new Int8Array(2) }, { x: new Int32Array(2) }, { x: [] }]) {
    throws(() => decodeBurst(columns, sample, FIFO, 1), TypeError, /typed array that can hold it/);
  }
  const varying = tagged();
  throws(() => decodeBurst({}, varying, FIFO), TypeError, /one shape/);
  equal(x, [0, 0]);
});
