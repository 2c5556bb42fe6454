export { applyScale } from "./portable/scale.js";
