// A field that is a number.
import { extendTop } from "../../base/number-type.js";
import { checkKeys, integerKey, malformed } from "../../base/spec.js";
import { Kind } from "../../kernel/frame/contract.js";
import { hasSign, isFloating } from "../../kernel/frame/member.js";
import type { FieldSpec } from "../spec.js";
import { optionalFormula } from "./expression.js";
import { checkPart, flagKey, type Surroundings, textKey } from "./keys.js";
import { fitsBelow, isNegative, negate, parseInteger } from "./literal.js";
import type { ColumnPlan, Limbs, NumberPlan, Wire } from "./plan.js";
import { checkScale } from "./scale.js";
import { checkType, checkWire } from "./wire.js";

const MEANING_KEYS = "scale offset missing unit when valid exponent names hidden";
const BYTE_KEYS = `type at bytes order shift startBit ${MEANING_KEYS} count max value`;
const COMPUTED_KEYS = `type value ${MEANING_KEYS}`;
const COLUMN_KEYS = `type ${MEANING_KEYS} count max value decimals rounded radix digits lenient`;

const NONE = Object.freeze([]);

const enum Most {
  Patterns = 256,
  /** The bits of an integer that is a number in the record. */
  NumberBits = 53,
  Decimals = 18,
  Digits = 20,
}

/** The type of a field that is a formula's value or a sentence's text, and so has no bytes. */
function checkBareType(spec: FieldSpec, where: string): Wire {
  const isChar = (spec.type as string) === "char" && spec.value === undefined;
  const { kind, bits } = isChar
    ? { kind: Kind.Char, bits: 8 }
    : checkType(spec.type === "f64" ? "i64" : spec.type, where);
  if (bits > 64 || ![Kind.Unsigned, Kind.Signed, Kind.Bool, Kind.Char].includes(kind)) {
    malformed(where, "type must be bool, f64, or uN or iN of up to 64 bits");
  }
  return { kind, bits, positions: [], shift: 0, size: 0 };
}

function checkColumn(spec: FieldSpec, where: string): ColumnPlan {
  const { radix = 10, decimals = 0, digits = 1 } = spec;
  if (radix !== 10 && radix !== 16) malformed(where, "radix must be 10 or 16");
  integerKey(decimals, where, "decimals", 0, radix === 10 ? Most.Decimals : 0);
  return {
    radix,
    decimals,
    digits: integerKey(digits, where, "digits", 1, Most.Digits),
    isRounded: flagKey(spec.rounded, where, "rounded"),
    isLenient: flagKey(spec.lenient, where, "lenient"),
  };
}

/** The pattern of a negative raw value, or undefined where the type has none for it. */
function negativePattern(raw: Limbs, { kind, bits }: Wire): number[] | undefined {
  if (kind === Kind.Signed) return fitsBelow(raw, bits - 1) ? raw.slice() : undefined;
  const magnitude = negate(raw);
  if (kind !== Kind.SignMagnitude || !fitsBelow(magnitude, bits - 1)) return undefined;
  magnitude[(bits - 1) >> 5] |= 1 << (bits - 1);
  return magnitude;
}

/** The digits of a negative value of signed BCD, as the text of its pattern. */
function signedBcdText(text: string, bits: number): string {
  return `0xF${`${+text.slice(1)}`.padStart(bits / 4 - 1, "0")}`;
}

function checkPattern(given: unknown, wire: Wire, where: string): Limbs {
  const { kind, bits } = wire;
  if (typeof given !== "string") integerKey(given, where, "missing", 1 - 2 ** 53, 2 ** 53 - 1);
  const text = `${given}`;
  const count = (bits + 31) >> 5;
  const isDigits = kind === Kind.SignedBcd && +text < 0 && Number.isSafeInteger(+text);
  const raw = parseInteger(isDigits ? signedBcdText(text, bits) : text, count);
  const pattern =
    raw && (isNegative(raw) ? negativePattern(raw, wire) : fitsBelow(raw, bits) && raw);
  if (!pattern) {
    const negative = hasSign(kind) ? ", or a negative value of its type" : "";
    malformed(where, `missing must be an unsigned pattern of ${bits} bits${negative}`);
  }
  pattern[count - 1] = extendTop(pattern[count - 1], bits) >>> 0;
  return pattern.slice(0, count);
}

function checkMissing(missing: unknown, wire: Wire, where: string): Limbs[] {
  const given: unknown[] = Array.isArray(missing) ? Array.from(missing) : [missing];
  integerKey(given.length, where, "the count of missing", 0, Most.Patterns);
  const patterns: Limbs[] = [];
  for (let i = 0; i < given.length; i++) patterns.push(checkPattern(given[i], wire, where));
  return patterns;
}

/** In the order that the kernel searches them: by their 64 bits, taken as unsigned. */
function checkNames(
  { names = {} }: FieldSpec,
  { kind, bits }: Wire,
  where: string,
): NumberPlan["names"] {
  checkKeys(names, `${where}, names`);
  const entries = Object.keys(names).map((key) => {
    if (isFloating(kind) || bits > 64) malformed(where, "names need an integer of up to 64 bits");
    const raw = parseInteger(key, 2);
    const fits =
      raw && (hasSign(kind) ? fitsBelow(raw, bits - 1) : !isNegative(raw) && fitsBelow(raw, bits));
    if (!fits) malformed(where, `names has "${key}", which is no raw value of its type`);
    return { raw: raw.slice(0, 2), name: textKey(names[key] ?? 0, where, "a name") as string };
  });
  const compare = (a: { raw: Limbs }, b: { raw: Limbs }): number =>
    a.raw[1] - b.raw[1] || a.raw[0] - b.raw[0];
  if (entries.length > 1) entries.sort(compare);
  if (entries.some((entry, i) => i > 0 && !compare(entry, entries[i - 1]))) {
    malformed(where, "names has one raw value twice");
  }
  return entries;
}

function checkPlacing(
  spec: FieldSpec,
  { isSentence, order }: Surroundings,
  where: string,
): Pick<NumberPlan, "at" | "wire"> {
  const isComputed = spec.value !== undefined;
  checkKeys(spec, where, isComputed ? COMPUTED_KEYS : isSentence ? COLUMN_KEYS : BYTE_KEYS);
  if (spec.max !== undefined && spec.count === undefined) malformed(where, "max needs count");
  if (isComputed || isSentence) return { at: undefined, wire: checkBareType(spec, where) };
  return checkWire(spec, order, where);
}

/** What a raw value means in the record. */
function checkMeaning(
  spec: FieldSpec,
  wire: Wire,
  { agenda, isSentence }: Surroundings,
  where: string,
) {
  const column = isSentence && spec.value === undefined ? checkColumn(spec, where) : undefined;
  const places = column?.decimals ?? 0;
  const isScaled =
    places > 0 ||
    spec.scale !== undefined ||
    spec.offset !== undefined ||
    spec.exponent !== undefined;
  if (isScaled && (wire.kind === Kind.Bool || wire.kind === Kind.Char || wire.bits > 64)) {
    malformed(
      where,
      "a bool, a char or an integer over 64 bits takes no scale, offset or exponent",
    );
  }
  return {
    column,
    isLimbs: wire.bits > Most.NumberBits && spec.type !== "f64" && !isScaled,
    missing:
      spec.missing === undefined
        ? NONE
        : agenda.fill(() => checkMissing(spec.missing, wire, where)),
    scale:
      isScaled || wire.kind === Kind.MedFloat
        ? agenda.fill(() => checkScale(spec, places, where))
        : undefined,
    names: spec.names === undefined ? NONE : agenda.fill(() => checkNames(spec, wire, where)),
  };
}

export function checkNumber(
  name: string,
  spec: FieldSpec,
  around: Surroundings,
  where: string,
): NumberPlan {
  const placing = checkPlacing(spec, around, where);
  const meaning = checkMeaning(spec, placing.wire, around, where);
  const part = checkPart(name, spec, where, around.agenda);
  return {
    ...part,
    ...placing,
    ...meaning,
    shape: "number",
    type: spec.type,
    unit: textKey(spec.unit, where, "unit"),
    valid: optionalFormula(spec.valid, where, "valid", around.agenda),
    value: optionalFormula(spec.value, where, "value", around.agenda),
    exponent: optionalFormula(spec.exponent, where, "exponent", around.agenda),
  };
}
