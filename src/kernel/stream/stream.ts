// Finding frames in a stream, the twin of lw-stream.c.
import { Rules } from "../frame/contract.js";
import { type Bytes, bytesOf, checkRange, wrongThis } from "../../base/guards.js";
import { After, Count, FramingKind, type ReaderState, State, Verdict } from "./contract.js";
import { match } from "./framing.js";

const FUNCTION = "function";

/** Moves as much of `piece` as fits into the window. */
function take(buffer: Uint8Array, state: Int32Array, piece: Uint8Array): void {
  const head = state[State.Head];
  let tail = state[State.Tail];
  let at = state[State.PieceAt];
  let end = checkRange(piece.length, at, state[State.PieceEnd]);
  if (end - at > buffer.length - tail) {
    const first = state[State.Capacity];
    buffer.copyWithin(first, head, tail);
    state[State.Head] = first;
    tail -= head - first;
    end = Math.min(end, at + buffer.length - tail);
  }
  while (at < end) buffer[tail++] = piece[at++];
  state[State.Tail] = tail;
  state[State.PieceAt] = at;
}

export function feed(this: ReaderState, source: Bytes, start = 0, end?: number): void {
  const state = (this as ReaderState | undefined)?._counts ? this._state : wrongThis();
  const piece = bytesOf(source);
  end = checkRange(piece.length, start, end);
  if (state[State.PieceAt] < state[State.PieceEnd] || state[State.Ended]) {
    throw new RangeError("call next until it gives undefined before feeding again");
  }
  state[State.PieceAt] = start;
  state[State.PieceEnd] = end;
  take(this._buffer, state, piece);
  if (state[State.PieceAt] < end) this._piece = source;
}

export function next(this: ReaderState): unknown {
  const state = (this as ReaderState | undefined)?._counts ? this._state : wrongThis();
  const { _buffer: buffer, _counts: counts, _allRules: all } = this;
  for (;;) {
    const head = state[State.Head];
    const empty = head === state[State.Tail];
    const format = state[State.Format];
    let verdict = empty ? Verdict.Wait : match(all[format], buffer, state);
    if (verdict === Verdict.Wait) {
      if (state[State.PieceAt] < state[State.PieceEnd]) {
        take(buffer, state, bytesOf(this._piece));
        continue;
      }
      if (!state[State.Ended]) return undefined;
      if (empty) {
        state[State.Ended] = 0;
        state[State.Previous] = After.Start;
        return undefined;
      }
      verdict = Verdict.Reject;
    }

    state[State.Progress] = 0;
    if (format && state[State.Verdict] > verdict) verdict = state[State.Verdict];
    if (verdict < 0 && format + 1 < all.length) {
      state[State.Verdict] = verdict;
      state[State.Format] = format + 1;
      continue;
    }

    const size = verdict > 0 ? verdict : 1;
    const last = buffer[head + size - 1];
    const rules = all[format];
    const line =
      verdict > 0
        ? rules[rules[Rules.Length]] === FramingKind.Line
        : verdict === Verdict.Filler && state[State.Previous] < 0 && (last === 13 || last === 10);
    state[State.Previous] = line ? After.Line : last;
    state[State.Head] = head + size;
    state[State.Format] = 0;
    counts[Count.Consumed] += size;
    if (verdict > 0) {
      counts[Count.Frames]++;
      counts[Count.Offset] = counts[Count.Consumed] - size;
      return this._formats[format];
    }
    if (verdict !== Verdict.Filler) counts[Count.Skipped]++;
    if (verdict === Verdict.BadCheck) counts[Count.BadChecks]++;
    if (verdict === Verdict.Oversized) counts[Count.Oversized]++;
  }
}

interface Decoding {
  decode(record: unknown, bytes: Uint8Array, at: number, end: number): unknown;
}

/** Has `layout` decode the frame that `next` found. */
export function decodeFound(this: ReaderState, record: unknown, layout: Decoding): unknown {
  const state = (this as ReaderState | undefined)?._counts ? this._state : wrongThis();
  if (typeof layout?.decode !== FUNCTION) throw new TypeError("expected a record and its layout");
  return layout.decode(record, this.bytes, 0, state[State.Length]);
}
