export * from "./portable/float-text.js";
