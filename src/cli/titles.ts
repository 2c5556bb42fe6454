// Lines such as "CAFE" or "MAC: 24:0A:C4:00:11:22" are hex, but need not be data.
import type { Row, RowListener } from "./hex-lines.js";

const MAX_HELD = 8;
const MAX_STYLES = 64;

/** A doubtful line is data if it is written as the capture's data is, so at the top it must wait. */
export class Titles {
  private readonly styles = new Set<string>();
  private held: { row: Row; style: string; isLabelled: boolean }[] = [];

  constructor(private readonly listener: RowListener) {}

  get hasData(): boolean {
    return this.styles.size > 0;
  }

  knows(style: string): boolean {
    return this.styles.has(style);
  }

  addData(row: Row, style: string): void {
    if (this.styles.size < MAX_STYLES) this.styles.add(style);
    if (this.held.length > 0) this.release();
    this.listener.row(row);
  }

  addDoubtful(row: Row, style: string, isLabelled = false): void {
    const isRepeated = isLabelled && this.held.some((other) => other.style === style);
    if (this.knows(style) || isRepeated) {
      // Labels that take turns, as those of two sensors do, are all data.
      const first = this.held.findIndex((other) => other.style === style);
      for (const other of this.held.slice(first)) {
        if (other.isLabelled) this.styles.add(other.style);
      }
      this.addData(row, style);
    } else if (this.hasData) this.listener.text(row.line, true);
    else if (this.held.push({ row, style, isLabelled }) > MAX_HELD) this.release();
  }

  /** Settles the lines that wait. With no data to compare them to, the last one sets the style. */
  release(): void {
    const { held } = this;
    this.held = [];
    if (!this.hasData && held.length > 0) this.styles.add(held[held.length - 1].style);
    for (const { row, style } of held) {
      if (this.knows(style)) this.listener.row(row);
      else this.listener.text(row.line, true);
    }
  }
}
