// The spellings of a run of bytes.

export interface Hex {
  readonly bytes: Uint8Array;
  /** The groups of digits, without their prefixes. */
  readonly groups: readonly string[];
  /** Its prefix, separator and grouping. The lines of one capture tend to agree in it. */
  readonly style: string;
}

const SEPARATORS = /[\s:,;_\-–[\]{}"'<>]+/;
const PREFIXES = /0x|\\x/gi;
const GROUP = /^(?:0x)?([\da-f]+)(?:(?<=^..)h)?$/i;
const ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, 0: 0 };

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
}

/** What lies between separators, with each prefix as "0x" and at the start of a word. */
export function wordsOf(text: string): string[] {
  return text.replace(PREFIXES, " 0x").split(SEPARATORS).filter(Boolean);
}

/** Python prints a byte as itself where it can: b'BM\x00\x1c'. */
function parseBytesLiteral(text: string): Hex | undefined {
  const [, , body] = /^(?:bytearray\()?b(['"])([ -~]*)\1\)?,?$/.exec(text) ?? [];
  if (body === undefined) return undefined;
  const characters = body.replace(/\\(?:x([\da-f]{2})|([nrt0\\'"]))|\\/gi, (_, digits, name) => {
    if (digits) return String.fromCharCode(parseInt(digits, 16));
    return name in ESCAPES ? String.fromCharCode(ESCAPES[name]) : (name ?? "\ufffd");
  });
  if (characters.includes("\ufffd")) return undefined;
  return { bytes: Buffer.from(characters, "latin1"), groups: [], style: "literal" };
}

/** Undefined unless all of `text` is whole bytes. A lone digit is a byte, but not among longer runs. */
export function parseHex(text: string): Hex | undefined {
  if (text[0] === "b" && /^b(?:['"]|ytearray)/.test(text)) return parseBytesLiteral(text);
  const words = wordsOf(text);
  const groups: string[] = [];
  let digits = "";
  let narrowest = Infinity;
  let widest = 0;
  for (const word of words) {
    const group = GROUP.exec(word)?.[1];
    if (!group || (group.length > 1 && group.length % 2 === 1)) return undefined;
    narrowest = Math.min(narrowest, group.length);
    widest = Math.max(widest, group.length);
    groups.push(group);
    digits += group.length === 1 ? `0${group}` : group;
  }
  if (narrowest === 1 && widest > 2) return undefined;
  const prefix = words[0] === groups[0] ? "" : "0x";
  const separator = /[\da-f]([\s:,;_-])./i.exec(text)?.[1] ?? "";
  const style = `${prefix}${separator}${widest > 2 ? "run" : "byte"}`;
  return { bytes: Buffer.from(digits, "hex"), groups, style };
}
