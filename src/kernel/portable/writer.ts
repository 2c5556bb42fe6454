// The writer's loops. Each is a method of a writer, and returns its new position or `NoSpace`.
export { jsonRecord, jsonString, jsonValue } from "./writer-json.js";
export { byte, padNumber, padText, text } from "./writer-text.js";
