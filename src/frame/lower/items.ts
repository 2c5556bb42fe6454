// Tagged items. Decoding searches the frame for them. Encoding writes one after another, each case that
// the record has the fields for.
import { malformed } from "../../base/spec.js";
import { Action } from "../../kernel/frame/steps-contract.js";
import type { ItemsPlan, NumberPlan } from "../check/plan.js";
import {
  after,
  and,
  anyOf,
  choose,
  get,
  guard,
  NO_STEPS,
  not,
  offsetBy,
  operate,
  or,
  orElse,
  plain,
  positionOf,
  sequence,
  truth,
} from "./code.js";
import { verify } from "./conditions.js";
import { presencesOf } from "./derive.js";
import { gather } from "./gather.js";
import {
  addRoot,
  type CaseSite,
  type Cell,
  type Code,
  createBlock,
  type Direction,
  type MemberPlan,
  type Place,
} from "./graph.js";
import { addExtent, advance, endOf, shifted, testEnd } from "./place.js";
import { createCell, createScope, type Node, type Scope } from "./scope.js";

function listedNodes(scope: Scope): Node[] {
  return scope.nodes.filter(({ field }) => !field.isHidden);
}

function nameOf(scope: Scope): string | undefined {
  return listedNodes(scope)[0]?.field.name;
}

/** Whether encoding cannot do without a field of a case that it writes. */
function isNeeded({ field, when, scope, value }: Node): boolean {
  const canBeBlank =
    field.shape === "number"
      ? field.missing.length > 0 || field.valid
      : field.shape === "bytes" && field.valid;
  return when === scope.when && !value && !canBeBlank;
}

/** The conditions of the earlier cases that carry the field which a case starts with. */
function rivalsOf(node: Node, scope: Scope): Cell[] {
  const cases = node.inner as Scope[];
  const name = nameOf(scope);
  const rivals: Cell[] = [];
  for (let i = 0; cases[i] !== scope; i++) {
    const carries = listedNodes(cases[i]).some(({ field }) => field.name === name);
    if (carries) rivals.push(cases[i].when as Cell);
  }
  return rivals;
}

/** Whether the record has the fields for a case, and no earlier case has carried the first of them. */
function isWritten(node: Node, scope: Scope): Code {
  const nodes = listedNodes(scope);
  const needed = presencesOf(nodes.filter(isNeeded));
  const rivals = rivalsOf(node, scope);
  let code = guard(node.when, anyOf(presencesOf(nodes)));
  for (let i = 0; i < needed.length; i++) code = and(code, needed[i]);
  for (let i = 0; i < rivals.length; i++) code = and(code, not(orElse(rivals[i], 0)));
  return code;
}

/** The scope of the next case, whose fields are to be lowered in it. */
export function beginCase(node: Node, field: ItemsPlan, start: Place): Scope {
  const block = createBlock(node.scope.block);
  const define = (direction: Direction): Code =>
    direction === "decode"
      ? NO_STEPS
      : guard(isWritten(node, scope), positionOf(shifted(start, field.headerSize)));
  const place = createCell(block, field.where, node.scope.frame.plan.encodes ? define : undefined);
  const scope: Scope = createScope(node.scope, { cell: place, offset: 0 }, place, {
    block,
    isCase: true,
  });
  (node.inner ??= []).push(scope);
  return scope;
}

/** Has encoding write a case's tag or its length. */
function addHeader(scope: Scope, field: NumberPlan, headerSize: number, define: () => Code): void {
  const value = createCell(scope.block, field.where, define);
  const place = shifted(scope.start, (field.at as number) - headerSize);
  addRoot(value, "encode");
  scope.block.derived.push({ field, place, when: scope.when, value, isOptional: false });
}

/** Finishes a case that began at `start`. Gives where the next one starts, in encoding. */
export function endCase(field: ItemsPlan, tag: number, scope: Scope, start: Place): Place {
  const { block } = scope;
  const place = scope.when as Cell;
  const end = endOf(scope, field.where);
  if (field.length) {
    scope.statedEnd = end;
  } else {
    block.result = positionOf(end);
    addRoot(end.cell, "decode");
  }
  if (nameOf(scope) === undefined || !scope.frame.plan.encodes) return start;
  addRoot(place, "encode");
  if (!end.offset) testEnd(scope, place, end, field.where);
  addHeader(scope, field.tag, field.headerSize, () => get(tag));
  if (field.length) {
    const size = (): Code =>
      offsetBy(operate(positionOf(end), Action.Subtract, place), field.overhead);
    addHeader(scope, field.length, field.headerSize, size);
  }
  return {
    cell: createCell(block, field.where, () => choose(place, positionOf(end), positionOf(start))),
    offset: 0,
  };
}

/** The members that the cases add to the record. Those of one name follow each other. */
export function membersOfItems({ inner = [] }: Node): MemberPlan[] {
  const groups: MemberPlan[][] = [];
  inner.forEach((scope) =>
    listedNodes(scope).forEach(({ field, member }) => {
      const group = groups.find((each) => each[0].field.name === field.name);
      if (group) group.push({ ...(member as MemberPlan), isAlternative: true });
      else groups.push([member as MemberPlan]);
    }),
  );
  return gather(groups, (group) => {
    const isPlain = ({ field, list }: MemberPlan): boolean =>
      field.shape === "number" && !field.isLimbs && !list;
    if (group.length > 1 && !group.every(isPlain)) {
      malformed(group[0].field.where, "several cases can fill only a number or a bool");
    }
    return group;
  });
}

/** No field that the record has may go unwritten. */
function verifyCarried(node: Node, cases: readonly Scope[]): void {
  const nodes = gather(cases, listedNodes);
  nodes.forEach(({ field, member }, index) => {
    const carriers = nodes.filter((other) => other.field.name === field.name);
    if (carriers[0] !== nodes[index]) return;
    const isCarried = (): Code => anyOf(carriers.map(({ scope }) => truth(scope.when as Cell)));
    verify(node.scope, field.where, () =>
      guard(node.when, or(not(member?.presence as Cell), isCarried())),
    );
  });
}

/** Finishes tagged items from `start`, whose last case ends at `last` in encoding. */
export function endItems(node: Node, field: ItemsPlan, start: Place, last: Place): void {
  const { scope, when, inner = [] } = node;
  const { block } = scope;
  const cases = inner.map((each, i): CaseSite => {
    const { tags } = field.cases[i];
    return { tags, place: each.when as Cell, block: each.block, name: nameOf(each) };
  });
  const fixed = (encoded: () => Code): Cell =>
    createCell(block, field.where, (direction) => (direction === "decode" ? NO_STEPS : encoded()));
  const site = { field, cases, ignored: fixed(() => get(0)), unknownTag: fixed(() => guard(0, 0)) };
  const reach = testEnd(scope, when, start, field.where);
  const end = createCell(block, field.where, (direction) => {
    if (direction === "encode") return positionOf(last);
    const roots = gather(inner, (each) => each.block.roots.decode).concat(reach);
    return sequence([
      after(roots),
      guard(when, sequence([positionOf(start), plain(Action.Items, { items: site })])),
    ]);
  });
  node.items = { site, end };
  scope.frame.usesEnd = true;
  addExtent(scope, end);
  advance(node, { cell: end, offset: 0 });
  verifyCarried(node, inner);
}
