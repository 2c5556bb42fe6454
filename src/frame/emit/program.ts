// The last stage: from members and cells to a program.
import { malformed } from "../../base/spec.js";
import { Form, Header, Kind } from "../../kernel/frame/contract.js";
import { isBcd } from "../../kernel/frame/member.js";
import { Action } from "../../kernel/frame/steps-contract.js";
import { FramingKind } from "../../kernel/stream/contract.js";
import { Agenda } from "../agenda.js";
import type { Plan, SentencePlan } from "../check/plan.js";
import {
  type Cell,
  type FaultPlan,
  type Lowered,
  type MemberPlan,
  NotEncodable,
  type Shape,
} from "../lower/graph.js";
import { tooLong } from "../lower/layout.js";
import { Assembler, createPiece, createWords, type Piece, type Word } from "./assembler.js";
import { findConflicts } from "./conflicts.js";
import type { Emitter } from "./emitter.js";
import { emitDerived, emitMembers, fillMembers, formOf } from "./members.js";
import { emitLengthFraming, emitRules } from "./rules.js";
import { Schedule } from "./schedule.js";
import { emitBlock, emitSteps } from "./steps.js";

export interface Emitted {
  readonly pieces: readonly Piece[];
  readonly faults: readonly (FaultPlan | undefined)[];
  readonly names: readonly string[];
  /** The words by which a frame reader finds a frame that states its size. */
  readonly framing: number[] | undefined;
  /** Why it cannot encode, if that is so. */
  readonly refusal: string | undefined;
}

function refuseCircle(members: string): never {
  return malformed("layout", `these depend on each other in a circle: ${members}`);
}

function refuseEncoding(members: string): never {
  throw new NotEncodable(`cannot encode: these would depend on each other: ${members}`);
}

/** The schedule for encoding, or why there is none. */
function scheduleEncoding({ block, size }: Shape): Schedule | string {
  try {
    return new Schedule("encode", refuseEncoding).addAll(block.roots.encode.concat(size));
  } catch (error) {
    if (error instanceof NotEncodable) return error.message;
    throw error;
  }
}

function emitSizeSteps(emitter: Emitter, { statedSize, size, block }: Shape): Word {
  if (!statedSize) return 0;
  const schedule = new Schedule("decode", refuseCircle).addAll([statedSize]);
  if (schedule.has(size)) refuseCircle("length, $length");
  return emitSteps(emitter, schedule.take(block));
}

function emitParameters({ assembler }: Emitter, { parameters }: Plan, shape: Shape): Word {
  const words = [parameters.length];
  parameters.forEach(({ kind, bits, initial }, i) => {
    const low = (initial ?? 0) >>> 0;
    words.push(
      assembler.cell(shape.parameters[i]),
      kind,
      bits,
      +(initial !== undefined),
      low,
      ((initial ?? 0) - low) / 2 ** 32,
    );
  });
  return parameters.length && assembler.add(createPiece(words));
}

function emitSentence(
  { assembler }: Emitter,
  { separator, mark, model, ending }: SentencePlan,
): Word {
  const bad = model
    ? assembler.fault(["BadChecksum", "the sentence's checksum does not match"])
    : 0;
  const words: Word[] = [separator, mark, model ? assembler.share(model) : 0, bad, ending.length];
  return assembler.add(createPiece(words.concat(ending)));
}

function emitShape(emitter: Emitter, plan: Plan, shape: Shape, header: Word[]): void {
  const { assembler, decoding, encoding } = emitter;
  const isFixed = plan.size !== undefined;
  const mindsEnd = shape.usesEnd || plan.rules.trailer > 0 || plan.sentence;
  header[Header.MaxSize] = isFixed ? 0 : plan.maxSize;
  header[Header.TooLong] = !isFixed && mindsEnd ? assembler.fault(tooLong(plan)) : 0;
  header[Header.Trailer] = plan.rules.trailer;
  header[Header.Parameters] = emitParameters(emitter, plan, shape);
  header[Header.SizeSteps] = emitSizeSteps(emitter, shape);
  header[Header.DecodeSteps] = emitSteps(emitter, decoding?.take(shape.block) ?? []);
  header[Header.EncodeSteps] = emitBlock(emitter, encoding, shape.block);
  header[Header.Derived] = emitDerived(emitter, shape.block.derived);
  header[Header.Sentence] = plan.sentence ? emitSentence(emitter, plan.sentence) : 0;
}

/** Whether a member owns storage, or in a frame of one shape can have a bad digit. */
function isFallible(member: MemberPlan, shape: Shape | undefined): boolean {
  const form = formOf(member);
  if (form !== Form.Short && form !== Form.Scalar) return true;
  return !shape && member.field.shape === "number" && isBcd(member.field.wire.kind);
}

/** A `length` that is a field at a fixed place plus a constant is a framing too. */
function framingOf({ length, fields, rules }: Plan): number[] | undefined {
  const tokens = length?.tokens ?? [];
  const names = tokens.filter(({ name }) => name !== undefined);
  const isSum = tokens.every(
    ({ operator, literal }) => (operator ?? Action.Add) === Action.Add && !literal?.[1],
  );
  if (names.length !== 1 || !isSum) return undefined;
  const overhead = tokens.reduce((sum, { literal }) => sum + (literal?.[0] ?? 0), 0);
  for (let i = 0, next = 0; i < fields.length; i++) {
    const field = fields[i];
    const isFixed = field.shape === "number" && !field.when && field.count === undefined;
    const at = field.at ?? next;
    next = isFixed ? at + field.wire.size : NaN;
    if (!isFixed || field.name !== names[0].name || isNaN(at)) continue;
    const { wire } = field;
    const isPlain = wire.kind === Kind.Unsigned && wire.size > 0 && wire.positions.length <= 4;
    return isPlain && overhead < 2 ** 31 ? emitLengthFraming(rules, at, wire, overhead) : undefined;
  }
  return undefined;
}

function addCommonFaults({ faults }: Assembler, { size, rules }: Plan): void {
  faults.push(["Truncated", size ? `the frame needs ${size} bytes` : "the frame ends too soon"]);
  faults.push(["NoSpace", "the output is full"]);
  rules.constants.forEach(({ message }) => faults.push(["Mismatch", message]));
  rules.checks.forEach(({ where, at }) =>
    faults.push(["BadChecksum", `${where} does not match at byte ${at}`]),
  );
}

/** Starts the program with its rules, and gives the words of its header. */
function beginProgram(
  emitter: Emitter,
  plan: Plan,
  { members, shape }: Lowered,
  pairs: readonly string[],
): Word[] {
  const { assembler } = emitter;
  const { rules, size = rules.front + rules.trailer } = plan;
  const header = createWords(Header.Words);
  assembler.add(createPiece(emitRules(rules, size)));
  assembler.add(createPiece(header));
  addCommonFaults(assembler, plan);
  if (shape) assembler.cell(shape.size);
  header[Header.Framing] = FramingKind.Fixed;
  header[Header.Members] = emitMembers(emitter, members, []);
  header[Header.IsFallible] = +members.some((member) => isFallible(member, shape));
  if (pairs.length) {
    header[Header.Conflict] = assembler.fault([
      "Overflow",
      `these share bits and disagree: ${pairs.join(", or ")}`,
    ]);
  }
  return header;
}

function finishProgram(
  emitter: Emitter,
  plan: Plan,
  header: Word[],
  refusal: string | undefined,
): Emitted {
  const { assembler } = emitter;
  fillMembers(emitter);
  if (emitter.decoding) header[Header.CellCount] = assembler.cellCount();
  const { pieces, faults, names } = assembler;
  return { pieces, faults, names, framing: framingOf(plan), refusal };
}

/** `encoded` is the schedule for encoding, where that needs one, or why the layout cannot encode. */
function emitScheduled(
  plan: Plan,
  lowered: Lowered,
  decoding: Schedule | undefined,
  encoded: Schedule | string | undefined,
): Emitted {
  const { members, shape } = lowered;
  const encoding = encoded instanceof Schedule ? encoded : undefined;
  const encodes = typeof encoded !== "string";
  const written = (shape?.block.derived ?? []).concat(members);
  // A sentence's fields start after its rules.
  const { covered, pairs } =
    encodes && !plan.sentence ? findConflicts(written, plan.rules) : { covered: [], pairs: [] };
  const emitter = {
    assembler: new Assembler(),
    agenda: new Agenda(),
    encodes,
    decoding,
    encoding,
    covered,
    entries: [],
    items: new Map(),
  };
  const header = beginProgram(emitter, plan, lowered, pairs);
  if (shape) emitShape(emitter, plan, shape, header);
  return finishProgram(emitter, plan, header, typeof encoded === "string" ? encoded : undefined);
}

export function emitProgram(plan: Plan, lowered: Lowered): Emitted {
  const { shape } = lowered;
  const refusal = plan.encodes ? undefined : "cannot encode: the layout is decodeOnly";
  if (!shape) return emitScheduled(plan, lowered, undefined, refusal);
  const encoded = refusal ?? scheduleEncoding(shape);
  // A member names its cells once for both directions, so those that encoding sets must stay.
  const canDrop = (cell: Cell): boolean => !(encoded instanceof Schedule && encoded.has(cell));
  const decoding = new Schedule("decode", refuseCircle, canDrop).addAll(shape.block.roots.decode);
  return emitScheduled(plan, lowered, decoding, encoded);
}
