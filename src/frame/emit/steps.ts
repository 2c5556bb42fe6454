// The words of steps, and of the tagged items that they search for.
import { Case, Policy, Step, StepBits } from "../../kernel/frame/steps-contract.js";
import type { NumberPlan } from "../check/plan.js";
import type { Block, CaseSite, Instruction, ItemsSite } from "../lower/graph.js";
import { createPiece, createWords, type Piece, type Word } from "./assembler.js";
import { type Emitter, entryOf } from "./emitter.js";
import type { Schedule } from "./schedule.js";

/** The words of a `Case` after its tag. */
function caseWords(
  emitter: Emitter,
  { cases }: ItemsSite,
  { place, block, name }: CaseSite,
): Word[] {
  const { assembler } = emitter;
  const rivals = cases
    .filter((other) => name !== undefined && other.name === name)
    .map((other) => assembler.cell(other.place));
  return [
    assembler.cell(place),
    emitBlock(emitter, emitter.decoding, block),
    rivals.length && assembler.share([rivals.length].concat(rivals)),
  ];
}

/** A piece for each case, since one long list would need a block of XS's heap to itself. */
function casePieces(emitter: Emitter, site: ItemsSite): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 0; i < site.cases.length; i++) {
    const { tags } = site.cases[i];
    const rest = caseWords(emitter, site, site.cases[i]);
    const words = createWords(tags.length * Case.Words).map((_, at) =>
      at % Case.Words ? rest[(at % Case.Words) - 1] : tags[at / Case.Words],
    );
    pieces.push(createPiece(words));
  }
  return pieces;
}

function itemsWords(emitter: Emitter, site: ItemsSite): Word[] {
  const { assembler } = emitter;
  const { tag, length, headerSize, overhead, unknown, repeated, where } = site.field;
  const header = (field: NumberPlan): Word =>
    entryOf(emitter, { field, place: { offset: field.at as number }, isOptional: false }).piece;
  return [
    header(tag),
    length ? header(length) : 0,
    headerSize,
    overhead,
    unknown,
    repeated,
    assembler.fault(["Truncated", `the frame ends inside an item of ${where}`]),
    unknown === Policy.Fault ? assembler.fault(["Mismatch", `${where} has an unknown tag`]) : 0,
    repeated === Policy.Fault ? assembler.fault(["Mismatch", `${where} has a repeated tag`]) : 0,
    assembler.cell(site.ignored),
    assembler.cell(site.unknownTag),
    site.cases.reduce((sum, { tags }) => sum + tags.length, 0),
  ];
}

/** They get their words as the agenda runs, which keeps the stack shallow. */
function emitItems(emitter: Emitter, site: ItemsSite): Word {
  const emitted = emitter.items.get(site);
  if (emitted) return emitted;
  const head = createPiece();
  emitter.items.set(site, head);
  const fill = (): void => {
    head.words = itemsWords(emitter, site);
    [head].concat(casePieces(emitter, site)).forEach((piece) => emitter.assembler.add(piece));
  };
  emitter.agenda.next([fill]);
  return head;
}

function operandOf(
  emitter: Emitter,
  { cell, temporary, member, items, wide, literal = 0 }: Instruction,
): Word {
  if (cell || temporary !== undefined) return emitter.assembler.cell(cell ?? temporary);
  if (member) return entryOf(emitter, member).piece;
  if (items) return emitItems(emitter, items);
  return wide ? emitter.assembler.share(wide) : literal;
}

function wordsOfSteps(emitter: Emitter, steps: readonly Instruction[]): Word[] {
  const words = createWords(1 + steps.length * Step.Words);
  words[0] = steps.length;
  for (let i = 0, at = 1; i < steps.length; i++, at += Step.Words) {
    const { action, source, faults = [] } = steps[i];
    const fault = emitter.assembler.fault(...faults);
    words[at + Step.Code] = action | source | (fault << StepBits.FaultShift);
    words[at + Step.Operand] = operandOf(emitter, steps[i]);
  }
  return words;
}

/** The offset of the steps, or 0 where there are none. They get their words as the agenda runs. */
export function emitSteps(emitter: Emitter, steps: readonly Instruction[]): Word {
  if (!steps.length) return 0;
  const piece = emitter.assembler.add(createPiece());
  emitter.agenda.next([() => (piece.words = wordsOfSteps(emitter, steps))]);
  return piece;
}

/** A block's steps in one direction, and then its result. */
export function emitBlock(emitter: Emitter, schedule: Schedule | undefined, block: Block): Word {
  return schedule
    ? emitSteps(emitter, schedule.take(block).concat(schedule.resolve(block.result)))
    : 0;
}
