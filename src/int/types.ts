import type { Fault } from "../fault.js";
import { read, readBE, readLE, write, writeBE, writeLE } from "../kernel/codec.js";
import { Code } from "../kernel/shared/format.js";
import type { ByteOrder } from "../kernel/shared/guards.js";
import { defineType, type NumberType } from "../kernel/shared/number-type.js";

/** A type whose values are plain numbers, as bytes. None of these calls allocates. */
export interface NumberCodec extends NumberType {
  /** Reads big-endian bytes at `at`, or gives `Truncated`. No allocation. */
  readBE(bytes: Uint8Array, at?: number): number | Fault;
  /** Reads little-endian bytes at `at`, or gives `Truncated`. No allocation. */
  readLE(bytes: Uint8Array, at?: number): number | Fault;
  /** Reads bytes in `order` at `at`, or gives `Truncated`. No allocation. */
  read(bytes: Uint8Array, at: number, order: ByteOrder): number | Fault;
  /** Writes big-endian bytes. Returns the offset after them, or `NoSpace`. No allocation. */
  writeBE(bytes: Uint8Array, at: number, value: number): number | Fault;
  /** Writes little-endian bytes. Returns the offset after them, or `NoSpace`. No allocation. */
  writeLE(bytes: Uint8Array, at: number, value: number): number | Fault;
  /** Writes bytes in `order`. Returns the offset after them, or `NoSpace`. No allocation. */
  write(bytes: Uint8Array, at: number, value: number, order: ByteOrder): number | Fault;
}

export const codec = Object.freeze({ readBE, readLE, read, writeBE, writeLE, write });

function narrow(code: number): NumberCodec {
  return defineType(codec, code, {});
}

export const u8 = narrow(8);
export const i8 = narrow(8 | Code.Signed);
export const u16 = narrow(16);
export const i16 = narrow(16 | Code.Signed);
export const u24 = narrow(24);
export const i24 = narrow(24 | Code.Signed);
export const u32 = narrow(32);
export const i32 = narrow(32 | Code.Signed);
