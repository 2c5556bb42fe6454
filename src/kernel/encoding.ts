export * from "./portable/encoding.js";
