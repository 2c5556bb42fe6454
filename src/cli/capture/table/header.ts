// Finds the table in a sample: its delimiter, its header if it has one, and its first rows.
import { parseHex } from "../../hex.js";
import { cellsOf } from "./cells.js";
import { isLikeTimes, roleOf, type Table } from "./columns.js";

const DELIMITERS = ["\t", ";", ",", "|", " "];
/** How many lines of titles may stand above the header. */
const MAX_PREAMBLE = 40;
const MAX_ROWS = 400;

/** Whether every cell is a name. "D0" is, although it is hex too, and so is one in a legacy code page. */
export function isHeader(cells: readonly string[]): boolean {
  if (cells.some((cell) => /^\d/.test(cell))) return false;
  const isName = (cell: string) =>
    /^[\p{L}#_%\ufffd][^=]*$/u.test(cell) &&
    !/: \S|\\x| (?:[a-f][\da-f]|\d[a-f])$/i.test(cell) &&
    (/^[a-f]$|^[bd]\d\d?$/i.test(cell) || !parseHex(cell)?.bytes.length);
  const names = cells.filter(Boolean);
  return names.length > 1 && names.every(isName) && names.some((name) => /[^\da-f]/i.test(name));
}

function rowsOf(lines: readonly string[], delimiter: string): string[][] {
  const filled = lines.filter((line) => line.trim() && !/^\s*(?:#|\/\/)/.test(line));
  return filled.slice(0, MAX_ROWS).map((line) => cellsOf(line, delimiter));
}

function withHeader(lines: readonly string[], delimiter: string): Table | undefined {
  let best: [score: number, index: number, names: string[]] | undefined;
  for (const [index, line] of lines.slice(0, MAX_PREAMBLE).entries()) {
    const names = cellsOf(line.replace(/^\s*#\s+(?=\w)/, ""), delimiter);
    const score = names.filter(roleOf).length;
    if (isHeader(names) && (!best || score > best[0])) best = [score, index, names];
  }
  if (!best) return undefined;
  const [, index, names] = best;
  const all = rowsOf(lines.slice(index + 1), delimiter).filter((cells) => cells.some(Boolean));
  const rows = all.filter((cells) => cells.length > 1 && !isHeader(cells));
  // Bytes above the header, or outside the rows, show that this is a log with a title.
  const hasBytesAbove = lines
    .slice(0, index)
    .some((line) => (parseHex(line)?.groups.length ?? 0) > 1 && !/^\d+-\d+-\d+/.test(line));
  // Any title is words between spaces, so these must be borne out by a column of times.
  const isBorneOut =
    delimiter !== " " || (roleOf(names[0]) === "time" && isLikeTimes(rows.map(([first]) => first)));
  // Nor is it the header of rows that have bytes or a label where it says the time is.
  const time = names.findIndex((name) => roleOf(name) === "time");
  const fitting = rows.filter(
    (cells) => !/0x|[={(]|: |-> |^[a-z]+ \w\w$|^(?:[a-f][\da-f]|\d[a-f])$/i.test(cells[time] ?? ""),
  );
  const isTable =
    fitting.length * 2 > all.length &&
    fitting.length * 10 > rows.length * 9 &&
    !hasBytesAbove &&
    isBorneOut;
  return isTable ? { delimiter, names, headerLine: index + 1, rows } : undefined;
}

function withTimes(
  lines: readonly string[],
  delimiter: string,
  isForced: boolean,
): Table | undefined {
  const rows = rowsOf(lines, delimiter).filter(
    (cells) => cells.length > 1 && /^\W?\d/.test(cells[0]),
  );
  const hasTimes = isLikeTimes(rows.map(([first]) => first));
  if (!hasTimes && !(isForced && rows.length > 0)) return undefined;
  const width = Math.max(...rows.map(({ length }) => length));
  return { delimiter, names: Array(width).fill(""), headerLine: 0, rows };
}

/** With `isForced`, any lines of several cells will do. */
export function findTable(lines: readonly string[], isForced: boolean): Table | undefined {
  const [title, ...rest] = lines.filter(Boolean).slice(0, MAX_ROWS);
  if (/^\w+$/.test(title ?? "") && roleOf(title) === "time" && isLikeTimes(rest)) {
    return { delimiter: ",", names: [title], headerLine: 1, rows: rest.map((time) => [time]) };
  }
  for (const find of [withHeader, withTimes]) {
    for (const delimiter of DELIMITERS) {
      const table = find(lines, delimiter, isForced);
      if (table) return table;
    }
  }
  return undefined;
}
