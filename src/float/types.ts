import { codec, type NumberCodec } from "../int/codec.js";
import { Code } from "../kernel/shared/format.js";
import { defineType } from "../kernel/shared/number-type.js";

export const f16 = defineType<NumberCodec>(codec, Code.Float | 16, {});
export const f32 = defineType<NumberCodec>(codec, Code.Float | 32, {});
export const f64 = defineType<NumberCodec>(codec, Code.Float | 64, {});
