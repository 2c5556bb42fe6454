// A capture's start as a sample: whether it is raw bytes or text, and in which encoding.
import { BadInput } from "../errors.js";
import { encodingOf, type TextEncoding } from "../input.js";
import type { Sample } from "./format.js";
import { afterPuttyBanner } from "./formats/binary.js";
import { SENTENCE } from "./formats/sentences.js";
import { HexLines } from "./hex/hex-lines.js";
import type { Packet } from "./packet.js";
import { isLikeLog } from "./text/like-log.js";
import { LINE_END, PART } from "./text/lines.js";

/** How much of a capture's start tells its encoding. */
const WINDOW = 8192;

/** What is known of the bytes after the start: they may come at once, later, or never. */
export type Outlook = "more" | "slow" | "ended";

const CONTROLS = /[^\P{Cc}\t\n\r\f\u0085]/u;

/** Without the control codes that text does have: colours, and an old editor's end mark. */
function withoutEscapes(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/\x1b\[[\d;?]*(?:[A-Za-z]|$)|\x1b$|(?<=\n)\x1a$/g, "");
}

/** How many hex digits speak for `line` being data. */
function evidenceIn(line: string): number {
  let size = 0;
  const packet = ({ bytes }: Packet) => void (size += bytes.length);
  const reader = new HexLines({ packet, damage() {}, text() {}, other() {}, remark() {} });
  try {
    reader.line(line, 1);
    reader.end();
  } catch (error) {
    if (error instanceof BadInput) size = Infinity;
    else throw error;
  }
  return size < 2 ? 0 : (line.match(/[\da-f]|(?<=\w) /gi)?.length ?? 0);
}

/** Whether the lines spell more bytes than raw data would by chance. After noise, that takes more. */
function hasHexLines(lines: readonly string[]): boolean {
  let needed = 4;
  let evidence = 0;
  return lines.some((line) => {
    if (CONTROLS.test(line) || /[\ufffd\u3000-\ufeff]/.test(line)) needed = 10;
    else evidence += evidenceIn(line);
    return evidence >= needed;
  });
}

/** The encoding of a capture that starts with `start`, "binary", or undefined to wait for more. */
function sniff(
  start: Uint8Array,
  outlook: Outlook,
  isText = false,
): TextEncoding | "binary" | undefined {
  const isWhole = outlook === "ended" && start.length < WINDOW;
  const isFinal = isWhole || start.length >= WINDOW;
  const decode = (encoding: TextEncoding) =>
    withoutEscapes(
      new TextDecoder(encoding).decode(start.subarray(0, WINDOW), { stream: !isWhole }),
    );

  const marked = encodingOf(start);
  for (const encoding of new Set([marked, "utf-8"] as const)) {
    const text = decode(encoding);
    const lines = text.split(LINE_END);
    // An unfinished line may yet turn out to be bytes that are not text.
    const isCut = !isFinal && lines[lines.length - 1].length < 24;
    if (hasHexLines(isCut ? lines.slice(0, -1) : lines)) return encoding;
    if (isText && SENTENCE.test(text)) return encoding;
  }
  if (!isFinal && outlook === "more") return undefined;

  const hasMark = marked !== "utf-8" && start[0] + start[1] === 0xff + 0xfe;
  const wide = marked === "utf-8" ? "" : decode(marked);
  const isWideText = !CONTROLS.test(wide) && wide.replace(/[^\s -~]/g, "").length * 2 > wide.length;
  if (isWideText && (hasMark || /\w[\w \t]{1,8}[\r\n]/.test(wide)))
    return isFinal ? marked : undefined;
  if (hasMark && start.length < 4 && !isFinal) return undefined;

  const text = decode("utf-8");
  const invalid = text.split("\ufffd").length - 1;
  // A title in a legacy code page has a few bytes that are not UTF-8, and a label on each line many.
  const isProse =
    invalid === 0 || (invalid * 5 < text.length && /[a-z]{3}/i.test(text)) || isLikeLog(text);
  if (CONTROLS.test(text) || !isProse || (!isText && SENTENCE.test(text))) return "binary";
  return isFinal ? "utf-8" : undefined;
}

function linesOf(text: string, isWhole: boolean): string[] {
  const lines = text.split(LINE_END);
  if (!isWhole && lines[lines.length - 1].length <= PART) lines.pop();
  return lines.map((line) =>
    line.length > PART ? line.slice(0, PART).replace(/[\s,.][^\s,.]{0,32}$/, "") : line,
  );
}

/** Undefined where more must come to tell raw bytes from text. */
export function sampleOf(bytes: Uint8Array, outlook: Outlook, isText = false): Sample | undefined {
  const start = Buffer.from(bytes.subarray(0, 8)).toString("hex");
  if (/^(?:fffe0000..000000|0000feff000000..)/.test(start)) {
    throw new BadInput("this looks like UTF-32; save it as UTF-8, or give --input binary");
  }
  const found = sniff(afterPuttyBanner(bytes), outlook, isText);
  if (!found) return undefined;
  const isBinary = found === "binary";
  const encoding = isBinary ? encodingOf(bytes) : found;
  const isWhole = outlook === "ended";
  const text = new TextDecoder(encoding).decode(bytes, { stream: !isWhole });
  return { bytes, isBinary, encoding, text, lines: linesOf(text, isWhole) };
}
