export * from "./portable/frame.js";
