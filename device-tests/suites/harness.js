// Controls: the harness must see what it claims to see.
import { Fault, u8 } from "limbwise";
import { allocatesNothing, equal, faults, ok, skip, test, throws } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import {
  bytesAllocated,
  collectGarbage,
  detach,
  makeReadOnly,
  peakCStackBytes,
  peakStackSlots,
  target,
} from "../harness/target.js";
import { eachVectorLine, vectorJson } from "../harness/vectors.js";

function needsXS() {
  if (target === "node") skip("only XS counts allocation");
}

test("allocatesNothing catches one object", () => {
  needsXS();
  throws(() => allocatesNothing(() => ({})), Error, /allocated \d+ bytes/);
});

test("allocatesNothing catches one string", () => {
  needsXS();
  const half = "ab";
  throws(() => allocatesNothing(() => half + half), Error, /allocated \d+ bytes/);
});

test("allocatesNothing passes arithmetic, and scratch made on first use", () => {
  let scratch;
  allocatesNothing(() => {
    scratch ??= new Float64Array(1);
    scratch[0] += 0.5;
  });
  equal(scratch[0], 1);
});

test("a collection cannot hide garbage from the count", () => {
  needsXS();
  const bytes = bytesAllocated(() => {
    for (let i = 0; i < 40; i++) new ArrayBuffer(50000);
    collectGarbage();
  });
  ok(bytes >= 2000000);
});

test("equal compares content, and tells -0 from 0", () => {
  equal({ a: Uint8Array.of(1, 2), b: NaN }, { b: NaN, a: [1, 2] });
  const different = [
    [0, -0],
    [1, 1n],
    [[1], [1, 2]],
    [Uint8Array.of(1), [2]],
    [{ a: undefined }, { b: undefined }],
    [{ a: 1 }, { a: 1, b: 2 }],
    [new Fault("Empty", "a"), new Fault("Empty", "a")],
  ];
  for (const [a, b] of different) throws(() => equal(a, b, "here"), Error, /^here: expected/);
});

test("ok, throws and faults can fail", () => {
  throws(() => ok(0), Error);
  throws(() => throws(() => {}, TypeError), Error, /returned undefined/);
  throws(() => throws(() => null.x, RangeError), Error, /expected a RangeError/);
  throws(() => throws(() => null.x, TypeError, /^never$/), Error, /a message like/);
  faults(new Fault("Empty", "no text"), "Empty");
  throws(() => faults(new Fault("Empty", "no text"), "Overflow"), Error, /got Fault Empty/);
  throws(() => faults({ kind: "Empty" }), Error);
});

test("a seed gives the same numbers on every target", () => {
  const random = createRandom(1);
  equal([random.u32(), random.below(1000), ...random.bytes(2)], [2527132011, 336, 100, 231]);
});

test("vector files are read whole, and a misspelt one fails", () => {
  let lines = 0;
  eachVectorLine("crc/allcrcs.txt", (line, index) => equal(index, lines++));
  ok(lines > 100);
  ok(JSON.stringify(vectorJson("sensors.json")).length > 1000);
  throws(() => eachVectorLine("absent.txt", () => {}), Error, /no absent.txt/);
});

test("a buffer can be detached", () => {
  const bytes = new Uint8Array(4);
  detach(bytes.buffer);
  equal(bytes.length, 0);
});

test("a buffer can be made read-only", () => {
  const bytes = new Uint8Array(4);
  makeReadOnly(bytes.buffer);
  throws(() => (bytes[0] = 1), TypeError);
});

test("the library is sealed, as in flash, and outlives a collection", () => {
  needsXS();
  throws(() => (Fault.extra = 1), TypeError);
  const { kind } = u8.readBE(new Uint8Array(0), 0);
  collectGarbage();
  equal(kind, "Truncated");
});

test("the stack meters grow with depth", () => {
  const nest = (depth) => depth && nest(depth - 1) + 1;
  const nestThroughC = (depth) => depth && Reflect.apply(nestThroughC, null, [depth - 1]);
  const [none, few, many] = [() => {}, () => nest(1), () => nest(11)].map(peakStackSlots);
  equal(none, 0);
  ok(few > 0 && many - few >= 10 * 7, `${few} and ${many} slots`);
  ok(peakCStackBytes(() => nestThroughC(8)) > peakCStackBytes(() => nestThroughC(1)) + 7 * 64);
});
