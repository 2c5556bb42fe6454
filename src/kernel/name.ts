export * from "./portable/name.js";
