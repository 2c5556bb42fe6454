// The writer's loops. Each is a method of a writer.
export { jsonRecord, jsonString, jsonValue } from "./writer-json.js";
export { number, scaled } from "./writer-number.js";
export { byte, padded, reset, text } from "./writer-text.js";
