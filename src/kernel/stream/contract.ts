// What a frame reader hands to the kernel's scan.
import type { Bytes } from "../../base/guards.js";

/** The hidden property of a layout or a framing that a reader can look for. */
export interface Findable {
  /** Its rules, then its `FramingKind` and the words for that. */
  readonly _rules: Int32Array;
}

/** The properties of a frame reader. */
export interface ReaderState {
  /** The start of `_buffer`, which holds the last frame. */
  readonly bytes: Uint8Array;
  readonly _state: Int32Array;
  readonly _buffer: Uint8Array;
  readonly _counts: Float64Array;
  readonly _formats: readonly unknown[];
  /** Each format's `_rules`. */
  readonly _allRules: readonly Int32Array[];
  _piece: Bytes;
}

export const enum FramingKind {
  Fixed,
  Length,
  Delimited,
  Line,
}

/** The words that follow a framing's rules, its `FramingKind` first. */
export const enum Length {
  /** What the frame has beyond the value of its length field. */
  Add = 1,
  Shift,
  Mask,
  /** The bytes that must have come before the length is read. */
  Header,
  /** The positions of the length's bytes follow, most significant first. */
  Positions,
}

export const enum Delimited {
  /** A byte, or `Mark.None` where the end of one frame opens the next. */
  Start = 1,
  End,
  /** A byte, `Mark.None` or `Mark.Cobs`. */
  Escape,
  /** A byte, or `Mark.None` where codes follow: each is itself times 256, plus its meaning. */
  Xor,
  Codes,
}

export const enum Line {
  /** The character before the checksum. */
  Star = 1,
  /** The checksum's model follows, then the characters that can open a line. */
  Model,
}

export const enum Mark {
  None = -1,
  Cobs = -2,
}

/** What `State.Previous` holds where it is no byte. */
export const enum After {
  Start = -1,
  /** A line, or its ending. */
  Line = -2,
}

/** A reader's `_state`. Its `_buffer` holds the last frame, then from `Capacity` on a window of input. */
export const enum State {
  Capacity,
  Head,
  Tail,
  /** What is left of `_piece`. */
  PieceAt,
  PieceEnd,
  Ended,
  Previous,
  /** The format that waits for more bytes, how far it has looked, and the worst verdict before it. */
  Format,
  Progress,
  Verdict,
  Length,
  Words,
}

/** A reader's `_counts`, as doubles, since a stream can outrun 32 bits. */
export const enum Count {
  Frames,
  BadChecks,
  Oversized,
  Skipped,
  /** The bytes that have left the window. */
  Consumed,
  Offset,
  Words,
}

/** What a format makes of the bytes at the window's head. A frame's raw length is positive. */
export const enum Verdict {
  Wait = 0,
  /** A delimiter or line ending between frames. */
  Filler = -1,
  BadCheck = -2,
  Oversized = -3,
  Reject = -4,
}
