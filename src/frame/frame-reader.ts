// Finds frames in a stream of bytes.
import { type Bytes, checkInteger } from "../base/guards.js";
import { hide } from "../base/hidden.js";
import type { Fault } from "../fault.js";
import { Program, Rules } from "../kernel/frame/contract.js";
import { After, Count, type Findable, type ReaderState, State } from "../kernel/stream/contract.js";
import { decodeFound, feed, next } from "../kernel/stream/stream.js";
import type { Framing } from "./framing.js";
import type { Decoder } from "./interface.js";

/** What a `FrameReader` can look for: a layout whose size is fixed or stated, or a framing. */
export type FrameFormat = Decoder<unknown, number | undefined> | Framing;

/** Takes a stream in pieces of any size, and finds its valid frames. */
export interface FrameReader<Format extends FrameFormat = FrameFormat> {
  /** Holds the frame that `next` found, from byte 0, until `next` is called again. */
  readonly bytes: Uint8Array;
  /** The size of that frame, without delimiters, stuffing or line ending. No allocation. */
  readonly length: number;
  /** Where in the stream that frame began. No allocation. */
  readonly offset: number;
  /** The valid frames so far. No allocation. */
  readonly frames: number;
  /** The frames whose checksum or stuffing was wrong. No allocation. */
  readonly badChecks: number;
  /** The frames that were longer than the capacity. No allocation. */
  readonly oversized: number;
  /** The bytes that were part of no valid frame, those of bad frames included. No allocation. */
  readonly skipped: number;

  /**
   * Adds the bytes of `piece` from `start` up to `end`. Call `next` until it gives undefined before
   * you change `piece` or feed another. No allocation.
   */
  feed(piece: Bytes, start?: number, end?: number): void;
  /** The format of the next valid frame, or undefined where more bytes are needed. No allocation. */
  next(): Format | undefined;
  /** Decodes the frame that `next` found, and no byte beyond it, by `layout`. No allocation. */
  decode<R>(record: R, layout: Pick<Decoder<R>, "decode">): Fault | undefined;
  /**
   * Says that the stream has ended or paused, so that `next` stops waiting for an unfinished frame
   * and searches the bytes held. Feeding may go on once `next` has given undefined. No allocation.
   */
  end(): void;
  /** Drops the bytes held and zeroes the counts. No allocation. */
  reset(): void;
}

const USUAL_CAPACITY = 128;

const methods: object & ThisType<ReaderState> = {
  next,
  feed,
  decode: decodeFound,
  get length() {
    return this._state[State.Length];
  },
  get offset() {
    return this._counts[Count.Offset];
  },
  get frames() {
    return this._counts[Count.Frames];
  },
  get badChecks() {
    return this._counts[Count.BadChecks];
  },
  get oversized() {
    return this._counts[Count.Oversized];
  },
  get skipped() {
    return this._counts[Count.Skipped];
  },
  end() {
    this._state[State.Ended] = 1;
  },
  reset() {
    const state = this._state;
    const capacity = state[State.Capacity];
    state.fill(0);
    state[State.Capacity] = state[State.Head] = state[State.Tail] = capacity;
    state[State.Previous] = After.Start;
    this._counts.fill(0);
  },
};
Object.freeze(methods);

/**
 * Makes a reader for one format or several; where two match, the first wins. `capacity` is the longest
 * frame to take: if left out, the largest layout, and at least 128 with a framing. Allocates; call it
 * at run time.
 *
 * @example
 * const reader = createFrameReader(mhz19);
 * const sample = mhz19.createRecord();
 * reader.feed(piece);
 * while (reader.next()) reader.decode(sample, mhz19);
 */
export function createFrameReader<Format extends FrameFormat>(
  formats: Format | readonly Format[],
  capacity?: number,
): FrameReader<Format> {
  const list = ([] as Format[]).concat(formats);
  if (!list.length) throw new RangeError("expected at least one format");
  let least = 1;
  let usual = 0;
  let spread = 1;
  const rules = Array.from(list, (format) => {
    const {
      _rules: words,
      kind,
      maxSize,
    } = Object(format) as Partial<Findable & Framing & { maxSize: number }>;
    if (!words) {
      throw new TypeError(
        maxSize ? "a frame whose size varies needs a framing" : "expected a layout or a framing",
      );
    }
    least = Math.max(least, words[Rules.Size]);
    usual = Math.max(usual, kind ? USUAL_CAPACITY : (maxSize ?? 0));
    // Stuffing can double a frame.
    if (kind === "delimited") spread = 2;
    return words;
  });
  if (capacity === undefined) capacity = Math.max(least, usual);
  checkInteger(capacity, least, Program.MaxSize * 2);

  const buffer = new Uint8Array(capacity + capacity * spread + 2);
  const reader = Object.create(methods) as FrameReader<Format>;
  hide(reader, "_state", new Int32Array(State.Words).fill(capacity));
  hide(reader, "_buffer", buffer);
  hide(reader, "_allRules", rules);
  hide(reader, "_counts", new Float64Array(Count.Words));
  hide(reader, "_formats", list);
  Object.defineProperties(reader, {
    bytes: { value: buffer.subarray(0, capacity), enumerable: true },
    _piece: { writable: true },
  });
  reader.reset();
  return Object.seal(reader);
}
