export type { Float16Or32, Float64, FloatType } from "./float/interface.js";
export { f16, f32, f64 } from "./float/types.js";
