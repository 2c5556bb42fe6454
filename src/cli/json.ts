// Strict JSON, with the line of each key and of each mistake.
import { printParseErrorCode, visit } from "jsonc-parser";
import { quote } from "./errors.js";

const MAX_DEPTH = 16;

export class JsonMistake extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export interface JsonDocument {
  readonly value: unknown;
  /** The line of the deepest part of `path` that exists. */
  lineOf(path: readonly (string | number)[]): number;
}

const EXPECTED: Readonly<Record<string, string>> = {
  PropertyNameExpected: "a key in double quotes",
  ValueExpected: "a value",
  ColonExpected: "a colon",
  CommaExpected: "a comma",
  CloseBraceExpected: "a closing }",
  CloseBracketExpected: "a closing ]",
  EndOfFileExpected: "the end of the text",
};

function describe(code: string, text: string, offset: number, length: number): string {
  const found = text.slice(offset, offset + length);
  const before = text.slice(0, offset).trimEnd();
  if (code === "InvalidCommentToken") return "JSON has no comments";
  if (/^[\]}]/.test(found) && before.endsWith(",")) return `JSON allows no comma before ${found}`;
  if (/^x[\da-f]+$/i.test(found) && before.endsWith("0")) {
    return `JSON has no hex numbers: write 0${found} as ${BigInt(`0${found}`)}`;
  }
  if (/^['‘’“”]/.test(found)) return `JSON takes straight double quotes, not ${found[0]}`;
  if (code === "UnexpectedEndOfString") return "a string has no closing quote";
  if (!(code in EXPECTED)) return `${quote(found)} is not JSON`;
  return `expected ${EXPECTED[code]} ${found ? `before ${quote(found)}` : "before the end"}`;
}

/** Throws a JsonMistake, also for a repeated key. `readNumber` gets each number as it is written. */
export function readJson(
  text: string,
  readNumber: (digits: string) => unknown = Number,
): JsonDocument {
  const lines = new Map<string, number>();
  const top: unknown[] = [];
  const open: object[] = [top];
  let key = "";

  function add(value: unknown): void {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    // Assigning to "__proto__" would lose the key.
    else Object.defineProperty(parent, key, { value, enumerable: true });
  }

  function begin(container: object, line: number, path: readonly unknown[]): void {
    add(container);
    if (open.push(container) > MAX_DEPTH) throw new JsonMistake("it nests too deeply", line + 1);
    if (typeof path.at(-1) !== "string") lines.set(JSON.stringify(path), line + 1);
  }

  visit(
    text,
    {
      onObjectBegin: (_at, _length, line, _column, path) => begin({}, line, path()),
      onArrayBegin: (_at, _length, line, _column, path) => begin([], line, path()),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _at, _length, line, _column, path) {
        const place = JSON.stringify([...path(), name]);
        if (lines.has(place)) {
          const message = `key ${quote(name)} is given twice, first on line ${lines.get(place)}`;
          throw new JsonMistake(message, line + 1);
        }
        lines.set(place, line + 1);
        key = name;
      },
      onLiteralValue: (value, at, length) =>
        add(typeof value === "number" ? readNumber(text.slice(at, at + length)) : value),
      onError(code, at, length, line) {
        throw new JsonMistake(describe(printParseErrorCode(code), text, at, length), line + 1);
      },
    },
    { disallowComments: true },
  );

  const lineOf: JsonDocument["lineOf"] = (path) =>
    lines.get(JSON.stringify(path)) ?? (path.length > 0 ? lineOf(path.slice(0, -1)) : 1);
  return { value: top[0], lineOf };
}
