export * from "./fault.js";
export * from "./kernel.js";
export * from "./int.js";
export * from "./float.js";
export * from "./bytes.js";
export * from "./text.js";
export * from "./frame.js";
