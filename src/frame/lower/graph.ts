// The second stage's result: where each member lies, and the cells that this depends on.
//
// Each cell is set once, by code that may differ between decoding and encoding. Cells are defined on
// demand, so a field may name a later one, and what nothing needs costs nothing.
import type { Action, Source } from "../../kernel/frame/steps-contract.js";
import type { BytesPlan, GroupPlan, ItemsPlan, Limbs, NumberPlan } from "../check/plan.js";

export type Direction = "decode" | "encode";

/** A kind and a message. */
export type FaultPlan = readonly [kind: string, message: string];

export interface Instruction {
  readonly action: Action;
  readonly source: Source;
  /** The operand is the first of these that it has. */
  readonly cell?: Cell;
  readonly temporary?: number;
  readonly member?: MemberPlan;
  readonly items?: ItemsSite;
  readonly wide?: Limbs;
  readonly literal?: number;
  readonly faults?: readonly FaultPlan[];
}

/** Steps that leave a value in the accumulator. */
export interface Code {
  readonly steps: readonly Instruction[];
  /** How many temporary cells they use. */
  readonly temporaries: number;
  /** What must come first, besides the cells that they read. */
  readonly needs: readonly Cell[];
}

export interface Cell {
  /** The part that it belongs to, to name the members of a circle. */
  readonly where: string;
  readonly block: Block;
  /** False for a test, whose value is not wanted. */
  readonly isKept: boolean;
  /** Code with no steps stands for a cell that the kernel sets. */
  define(direction: Direction): Code;
  /** A test that only runs this block, and is left out where that has no steps. */
  readonly body?: Block;
}

/** Steps that run together: the frame's, a list item's or a case's. */
export interface Block {
  /** For a case, the block that takes its steps in encoding. */
  readonly host?: Block;
  /** The cells that must be worked out, in order. */
  readonly roots: Record<Direction, Cell[]>;
  /** Hidden fields, tags and lengths. */
  readonly derived: MemberPlan[];
  /** What comes last, and gives an item's end. */
  result?: Code;
}

/** An offset from a cell, or from the frame's start. */
export interface Place {
  readonly cell?: Cell;
  readonly offset: number;
}

export interface MemberPlan {
  readonly field: NumberPlan | BytesPlan | GroupPlan;
  readonly place: Place;
  /** Its cells, as `Binding` has them. */
  when?: Cell;
  value?: Cell;
  exponent?: Cell;
  input?: Cell;
  presence?: Cell;
  isOptional: boolean;
  isAlternative?: boolean;
  /** A group's. */
  members?: MemberPlan[];
  list?: ListSite;
}

export interface ListSite {
  readonly item: MemberPlan;
  readonly block: Block;
  readonly base: Cell;
  /** 0 where items differ in size. */
  readonly stride: number;
}

export interface CaseSite {
  readonly tags: readonly number[];
  readonly place: Cell;
  readonly block: Block;
  /** The first name that it fills. */
  readonly name: string | undefined;
}

export interface ItemsSite {
  readonly field: ItemsPlan;
  readonly cases: readonly CaseSite[];
  readonly ignored: Cell;
  readonly unknownTag: Cell;
}

/** What only a frame whose shape varies has. */
export interface Shape {
  readonly block: Block;
  /** The frame's size. */
  readonly size: Cell;
  /** The same, as the frame states it. */
  readonly statedSize: Cell | undefined;
  readonly parameters: readonly Cell[];
  /** Whether it matters to the fields where the frame ends. */
  readonly usesEnd: boolean;
}

export interface Lowered {
  readonly members: readonly MemberPlan[];
  readonly shape?: Shape;
}

/** Thrown where the bytes do not follow from the record. The layout then only decodes. */
export class NotEncodable extends TypeError {}

/** A case shares the lists for encoding with its `host`. */
export function createBlock(host?: Block): Block {
  const roots = { decode: [], encode: host?.roots.encode ?? [] };
  return { host, roots, derived: host?.derived ?? [] };
}

export function blockIn(block: Block, direction: Direction): Block {
  return direction === "encode" ? (block.host ?? block) : block;
}

/** Has `cell` worked out, in one direction or in both. */
export function addRoot(cell: Cell | undefined, only?: Direction): void {
  if (!cell) return;
  if (only !== "encode") cell.block.roots.decode.push(cell);
  if (only !== "decode") cell.block.roots.encode.push(cell);
}
