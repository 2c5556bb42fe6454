// Text as input: a string or ASCII bytes, with an optional range. `lwText` is the C twin.
// On XS, `text.length` and `text.charCodeAt(i)` box a string, which allocates; these do not.
import { checkRange, STRING, typedArrayName } from "./guards.js";

/** A string, or ASCII bytes. */
export type TextInput = string | Uint8Array;

const { charCodeAt, lastIndexOf } = String.prototype;
const NOTHING = "";
const UINT8_ARRAY = "Uint8Array";

/** Requires text that holds `start` up to `end`. Returns `end`, which defaults to its length. */
export function checkText(text: TextInput, start: number, end?: number): number {
  if (typeof text === STRING) return checkRange(lastIndexOf.call(text, NOTHING), start, end);
  if (text instanceof Uint8Array || typedArrayName(text) === UINT8_ARRAY) {
    return checkRange(text.length, start, end);
  }
  throw new TypeError("expected a string or a Uint8Array");
}

/** The byte or character code at `index`, which the caller has checked. */
export function codeAt(text: TextInput, index: number): number {
  return typeof text === STRING ? charCodeAt.call(text, index) : (text as Uint8Array)[index];
}
