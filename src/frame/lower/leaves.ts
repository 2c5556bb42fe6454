// Fields that are numbers, text or bytes.
import { Kind, Scale } from "../../kernel/frame/contract.js";
import { isBcd } from "../../kernel/frame/member.js";
import { Action } from "../../kernel/frame/steps-contract.js";
import type { BytesPlan, Limbs, NumberPlan } from "../check/plan.js";
import {
  after,
  and,
  get,
  guard,
  nothing,
  operate,
  orElse,
  plain,
  positionOf,
  sequence,
  wide,
  within,
} from "./code.js";
import { applyValid, createAmount, verify, verifyRest } from "./conditions.js";
import { derive, refuseEncoding } from "./derive.js";
import {
  addRoot,
  type Block,
  type Cell,
  type Code,
  type Direction,
  type FaultPlan,
  type MemberPlan,
  type Place,
} from "./graph.js";
import { shifted, take, takeColumn } from "./place.js";
import { createCell, createUse, type Node } from "./scope.js";

export function createMember(node: Node, field: MemberPlan["field"], place: Place): MemberPlan {
  const { scope, when } = node;
  const isOptional = when !== scope.when || scope.isCase;
  const member: MemberPlan = (node.member = { field, place, when, isOptional });
  if (scope.frame.plan.encodes) {
    member.input = createCell(scope.block, field.where);
    member.presence = createCell(scope.block, field.where);
  }
  if (!field.isHidden) addRoot(place.cell);
  return member;
}

/** 2^`bits` - 1, as two limbs. */
function ones(bits: number): number[] {
  return [bits < 32 ? 2 ** bits - 1 : 2 ** 32 - 1, bits < 32 ? 0 : 2 ** (bits - 32) - 1];
}

/** The raw value that a missing pattern spells, for a field with no bytes of its own. */
function rawOfPattern(pattern: Limbs, { wire }: NumberPlan): Code {
  const low = ones(wire.bits - 1);
  const isNegative = wire.kind === Kind.Signed && pattern.some((limb, i) => limb & ~low[i]);
  return wide(low.map((mask, i) => (pattern[i] ?? 0) | (isNegative ? ~mask : 0)));
}

/** Whether a raw value is none of the field's missing ones, of which there is at least one. */
function isReading(value: Cell, field: NumberPlan): Code {
  const differs = (pattern: Limbs): Code =>
    operate(value, Action.NotEqual, rawOfPattern(pattern, field));
  return field.missing.map(differs).reduce(and);
}

/** No value where `code` gives one of the field's missing ones. */
function withoutMissing(node: Node, field: NumberPlan, gate: Cell | undefined, code: Code): Code {
  if (!field.missing.length) return code;
  const value = createCell(node.scope.block, field.where, () => guard(gate, code));
  return guard(isReading(value, field), value);
}

/** A formula's value as its field's type has it. */
function fitted(code: Code, { wire, where }: NumberPlan): Code {
  const { kind, bits } = wire;
  if (kind === Kind.Bool) return operate(code, Action.NotEqual, 0);
  if (kind === Kind.Signed && bits === 64) return code;
  const most = ones(Math.min(kind === Kind.Signed ? bits - 1 : bits, 63));
  const least = kind === Kind.Signed ? most.map((limb) => ~limb) : [0, 0];
  return within(code, wide(least), wide(most), ["Overflow", `the value does not fit ${where}`]);
}

function decodedRaw(node: Node, field: NumberPlan, member: MemberPlan): Code {
  const { column, where, wire } = field;
  if (column) {
    const faults = column.isLenient
      ? undefined
      : [["InvalidDigit", `${where} is no ${field.type}`] as const];
    return sequence([positionOf(member.place), plain(Action.Parse, { member, faults })]);
  }
  const canOverflow = wire.bits === 64 && wire.kind === Kind.Unsigned;
  const faults: FaultPlan[] | undefined = canOverflow
    ? [["Overflow", `${where} overflows 64 bits`]]
    : undefined;
  const needs = [node.reach as Cell].concat(member.place.cell ?? []);
  return sequence([after(needs), plain(Action.Load, { member, faults })]);
}

function encodedRaw(node: Node, field: NumberPlan, member: MemberPlan): Code {
  if (field.exponent && !field.isHidden)
    refuseEncoding(node, "it has an exponent, and an expression names it");
  const { derived = get(field.isHidden ? 0 : (member.input as Cell)) } = node;
  return typeof derived === "string" ? refuseEncoding(node, derived) : derived;
}

/** A number's raw value, before its own `valid` or its type has a say. */
function sourceOf(node: Node, field: NumberPlan, direction: Direction): Code {
  const { value, unvalidated, when, reading } = node;
  const member = node.member as MemberPlan;
  if (!value && direction === "encode") return encodedRaw(node, field, member);
  const code = value ? value.code : decodedRaw(node, field, member);
  return value || field.column
    ? withoutMissing(node, field, unvalidated ? when : reading, code)
    : code;
}

/** What a number's name stands for in its own `valid`. */
function defineUnvalidated(node: Node, field: NumberPlan, direction: Direction): Code {
  const source = sourceOf(node, field, direction);
  // With no reading and no missing pattern, zeros are written.
  const isZeroed = direction === "encode" && !node.value && !field.column && !field.missing.length;
  return guard(node.when, isZeroed ? orElse(source, 0) : source);
}

/** The cell for what it stands for anywhere else. Every number has one, so it takes no closure. */
class RawCell implements Cell {
  readonly isKept = true;

  constructor(
    readonly block: Block,
    readonly where: string,
    readonly node: Node,
  ) {}

  define(direction: Direction): Code {
    const { node } = this;
    const { value, unvalidated, reading } = node;
    const field = node.field as NumberPlan;
    const isGiven = direction === "encode" && !value && !field.isHidden;
    const code = unvalidated && !isGiven ? get(unvalidated) : sourceOf(node, field, direction);
    return guard(reading, value ? fitted(code, field) : code);
  }
}

function createRaw(node: Node, field: NumberPlan): Cell {
  const { where, valid, name } = field;
  const { block } = node.scope;
  if (valid?.tokens.some((token) => token.name === name)) {
    node.unvalidated = createCell(block, where, (direction) =>
      defineUnvalidated(node, field, direction),
    );
  }
  return new RawCell(block, where, node);
}

/** Fields that spell an exponent alike share its cell, as the points of a SunSpec scale factor do. */
function exponentOf(node: Node, field: NumberPlan, when: Cell | undefined): Cell | undefined {
  const { scope } = node;
  if (!field.exponent || field.isHidden) return undefined;
  const { text } = field.exponent;
  const shared = scope.exponents?.find((each) => each.text === text && each.when === when);
  if (shared) return shared.cell;
  const use = createUse(scope, field.exponent, "exponent", [node]);
  const fault: FaultPlan = [
    "Overflow",
    `the exponent of ${field.where} is beyond ±${Scale.MaxTens}`,
  ];
  const cell = createCell(scope.block, field.where, () =>
    guard(when, within(use.code, -Scale.MaxTens, Scale.MaxTens, fault)),
  );
  (scope.exponents ??= []).push({ text, when, cell });
  addRoot(cell, node.value ? "decode" : undefined);
  return cell;
}

/** What a column holds: the raw value that was read, or the one to print. */
function columnValue(node: Node, field: NumberPlan, member: MemberPlan): Cell {
  const { scope, when } = node;
  const raw = node.raw as Cell;
  const input = member.input as Cell;
  if (!field.isHidden && field.missing.length) {
    verify(scope, field.where, () => guard(when, isReading(input, field)));
  }
  return createCell(scope.block, field.where, (direction) => {
    if (direction === "decode") return get(raw);
    if (field.isHidden) return node.uses.length ? get(node.unvalidated ?? raw) : nothing();
    if (field.exponent) refuseEncoding(node, "it is text with an exponent");
    return guard(
      when,
      field.missing.length ? orElse(input, rawOfPattern(field.missing[0], field)) : input,
    );
  });
}

/** A hidden number that an expression names is written from the value that follows for it. */
export function addDerived(node: Node): void {
  if (!node.uses.length) return;
  const member = node.member as MemberPlan;
  node.derived = derive(node, member, (node.field as NumberPlan).wire.bits);
  member.when = node.when;
  member.value ??= node.unvalidated ?? node.raw;
  addRoot(member.value, "encode");
  addRoot(member.place.cell, "encode");
  node.scope.block.derived.push(member);
}

export function lowerNumber(node: Node, field: NumberPlan, start: Place): void {
  const member = createMember(node, field, start);
  const { column, wire, isHidden } = field;
  if (field.value) node.value = createUse(node.scope, field.value, "value", [node]);
  else if (!column) take(node, shifted(start, wire.size));
  node.reading = member.when = applyValid(node, field.valid, field.missing.length > 0 || !!column);
  const raw = (node.raw = createRaw(node, field));
  member.exponent = exponentOf(node, field, node.reading);
  member.isOptional ||= !!field.valid || field.missing.length > 0 || !!column;
  if (node.value) {
    member.when = undefined;
    member.value = raw;
    return addRoot(raw, "decode");
  }
  if (column) {
    const value = (member.value = columnValue(node, field, member));
    addRoot(value);
    takeColumn(node, start, () => sequence([get(value), plain(Action.Measure, { member })]));
  } else if (isBcd(wire.kind) && !isHidden) {
    // Loading it tests its digits.
    addRoot(raw, "decode");
  }
  if (isHidden && node.scope.frame.plan.encodes) node.scope.frame.hidden.push(node);
}

export function lowerBytes(node: Node, field: BytesPlan, start: Place): void {
  const { scope, when } = node;
  const { length, capacity, where, isHidden } = field;
  const member = createMember(node, field, start);
  let next: Cell;
  const rest = (): Code =>
    length === undefined
      ? operate(next, Action.Subtract, positionOf(shifted(start, 1)))
      : sequence([positionOf(start), plain(Action.Rest)]);
  const size = createAmount(node, member, {
    amount: length ?? "rest",
    most: capacity,
    unit: "bytes",
    rest,
  });
  member.value = size;
  if (length === undefined) {
    next = takeColumn(node, start, () => get(size));
  } else if (typeof length === "number") {
    take(node, shifted(start, length));
  } else {
    scope.frame.usesEnd ||= length === "rest";
    const end = createCell(scope.block, where, () =>
      guard(when, operate(orElse(size, 0), Action.Add, positionOf(start))),
    );
    take(node, { cell: end, offset: 0 });
    if (length === "rest") verifyRest(node, { cell: end, offset: 0 });
  }
  member.when = applyValid(node, field.valid, field.isEmptyMissing);
  member.isOptional ||= !!field.valid || field.isEmptyMissing || typeof length === "object";
  if (!isHidden) addRoot(size);
}
