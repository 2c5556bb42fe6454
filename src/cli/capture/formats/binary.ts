// Raw bytes, without the banner that a terminal writes above them.
import { BadInput } from "../../errors.js";
import { Confidence, type Format, type Hints, type Sample } from "../format.js";
import type { PacketSink, Reader } from "../packet.js";
import { findTable } from "../table/header.js";
import { isLikeLog } from "../text/like-log.js";

/** PuTTY starts each session that it adds to a log with this, and a 0 stands for any digit. */
const PUTTY = "=~=~=~=~=~=~=~=~=~=~=~= PuTTY log 0000.00.00 00:00:00 =~=~=~=~=~=~=~=~=~=~=~=\r\n";
/** Lines that start with words, such as "--- Miniterm on /dev/ttyUSB0 ---" or picocom's settings. */
const BANNER =
  /^(?:\r?\n){0,2}(?=[ -~]{0,60}[A-Za-z][a-z]{2}[a-z]* +[A-Za-z]{2})(?:(?=[ -~]*[A-Za-z]{4})[ -~]{8,200}\r?\n(?:\r?\n(?=[ -~]{8}))?)+/;
/** A long line of hex, in what was taken for binary. */
const HEX_LINE = /\n(?:[\da-f]{2}[ :,-]){3,20}[\da-f]{2} ?\r?\n/i;

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

function startsPuttyBanner(text: string): boolean {
  return PUTTY.startsWith(text.slice(0, PUTTY.length).replace(/\d/g, "0"));
}

/** `bytes` without PuTTY's banner at their start. */
export function afterPuttyBanner(bytes: Uint8Array): Uint8Array {
  const hasBanner =
    bytes.length >= PUTTY.length && startsPuttyBanner(latin1(bytes.subarray(0, PUTTY.length)));
  return hasBanner ? bytes.subarray(PUTTY.length) : bytes;
}

/** Frames can start with text too, so a banner is looked for only while nothing says otherwise. */
function bannerOf({ bytes }: Sample, { isNamed, isText, isFrame, size }: Hints): string {
  if (isNamed || isText || isFrame?.(bytes.subarray(0, size))) return "";
  const banner = BANNER.exec(latin1(bytes.subarray(0, 4096)))?.[0] ?? "";
  return startsPuttyBanner(banner) ? "" : banner;
}

class RawBytes implements Reader {
  /** What may be the start of PuTTY's banner. */
  private held: Uint8Array = new Uint8Array(0);
  private lastText = "";

  constructor(
    private readonly sink: PacketSink,
    private readonly isNamed: boolean,
    private bannerSize: number,
  ) {}

  push(chunk: Uint8Array): void {
    const bytes = Buffer.concat([this.held, chunk.subarray(this.bannerSize)]);
    this.bannerSize = Math.max(this.bannerSize - chunk.length, 0);
    const text = latin1(bytes);
    let start = 0;
    let at = text.indexOf("=");
    for (; at >= 0; at = text.indexOf("=", Math.max(at + 1, start))) {
      if (!PUTTY.startsWith(text.slice(at, at + 2)) || !startsPuttyBanner(text.slice(at))) continue;
      if (text.length - at < PUTTY.length) break;
      this.pass(bytes.subarray(start, at));
      this.sink.text(0);
      start = at + PUTTY.length;
    }
    const end = at < 0 ? bytes.length : at;
    this.held = bytes.subarray(end);
    this.pass(bytes.subarray(start, end));
  }

  wait(): void {
    if (this.held.length < 4) this.end();
  }

  end(): void {
    this.pass(this.held);
    this.held = new Uint8Array(0);
  }

  private pass(bytes: Uint8Array): void {
    if (!this.isNamed) {
      // Noise from a chip that is starting up can make a live log look binary.
      const text = this.lastText + latin1(bytes);
      if (HEX_LINE.test(text)) {
        throw new BadInput("hex text follows raw bytes; give --input hex or --input binary");
      }
      this.lastText = text.slice(-80);
    }
    if (bytes.length > 0) this.sink.packet({ bytes, line: 0, bounds: "run" });
  }
}

export const binary: Format = {
  name: "binary",
  title: "raw bytes",
  judge: ({ isBinary }) => (isBinary ? Confidence.Certain : Confidence.None),
  open(sink, sample, hints) {
    const { length } = bannerOf(sample, hints);
    if (length > 0) {
      sink.text(1);
      sink.remark(1, `${length} bytes were taken for a banner; --input binary reads them as data`);
    }
    if (!hints.isNamed && hints.isUnchecked && isLikeLog(sample.text)) {
      const other = findTable(sample.lines, false) ? "csv" : "hex";
      sink.remark(0, `this was read as raw bytes, but could be text; --input ${other} reads it so`);
    }
    return new RawBytes(sink, !!hints.isNamed, length);
  },
};
