// The entries of `fields`: numbers, text, groups and tagged items.
import { isObject } from "../../base/guards.js";
import { checkKeys, checkName, integerKey, malformed } from "../../base/spec.js";
import { Kind, Program } from "../../kernel/frame/contract.js";
import { Policy } from "../../kernel/frame/steps-contract.js";
import type {
  BytesSpec,
  FieldSpec,
  FieldSpecs,
  GroupSpec,
  ItemHeaderSpec,
  ItemsSpec,
} from "../spec.js";
import { optionalFormula } from "./expression.js";
import {
  amountKey,
  checkPart,
  checkRequirements,
  sizeKey,
  type Surroundings,
  textKey,
} from "./keys.js";
import { fitsBelow, parseMagnitude } from "./literal.js";
import { checkNumber } from "./number.js";
import type { BytesPlan, CasePlan, FieldPlan, GroupPlan, ItemsPlan, NumberPlan } from "./plan.js";
import { checkWire } from "./wire.js";

const UNKNOWN_POLICIES = Object.freeze({
  skip: Policy.Skip,
  stop: Policy.Stop,
  fault: Policy.Fault,
});
const REPEAT_POLICIES = Object.freeze({
  first: Policy.Skip,
  last: Policy.Replace,
  fault: Policy.Fault,
});

function checkBytes(name: string, spec: BytesSpec, around: Surroundings, where: string): BytesPlan {
  const { isSentence, maxSize } = around;
  const ownKeys = isSentence ? "" : spec.type === "text" ? " at bytes missing" : " at bytes";
  checkKeys(spec, where, `type unit when valid count max hidden${ownKeys}`);
  if (isSentence && spec.type !== "text") malformed(where, "a sentence has text, and no bytes");
  if (spec.missing !== undefined && spec.missing !== "") malformed(where, 'missing must be ""');
  const part = checkPart(name, spec, where, around.agenda);
  const length = isSentence ? undefined : amountKey(spec.bytes, where, "bytes", around.agenda);
  const most = part.count === undefined ? (spec.max ?? maxSize) : maxSize;
  return {
    ...part,
    shape: "bytes",
    type: spec.type,
    unit: textKey(spec.unit, where, "unit"),
    at: sizeKey(spec.at, where, "at"),
    valid: optionalFormula(spec.valid, where, "valid", around.agenda),
    length,
    capacity: typeof length === "number" ? length : most,
    isEmptyMissing: isSentence || spec.missing === "",
  };
}

function checkGroup(name: string, spec: GroupSpec, around: Surroundings, where: string): GroupPlan {
  checkKeys(spec, where, `fields when count max requires${around.isSentence ? "" : " at"}`);
  if (spec.max !== undefined && spec.count === undefined) malformed(where, "max needs count");
  if (around.depth === Program.MaxDepth)
    malformed(where, `groups nest over ${Program.MaxDepth} deep`);
  checkKeys(spec.fields, `${where}, fields`);
  const fields = checkFields(spec.fields, {
    ...around,
    prefix: `${around.prefix}${name}.`,
    depth: around.depth + 1,
    isRepeated: around.isRepeated || spec.count !== undefined,
  });
  return {
    ...checkPart(name, spec, where, around.agenda),
    shape: "group",
    at: sizeKey(spec.at, where, "at"),
    fields,
    requires: checkRequirements(spec.requires, where, around.agenda),
  };
}

/** A tag or a length, which starts at `next` unless it says otherwise. */
function checkHeader(
  given: ItemHeaderSpec,
  next: number,
  around: Surroundings,
  where: string,
): NumberPlan {
  const spec = typeof given === "string" ? { type: given } : given;
  checkKeys(spec, where, "type at bytes order shift");
  const { at = next, wire } = checkWire(spec, around.order, where);
  if (wire.kind !== Kind.Unsigned || wire.positions.length > 4) {
    malformed(where, "must be unsigned, within four bytes");
  }
  if (at + wire.size > around.maxSize) malformed(where, "reaches past the end of the frame");
  const meaning = { unit: undefined, isLimbs: false, missing: [], scale: undefined, names: [] };
  return {
    shape: "number",
    name: "",
    where,
    type: spec.type,
    isHidden: true,
    at,
    wire,
    ...meaning,
  };
}

function endOf(header: NumberPlan | undefined): number {
  return header ? (header.at as number) + header.wire.size : 0;
}

function policyKey(
  value: string,
  policies: Readonly<Record<string, Policy>>,
  where: string,
  key: string,
) {
  if (typeof value === "string" && Object.hasOwn(policies, value)) return policies[value];
  return malformed(where, `${key} must be one of ${Object.keys(policies).join(", ")}`);
}

function isAllHidden(specs: FieldSpecs): boolean {
  return Object.keys(specs).every(
    (name) => (specs[name] as FieldSpec | undefined)?.hidden === true,
  );
}

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return a === b;
  const keys = Object.keys(a) as (keyof object)[];
  return `${keys}` === `${Object.keys(b)}` && keys.every((key) => isAlike(a[key], b[key]));
}

/** Tags that pass over their items in the same way share a case, which saves compiling each. */
function checkCases(
  spec: ItemsSpec,
  tagBits: number,
  around: Surroundings,
  where: string,
): CasePlan[] {
  checkKeys(spec.cases, `${where}, cases`);
  const inner = { ...around, isRepeated: true };
  const keys = Object.keys(spec.cases);
  const tags = keys.map((key) => parseMagnitude(key, 1)?.[0] ?? -1);
  const cases: CasePlan[] = [];
  const shared: (FieldSpecs | undefined)[] = [];
  for (let i = 0; i < keys.length; i++) {
    const tag = tags[i];
    if (tag < 0 || !fitsBelow([tag, 0], tagBits))
      malformed(where, `"${keys[i]}" is no value of its tag`);
    if (tags.indexOf(tag) < i) malformed(where, `has the tag ${tag} twice`);
    const sets = ([] as FieldSpecs[]).concat(spec.cases[keys[i]]);
    for (let j = 0; j < sets.length; j++) {
      checkKeys(sets[j], `${where}, case ${keys[i]}`);
      const canShare = sets.length === 1 && isAllHidden(sets[j]);
      const same = canShare ? shared.findIndex((other) => isAlike(other, sets[j])) : -1;
      if (same >= 0) {
        cases[same].tags.push(tag);
      } else {
        shared.push(canShare ? sets[j] : undefined);
        cases.push({ tags: [tag], fields: checkFields(sets[j], inner), requires: [] });
      }
    }
  }
  return cases;
}

function checkItems(name: string, spec: ItemsSpec, around: Surroundings, where: string): ItemsPlan {
  checkKeys(spec, where, "tag length overhead cases unknown repeated at when");
  if (around.isRepeated || around.isSentence) {
    malformed(where, "tagged items cannot lie in a list, a case or a sentence");
  }
  const tag = checkHeader(spec.tag, 0, around, `${where}, tag`);
  const length =
    spec.length === undefined
      ? undefined
      : checkHeader(spec.length, endOf(tag), around, `${where}, length`);
  const { unknown = length ? "skip" : "fault", repeated = "last", overhead = 0 } = spec;
  if (!length && (unknown === "skip" || overhead))
    malformed(where, "skip and overhead need a length");
  return {
    ...checkPart(name, spec, where, around.agenda),
    shape: "items",
    at: sizeKey(spec.at, where, "at"),
    tag,
    length,
    headerSize: Math.max(endOf(tag), endOf(length)),
    overhead: integerKey(overhead, where, "overhead", 0, Program.MaxSize),
    cases: checkCases(spec, tag.wire.bits, around, where),
    unknown: policyKey(unknown, UNKNOWN_POLICIES, where, "unknown"),
    repeated: policyKey(repeated, REPEAT_POLICIES, where, "repeated"),
  };
}

function checkField(name: string, spec: FieldSpecs[string], around: Surroundings): FieldPlan {
  const where = `field "${around.prefix}${name}"`;
  checkKeys(spec, where);
  checkName(name, where);
  if ("cases" in spec) return checkItems(name, spec, around, where);
  if ("fields" in spec) return checkGroup(name, spec, around, where);
  if (spec.type === "text" || spec.type === "bytes") return checkBytes(name, spec, around, where);
  return checkNumber(name, spec as FieldSpec, around, where);
}

/** Most keys of most plans are undefined, and each would take a slot of XS's heap. */
function withoutUndefined(plan: FieldPlan): FieldPlan {
  const kept: Partial<Record<keyof FieldPlan, unknown>> = {};
  const keys = Object.keys(plan) as (keyof FieldPlan)[];
  keys.forEach((key) => plan[key] !== undefined && (kept[key] = plan[key]));
  return kept as FieldPlan;
}

/** The list is filled as the agenda runs. */
export function checkFields(specs: FieldSpecs, around: Surroundings): FieldPlan[] {
  const fields: FieldPlan[] = [];
  const taskFor = (name: string) => () =>
    fields.push(withoutUndefined(checkField(name, specs[name], around)));
  around.agenda.next(Object.keys(specs).map(taskFor));
  return fields;
}
