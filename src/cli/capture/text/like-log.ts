// Tells a log or a table from raw bytes where its words are no help, as in a legacy code page.
import { LINE_END } from "./lines.js";

/** A hex literal, a number and then a byte, or a line of hex. Raw data seldom has any of them. */
const NUMBERS = /0x[\da-f]{2}|(?:\d"?[,;\t]|[\da-f]{2}[ ,;:\t]) ?"?[\da-f]{2}|^[\da-f]{4,}$/i;

/** Whether at least half of the lines spell numbers. */
export function isLikeLog(text: string): boolean {
  const lines = text.split(LINE_END).filter(Boolean);
  const count = lines.filter((line) => NUMBERS.test(line)).length;
  return LINE_END.test(text) && count > 0 && count * 2 >= lines.length;
}
