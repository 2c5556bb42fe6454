export * from "./portable/stream.js";
