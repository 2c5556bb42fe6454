export { createScanner, type Scanner } from "./text/scanner.js";
export { createWriter, type RecordFields, type Writer } from "./text/writer.js";
export { type FormatOptions, formatSpec, type FormatSpec } from "./text/writer-spec.js";
