// Scopes, the fields in them, and the places where expressions name those.
import type { Agenda } from "../agenda.js";
import type { FieldPlan, Formula, Plan } from "../check/plan.js";
import { NO_STEPS } from "./code.js";
import type { Block, Cell, Code, Direction, ItemsSite, MemberPlan, Place } from "./graph.js";

/** The frame that is being lowered. */
export interface Frame {
  readonly plan: Plan;
  readonly agenda: Agenda;
  /** Its `length`. */
  stated?: Use;
  readonly size: Cell;
  readonly parameters: readonly Cell[];
  readonly uses: Use[];
  /** The tests that the frame's size in encoding must wait for. */
  readonly extents: Cell[];
  /** The hidden numbers that have bytes. Encoding writes those that an expression names. */
  readonly hidden: Node[];
  usesEnd: boolean;
}

/** Where the next field starts: at `place`, if `when` is true or left out. */
export interface Cursor {
  readonly place: Place;
  readonly when?: Cell;
  readonly otherwise?: Cursor;
  /** The two as one place, once that is asked for. */
  joined?: Place;
}

/** The test that fields in a row, from one cell and under one condition, end within the frame. */
export interface Stretch extends Cell {
  readonly scope: Scope;
  readonly base: Cell | undefined;
  readonly when: Cell | undefined;
  readonly ends: { readonly offset: number; readonly where: string }[];
}

/** A `when`, which the fields of a scope share where they spell it alike. */
export interface Condition {
  readonly use: Use;
  readonly cell: Cell;
  readonly nodes: Node[];
}

/** The fields of a frame, a group, a list's item or a case. */
export interface Scope {
  readonly frame: Frame;
  readonly outer: Scope | undefined;
  readonly block: Block;
  readonly when: Cell | undefined;
  readonly start: Place;
  /** Whether its fields are absent unless a tagged item brings them. */
  readonly isCase: boolean;
  readonly nodes: Node[];
  conditions?: Condition[];
  exponents?: {
    readonly text: string;
    readonly when: Cell | undefined;
    readonly cell: Cell;
  }[];
  cursor: Cursor;
  /** Where the cursor was each time that an `at` moved it. */
  leftCursors?: Cursor[];
  /** The furthest offset from `start` that is known to be reached. */
  furthest: number;
  /** A case's end in encoding, where its item has a length. */
  statedEnd?: Place;
  stretch?: Stretch;
  /** Shared by the scopes of a list's item: how far from `base` the list has tested already. */
  readonly tested: { base?: Cell; size: number };
}

/** A field, as far as it has been lowered. A list and its item each have one. */
export interface Node {
  readonly field: FieldPlan;
  readonly scope: Scope;
  /** Its own condition and those around it. */
  when: Cell | undefined;
  member?: MemberPlan;
  /** The test that its bytes are there. */
  reach?: Cell;
  /** Whether it has a reading: its `when` and its `valid`. */
  reading?: Cell;
  /** What its name stands for; and in its own `valid`, the same before that is applied. */
  raw?: Cell;
  unvalidated?: Cell;
  /** A group's fields, or each case's. */
  inner?: Scope[];
  /** For tagged items. Working out their `end` finds them. */
  items?: { readonly site: ItemsSite; readonly end: Cell };
  /** What encoding writes for a hidden field, or why that does not follow from the record. */
  derived?: Code | string;
  /** A computed field's. */
  value?: Use;
  /** The expressions that name it. */
  uses: readonly Use[];
}

/** Most fields are named by none, and share this. */
export const NO_USES: readonly Use[] = Object.freeze([]);

export type Role = "when" | "valid" | "value" | "exponent" | "amount" | "requirement" | "size";

/** An expression where it stands. */
export interface Use {
  readonly formula: Formula;
  readonly role: Role;
  readonly scope: Scope;
  /** The fields that it is for. */
  readonly nodes: readonly Node[];
  /** Its steps, once its names have been looked up. */
  code: Code;
  /** For each token, the field that it names. */
  readonly named: (Node | undefined)[];
}

export function createScope(
  outer: Pick<Scope, "frame" | "block" | "tested">,
  start: Place,
  when: Cell | undefined,
  own: Partial<Scope> = {},
): Scope {
  const { frame, block, tested } = outer;
  return {
    frame,
    outer: outer as Scope,
    block,
    when,
    start,
    isCase: false,
    tested,
    cursor: { place: start },
    nodes: [],
    furthest: 0,
    ...own,
  };
}

/** Its names are looked up once all the fields are known. */
export function createUse(scope: Scope, formula: Formula, role: Role, nodes: readonly Node[]): Use {
  // With no gaps, which can crash XS's collector.
  const named = formula.tokens.map(() => undefined);
  const use = { formula, role, scope, nodes, code: NO_STEPS, named };
  scope.frame.uses.push(use);
  return use;
}

type Definition = (direction: Direction) => Code;

const setByKernel: Definition = () => NO_STEPS;

export function createCell(block: Block, where: string, define = setByKernel): Cell {
  return { where, block, isKept: true, define };
}

export function createTest(block: Block, where: string, define: Definition): Cell {
  return { where, block, isKept: false, define };
}
