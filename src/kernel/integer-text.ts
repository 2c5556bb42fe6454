export * from "./portable/integer-text.js";
