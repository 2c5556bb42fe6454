export * from "./portable/scanner.js";
