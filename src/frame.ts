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
