export * from "./portable/text.js";
