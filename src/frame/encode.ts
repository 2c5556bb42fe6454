// Encoding a whole frame.
import { checksumOf, type Checksum } from "../bytes/checksum.js";
import { Fault } from "../fault.js";
import { NO_SPACE } from "../kernel/shared/faults.js";
import {
  Check,
  Constant,
  type ExactScale,
  type FieldPlan,
  Kind,
  Model,
  Rules,
} from "../kernel/shared/frame-format.js";
import {
  bytePosition,
  checkBytes,
  checkOffset,
  OBJECT,
  wrongThis,
} from "../kernel/shared/guards.js";
import { compileScale } from "./compile-scale.js";
import type { Plan } from "./decoder.js";
import { encodeField, patternSize } from "./encode-field.js";
import type { LayoutSpec } from "./spec.js";

interface Step {
  readonly field: FieldPlan;
  readonly inverse: ExactScale | undefined;
  readonly overflow: Fault;
  /** Where its pattern waits in the scratch. */
  readonly slot: number;
}

interface Encoder {
  readonly rules: Int32Array;
  readonly steps: readonly Step[];
  readonly checksums: readonly Checksum[];
  readonly scratchSize: number;
}

/** Up to here, undoing a scale in doubles is off by less than a sixteenth of a step. */
const SAFE_STEPS = 2 ** 46;

let scratch: Uint8Array | undefined;

export function compileEncoder({ rules, fields }: Plan, spec: LayoutSpec): Encoder {
  let next = 0;
  let scratchSize = 0;
  const steps = fields.map((field) => {
    const { name, kind, bits, scale } = field;
    const coarse =
      scale && (kind >= Kind.Float || 2 ** bits + Math.abs(scale.m / scale.n) > SAFE_STEPS);
    const slot = next;
    next += patternSize(field);
    scratchSize = Math.max(scratchSize, next + patternSize(field));
    return Object.freeze({
      field,
      inverse: coarse ? compileScale(spec.fields[name], name, -1) : undefined,
      overflow: new Fault("Overflow", `the value does not fit field "${name}"`),
      slot,
    });
  });
  const checks = Rules.Words + rules[Rules.ConstantCount] * Constant.Words;
  const checksums = Array.from({ length: rules[Rules.CheckCount] }, (_, i) => {
    const model = rules[checks + i * Check.Words + Check.Model];
    return checksumOf(rules.subarray(model, model + Model.Words));
  });
  return Object.freeze({
    rules,
    steps: Object.freeze(steps),
    checksums: Object.freeze(checksums),
    scratchSize,
  });
}

/** Merges a pattern into the frame, and keeps the bits around it. */
function insert({ field, slot }: Step, patterns: Uint8Array, bytes: Uint8Array, at: number): void {
  const { positions, shift } = field;
  const last = positions.length - 1;
  for (let i = 0, window = 0; i <= last; i++, window >>= 8) {
    if (i * 8 < field.bits) window |= patterns[slot + i] << shift;
    let mask = i ? 0xff : 0xff << shift;
    if (i === last) mask &= 0xff >> (-(shift + field.bits) & 7);
    const position = at + positions[i];
    bytes[position] = (bytes[position] & ~mask) | (window & mask);
  }
}

function writeRules({ rules, checksums }: Encoder, bytes: Uint8Array, at: number): void {
  let word: number = Rules.Words;
  for (let i = rules[Rules.ConstantCount]; i > 0; i--, word += Constant.Words) {
    const position = at + rules[word + Constant.At];
    const pattern = rules[word + Constant.Pattern];
    bytes[position] = (bytes[position] & ~(pattern >> 8)) | pattern;
  }
  for (let i = 0; i < checksums.length; i++, word += Check.Words) {
    const checksum = checksums[i];
    const count = (checksum.BITS + 7) >> 3;
    let value = checksum.compute(
      bytes,
      at + rules[word + Check.Start],
      at + rules[word + Check.End],
    );
    for (let j = 0; j < count; j++, value >>= 8) {
      bytes[at + rules[word + Check.At] + bytePosition(j, count, rules[word + Check.Order])] =
        value;
    }
  }
}

export function encode(
  this: { readonly _encoder?: Encoder } | undefined,
  bytes: Uint8Array,
  at: number,
  record: Readonly<Record<string, unknown>>,
): number | Fault {
  const encoder = this?._encoder ?? wrongThis();
  const { steps, scratchSize } = encoder;
  checkBytes(bytes);
  checkOffset(at);
  if (typeof record !== OBJECT || !record) throw new TypeError("expected a record");

  // Every pattern is made before any is written. The scratch is taken meanwhile, since one of the
  // record's getters could encode too.
  const patterns =
    scratch && scratch.length >= scratchSize ? scratch : new Uint8Array(Math.max(scratchSize, 128));
  scratch = undefined;
  let fault: Fault | undefined;
  try {
    for (let i = 0; !fault && i < steps.length; i++) {
      const { field, inverse, slot, overflow } = steps[i];
      if (!encodeField(field, inverse, record[field.name], patterns, slot)) fault = overflow;
    }
  } finally {
    scratch = patterns;
  }
  const end = at + encoder.rules[Rules.Size];
  if (end > bytes.length) return NO_SPACE;
  if (fault) return fault;

  for (let i = 0; i < steps.length; i++) insert(steps[i], patterns, bytes, at);
  writeRules(encoder, bytes, at);
  return end;
}
