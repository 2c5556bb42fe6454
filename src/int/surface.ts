// The integer types' interfaces.
import type { Fault } from "../fault.js";
import type { NumberCodec, WideCodec } from "./codec.js";
import type { NarrowText, WideText } from "./text.js";

/** What both families of integer types have. */
export interface IntegerBase<Value> {
  /** The least value. Never write to it. */
  readonly MIN: Value;
  /** The greatest value. Never write to it. */
  readonly MAX: Value;
  /** The 32-bit limbs in a value: 1 for a narrow type. */
  readonly LIMBS: number;
  /** Whether the type has negative values. */
  readonly SIGNED: boolean;
  /** A zero. Allocates. */
  create(): Value;
  /** The value as a BigInt. Allocates. */
  toBigInt(value: Value): bigint;
}

/** An integer type of up to 32 bits, whose values are plain numbers. */
export interface NarrowType extends IntegerBase<number>, NumberCodec, NarrowText {
  /** The BigInt's value, or `PosOverflow` or `NegOverflow`. Allocates. */
  fromBigInt(value: bigint): number | Fault;
}

/** An integer type of over 32 bits, whose values are limbs, least significant first. */
export interface WideType extends IntegerBase<Uint32Array>, WideCodec, WideText {
  /** The BigInt's value, or `PosOverflow` or `NegOverflow`. Allocates. */
  fromBigInt(out: Uint32Array, value: bigint): Fault | undefined;
}
