// The words around a line's bytes: a label before them, and a count or a reading after them.

const DATA_WORD =
  /\b(?:[rt]xd?|data|raw|hex|frame|packet|payload|buf(?:fer)?|recv|received|read|response|reply|adv)\b|\(0x\)$/i;
/** A word that is not in Latin letters, or that was in a legacy code page. */
const OTHER_SCRIPT = /(?:(?![a-z])[\p{L}\ufffd]){2}/iu;
const MEASURE_WORD = /len|size|count|rate|bits|\bno\b/i;

const COUNT =
  /\s\([^()]*\)$|[\s,]\[?(?:\d+ ?bytes?|(?:len|length|size|count)\s?[=:]?\s?\d+)\]?$|(?<=\w\w)\s(?:\[\d\]|OK)$/i;
/** A time after bytes that are not parted by colons themselves. */
const LAST_TIME =
  /(?<=(?:^|[ ,])\w+)[\s,;]+"?(?:\d{4}-\d\d-\d\d[T ])?[0-2]?\d:[0-5]\d:[0-5]\d(?:\.\d+)?Z?"?$/;
/** An arrow and a number that no further bytes follow. */
const RESULT = /(?<=[\w\]}])\s*(?:->|=>?|→)\s*[-+]?\d+(?![\da-fx])(?![\s:,-]+[\da-f]{2}\b)/i;
/** A fraction, or a name with its value. */
const READING = /[\s,;|:](?:[-+]?\d+\.\d+(?![.\d])|[a-z_]\w*\s?=|[a-f]*[g-wyz]\w*:\s)/i;
/** A note is short, and looking only at the end of a line keeps the search linear. */
const MAX_NOTE = 120;

const NAMED_BYTE = /([a-z][\w[\]]{0,15}(?: byte)?)\s?[:=]\s*((?:0x)?[\da-f]{1,3})\b[\s,;|]*/giy;
const PLACE = /^(?:x?[ml]sb|high|low|hi|lo|mid|(?:b|byte|d|data|buf)\[?\d+\]?)(?: byte)?$/i;
const NOT_A_PLACE = /addr|reg|dev|id|len|size|index|status|mosi|miso|[rt]x/i;

export interface Cut {
  readonly label: string;
  /** What parts the label from the rest, such as ": ". */
  readonly mark: string;
  readonly rest: string;
}

/** Whether a label says that bytes follow. */
export function namesData(label: string): boolean {
  return DATA_WORD.test(label) && !MEASURE_WORD.test(label);
}

/** Whether the label's last name, after any others with their values, says so. */
export function endsInDataName(label: string): boolean {
  return namesData(label.slice(label.search(/[^:=]*$/)).replace(/^\s*(?:0x)?[\da-f]+\s/i, ""));
}

/** Whose bytes a label says they are: the identifier or address in it, or else its words. */
export function sourceOf(label: string): string {
  const [, id] = /\b(?:id|addr(?:ess)?)\s?[:=]?\s?((?:0x)?[\da-f]+)\b/i.exec(label) ?? [];
  return (
    id ??
    label
      .replace(/[^\p{L}]+/gu, " ")
      .trim()
      .replaceAll(" ", "-")
  );
}

/** What the lines with one label share: its words, without its counts and times. */
export function styleOf(label: string): string {
  return `${label.replace(/\d+/g, "")}:`;
}

/** Each way to cut a label off `text`: at a colon if it can be, or else after a word or two. */
export function cutsOf(text: string): Cut[] {
  const head = text.slice(0, 100);
  const cuts = [
    ...head.matchAll(
      /(?<!\d):\s*|:\s+|：\s*|(?<!\b(?:len|length|size|dlc))=\s*|(?<=\b(?:len|length|size|dlc)=\d+)[\s,]+|>\s*|(?<=x)<\s*/gi,
    ),
  ].map(({ index, 0: mark }) => [head.slice(0, index), mark]);
  // The last is nRF Connect's, whose label can be long.
  const words = [/^([rt]x|[a-z]{3}\w*)(\s+)/i, /^([a-z]{3,} [a-z]{3,})(\s+)/i, /^(.*: \(0x\))( )/];
  for (const pattern of words) {
    const [, label, mark] = pattern.exec(text.slice(0, 200)) ?? [];
    if (label) cuts.push([label, mark]);
  }
  // What starts with bytes is a damaged line.
  const isLabel = ([label, mark]: string[]) =>
    (/[g-wyz]|^#/i.test(label) || OTHER_SCRIPT.test(label)) &&
    (DATA_WORD.test(label) || /[a-z]{3}/i.test(label) || /^[:=>]\s|^：/.test(mark)) &&
    !/^(?:(?:0x)?[\da-f]{2}\W+){2}/i.test(label);
  return cuts
    .filter(isLabel)
    .map(([label, mark]) => ({ label, mark, rest: text.slice(label.length + mark.length) }));
}

function cutAt(pattern: RegExp, text: string): string | undefined {
  const start = Math.max(text.length - MAX_NOTE, 0);
  const match = pattern.exec(text.slice(start));
  return match ? text.slice(0, start + match.index).trimEnd() : undefined;
}

/** `text` without a count such as "(4 bytes)", or a time, at its end. */
export function withoutCount(text: string): string {
  return cutAt(COUNT, text) ?? (text.includes(":") ? cutAt(LAST_TIME, text) : undefined) ?? text;
}

/** What stands before "-> 25", if that ends the text. */
export function beforeResult(text: string): string | undefined {
  return cutAt(RESULT, text);
}

/** What stands before "25.12 C" or "t=23125", if that ends the text. */
export function beforeReading(text: string): string | undefined {
  return cutAt(READING, text)?.replace(/\s\|$/, "");
}

/** The bytes alone of a line that names each one, as "MSB: 0x19 LSB: 0x20" does. */
export function joinNamedBytes(text: string, size: number | undefined): string | undefined {
  if (!/^[a-z][^:=]*[:=][^:=]*[:=]/i.test(text)) return undefined;
  const pairs = [...text.matchAll(NAMED_BYTE)];
  const length = pairs.reduce((sum, [pair]) => sum + pair.length, 0);
  if (pairs.length < 2 || length < text.length) return undefined;
  const isFrame =
    pairs.length === size &&
    pairs.every(([, name, value]) => /^0x/i.test(value) && !NOT_A_PLACE.test(name));
  if (!isFrame && !pairs.every(([, name]) => PLACE.test(name))) return undefined;
  return pairs.map(([, , value]) => value).join(" ");
}
