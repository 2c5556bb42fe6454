// The format of lines in any spelling but plain hex, with the times and labels of a log around them.
import { quote } from "../../errors.js";
import { parseHex } from "../../hex.js";
import { Confidence, type Format, type Hints, type Sample, type Spelling } from "../format.js";
import { findDamage } from "../hex/damage.js";
import { firstColumn } from "../hex/dump-columns.js";
import type { PacketSink } from "../packet.js";
import {
  beforeReading,
  beforeResult,
  cutsOf,
  joinNamedBytes,
  endsInDataName,
  styleOf,
  withoutCount,
} from "../text/labels.js";
import { type LineReader, readLines } from "../text/lines.js";
import { directionOf, isSystemLog, type LogLine, parseLogLine } from "../text/log-line.js";
import { LongLine } from "../text/long-line.js";
import { SourceCode } from "../text/source-code.js";

/** A line without its decoration. It has no `bytes` if the spelling cannot read it. */
interface Line extends LogLine {
  readonly label: string;
  readonly bytes?: Uint8Array;
}

/** The share of lines that may be hex alone, in a capture that is likely to be something else. */
const MOST_HEX_LINES = 0.1;
const ENOUGH_LINES = 1000;
/** What can open or close a comment, or close a list, and so bears on the lines that follow. */
const MARKS_SOURCE = /[*\]}]/;

class LineParser {
  readonly source = new SourceCode();

  constructor(
    private readonly spelling: Spelling,
    private readonly size: number | undefined,
  ) {}

  parse(raw: string, number: number): Line {
    const { spelling, source } = this;
    const log = parseLogLine(raw);
    if (
      spelling.isOpaque &&
      source.openComment === undefined &&
      !/^(?:[#;]|\/\*|\/\/\s)/.test(log.text)
    ) {
      // With no blank in it, what looked like a time is part of the text.
      const line = /\s/.test(raw.trim())
        ? this.find(log.text, log)
        : this.find(raw.trim(), { text: raw });
      if (line.bytes) return line;
    }
    const text = source.strip(log.text, number);
    return this.find(joinNamedBytes(text, this.size) ?? text, log);
  }

  private find(text: string, { time, direction }: LogLine): Line {
    const bare = this.read(text);
    if (bare) return { text: bare.text, bytes: bare.bytes, label: "", time, direction };
    const cuts = cutsOf(text);
    for (const { label, rest } of cuts) {
      const found = this.read(rest);
      if (found) return { text: found.text, bytes: found.bytes, label, time, direction };
    }
    const { label = "", rest = text } = cuts.find(({ mark }) => mark.trim()) ?? {};
    return { text: rest, bytes: undefined, label, time, direction };
  }

  /** The bytes that start `whole`, before any count or reading. */
  private read(whole: string): { text: string; bytes: Uint8Array } | undefined {
    const { spelling, size } = this;
    const text = withoutCount(whole);
    const bytes = spelling.parse(text);
    if (bytes) return { text, bytes };
    for (const head of size ? [beforeResult(whole), beforeReading(whole)] : []) {
      const frames = head === undefined ? undefined : spelling.parse(head);
      // Prose can start with a number too, so what precedes a reading must be whole frames.
      if (frames && frames.length % (size as number) === 0)
        return { text: head as string, bytes: frames };
    }
    return undefined;
  }
}

function isPlainlyData(label: string): boolean {
  return !label || endsInDataName(label) || directionOf(label) !== undefined;
}

function isHex(text: string): boolean {
  return /\d/.test(text) && !!(parseHex(text) ?? firstColumn(text, false)?.isCertain);
}

/** The sample's lines of data, their labels, and how many lines only hex reads. */
function survey(spelling: Spelling, sample: Sample, { size }: Hints) {
  const parser = new LineParser(spelling, size);
  const read: Line[] = [];
  const hex: Line[] = [];
  // A long start with no data is mostly the same few lines, and each spelling goes over it.
  const texts = new Set<string>();
  let isList = false;
  for (const raw of sample.lines) {
    if (texts.has(raw) || isSystemLog(raw)) continue;
    const line = parser.parse(raw, 1);
    const { text, bytes } = line;
    if (bytes?.length) {
      read.push(line);
      isList ||= text.includes(",") && (parser.source.inList || /[}\]]/.test(text));
    } else if (isHex(text)) hex.push(line);
    else if (!MARKS_SOURCE.test(raw)) texts.add(raw);
    if (Math.max(read.length, hex.length) >= ENOUGH_LINES) break;
  }
  let lines = read.filter(({ label }) => isPlainlyData(label));
  // "Sensor: 25 128" is data where nothing else is. "Baud: 9600" never is.
  if (lines.length === 0) lines = read.filter(({ text }) => !/^[\w.]{1,6};?$/.test(text));
  const labels = new Set(lines.map(({ label }) => styleOf(label)));
  const hexLines = hex.filter(({ label }) => labels.has(styleOf(label)) || isPlainlyData(label));
  return { lines, labels, isList, hexLines: hexLines.length };
}

class SpelledLines implements LineReader {
  private readonly parser: LineParser;
  private readonly longLine: LongLine;
  private lastSize = 0;

  /** `labels` are those that the sample's data has. */
  constructor(
    private readonly sink: PacketSink,
    private readonly spelling: Spelling,
    private readonly hints: Hints,
    private readonly labels: ReadonlySet<string>,
  ) {
    this.parser = new LineParser(spelling, hints.size);
    this.longLine = new LongLine(sink, spelling);
  }

  line(raw: string, line: number): void {
    const { sink, spelling } = this;
    const { source } = this.parser;
    if (this.longLine.isOpen)
      return this.longLine.finish(spelling.isOpaque ? raw : source.strip(raw, line));
    if (isSystemLog(raw)) return sink.text(line);
    const { text, label, bytes, time, direction } = this.parser.parse(raw, line);
    if (bytes?.length === 0 || (!text && !label)) return;
    const isKnown = label !== "" && this.labels.has(styleOf(label));
    if (!isKnown && !isPlainlyData(label) && (this.labels.size > 0 || !bytes))
      return sink.text(line);
    if (!bytes) {
      const isDamaged =
        spelling.mark?.test(text) || findDamage(text) || (/\d/.test(text) && parseHex(text));
      return isDamaged
        ? sink.damage(line, `${quote(text)} is not ${spelling.title}`)
        : sink.text(line);
    }
    // A word can be base64 by chance.
    if (
      /^[A-Z]?[a-z]+$/.test(text) &&
      (bytes.length !== this.lastSize || text.length > 8) &&
      !this.hints.isNamed
    ) {
      sink.text(line);
      return sink.remark(line, `taken for text; --input ${spelling.name} reads it as bytes`);
    }
    const continues = source.continues || !!spelling.wrapsAt?.includes(this.lastSize);
    this.lastSize = bytes.length;
    sink.packet({
      bytes,
      line,
      time,
      direction: directionOf(label) ?? direction,
      continues,
      opens: source.inList,
    });
  }

  part(text: string, line: number, isWaiting: boolean): number {
    return isWaiting || this.parser.source.openComment ? 0 : this.longLine.part(text, line);
  }

  end(): void {
    this.parser.source.end(this.sink);
  }
}

export function linesOf(spelling: Spelling): Format {
  return {
    name: spelling.name,
    title: spelling.title,
    judge(sample, hints) {
      const { lines, isList, hexLines } = survey(spelling, sample, hints);
      if (lines.length === 0 || hexLines > lines.length) return Confidence.None;
      const confidence = spelling.judge(
        lines.map(({ text }) => text),
        { size: hints.size, isList },
      );
      return hexLines > lines.length * MOST_HEX_LINES
        ? Math.min(confidence, Confidence.Possible)
        : confidence;
    },
    open(sink, sample, hints) {
      const { labels } = survey(spelling, sample, hints);
      return readLines(new SpelledLines(sink, spelling, hints, labels), sample.encoding);
    },
  };
}
