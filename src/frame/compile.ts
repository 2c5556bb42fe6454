// The layout compiler: it checks a spec, lowers its plan, and emits the program.
import { Form, Kind, Scale } from "../kernel/frame/contract.js";
import { hasSign } from "../kernel/frame/member.js";
import { checkLayout } from "./check/layout.js";
import type { NumberPlan, Plan } from "./check/plan.js";
import type { CompiledLayout, DescribedField } from "./define.js";
import { assemble } from "./emit/assembler.js";
import { formOf } from "./emit/members.js";
import { emitProgram, type Emitted } from "./emit/program.js";
import type { Lowered, MemberPlan } from "./lower/graph.js";
import { lowerLayout } from "./lower/layout.js";
import type { FrameSpec } from "./spec.js";

/** A compiled layout whose fields have only the names of their number types, such as "u64". */
export interface Compilation extends CompiledLayout<string> {
  /** Which of the kernel's decoders and encoders runs it. */
  readonly kind: "plain" | "varying" | "sentence";
  /** Whether the kernel's decoder of short integers can run it too. */
  readonly isShort: boolean;
  /** Why it cannot encode, if that is so. */
  readonly refusal: string | undefined;
}

function numberTypeOf({ wire, isLimbs, scale }: NumberPlan): string | undefined {
  if (isLimbs) return `${hasSign(wire.kind) ? "i" : "u"}${wire.bits}`;
  return wire.kind === Kind.Float && !scale && wire.bits < 64 ? `f${wire.bits}` : undefined;
}

/** Whether a member is a short integer whose scale stays within 32 bits for every raw value. */
function isShort(member: MemberPlan): boolean {
  if (formOf(member) !== Form.Short) return false;
  const { wire, scale } = member.field as NumberPlan;
  const largest = hasSign(wire.kind) ? 2 ** (wire.bits - 1) : 2 ** wire.bits - 1;
  return !scale || largest <= scale[Scale.SmallLimit];
}

function describe(members: readonly MemberPlan[]): DescribedField<string>[] {
  const fields: DescribedField<string>[] = [];
  for (let i = 0; i < members.length; i++) {
    const { field, list, isAlternative } = members[i];
    if (isAlternative) continue;
    const { name } = field;
    const inner = (list?.item ?? members[i]).members;
    const own =
      field.shape === "group"
        ? {
            name,
            type: "group",
            unit: undefined,
            numberType: undefined,
            fields: describe(inner ?? []),
          }
        : {
            name,
            type: field.type,
            unit: field.unit,
            numberType: field.shape === "number" ? numberTypeOf(field) : undefined,
          };
    fields.push(list ? { ...own, max: field.max } : own);
  }
  return fields;
}

/** A malformed spec throws, naming the part at fault. With `encode` off, the program only decodes. */
export function compileLayout(spec: FrameSpec, { encode = true } = {}): Compilation {
  const plan = encode ? checkLayout(spec) : { ...checkLayout(spec), encodes: false };
  const lowered = lowerLayout(plan);
  return withProgram(describeLayout(plan, lowered, emitProgram(plan, lowered)));
}

type Unassembled = Omit<Compilation, "program"> & Pick<Emitted, "pieces">;

/** By now the plan and its cells are garbage, which leaves XS room for the program. */
function withProgram({ pieces, ...rest }: Unassembled): Compilation {
  return { ...rest, program: assemble(pieces) };
}

function describeLayout(plan: Plan, lowered: Lowered, emitted: Emitted): Unassembled {
  return {
    ...emitted,
    kind: plan.sentence ? "sentence" : lowered.shape ? "varying" : "plain",
    isShort: !lowered.shape && lowered.members.every(isShort),
    size: plan.size,
    maxSize: plan.maxSize,
    fields: describe(lowered.members),
    parameters: plan.parameters.map(({ name, type }) => ({
      name,
      type,
      unit: undefined,
      numberType: undefined,
    })),
  };
}

/** The same layout with each name of a number type replaced by what `typeOf` gives for it. */
export function withNumberTypes<Type>(
  compiled: CompiledLayout<string>,
  typeOf: (name: string) => Type | undefined,
): CompiledLayout<Type> {
  function convert({ numberType, fields, ...field }: DescribedField<string>): DescribedField<Type> {
    const own = { ...field, numberType: numberType === undefined ? undefined : typeOf(numberType) };
    return fields ? { ...own, fields: fields.map(convert) } : own;
  }
  return {
    ...compiled,
    fields: compiled.fields.map(convert),
    parameters: compiled.parameters?.map(convert),
  };
}
