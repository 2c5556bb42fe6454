export { i8, i16, i24, i32, u8, u16, u24, u32, type NumberCodec } from "./int/types.js";
export type { ByteOrder } from "./kernel/shared/guards.js";
export type { NumberType } from "./kernel/shared/number-type.js";
