// A field or a group with a `count`.
import { malformed } from "../../base/spec.js";
import { Action } from "../../kernel/frame/steps-contract.js";
import type { Amount, FieldPlan } from "../check/plan.js";
import {
  after,
  get,
  guard,
  offsetBy,
  operate,
  orElse,
  plain,
  positionOf,
  sequence,
  unless,
} from "./code.js";
import { createAmount, tooMany, verifyRest } from "./conditions.js";
import { refuseEncoding } from "./derive.js";
import { gather } from "./gather.js";
import {
  addRoot,
  type Cell,
  type Code,
  createBlock,
  type Direction,
  type FaultPlan,
  type ListSite,
  type MemberPlan,
  type Place,
} from "./graph.js";
import { createMember } from "./leaves.js";
import { addExtent, advance, endOf, shifted, take, takeUpTo } from "./place.js";
import { createCell, createScope, NO_USES, type Node, type Scope } from "./scope.js";

/** The columns of a sentence that each item takes, or NaN where that varies. */
function columnsOf(field: FieldPlan): number {
  if (field.shape !== "group") return field.shape === "number" && field.value ? 0 : 1;
  let total = 0;
  for (let i = 0; i < field.fields.length; i++) {
    const inner = field.fields[i];
    const each = columnsOf(inner);
    const count = typeof inner.count === "number" ? inner.count : inner.count ? NaN : 1;
    total += inner.when && each ? NaN : each * count;
  }
  return total;
}

/** The scope of a list's item, with that item's node to be lowered in it. */
export function beginList({ scope, field }: Node): Node {
  const block = createBlock();
  const base = createCell(block, field.where);
  const inner = createScope(scope, { cell: base, offset: 0 }, undefined, {
    block,
    tested: { base, size: 0 },
  });
  const item: Node = {
    field: { ...field, at: undefined, count: undefined },
    scope: inner,
    when: undefined,
    uses: NO_USES,
  };
  inner.nodes.push(item);
  return item;
}

function siteOf(item: Node): ListSite {
  const { block, start, tested } = item.scope;
  const end = endOf(item.scope, item.field.where);
  tested.size = end.cell === start.cell ? end.offset : 0;
  if (!tested.size) block.result = positionOf(end);
  return { item: item.member as MemberPlan, block, base: start.cell as Cell, stride: tested.size };
}

/** How many items there are from `start` on, or undefined where only reading them can tell. */
function restOf(
  { frame }: Scope,
  field: FieldPlan,
  start: Place,
  { stride }: ListSite,
): Code | undefined {
  frame.usesEnd = true;
  const columns = frame.plan.sentence ? columnsOf(field) : undefined;
  if (columns)
    return operate(
      sequence([positionOf(start), plain(Action.CountColumns)]),
      Action.Divide,
      columns,
    );
  if (frame.plan.sentence)
    malformed(field.where, "to fill the rest, each item must have as many fields");
  if (!stride) return undefined;
  // A last item that is cut short is counted, and so found to be.
  return operate(
    offsetBy(sequence([positionOf(start), plain(Action.Rest)]), stride - 1),
    Action.Divide,
    stride,
  );
}

/** Goes over `count` items, and gives their end. */
function walk(member: MemberPlan, site: ListSite, count: Code, direction: Direction): Code {
  const { where, max = 0 } = member.field;
  const faults: FaultPlan[] = [
    tooMany(where, max, "items"),
    ["Mismatch", `an item of ${where} takes no bytes`],
  ];
  const inner = site.block.roots[direction].concat(member.place.cell ?? []);
  const results = gather(site.block.result?.steps ?? [], ({ cell }) => (cell ? [cell] : []));
  return sequence([
    after(inner.concat(results)),
    unless(count, Action.SkipIfNothing, plain(Action.List, { member, faults })),
  ]);
}

/** The end of a hidden list whose items vary in size, in encoding. A sentence has them blank. */
function passOver(node: Node, start: Place, count: Cell): Code {
  if (!node.scope.frame.plan.sentence)
    refuseEncoding(node, "it is hidden, and its items vary in size");
  return guard(node.when, operate(orElse(count, 0), Action.Add, positionOf(start)));
}

/** Lowers a list, once its item has been. */
export function endList(node: Node, field: MemberPlan["field"], start: Place, item: Node): void {
  const { scope, when } = node;
  const { where } = field;
  const amount = field.count as Amount;
  const member = createMember(node, field, start);
  const site = (member.list = siteOf(item));
  const last = endOf(item.scope, where);
  if (amount === "rest" && last.cell === site.base && !last.offset) {
    malformed(where, "an item that takes no bytes cannot fill the rest");
  }
  const rest = amount === "rest" ? restOf(scope, field, start, site) : undefined;
  const isOpen = amount === "rest" && !rest;
  const stated = createAmount(node, member, {
    amount,
    most: field.max as number,
    unit: "items",
    rest: () => rest as Code,
  });
  member.isOptional ||= typeof amount === "object";

  if (site.stride) {
    const size = (): Code => operate(orElse(stated, 0), Action.Multiply, site.stride);
    const define = (): Code => guard(when, operate(size(), Action.Add, positionOf(start)));
    const end =
      typeof amount === "number"
        ? shifted(start, amount * site.stride)
        : { cell: createCell(scope.block, where, define), offset: 0 };
    take(node, end);
    if (amount === "rest") verifyRest(node, end);
    // Encoding runs the items' steps as it writes them.
    const test = (direction: Direction): Code => {
      const code = sequence([
        after([node.reach as Cell]),
        guard(when, walk(member, site, get(stated), direction)),
      ]);
      return direction === "decode" ? code : after(code.needs);
    };
    addRoot({ where, block: scope.block, isKept: false, define: test, body: site.block });
    return addRoot((member.value = stated));
  }

  const end = createCell(scope.block, where, (direction) => {
    if (field.isHidden && direction === "encode") return passOver(node, start, stated);
    const count = isOpen && direction === "decode" ? get(-1) : get(stated);
    return guard(when, orElse(walk(member, site, count, direction), positionOf(start)));
  });
  addExtent(scope, end);
  if (field.isHidden && scope.frame.plan.sentence) takeUpTo(node, end);
  else advance(node, { cell: end, offset: 0 });
  if (amount === "rest") verifyRest(node, { cell: end, offset: 0 });
  // The kernel counts the items of an open list as it finds them.
  const counted = createCell(scope.block, where, (direction) =>
    direction === "decode" ? after([end]) : get(stated),
  );
  addRoot((member.value = isOpen ? counted : stated));
}
