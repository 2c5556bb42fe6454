// Text and digits, with their padding. native/writer.c is the twin.
import type { Fault } from "../../fault.js";
import { Char, Pad, PadFlag, Places } from "../shared/format.js";
import { checkBytes, checkInteger, checkRange, STRING } from "../shared/guards.js";
import { checkLimbs } from "../shared/number-type.js";
import { checkText, type TextInput } from "../shared/text-input.js";
import { again, begin, type Output, type Piece } from "./writer-output.js";

const enum Word {
  Infinity = 0x69,
  NaN = 0x4e,
}

export function text(this: Output, text: TextInput, start = 0, end?: number): number | Fault {
  end = checkText(text, start, end);
  const piece = begin();
  piece.take(text, start, end);
  do {
    while (piece.next < piece.end) {
      const code = typeof text === STRING ? piece.nextChar() : (piece.text[piece.next++] as number);
      if (typeof text === STRING) piece.putChar(code);
      else piece.put(code);
    }
  } while (again(this, piece));
  return piece.result;
}

export function byte(this: Output, value: number): number | Fault {
  checkInteger(value, 0, 255);
  const piece = begin();
  do piece.put(value);
  while (again(this, piece));
  return piece.result;
}

/** Puts the fill that goes before `count` characters, and returns how much goes after them. */
function putFill(piece: Piece, plan: Uint32Array, count: number, align: number): number {
  const spare = Math.max(0, (plan[Pad.Width] & 0xffff) - count);
  const before = (spare * (align - 1)) >> 1;
  for (let i = 0; i < before; i++) piece.putChar(plan[Pad.Fill]);
  return spare - before;
}

/** Pads the first `limit` characters of `text`, or at -1 all of them. */
export function padText(
  this: Output,
  plan: Uint32Array,
  text: TextInput,
  limit: number,
): number | Fault {
  checkLimbs(plan, Pad.Size);
  const end = checkText(text, 0);
  checkInteger(limit, -1, Places.Max);
  const piece = begin();
  let count = 0;
  for (piece.take(text, 0, end); count !== limit && piece.next < end; count++) piece.nextChar();
  piece.take(text, 0, piece.next);
  do {
    let after = putFill(piece, plan, count, plan[Pad.Align] || 1);
    while (piece.next < piece.end) piece.putChar(piece.nextChar());
    while (after-- > 0) piece.putChar(plan[Pad.Fill]);
  } while (again(this, piece));
  return piece.result;
}

function emitPaddedNumber(piece: Piece, plan: Uint32Array): void {
  const text = piece.text as Uint8Array;
  const { end } = piece;
  let at = piece.next;
  let flags = plan[Pad.Flags];
  let group = plan[Pad.Group];
  let sign = at < end && text[at] === Char.Minus ? text[at++] : flags & PadFlag.Plus && Char.Plus;
  if (at < end && (text[at] === Word.Infinity || text[at] === Word.NaN)) {
    flags &= PadFlag.Zeros;
    group = 0;
    if (text[at] === Word.NaN) sign = 0;
  }
  let whole = 0;
  for (; at + whole < end && text[at + whole] !== Char.Point; whole++) {
    if (text[at + whole] === Char.E && !plan[Pad.Prefix]) break;
  }

  // The flag's value is the prefix's length.
  const others = (sign && 1) + (flags & PadFlag.Alternate) + end - at - whole;
  let digits = whole;
  let count: number;
  for (; ; digits++) {
    count = others + digits + (group && digits && ((digits - 1) / group) | 0);
    if (!(flags & PadFlag.Zeros) || count >= (plan[Pad.Width] & 0xffff)) break;
  }

  count = putFill(piece, plan, count, plan[Pad.Align] || 3);
  if (sign) piece.put(sign);
  if (flags & PadFlag.Alternate) {
    piece.put(Char.Zero);
    piece.put(plan[Pad.Prefix]);
  }
  while (digits > whole || at < end) {
    let code = digits > whole ? Char.Zero : text[at++];
    if (flags & PadFlag.Upper && code >= Char.A) code -= Char.LowerCase;
    piece.putChar(code === Char.Point ? plan[Pad.Mark] : code);
    if (digits && --digits && group && digits % group === 0) piece.putChar(plan[Pad.Separator]);
  }
  while (count-- > 0) piece.putChar(plan[Pad.Fill]);
}

/** Lays out a number's plain text with the sign, prefix, separators and padding of `plan`. */
export function padNumber(
  this: Output,
  plan: Uint32Array,
  digits: Uint8Array,
  start: number,
  end: number,
): number | Fault {
  checkLimbs(plan, Pad.Size);
  end = checkRange(checkBytes(digits), start, end);
  const piece = begin();
  piece.take(digits, start, end);
  do emitPaddedNumber(piece, plan);
  while (again(this, piece));
  return piece.result;
}
