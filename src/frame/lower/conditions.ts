// The keys that decide whether a field is there, and how much of it: `when`, `valid` and amounts.
import { Action } from "../../kernel/frame/steps-contract.js";
import type { Amount, Formula, Requirement } from "../check/plan.js";
import {
  and,
  anyOf,
  demand,
  get,
  guard,
  NO_STEPS,
  not,
  operate,
  or,
  orElse,
  positionOf,
  truth,
  within,
} from "./code.js";
import { presencesOf, refuseEncoding } from "./derive.js";
import { namesHidden, namesLength } from "./formula.js";
import {
  addRoot,
  type Cell,
  type Code,
  type FaultPlan,
  type MemberPlan,
  type Place,
} from "./graph.js";
import {
  type Condition,
  createCell,
  createTest,
  createUse,
  type Node,
  type Scope,
} from "./scope.js";

/** Has encoding fail where `define` gives 0. */
export function verify(scope: Scope, where: string, define: () => Code | undefined): void {
  if (!scope.frame.plan.encodes) return;
  const test = createTest(scope.block, where, () => {
    const fault: FaultPlan = ["Overflow", `${where} would not read back as the record has it`];
    const code = define();
    return code ? guard(scope.when, demand(code, fault)) : NO_STEPS;
  });
  addRoot(test, "encode");
}

function both(outer: Cell | undefined, code: Code): Code {
  return outer ? and(outer, code) : code;
}

function createCondition(scope: Scope, formula: Formula): Condition {
  const nodes: Node[] = [];
  const use = createUse(scope, formula, "when", nodes);
  const isPresent = (): Code => anyOf(presencesOf(nodes));
  const cell = createCell(scope.block, formula.where, (direction) => {
    if (direction === "decode" || !namesLength(use)) return both(scope.when, use.code);
    // The frame's length is not known yet.
    if (!presencesOf(nodes).length)
      refuseEncoding(nodes[0], "it is hidden, and its when names $length");
    return both(scope.when, isPresent());
  });
  verify(scope, formula.where, () => {
    if (namesLength(use)) return operate(truth(use.code), Action.Equal, isPresent());
    return namesHidden(use) ? or(not(isPresent()), truth(cell)) : undefined;
  });
  addRoot(cell);
  return { use, cell, nodes };
}

/** Puts a field under its `when`. */
export function applyWhen(node: Node, formula: Formula | undefined): void {
  if (!formula) return;
  const conditions = (node.scope.conditions ??= []);
  let condition = conditions.find(({ use }) => use.formula.text === formula.text);
  if (!condition) conditions.push((condition = createCondition(node.scope, formula)));
  condition.nodes.push(node);
  node.when = condition.cell;
}

/**
 * The cell that tells whether a field has a reading. A field that the record holds is written whether
 * it has one or not, and `hasMissing` says that it can show so itself.
 */
export function applyValid(
  node: Node,
  formula: Formula | undefined,
  hasMissing: boolean,
): Cell | undefined {
  const { scope, when, field, member } = node;
  if (!formula) return when;
  const use = createUse(scope, formula, "valid", [node]);
  const presence = field.isHidden || node.value ? undefined : member?.presence;
  if (presence) {
    verify(scope, field.where, () => {
      const isValid = truth(use.code);
      return guard(
        when,
        hasMissing ? or(not(presence), isValid) : operate(isValid, Action.Equal, presence),
      );
    });
  }
  const reading = createCell(scope.block, field.where, (direction) =>
    direction === "encode" && presence ? get(when ?? 1) : both(when, use.code),
  );
  addRoot(reading, field.isHidden || node.value ? "decode" : undefined);
  return reading;
}

export interface AmountKeys {
  readonly amount: Amount;
  readonly most: number;
  /** "items" or "bytes". */
  readonly unit: string;
  /** How many there are to the end of the frame, in decoding. */
  readonly rest: () => Code;
}

export function tooMany(where: string, most: number, unit: string): FaultPlan {
  return ["Overflow", `${where} takes 0 to ${most} ${unit}`];
}

/** The case around a scope, if there is one. */
function caseAround(scope: Scope | undefined): Scope | undefined {
  while (scope && !scope.isCase) scope = scope.outer;
  return scope;
}

function hasFixedEnd(scope: Scope): boolean {
  return scope.frame.plan.size !== undefined && !caseAround(scope);
}

/** What takes the rest must stop where its frame or its item does, or it would read back longer. */
export function verifyRest({ scope, field, when }: Node, end: Place): void {
  const { plan, size } = scope.frame;
  if (field.isHidden || plan.sentence) return;
  verify(scope, field.where, () => {
    const last = caseAround(scope)?.statedEnd ?? { cell: size, offset: -plan.rules.trailer };
    return guard(when, operate(positionOf(end), Action.Equal, positionOf(last)));
  });
}

/** The cell for how many items or bytes a member has. */
export function createAmount(
  node: Node,
  member: MemberPlan,
  { amount, most, unit, rest }: AmountKeys,
): Cell {
  const { scope, when, field } = node;
  if (typeof amount === "number") return createCell(scope.block, field.where, () => get(amount));
  const given = (): Code => (field.isHidden ? get(0) : get(member.input as Cell));
  const bounded = (code: Code): Code =>
    guard(when, within(code, 0, most, tooMany(field.where, most, unit)));
  if (amount === "rest") {
    // Text is padded to the end of a frame of a fixed size.
    const fills = unit === "bytes" && hasFixedEnd(scope);
    return createCell(scope.block, field.where, (direction) =>
      bounded(direction === "decode" || fills ? rest() : orElse(given(), 0)),
    );
  }
  const use = createUse(scope, amount, "amount", [node]);
  const cell = createCell(scope.block, field.where, (direction) =>
    bounded(direction === "encode" && namesLength(use) ? given() : use.code),
  );
  verify(scope, field.where, () => {
    if (namesLength(use)) return guard(when, operate(use.code, Action.Equal, orElse(given(), -1)));
    if (field.isHidden || !namesHidden(use)) return undefined;
    return guard(
      when,
      or(not(member.presence as Cell), operate(orElse(cell, -1), Action.GreaterOrEqual, 0)),
    );
  });
  return cell;
}

/** These come before the scope's fields, so that each fails ahead of any field that it does not name. */
export function addRequirements(scope: Scope, requirements: readonly Requirement[]): void {
  requirements.forEach(({ formula, kind, message }) => {
    const use = createUse(scope, formula, "requirement", []);
    const define = (): Code => guard(scope.when, demand(use.code, [kind, message]));
    addRoot(createTest(scope.block, formula.where, define));
  });
}
