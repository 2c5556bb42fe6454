import { Rules } from "../kernel/shared/frame-format.js";
import { checkInteger } from "../kernel/shared/guards.js";
import { hide } from "../kernel/shared/hidden.js";
import { Count, Mark, State } from "../kernel/shared/stream-format.js";
import { feed, next } from "../kernel/stream.js";
import { MAX_SIZE } from "./compile-rules.js";
import type { Decoder, Plan } from "./decoder.js";
import type { Framing } from "./framing.js";

/** What a `FrameReader` can look for: a layout, or a framing. */
export type FrameFormat = Decoder<unknown> | Framing;

const DEFAULT_CAPACITY = 128;

/** Takes a stream in pieces of any size, and finds its valid frames. Only its constructor allocates. */
export class FrameReader<Format extends FrameFormat = FrameFormat> {
  /** Holds the frame that `next` found, from byte 0, until `next` is called again. */
  declare readonly bytes: Uint8Array;
  /**
   * Adds the bytes of `piece` from `start` up to `end`. Call `next` until it gives undefined before
   * you change `piece` or feed another. No allocation.
   */
  declare feed: (piece: Uint8Array, start?: number, end?: number) => void;
  /** The format of the next valid frame, or undefined where more bytes are needed. No allocation. */
  declare next: () => Format | undefined;

  declare private readonly _state: Int32Array;
  declare private readonly _counts: Float64Array;

  /**
   * Where several formats match, the first wins. `capacity` is the longest frame to take: the largest
   * layout if left out, and at least 128 with a framing. Allocates; make it at run time.
   */
  constructor(formats: Format | readonly Format[], capacity?: number) {
    const list: readonly Format[] = Array.isArray(formats)
      ? Array.from(formats)
      : [formats as Format];
    let least = 1;
    let windows = 1;
    let usual = 0;
    const rules = list.map((format) => {
      const words = (format as { _plan?: Plan } | undefined)?._plan?.rules;
      if (!words) throw new TypeError("expected a layout or a framing");
      const { kind } = format as Partial<Framing>;
      least = Math.max(least, words[Rules.Size]);
      if (kind) usual = DEFAULT_CAPACITY;
      // Stuffing can double a frame.
      if (kind === "delimited") windows = 2;
      return words;
    });
    if (!list.length) throw new RangeError("expected at least one format");
    if (capacity === undefined) capacity = Math.max(least, usual);
    checkInteger(capacity, least, MAX_SIZE * 2);

    const buffer = new Uint8Array(capacity * (1 + windows) + 2);
    hide(
      this,
      "_state",
      new Int32Array(State.Words).fill(capacity, State.Capacity, State.Capacity + 1),
    );
    hide(this, "_buffer", buffer);
    hide(this, "_rules", rules);
    hide(this, "_counts", new Float64Array(Count.Words));
    hide(this, "_formats", list);
    Object.defineProperties(this, {
      bytes: { value: buffer.subarray(0, capacity), enumerable: true },
      _piece: { writable: true },
    });
    this.reset();
  }

  /** The size of the frame in `bytes`, without delimiters, stuffing or line ending. No allocation. */
  get length(): number {
    return this._state[State.Length];
  }

  /** Where in the stream that frame began. No allocation. */
  get offset(): number {
    return this._counts[Count.Offset];
  }

  /** The valid frames so far. No allocation. */
  get frames(): number {
    return this._counts[Count.Frames];
  }

  /** The frames whose checksum or stuffing was wrong. No allocation. */
  get badChecks(): number {
    return this._counts[Count.BadChecks];
  }

  /** The frames that were longer than the capacity. No allocation. */
  get oversized(): number {
    return this._counts[Count.Oversized];
  }

  /** The bytes that were part of no valid frame, those of bad frames included. No allocation. */
  get skipped(): number {
    return this._counts[Count.Skipped];
  }

  /**
   * Says that the stream has ended or paused, so that `next` stops waiting for an unfinished frame
   * and searches the bytes held. Feeding may go on once `next` has given undefined. No allocation.
   */
  end(): void {
    this._state[State.Ended] = 1;
  }

  /** Drops the bytes held and zeroes the counts. No allocation. */
  reset(): void {
    const state = this._state;
    state.fill(0, State.PieceAt).fill(state[State.Capacity], State.Head, State.PieceAt);
    state[State.Previous] = Mark.Begun;
    this._counts.fill(0);
  }
}

// The kernel's functions are the methods themselves, since a wrapper would cost more than they do.
Object.defineProperties(FrameReader.prototype, { next: { value: next }, feed: { value: feed } });
