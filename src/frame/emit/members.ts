// The words of members.
import { Form, Kind, Member, MemberFlag } from "../../kernel/frame/contract.js";
import { isBcd } from "../../kernel/frame/member.js";
import type { NumberPlan } from "../check/plan.js";
import type { Cell, MemberPlan } from "../lower/graph.js";
import { createPiece, type Word } from "./assembler.js";
import { type Emitter, type Entry, entryOf } from "./emitter.js";
import { emitBlock } from "./steps.js";

export function formOf({ field, list }: MemberPlan): Form {
  if (list) return Form.List;
  if (field.shape === "group") return Form.Group;
  if (field.shape === "bytes") return field.type === "text" ? Form.Text : Form.Bytes;
  if (field.isLimbs) return Form.Limbs;
  const { kind, positions } = field.wire;
  const isInteger = kind === Kind.Unsigned || kind === Kind.Signed || kind === Kind.Bool;
  // Only the raw value of a hidden field is wanted.
  const isPlain = isInteger && (field.isHidden || (!field.names.length && !field.exponent));
  return isPlain && positions.length > 0 && positions.length <= 4 ? Form.Short : Form.Scalar;
}

function flagsOf(emitter: Emitter, member: MemberPlan): number {
  const { field, list } = member;
  let flags =
    (member.isOptional ? MemberFlag.Optional : 0) |
    (member.isAlternative ? MemberFlag.Alternative : 0);
  if (emitter.covered.includes(member)) flags |= MemberFlag.Covered;
  if (typeof (list ? field.count : field.shape === "bytes" && field.length) === "number")
    flags |= MemberFlag.AlwaysFull;
  if (list || field.shape === "group") return flags;
  if (field.valid) flags |= MemberFlag.Blankable;
  if (field.shape === "bytes")
    return field.isEmptyMissing ? flags | MemberFlag.EmptyIsMissing | MemberFlag.Blankable : flags;
  if (field.exponent) flags |= MemberFlag.Blankable;
  if (field.column) flags |= MemberFlag.InSentence | MemberFlag.Blankable;
  return field.value ? flags | MemberFlag.Computed : flags;
}

function emitNames({ assembler }: Emitter, { names, isHidden }: NumberPlan): Word {
  const words = [names.length];
  names.forEach(({ raw, name }) => isHidden || words.push(raw[0], raw[1], assembler.name(name)));
  return words.length > 1 ? assembler.share(words) : 0;
}

/** A number's words from `Member.Kind` on. */
function numberWords(
  emitter: Emitter,
  field: NumberPlan,
  offset: number,
  overflow: number,
): Word[] {
  const { assembler } = emitter;
  const { wire, column, scale, where, isHidden } = field;
  // Where a field has no bytes, its steps see to what is missing.
  const missing = wire.positions.length ? field.missing : [];
  const words: Word[] = [
    wire.kind,
    wire.bits,
    wire.shift,
    scale && !isHidden ? assembler.share(scale) : 0,
    emitNames(emitter, field),
    missing.length,
    overflow,
    isBcd(wire.kind) ? assembler.fault(["InvalidDigit", `${where} is not BCD`]) : 0,
  ];
  if (column) {
    const { radix, decimals, digits, isLenient, isRounded } = column;
    return words.concat(
      offset,
      radix,
      decimals,
      digits,
      isLenient && digits > 1 ? digits : 0,
      +isRounded,
    );
  }
  wire.positions.forEach((position) => words.push(offset + position));
  missing.forEach((pattern) => pattern.forEach((limb) => words.push(limb)));
  return words;
}

/** The same for any other member. `path` leads to it from the record or the item that holds it. */
function partWords(emitter: Emitter, member: MemberPlan, path: number[], overflow: number): Word[] {
  const { field, place, list, members } = member;
  const words: Word[] = [0, 0, 0, 0, 0, 0, overflow, 0, place.offset];
  if (!list) {
    const capacity = field.shape === "bytes" ? field.capacity : 0;
    return words.concat(
      capacity,
      members ? emitMembers(emitter, members, path) : 0,
      0,
      0,
      0,
      0,
      0,
      0,
    );
  }
  const { assembler, decoding, encoding } = emitter;
  return words.concat(
    field.max as number,
    emitMembers(emitter, [list.item]),
    list.stride,
    assembler.cell(list.base),
    emitBlock(emitter, decoding, list.block),
    emitBlock(emitter, encoding, list.block),
    emitDerived(emitter, list.block.derived),
    encoding && !list.stride ? assembler.share([path.length].concat(path)) : 0,
  );
}

function bindingWords({ assembler, decoding, encoding }: Emitter, member: MemberPlan): number[] {
  if (!decoding) return [];
  const { when, place, value, exponent, input, presence } = member;
  const indexOf = (cell: Cell | undefined): number =>
    cell && (decoding.has(cell) || encoding?.has(cell))
      ? assembler.cell(decoding.originalOf(cell))
      : 0;
  return [when, place.cell, value, exponent, input, presence].map(indexOf);
}

/** Gives a member's piece its words. */
function fillMember(emitter: Emitter, { member, piece, path }: Entry): void {
  const { field, list, place } = member;
  const isWritten =
    emitter.encodes && (list || (field.shape !== "group" && !(field as NumberPlan).value));
  const overflow = isWritten
    ? emitter.assembler.fault(["Overflow", `the value does not fit ${field.where}`])
    : 0;
  const rest =
    field.shape === "number" && !list
      ? numberWords(emitter, field, place.offset, overflow)
      : partWords(emitter, member, path, overflow);
  const words = rest.concat(bindingWords(emitter, member));
  const head: Word[] = [Member.Kind + words.length, formOf(member), flagsOf(emitter, member)];
  piece.words = head.concat(words);
}

/**
 * The offset of members that follow each other. `path` leads to their group; a list's item, which has no
 * name, leaves it out.
 */
export function emitMembers(
  emitter: Emitter,
  members: readonly MemberPlan[],
  path?: number[],
): Word {
  const { assembler } = emitter;
  const first = assembler.add(createPiece());
  for (let i = 0, index = -1; i < members.length; i++) {
    if (!members[i].isAlternative) index++;
    const entry = entryOf(emitter, members[i]);
    entry.path = path ? path.concat(index) : [];
    assembler.add(entry.piece);
  }
  assembler.add(createPiece([0]));
  return first;
}

export function emitDerived(emitter: Emitter, members: readonly MemberPlan[]): Word {
  return emitter.encoding && members.length ? emitMembers(emitter, members) : 0;
}

/** Fills every member that has been pointed at, and those that these point at in turn. */
export function fillMembers(emitter: Emitter): void {
  emitter.agenda.run();
  // Steps can point at a list before its group has given it a path, so what has no place yet waits.
  const { entries } = emitter;
  const waiting: Entry[] = [];
  for (let next = 0, resumed = 0; next < entries.length || resumed < waiting.length;) {
    if (next < entries.length && entries[next].piece.offset < 0) {
      waiting.push(entries[next++]);
      continue;
    }
    fillMember(emitter, next < entries.length ? entries[next++] : waiting[resumed++]);
    emitter.agenda.run();
  }
  // What is left is in no list of members, and only steps point at it.
  emitter.entries.forEach(({ piece }) => piece.offset < 0 && emitter.assembler.add(piece));
}
