export * from "./portable/writer.js";
