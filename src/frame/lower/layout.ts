// The second stage: from a plan to its members and the cells that they depend on.
import { malformed } from "../../base/spec.js";
import { Model } from "../../kernel/bytes/contract.js";
import { Action } from "../../kernel/frame/steps-contract.js";
import { Agenda } from "../agenda.js";
import type {
  Body,
  CasePlan,
  FieldPlan,
  GroupPlan,
  ItemsPlan,
  NumberPlan,
  Plan,
  SentencePlan,
} from "../check/plan.js";
import { after, get, NO_STEPS, offsetBy, operate, orElse, plain, sequence } from "./code.js";
import { addRequirements, applyWhen, verify } from "./conditions.js";
import { bindNames, namesHidden } from "./formula.js";
import {
  type Cell,
  type Code,
  createBlock,
  type FaultPlan,
  type Lowered,
  type MemberPlan,
  type Place,
  type Shape,
} from "./graph.js";
import { beginCase, endCase, endItems, membersOfItems } from "./items.js";
import { addDerived, createMember, lowerBytes, lowerNumber } from "./leaves.js";
import { beginList, endList } from "./lists.js";
import { advance, endOf, startOf, testEnd } from "./place.js";
import {
  createCell,
  createScope,
  createTest,
  createUse,
  type Frame,
  NO_USES,
  type Node,
  type Scope,
} from "./scope.js";

function membersOf({ nodes }: Scope): MemberPlan[] {
  let members: MemberPlan[] = [];
  for (let i = 0; i < nodes.length; i++) {
    const { field, member, items } = nodes[i];
    if (!items) {
      if (!field.isHidden) members.push(member as MemberPlan);
      continue;
    }
    const tagged = membersOfItems(nodes[i]);
    const isTaken = ({ field: { name } }: MemberPlan): boolean =>
      nodes.some((other) => other.field.name === name && !other.items) ||
      members.some((other) => other.field.name === name);
    const clash = tagged.find(isTaken);
    if (clash) malformed(clash.field.where, "is both in a case and beside its tagged items");
    members = members.concat(tagged);
  }
  return members;
}

function endGroup(node: Node, field: GroupPlan, member: MemberPlan, inner: Scope): void {
  member.members = membersOf(inner);
  const end = endOf(inner, field.where);
  // Its size may reach past the fields that are present.
  if (field.fields.some(({ at, when }) => at !== undefined && when))
    testEnd(node.scope, node.when, end, field.where);
  advance(node, end);
}

function lowerGroup(node: Node, field: GroupPlan, start: Place): void {
  const member = createMember(node, field, start);
  const inner = createScope(node.scope, start, node.when);
  node.inner = [inner];
  inner.frame.agenda.next([
    () => lowerBody(inner, field),
    () => endGroup(node, field, member, inner),
  ]);
}

function lowerItems(node: Node, field: ItemsPlan, start: Place): void {
  const { agenda } = node.scope.frame;
  let next = start;
  const taskFor = (plan: CasePlan) => (): void => {
    const scope = beginCase(node, field, next);
    agenda.next([
      () => lowerBody(scope, plan),
      () => (next = endCase(field, plan.tags[0], scope, next)),
    ]);
  };
  agenda.next(field.cases.map(taskFor).concat(() => endItems(node, field, start, next)));
}

function lowerNode(node: Node, start: Place): void {
  const { field } = node;
  if (field.shape === "number") return lowerNumber(node, field, start);
  if (field.shape === "bytes") return lowerBytes(node, field, start);
  return field.shape === "group" ? lowerGroup(node, field, start) : lowerItems(node, field, start);
}

function lowerField(scope: Scope, field: FieldPlan): void {
  const node: Node = { field, scope, when: scope.when, uses: NO_USES };
  scope.nodes.push(node);
  applyWhen(node, field.when);
  // A formula has no place. In a case, its item's tells which of several came last.
  const start = field.shape === "number" && field.value ? scope.start : startOf(node);
  if (field.shape === "items" || field.count === undefined) return lowerNode(node, start);
  const item = beginList(node);
  scope.frame.agenda.next([
    () => lowerNode(item, item.scope.start),
    () => endList(node, field, start, item),
  ]);
}

function lowerBody(scope: Scope, { fields, requires }: Body): void {
  addRequirements(scope, requires);
  scope.frame.agenda.next(fields.map((field) => () => lowerField(scope, field)));
}

export function tooLong(plan: Plan): FaultPlan {
  return ["Overflow", `the frame is longer than ${plan.maxSize} bytes`];
}

/** The characters that follow a sentence's last field. */
function endingOf({ model, ending }: SentencePlan): number {
  return (model ? 1 + ((model[Model.Width] + 3) >> 2) : 0) + ending.length;
}

/** The size of the frame that encoding writes, but for a sentence's checksum and ending. */
function defineSize({ plan, extents, stated }: Frame): Code {
  if (plan.size !== undefined) return get(plan.size);
  const fault = tooLong(plan);
  const front = sequence([
    get(plan.rules.front),
    plain(Action.Reach, { literal: 0, faults: [fault] }),
  ]);
  const least = offsetBy(
    sequence([after(extents), front, plain(Action.Extent)]),
    plan.rules.trailer,
  );
  if (!stated || namesHidden(stated)) return least;
  const short: FaultPlan = ["Overflow", "the fields do not fit the frame's length"];
  return operate(
    operate(orElse(stated.code, -1), Action.AtLeast, least, [short]),
    Action.AtMost,
    plan.maxSize,
    [fault],
  );
}

function defineStatedSize({ plan, stated }: Frame): Code {
  if (!stated) return plain(Action.SentenceEnd);
  const short: FaultPlan = ["Truncated", "the frame's length is too short for it"];
  return operate(
    operate(orElse(stated.code, -1), Action.AtLeast, 0, [short]),
    Action.AtMost,
    plan.maxSize,
    [tooLong(plan)],
  );
}

/** The scope of the whole frame, with the lowering of its fields on the agenda. */
function beginFrame(plan: Plan): Scope {
  const block = createBlock();
  const size: Cell = createCell(block, "$length", (direction) =>
    direction === "decode" ? NO_STEPS : defineSize(frame),
  );
  const parameters = plan.parameters.map(({ name }) => createCell(block, `parameter "${name}"`));
  const frame: Frame = {
    plan,
    agenda: new Agenda(),
    size,
    parameters,
    uses: [],
    extents: [],
    hidden: [],
    usesEnd: false,
  };
  const start = { offset: plan.sentence ? plan.rules.front : 0 };
  const scope = createScope({ frame, block, tested: { size: 0 } }, start, undefined, {
    outer: undefined,
  });
  frame.stated = plan.length && createUse(scope, plan.length, "size", []);
  lowerBody(scope, plan);
  return scope;
}

function shapeOf(scope: Scope): Shape {
  const { block, frame } = scope;
  const { plan, size, stated, parameters, usesEnd } = frame;
  if (stated)
    verify(scope, "the frame's length", () => operate(orElse(stated.code, -1), Action.Equal, size));
  block.result = plan.sentence
    ? operate(offsetBy(size, endingOf(plan.sentence)), Action.AtMost, plan.maxSize, [tooLong(plan)])
    : get(size);
  const statedSize =
    (stated ?? plan.sentence) &&
    createTest(block, "the frame's length", () => defineStatedSize(frame));
  return { block, size, statedSize, parameters, usesEnd };
}

function lowerVarying(plan: Plan): Lowered {
  const scope = beginFrame(plan);
  const { agenda, uses, hidden } = scope.frame;
  agenda.run();
  for (let i = 0; i < uses.length; i++) bindNames(uses[i]);
  for (let i = 0; i < hidden.length; i++) addDerived(hidden[i]);
  return { members: membersOf(scope), shape: shapeOf(scope) };
}

function isPlain(field: FieldPlan): field is NumberPlan {
  return (
    field.shape === "number" &&
    !(field.when ?? field.valid ?? field.value ?? field.exponent) &&
    field.count === undefined
  );
}

export function lowerLayout(plan: Plan): Lowered {
  const { size, fields } = plan;
  if (
    size === undefined ||
    plan.requires.length ||
    plan.parameters.length ||
    !fields.every(isPlain)
  ) {
    return lowerVarying(plan);
  }
  // A frame of one shape needs no cells, and runs on the smallest part of the kernel.
  const members: MemberPlan[] = [];
  let next = 0;
  fields.forEach((field) => {
    const offset = field.at ?? next;
    next = offset + field.wire.size;
    if (next > size) malformed(field.where, "reaches past the end of the frame");
    if (!field.isHidden)
      members.push({ field, place: { offset }, isOptional: field.missing.length > 0 });
  });
  return { members };
}
