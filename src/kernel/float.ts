export * from "./portable/float.js";
