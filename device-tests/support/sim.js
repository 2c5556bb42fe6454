// A made-up chip, for the tests of the simulated buses.
import { layout } from "limbwise";
import { createCommandDevice } from "limbwise/sim";

export const reading = layout({
  size: 4,
  constants: [{ at: 0, bytes: [0xa5] }],
  fields: { level: { at: 1, type: "i16", scale: 0.1 } },
  checks: [{ checksum: "sum8", start: 0, end: 3, at: 3 }],
});

export const VALUES = Object.freeze({ level: -1.5 });
export const FRAME = Object.freeze([0xa5, 0xff, 0xf1, 0x95]);
export const MEASURE = Uint8Array.of(0x24, 0x00);

/** Answers MEASURE with FRAME. */
export function createChip(more) {
  const chip = createCommandDevice({ measure: { command: MEASURE, reply: reading }, ...more });
  chip.set("measure", VALUES);
  return chip;
}
