// Floats as text. All but `floatEnd` are methods of the float types.
export { format, formatExp, formatFixed } from "./float-format.js";
export { floatEnd, parse } from "./float-parse.js";
