export * from "./portable/bulk.js";
