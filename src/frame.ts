export type { Decoder } from "./frame/decoder.js";
export { type FieldInfo, type Layout, layout, type RecordOf } from "./frame/layout.js";
export type {
  CheckSpec,
  ConstantSpec,
  FieldRecord,
  FieldSpec,
  FieldType,
  FieldValue,
  LayoutSpec,
} from "./frame/spec.js";
export { createFrameReader, type FrameFormat, type FrameReader } from "./frame/frame-reader.js";
export {
  createDelimitedFraming,
  createLengthFraming,
  createLineFraming,
  type DelimitedFramingSpec,
  type Framing,
  type FramingRules,
  type LengthFramingSpec,
  type LineFramingSpec,
} from "./frame/framing.js";
