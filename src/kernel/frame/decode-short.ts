// The twin of lw-decode-short.c, which exists only to link less C. The answers are those of `decode`.
export { decode } from "./decode.js";
