// What `limbwise/frame` is under manifests/frame.json: layouts that decode, and nothing else.
import { compileDecoder, type Decoder } from "./frame/decoder.js";
import type { FieldRecord, LayoutSpec } from "./frame/spec.js";

/** Checks and compiles a layout that only decodes. Allocates; safe at preload. */
export function layout<const Spec extends LayoutSpec>(
  spec: Spec,
): Decoder<FieldRecord<Spec["fields"]>> {
  return Object.freeze(compileDecoder(spec));
}
