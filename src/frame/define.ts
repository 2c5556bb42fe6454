// Makes a layout from what the compiler gives.
import { hide } from "../base/hidden.js";
import type { NumberType } from "../base/number-type.js";
import { Fault } from "../fault.js";

/** One of a record's fields, whose number type is given as `Type`. */
export interface DescribedField<Type> {
  readonly name: string;
  /** As it was declared, or "group". */
  readonly type: string;
  readonly unit: string | undefined;
  /** The type to print it by, where a double's text would be wrong: limbs, or an unscaled f16 or f32. */
  readonly numberType: Type | undefined;
  /** Only a list has this: the most items. The other keys then describe each item. */
  readonly max?: number;
  /** Only a group has this. */
  readonly fields?: readonly DescribedField<Type>[];
}

export interface CompiledLayout<Type = NumberType> {
  readonly size: number | undefined;
  readonly maxSize: number;
  readonly program: Int32Array;
  /** Each is a kind and a message. The first stands for no Fault. */
  readonly faults: readonly (readonly [kind: string, message: string] | undefined)[];
  readonly fields: readonly DescribedField<Type>[];
  readonly names?: readonly string[];
  readonly parameters?: readonly DescribedField<Type>[];
  /** The words by which a frame reader finds a frame that states its size. */
  readonly framing?: readonly number[];
}

const NONE = Object.freeze([]);

/** Freezes `fields`, and gives their names as `_keys` has them. */
function sealFields(fields: readonly DescribedField<NumberType>[]): object {
  const keys: Record<string, object | 0> = {};
  Object.freeze(fields).forEach((field) => {
    keys[field.name] = Object.freeze(field).fields ? sealFields(field.fields ?? NONE) : 0;
  });
  return Object.freeze(keys);
}

function createFaults({ faults }: CompiledLayout): readonly (Fault | undefined)[] {
  let last: Fault | undefined;
  // The bytes of one constant share their Fault.
  const create = (plan: (typeof faults)[number]): Fault | undefined => {
    if (!plan) return undefined;
    return (last =
      last?.kind === plan[0] && last.message === plan[1] ? last : new Fault(plan[0], plan[1]));
  };
  return Object.freeze(faults.map(create));
}

/** The layout, with `methods` as its own. The caller freezes it. */
export function buildLayout(compiled: CompiledLayout, methods: object): object {
  const { program, size, maxSize, fields, names = NONE, parameters = NONE, framing } = compiled;
  // XS finds an object's properties in order, so what each call needs comes first.
  const layout = Object.assign(
    hide(hide({}, "_program", program), "_keys", sealFields(fields)),
    methods,
  );
  if (parameters.length) hide(layout, "_parameterKeys", sealFields(parameters));
  if (names.length) hide(layout, "_names", Object.freeze(names));
  hide(layout, "_faults", createFaults(compiled));
  if (size !== undefined || framing)
    hide(layout, "_rules", framing ? new Int32Array(framing) : program);
  return Object.assign(layout, {
    size,
    maxSize,
    fields,
    parameters: parameters.length ? parameters : NONE,
  });
}

export function defineLayout(compiled: CompiledLayout, methods: object): object {
  return Object.freeze(buildLayout(compiled, methods));
}

/** The `encode` of a layout whose bytes do not follow from its record. */
export function refuseEncoding(why: string): () => never {
  // A closure on the parameter would cost a preloaded layout a pointer of RAM.
  const refusal = why;
  return () => {
    throw new TypeError(refusal);
  };
}
