// Where fields start and end, and the tests that they lie within the frame.
import { malformed } from "../../base/spec.js";
import { Action } from "../../kernel/frame/steps-contract.js";
import { choose, get, guard, NO_STEPS, operate, plain, positionOf, sequence } from "./code.js";
import {
  addRoot,
  type Cell,
  type Code,
  type Direction,
  type FaultPlan,
  type Place,
} from "./graph.js";
import {
  createCell,
  createTest,
  type Cursor,
  type Node,
  type Scope,
  type Stretch,
} from "./scope.js";

export function shifted({ cell, offset }: Place, distance: number): Place {
  return { cell, offset: offset + distance };
}

/** The cursor as one place, for a field whose condition is `when`. */
function placeOf(scope: Scope, cursor: Cursor, when: Cell | undefined): Place {
  const { place, when: condition, otherwise } = cursor;
  if (!condition || !otherwise || condition === when) return place;
  const define = (): Code =>
    choose(condition, positionOf(place), positionOf(placeOf(scope, otherwise, undefined)));
  return (cursor.joined ??= { cell: createCell(scope.block, condition.where, define), offset: 0 });
}

export function startOf({ scope, field, when }: Node, at = field.at): Place {
  if (at === undefined) return placeOf(scope, scope.cursor, when);
  (scope.leftCursors ??= []).push(scope.cursor);
  return shifted(scope.start, at);
}

/** Notes that a field has taken the bytes up to `end`. */
export function advance({ scope, field, when }: Node, end: Place): void {
  const { cursor, start } = scope;
  const isCertain = when === scope.when;
  // A group keeps room for a field with an `at`, so that its alternatives give it one size.
  const keepsRoom = field.at !== undefined && !scope.isCase;
  if (end.cell === start.cell && (isCertain || keepsRoom)) {
    scope.furthest = Math.max(scope.furthest, end.offset - start.offset);
  }
  const otherwise = cursor.when === when ? cursor.otherwise : cursor;
  scope.cursor = isCertain ? { place: end } : { place: end, when, otherwise };
}

function canPass(cursor: Cursor, { cell, offset }: Place): boolean {
  for (let each: Cursor | undefined = cursor; each; each = each.otherwise) {
    if (each.place.cell !== cell || each.place.offset > offset) return true;
  }
  return false;
}

/** The byte after a scope's last field, or after its furthest one where they are out of order. */
export function endOf(scope: Scope, where: string): Place {
  if (!scope.leftCursors) return placeOf(scope, scope.cursor, undefined);
  const known = shifted(scope.start, scope.furthest);
  const further = (end: Place, cursor: Cursor): Place => {
    if (!canPass(cursor, known)) return end;
    const [a, b] = [positionOf(end), positionOf(placeOf(scope, cursor, undefined))];
    const define = (): Code => choose(operate(a, Action.Greater, b), a, b);
    return { cell: createCell(scope.block, where, define), offset: 0 };
  };
  return scope.leftCursors.concat(scope.cursor).reduce(further, known);
}

function reach(distance: number, where: string, direction: Direction): Code {
  const fault: FaultPlan =
    direction === "decode"
      ? ["Truncated", `the frame ends before ${where} does`]
      : ["Overflow", `${where} does not fit the frame`];
  return plain(Action.Reach, { literal: distance, faults: [fault] });
}

/** Has a test of where something ends run, and the frame's size in encoding wait for it. */
export function addExtent(scope: Scope, test: Cell, only?: Direction): Cell {
  addRoot(test, only);
  scope.frame.extents.push(test);
  return test;
}

function defineStretch(this: Stretch, direction: Direction): Code {
  const { scope, base, when, ends } = this;
  const { size, rules } = scope.frame.plan;
  const tested = !base
    ? (size ?? rules.front)
    : base === scope.tested.base
      ? scope.tested.size
      : -1;
  // An end that lies before an earlier one needs no test, and in encoding only the furthest does.
  let furthest = tested;
  const needed = ends.filter(({ offset }) => offset > furthest && (furthest = offset) >= 0);
  const tests = needed
    .slice(direction === "decode" ? 0 : -1)
    .map(({ offset, where }) => reach(offset, where, direction));
  return tests.length ? guard(when, sequence([get(base ?? 0)].concat(tests))) : NO_STEPS;
}

/** Tests that the frame has the bytes up to `end`, and gives that test. */
export function testEnd(scope: Scope, when: Cell | undefined, end: Place, where: string): Cell {
  const { maxSize, rules } = scope.frame.plan;
  if (end.offset > maxSize - rules.trailer) malformed(where, "reaches past the end of the frame");
  let { stretch } = scope;
  if (!stretch || stretch.base !== end.cell || stretch.when !== when) {
    const test = createTest(scope.block, where, defineStretch);
    scope.stretch = stretch = { ...test, scope, base: end.cell, when, ends: [] };
    addExtent(scope, stretch);
  }
  stretch.ends.push({ offset: end.offset, where });
  return stretch;
}

/** Has a field take the bytes up to `end`. */
export function take(node: Node, end: Place): void {
  node.reach = testEnd(node.scope, node.when, end, node.field.where);
  advance(node, end);
}

/** Has a field take the columns of a sentence before the one at `next`. */
export function takeUpTo(node: Node, next: Cell): void {
  const { scope, field } = node;
  // The last column has no separator after it.
  const define = (): Code =>
    guard(next, sequence([operate(next, Action.Subtract, 1), reach(0, field.where, "encode")]));
  addExtent(scope, createTest(scope.block, field.where, define), "encode");
  advance(node, { cell: next, offset: 0 });
}

/** Has a field take one column of a sentence, whose text in encoding has `width` characters. */
export function takeColumn(node: Node, start: Place, width: () => Code): Cell {
  const { scope, when, field } = node;
  const next = createCell(scope.block, field.where, (direction) =>
    guard(
      when,
      direction === "decode"
        ? sequence([positionOf(start), plain(Action.NextColumn)])
        : operate(width(), Action.Add, positionOf(shifted(start, 1))),
    ),
  );
  takeUpTo(node, next);
  return next;
}
