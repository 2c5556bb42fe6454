// From an expression to its steps: what each name stands for, and what each operator can fail by.
import { nearestName } from "../../base/nearest.js";
import { malformed } from "../../base/spec.js";
import { isFloating } from "../../kernel/frame/member.js";
import { Action } from "../../kernel/frame/steps-contract.js";
import type { Logic } from "../check/plan.js";
import {
  after,
  and,
  conditional,
  get,
  literalOf,
  NO_STEPS,
  not,
  operate,
  or,
  orElse,
  sequence,
  wide,
} from "./code.js";
import { gather } from "./gather.js";
import { addRoot, type Code, type FaultPlan } from "./graph.js";
import type { Node, Scope, Use } from "./scope.js";

const LENGTH = "$length";

/** The fields of a scope, and those of its tagged items. */
function nodesOf(scope: Scope): Node[] {
  const cases = gather(scope.nodes, (node) => (node.items && node.inner) || []);
  return cases.reduce((all, inner) => all.concat(inner.nodes), scope.nodes);
}

function refuse({ formula }: Use, name: string, problem: string): never {
  return malformed(formula.where, `${formula.key} names "${name}", ${problem}`);
}

function findIn(scope: Scope, name: string, use: Use): Node | undefined {
  const own = scope.nodes.find(({ field }) => field.name === name);
  const found = own ? [own] : nodesOf(scope).filter(({ field }) => field.name === name);
  if (found.length > 1) refuse(use, name, "which several cases have");
  return found[0];
}

function refuseUnknown(use: Use, name: string, known: readonly string[]): never {
  const near = nearestName(name, known);
  return refuse(use, name, `which is unknown${near ? `: did you mean "${near}"?` : ""}`);
}

function namesAround(use: Use): string[] {
  let names = use.scope.frame.plan.parameters.map(({ name }) => name).concat(LENGTH);
  for (let scope: Scope | undefined = use.scope; scope; scope = scope.outer) {
    names = nodesOf(scope)
      .map(({ field }) => field.name)
      .concat(names);
  }
  return names;
}

/** A field within a case has its value only once the items have been found. */
function searchAround(node: Node, use: Use): Code {
  for (let scope: Scope | undefined = use.scope; scope; scope = scope.outer) {
    if (scope.block === node.scope.block) return NO_STEPS;
  }
  let scope = node.scope;
  while (!scope.isCase) scope = scope.outer as Scope;
  const owner = (scope.outer as Scope).nodes.find(({ inner }) => inner?.includes(scope));
  addRoot(node.raw, "decode");
  return after(owner?.items ? [owner.items.end] : []);
}

function bindField(use: Use, index: number, first: Node, name: string): Code {
  const path = name.split(".");
  let node = first;
  for (let i = 1; i < path.length; i++) {
    const { items, inner, field } = node;
    if (field.count !== undefined) refuse(use, name, "which lies in a list");
    if (items && i === path.length - 1 && (path[i] === "ignored" || path[i] === "unknown")) {
      const cell = path[i] === "ignored" ? items.site.ignored : items.site.unknownTag;
      return sequence([after([items.end]), get(cell)]);
    }
    const prefix = path.slice(0, i).join(".");
    const known = items
      ? ["ignored", "unknown"]
      : inner
        ? nodesOf(inner[0]).map((each) => each.field.name)
        : [];
    node =
      (!items && inner && findIn(inner[0], path[i], use)) ||
      refuseUnknown(
        use,
        name,
        known.map((each) => `${prefix}.${each}`),
      );
  }
  const { field, raw } = node;
  if (!raw || field.shape !== "number" || isFloating(field.wire.kind) || field.wire.bits > 64) {
    refuse(use, name, "which is no integer or bool of up to 64 bits");
  }
  const isItself = use.role === "valid" && use.nodes[0] === node;
  use.named[index] = node;
  if (!node.uses.includes(use)) node.uses = node.uses.concat(use);
  return sequence([searchAround(node, use), get((isItself && node.unvalidated) || raw)]);
}

function bindName(use: Use, index: number, name: string): Code {
  const { frame } = use.scope;
  if (name === LENGTH) {
    frame.usesEnd = true;
    return get(frame.size);
  }
  for (let scope: Scope | undefined = use.scope; scope; scope = scope.outer) {
    const node = findIn(scope, name.split(".")[0], use);
    if (node) return bindField(use, index, node, name);
  }
  const parameter = frame.plan.parameters.findIndex((each) => each.name === name);
  if (parameter < 0) refuseUnknown(use, name, namesAround(use));
  return get(frame.parameters[parameter]);
}

/** Whether an expression, or a formula that it names, has a name that passes `test`. */
export function namesAny(
  use: Use,
  test: (node: Node | undefined, name: string) => boolean,
): boolean {
  const uses = [use];
  for (let i = 0; i < uses.length; i++) {
    const { formula, named } = uses[i];
    for (let j = 0; j < formula.tokens.length; j++) {
      const { name } = formula.tokens[j];
      const inner = named[j]?.value;
      if (inner && !uses.includes(inner)) uses.push(inner);
      if (name !== undefined && test(named[j], name)) return true;
    }
  }
  return false;
}

export function namesLength(use: Use): boolean {
  return namesAny(use, (_, name) => name === LENGTH);
}

/** Whether it names bytes that the record does not hold. */
export function namesHidden(use: Use): boolean {
  return namesAny(use, (node) => !!node && node.field.isHidden && !node.value);
}

function faultsOf(action: Action, right: Code, where: string): FaultPlan[] | undefined {
  const overflow: FaultPlan = ["Overflow", `${where} overflows 64 bits`];
  const literal = literalOf(right) ?? -1;
  switch (action) {
    case Action.Divide:
    case Action.Remainder:
      return literal > 0 ? undefined : [overflow, ["DivideByZero", `${where} divides by zero`]];
    case Action.ShiftRight:
      return literal >= 0 && literal < 64 ? undefined : [overflow];
    case Action.Add:
    case Action.Subtract:
    case Action.Multiply:
    case Action.Power:
    case Action.ShiftLeft:
    case Action.ShiftRightUnsigned:
      return [overflow];
    default:
      return undefined;
  }
}

/** Applies an operator to the top of `stack`, and takes its operands off. */
function apply(operator: Action | Logic, stack: Code[], where: string): Code {
  const right = stack.pop() as Code;
  if (operator === "!") return not(right);
  if (operator === "~") return operate(right, Action.Xor, -1);
  if (operator === "negate")
    return operate(right, Action.Multiply, -1, faultsOf(Action.Multiply, right, where));
  const left = stack.pop() as Code;
  if (operator === "&&") return and(left, right);
  if (operator === "||") return or(left, right);
  if (operator === "??") return orElse(left, right);
  if (operator === "?:") return conditional(stack.pop() as Code, left, right);
  return operate(left, operator, right, faultsOf(operator, right, where));
}

/** Gives an expression its code. Its names are looked up from the nearest scope outward. */
export function bindNames(use: Use): void {
  const { tokens, where } = use.formula;
  const stack: Code[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const { name, literal, operator } = tokens[i];
    if (operator !== undefined) stack.push(apply(operator, stack, where));
    else stack.push(literal ? wide(literal) : bindName(use, i, name as string));
  }
  use.code = stack[0];
}
