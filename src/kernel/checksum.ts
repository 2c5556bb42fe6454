export { compute } from "./portable/checksum.js";
