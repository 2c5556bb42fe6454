// Whether a capture is raw bytes or text, and in which encoding.
import { BadInput } from "./errors.js";
import { HexLines } from "./hex-lines.js";
import { encodingOf, type TextEncoding } from "./input.js";

/** How much of a capture's start is looked at. */
export const WINDOW = 8192;

export const LINE_END = /\r\n|[\n\r\f\u0085\u2028\u2029]/;

/** What is known of the bytes after the start: they may come at once, later, or never. */
export type Outlook = "more" | "slow" | "ended";

const CONTROLS = /[^\P{Cc}\t\n\r\f\u0085]/u;
const SENTENCE = /\$[A-Z]{4,6},[ -~]*\*[\dA-Fa-f]{2}/;

/** Without the control codes that text does have: colours, and an old editor's end mark. */
function withoutEscapes(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/\x1b\[[\d;?]*(?:[A-Za-z]|$)|\x1b$|(?<=\n)\x1a$/g, "");
}

/** Whether any line spells more bytes than raw data would by chance. */
function hasHexLine(lines: readonly string[]): boolean {
  return lines.some((line) => {
    if (line.length < 4 || /[\ufffd\u3000-\ufeff]/.test(line) || CONTROLS.test(line)) return false;
    let size = 0;
    const row = ({ bytes }: { bytes: Uint8Array }) => void (size += bytes.length);
    const reader = new HexLines({ row, damage() {}, text() {} });
    try {
      reader.add(line, 1);
      reader.end();
    } catch (error) {
      if (error instanceof BadInput) return true;
      throw error;
    }
    return size >= 2 && (line.match(/[\da-f]/gi)?.length ?? 0) >= (/\s/.test(line) ? 3 : 4);
  });
}

/** The encoding of a capture that starts with `start`, "binary", or undefined to wait for more. */
export function sniff(
  start: Uint8Array,
  outlook: Outlook,
  isText = false,
): TextEncoding | "binary" | undefined {
  const isFinal = outlook === "ended" || start.length >= WINDOW;
  const decode = (encoding: TextEncoding) =>
    withoutEscapes(new TextDecoder(encoding).decode(start.subarray(0, WINDOW), { stream: true }));

  const marked = encodingOf(start);
  for (const encoding of new Set([marked, "utf-8"] as const)) {
    const text = decode(encoding);
    const lines = text.split(LINE_END);
    // An unfinished line may yet turn out to be bytes that are not text.
    const isCut = !isFinal && lines[lines.length - 1].length < 24;
    if (hasHexLine(isCut ? lines.slice(0, -1) : lines)) return encoding;
    if (isText && SENTENCE.test(text)) return encoding;
  }
  if (!isFinal && outlook === "more") return undefined;

  const hasMark = marked !== "utf-8" && start[0] + start[1] === 0xff + 0xfe;
  const wide = marked === "utf-8" ? "" : decode(marked);
  const isWideText = !CONTROLS.test(wide) && wide.replace(/[^\s -~]/g, "").length * 2 > wide.length;
  if (isWideText && (hasMark || /\w\w\r?\n/.test(wide))) return isFinal ? marked : undefined;
  if (hasMark && start.length < 4 && !isFinal) return undefined;

  const text = decode("utf-8");
  const isCutCharacter = outlook === "ended" && start.length < 8 && start[start.length - 1] > 127;
  const invalid = text.split("\ufffd").length - 1 + Number(isCutCharacter && start[0] !== 0xef);
  // A title in a legacy code page has a few bytes that are not UTF-8.
  const isProse = invalid === 0 || (invalid * 5 < text.length && /[a-z]{3}/i.test(text));
  if (CONTROLS.test(text) || !isProse || (!isText && SENTENCE.test(text))) return "binary";
  return isFinal ? "utf-8" : undefined;
}
