// Decoding a whole frame, the twin of native/frame.c.
import type { Fault } from "../../fault.js";
import { type FieldPlan, Kind, Rules } from "../shared/frame-format.js";
import { checkBytes, checkOffset, OBJECT, wrongThis } from "../shared/guards.js";
import { hide } from "../shared/hidden.js";
import { checkLimbs } from "../shared/number-type.js";
import { hasBadDigit, isMissing, readLimbs, readNumber } from "./field.js";
import { verify } from "./rules.js";

/** How a step reads its field. All but `General` are integers with at most one missing pattern. */
const enum Path {
  /** At most two bytes, as they are. */
  Plain,
  /** At most two bytes, with a pattern to test or a scale. */
  Short,
  /** At most 53 bits in any number of bytes. */
  Long,
  General,
}

/**
 * A field, with what the common cases need worked out. XS reads a property several times faster than
 * an element, and an early property faster than a late one, so steps form a list, in this order.
 */
interface Step {
  readonly path: Path;
  readonly next: Step | undefined;
  readonly name: string;
  readonly high: number;
  readonly low: number;
  /** Shifts that drop the bits above and below the field and extend its top bit. */
  readonly left: number;
  readonly right: number;
  /** Undoes that extension where the field is unsigned. */
  readonly mask: number;
  /** The missing pattern as the field's value, or null. */
  readonly missing: number | null;
  /** 0 where there is no scale. */
  readonly d: number;
  readonly n: number;
  readonly m: number;
  readonly half: number;
  readonly field: FieldPlan;
}

interface Program {
  readonly size: number;
  readonly first: Step | undefined;
  readonly rules: Int32Array | undefined;
  /** Whether a field can fail, so that all must be tried before any is stored. */
  readonly fallible: boolean;
}

interface Decoder {
  readonly _program?: Program;
  readonly _faults: readonly Fault[];
}

type Destination = Record<string, unknown> & { readonly _limbs: Record<string, Uint32Array> };

function createStep(field: FieldPlan, next: Step | undefined): Step {
  const { name, kind, bits, positions, shift, scale, missing: patterns } = field;
  const { n, m, d } = scale ?? { n: 1, m: 0, d: 0 };
  const span = 2 ** bits;
  const half = kind === Kind.Signed ? span / 2 : span;
  let missing = patterns.length ? patterns[0][0] + (patterns[0][1] ?? 0) * 2 ** 32 : null;
  if (missing !== null && missing >= half) missing -= span;
  if (missing !== null && bits < 32) missing |= 0;

  let path = Path.General;
  const exact = half * Math.abs(n) + Math.abs(m) <= 2 ** 53 && d < 2 ** 53;
  if (kind <= Kind.Signed && !field.limbs && patterns.length < 2 && exact) {
    path = positions.length > 2 ? Path.Long : scale || patterns.length ? Path.Short : Path.Plain;
  }
  return Object.freeze({
    path,
    next,
    name,
    high: positions[positions.length - 1],
    low: positions[0],
    left: 32 - shift - bits,
    right: 32 - bits,
    mask: kind === Kind.Signed ? -1 : (span - 1) | 0,
    missing,
    d,
    n,
    m,
    half,
    field,
  });
}

/** Gives `decoder` what `decode` runs. */
export function attachProgram(
  decoder: object,
  rules: Int32Array,
  fields: readonly FieldPlan[],
): void {
  const program: Program = {
    size: rules[Rules.Size],
    first: fields.reduceRight<Step | undefined>(
      (next, field) => createStep(field, next),
      undefined,
    ),
    rules: rules.length > Rules.Words ? rules : undefined,
    fallible: fields.some(
      ({ kind, limbs }) => limbs || kind === Kind.Bcd || kind === Kind.SignedBcd,
    ),
  };
  hide(decoder, "_program", Object.freeze(program));
}

/** The index of the first field with a bad digit, or -1. Throws where the record lacks limbs. */
function findBadField(first: Step | undefined, record: Destination, bytes: Uint8Array, at: number) {
  for (let step = first, i = 0; step; step = step.next, i++) {
    const { field } = step;
    if (field.limbs) checkLimbs(record._limbs?.[field.name], field.limbs);
    if (hasBadDigit(field, bytes, at)) return i;
  }
  return -1;
}

function readLong({ field, half }: Step, bytes: Uint8Array, at: number): number {
  const { positions, shift } = field;
  let i = positions.length - 1;
  let value = bytes[at + positions[i]] & (0xff >> (-(shift + field.bits) & 7));
  while (--i) value = value * 256 + bytes[at + positions[i]];
  value = value * (256 >> shift) + (bytes[at + positions[0]] >> shift);
  return value < half ? value : value - half * 2;
}

function storeGeneral(record: Destination, field: FieldPlan, bytes: Uint8Array, at: number): void {
  const { name } = field;
  if (isMissing(field, bytes, at)) record[name] = undefined;
  else if (field.limbs) readLimbs((record[name] = record._limbs[name]), field, bytes, at);
  else record[name] = readNumber(field, bytes, at);
}

export function decode(
  this: Decoder,
  record: Destination,
  bytes: Uint8Array,
  at = 0,
): Fault | undefined {
  const program = (this as Decoder | undefined)?._program ?? wrongThis();
  if (typeof record !== OBJECT || !record) throw new TypeError("expected a record");
  const length = checkBytes(bytes);
  if (at !== 0) checkOffset(at);
  const { size, rules } = program;
  if (at + size > length) return this._faults[0];
  if (rules) {
    const broken = verify(rules, bytes, at, size, size);
    if (broken !== Rules.Kept) return this._faults[1 + broken];
  }
  if (program.fallible) {
    const bad = findBadField(program.first, record, bytes, at);
    const before = rules ? rules[Rules.ConstantCount] + rules[Rules.CheckCount] : 0;
    if (bad >= 0) return this._faults[1 + before + bad];
  }

  let step: Step | undefined;
  let value: number;
  for (step = program.first; step; step = step.next) {
    if (step.path === Path.Plain) {
      record[step.name] =
        ((((bytes[at + step.high] << 8) | bytes[at + step.low]) << step.left) >> step.right) &
        step.mask;
      continue;
    }
    if (step.path === Path.Short) {
      value =
        ((((bytes[at + step.high] << 8) | bytes[at + step.low]) << step.left) >> step.right) &
        step.mask;
    } else if (step.path === Path.Long) {
      value = readLong(step, bytes, at);
    } else {
      storeGeneral(record, step.field, bytes, at);
      continue;
    }
    record[step.name] =
      value === step.missing ? undefined : step.d ? (value * step.n + step.m) / step.d : value;
  }
  if (at + size > bytes.length) throw new TypeError("the buffer shrank during the call");
  return undefined;
}
