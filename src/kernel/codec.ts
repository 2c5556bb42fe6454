export * from "./portable/codec.js";
