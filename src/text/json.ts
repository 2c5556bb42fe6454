// Wide integers in JSON, for hosts. A double keeps only 53 bits, so JSON.parse alone loses digits.
import type { Fault } from "../fault.js";
import type { NarrowType, WideType } from "../int.js";
import { INEXACT, INVALID_DIGIT } from "../base/faults.js";

/** What a narrow and a wide type have in common. */
interface Printer {
  toText(value: unknown, radix: number): string;
}

function isUnsafeInteger(token: string): boolean {
  const isInteger = !token.includes(".") && !token.includes("e") && !token.includes("E");
  return isInteger && !Number.isSafeInteger(+token);
}

/** Valid JSON, with each integer that a double may not hold in quotes. */
function quoteUnsafeIntegers(text: string): string {
  let quoted = "";
  let copied = 0;
  let at = 0;
  let token = "";
  let isInString = false;
  let isEscaped = false;
  // The space ends a number that ends the text.
  for (const char of `${text} `) {
    if (isInString) {
      isInString = isEscaped || char !== '"';
      isEscaped = !isEscaped && char === "\\";
    } else if ("-+.0123456789eE".includes(char)) {
      token += char;
    } else {
      if (isUnsafeInteger(token)) {
        quoted += `${text.slice(copied, at - token.length)}"${token}"`;
        copied = at;
      }
      token = "";
      isInString = char === '"';
    }
    at += char.length;
  }
  return quoted + text.slice(copied);
}

/** Where `quoted` has a string and `plain` a number, the string holds the exact digits. */
function merge(plain: unknown, quoted: unknown): unknown {
  if (typeof plain !== typeof quoted) return BigInt(quoted as string);
  if (plain && typeof plain === "object") {
    const into = plain as Record<string, unknown>;
    Object.keys(into).forEach(
      (key) => (into[key] = merge(into[key], (quoted as typeof into)[key])),
    );
  }
  return plain;
}

/**
 * As `JSON.parse`, but an integer beyond 2^53 - 1 in size becomes a BigInt. Allocates.
 *
 * @example
 * const config = parseJson('{ "serial": 18446744073709551615 }');
 * stringifyJson(config); // '{"serial":18446744073709551615}'
 */
export function parseJson(text: string): unknown {
  const plain: unknown = JSON.parse(text);
  return merge(plain, JSON.parse(quoteUnsafeIntegers(text)));
}

/** As `JSON.stringify`, but a BigInt is written as a number with all its digits. Allocates. */
export function stringifyJson(value: unknown, indent?: number | string): string {
  let mark = "#";
  const write = () =>
    JSON.stringify(value, (_, item) => (typeof item === "bigint" ? mark + item : item), indent);
  const draft = write();
  if (!draft?.includes(mark)) return draft;
  // A mark that no string in the value holds.
  while (draft.includes(mark)) mark += mark;
  const unquote = (part: string, i: number) => (i ? part.replace('"', "") : part);
  return write().split(`"${mark}`).map(unquote).join("");
}

/**
 * A value of `type` from a JSON number, a BigInt, or a string such as "1024" or "0x400". A number
 * that may have lost digits gives `Inexact`. Allocates.
 */
export function integerFromJson(json: unknown, type: NarrowType): number | Fault;
export function integerFromJson(json: unknown, type: WideType): Uint32Array | Fault;
export function integerFromJson(json: unknown, type: NarrowType | WideType): unknown {
  if (typeof json === "number") {
    if (!Number.isSafeInteger(json)) return INEXACT;
    json = BigInt(json);
  }
  if (typeof json !== "string" && typeof json !== "bigint") return INVALID_DIGIT;
  const method = (typeof json === "string" ? type.parsePrefixed : type.fromBigInt) as (
    ...args: unknown[]
  ) => unknown;
  const out = type.create();
  return out ? (method.call(type, out, json) ?? out) : method.call(type, json);
}

/** A string that any JSON reader keeps whole: "1024", or with a prefix in radix 2, 8 or 16. Allocates. */
export function integerToJson(value: number, type: NarrowType, radix?: 2 | 8 | 10 | 16): string;
export function integerToJson(value: Uint32Array, type: WideType, radix?: 2 | 8 | 10 | 16): string;
export function integerToJson(value: unknown, type: NarrowType | WideType, radix = 10): string {
  const text = (type as Printer).toText(value, radix);
  const prefix = { 2: "0b", 8: "0o", 10: "", 16: "0x" }[radix];
  if (prefix === undefined) throw new RangeError("expected radix 2, 8, 10 or 16");
  return text[0] === "-" ? `-${prefix}${text.slice(1)}` : prefix + text;
}
