export { f16, f32, f64 } from "./float/types.js";
