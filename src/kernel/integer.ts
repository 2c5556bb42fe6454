export * from "./portable/integer.js";
