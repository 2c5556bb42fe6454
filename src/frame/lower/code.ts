// Building steps for the accumulator, from the operands up.
import { Action, Source } from "../../kernel/frame/steps-contract.js";
import type { Limbs } from "../check/plan.js";
import type { Cell, Code, FaultPlan, Instruction, Place } from "./graph.js";

type Operand = Code | Cell | number;

const NONE = Object.freeze([]);

function of(steps: readonly Instruction[]): Code {
  return { steps, temporaries: 0, needs: NONE };
}

export const NO_STEPS = Object.freeze(of(NONE));

/** No steps, once `needs` are worked out. */
export function after(needs: readonly Cell[]): Code {
  return { steps: NONE, temporaries: 0, needs };
}

/** One after another. */
export function sequence(parts: readonly Code[]): Code {
  let steps: Instruction[] = [];
  let needs: Cell[] = [];
  let temporaries = 0;
  for (let i = 0; i < parts.length; i++) {
    steps = steps.concat(parts[i].steps);
    needs = needs.concat(parts[i].needs);
    temporaries = Math.max(temporaries, parts[i].temporaries);
  }
  return { steps, temporaries, needs };
}

/** A step whose operand is no value to compute with. */
export function plain(action: Action, rest: Omit<Instruction, "action" | "source"> = {}): Code {
  return of([{ action, source: Source.Plain, ...rest }]);
}

export function wide(limbs: Limbs): Code {
  const low = limbs[0] | 0;
  if ((limbs[1] | 0) !== low >> 31) return plain(Action.GetWide, { wide: limbs });
  return of([{ action: Action.Get, source: Source.Literal, literal: low }]);
}

/** A cell, or an integer of up to 53 bits. */
export function get(operand: Operand): Code {
  if (typeof operand === "number")
    return wide([operand >>> 0, (operand - (operand >>> 0)) / 2 ** 32]);
  return "steps" in operand
    ? operand
    : of([{ action: Action.Get, source: Source.Right, cell: operand }]);
}

/** No value: it reads `Cells.Nothing`. */
export function nothing(): Code {
  return of([{ action: Action.Get, source: Source.Right }]);
}

function isOneGet({ steps }: Code): boolean {
  return steps.length === 1 && steps[0].action === Action.Get;
}

/** The cell whose value `code` gives as it is. */
export function copiedBy(code: Code): Cell | undefined {
  return isOneGet(code) ? code.steps[0].cell : undefined;
}

export function literalOf(code: Code): number | undefined {
  return isOneGet(code) ? code.steps[0].literal : undefined;
}

/** `left` and `right` under an operator. With no `faults`, it must be one that cannot fail. */
export function operate(
  a: Operand,
  action: Action,
  b: Operand,
  faults?: readonly FaultPlan[],
): Code {
  const left = get(a);
  const right = get(b);
  if (isOneGet(right))
    return sequence([left, { ...right, steps: [{ ...right.steps[0], action, faults }] }]);
  if (isOneGet(left) && left.steps[0].cell) {
    return sequence([
      right,
      { ...left, steps: [{ ...left.steps[0], action, source: Source.Left, faults }] },
    ]);
  }
  // The left side waits in the first temporary that the right side does not use.
  const temporary = right.temporaries;
  const last = {
    ...of([{ action, source: Source.Left, temporary, faults }]),
    temporaries: temporary + 1,
  };
  return sequence([left, plain(Action.Put, { temporary }), right, last]);
}

/** `first`, and then `second` unless the step `skip` passes over it. */
export function unless(first: Operand, skip: Action, second: Operand): Code {
  const rest = get(second);
  return sequence([get(first), plain(skip, { literal: rest.steps.length }), rest]);
}

export function and(a: Operand, b: Operand): Code {
  return unless(a, Action.SkipUnlessTrue, b);
}

export function or(a: Operand, b: Operand): Code {
  return unless(a, Action.SkipUnlessZero, b);
}

export function not(operand: Operand): Code {
  return operate(operand, Action.Equal, 0);
}

/** `a ?? b`. */
export function orElse(a: Operand, b: Operand): Code {
  return unless(a, Action.SkipIfValue, b);
}

/** 1 or 0, and 0 for no value. */
export function truth(operand: Operand): Code {
  return orElse(operate(operand, Action.NotEqual, 0), 0);
}

/** `value` where `condition` is true or left out, and otherwise no value. */
export function guard(condition: Operand | undefined, value: Operand): Code {
  return condition === undefined ? get(value) : unless(condition, Action.SkipToNothing, value);
}

/** `condition ? yes : no`, where no value counts as 0. */
export function choose(condition: Operand, yes: Operand, no: Operand): Code {
  const otherwise = get(no);
  const taken = sequence([get(yes), plain(Action.Skip, { literal: otherwise.steps.length })]);
  return sequence([unless(condition, Action.SkipUnlessTrue, taken), otherwise]);
}

/** The same, but no value gives no value. */
export function conditional(condition: Code, yes: Code, no: Code): Code {
  return unless(condition, Action.SkipIfNothing, choose(NO_STEPS, yes, no));
}

/** Fails where `value` is 0. */
export function demand(value: Operand, fault: FaultPlan): Code {
  return sequence([get(value), plain(Action.Require, { faults: [fault] })]);
}

/** `value`, which fails outside the bounds. */
export function within(value: Operand, least: Operand, most: Operand, fault: FaultPlan): Code {
  return operate(operate(value, Action.AtLeast, least, [fault]), Action.AtMost, most, [fault]);
}

export function offsetBy(value: Operand, offset: number): Code {
  return offset ? operate(value, Action.Add, offset) : get(value);
}

export function positionOf({ cell, offset }: Place): Code {
  return cell ? offsetBy(cell, offset) : get(offset);
}

/** The first of `values` that is true, or 0. None may lack a value. */
export function anyOf(values: readonly Operand[]): Code {
  return values.length ? values.map(get).reduce(or) : get(0);
}
