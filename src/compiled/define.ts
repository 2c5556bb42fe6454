// src/compiled/ is what the output of `limbwise compile` imports, in parts that link separately. No
// part or name may go: old output has to load as far as `checkVersion`, to be told what is wrong.
import type { Bytes } from "../base/guards.js";
import type { Fault } from "../fault.js";
import type { Framing, LayoutOf } from "../frame.js";
import { STAMP } from "./stamp.js";

export { Fault } from "../fault.js";
export type { Framing, LayoutOf };

/** A layout that lacks some methods, as do those that its `withParameters` gives. */
export type Without<Layout, Methods extends PropertyKey> = {
  [Key in keyof Layout as Exclude<Key, Methods>]: Key extends "withParameters"
    ? Layout[Key] extends (values: infer Values) => infer Given
      ? (values: Values) => Without<Given, Methods>
      : never
    : Layout[Key];
};

/** A layout that was paired with an `encode`, a framing or a size. */
export type Paired<Layout, Size, Found> = Omit<Layout, "size"> & {
  readonly size: Size;
  readonly framing: Found;
};

/** A chip whose samples are read by its calibration block. */
export interface Chip<Calibration, Sample> {
  readonly calibration: Calibration;
  /** The sample's message for the block at `at`, or a Fault. Allocates; call it at run time. */
  calibrate(bytes: Bytes, at?: number): Sample | Fault;
}

export function checkVersion(stamp: string): void {
  if (stamp === STAMP) return;
  throw new Error(
    `compiled by limbwise ${stamp}, but this is ${STAMP}: run limbwise compile again`,
  );
}
