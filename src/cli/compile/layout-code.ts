// One layout's spec, as the expression of the finished layout. What puts a layout together runs here,
// so that firmware need not link it.
import { Fault } from "../../fault.js";
import { compileLayout, withNumberTypes } from "../../frame/compile.js";
import { buildLayout, type CompiledLayout } from "../../frame/define.js";
import { createRecord } from "../../frame/record.js";
import type { FrameSpec } from "../../frame/spec.js";
import type { Runnable } from "../../kernel/frame/store.js";
import { withoutNames } from "../target/names.js";
import { bracketed, literal, objectLiteral } from "./literal.js";
import { type Code, libraryType, type ModuleText } from "./module-text.js";

export interface EmitFlags {
  readonly "no-encode"?: boolean;
  readonly "no-names"?: boolean;
}

/** Source text that stands in a layout for what the module imports. */
class Expression {
  constructor(readonly text: string) {}
}

/** The kernel's properties come out as listed ones, since hiding them would link 2 KB of XS. */
function frozenOf(properties: PropertyDescriptorMap, module: ModuleText): string {
  const entries = Object.entries(properties);
  const texts = entries.map(([key, { value }]) => [key, expressionOf(value, module)] as const);
  return `Object.freeze(${objectLiteral(texts)})`;
}

/** Makes a part of a layout again. All of them are frozen, so equal ones can be one. */
function expressionOf(value: unknown, module: ModuleText): string {
  if (typeof value !== "object" || value === null) return literal(value);
  if (value instanceof Expression) return value.text;
  if (value instanceof Int32Array) {
    return module.constant("words", `new Int32Array(${literal(Array.from(value))})`);
  }
  if (value instanceof Fault) {
    const [kind, message] = [value.kind, value.message].map(literal);
    return module.constant("fault", `new ${module.use("define", "Fault")}(${kind}, ${message})`);
  }
  if (!Array.isArray(value)) return frozenOf(Object.getOwnPropertyDescriptors(value), module);
  if (value.length === 0) return module.constant("none", "Object.freeze([])");
  const items = Array.from(value, (item) => expressionOf(item, module));
  return `Object.freeze(${bracketed("[", items, "]")})`;
}

export function layoutCode(given: FrameSpec, module: ModuleText, flags: EmitFlags): Code {
  const spec = flags["no-names"] ? withoutNames(given) : given;
  const encodes = !flags["no-encode"];
  const compiled = compileLayout(spec, { encode: encodes });
  const { kind, refusal, isShort } = compiled;
  const decoder = `decode-${isShort ? "short" : kind}`;

  const imported = (part: string, name: string) => new Expression(module.use(part, name));
  const encode = () =>
    refusal === undefined
      ? imported(`encode-${kind}`, "encode")
      : new Expression(`() => { throw new TypeError(${literal(refusal)}); }`);
  const methods = {
    decode: imported(decoder, "decode"),
    ...(encodes && { encode: encode() }),
    createRecord: imported(decoder, "createRecord"),
    ...(!!compiled.parameters?.length && {
      withParameters: imported("parameters", "withParameters"),
    }),
  };
  const typed: unknown = withNumberTypes(compiled, (name) => {
    const call = `${module.use("number-types", "numberTypeOf")}(${literal(name)})`;
    return new Expression(module.constant(name, call));
  });
  const layout = buildLayout(typed as CompiledLayout, methods);
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(layout);
  if (isShort) properties._keys.value = createRecord.call(layout as Runnable);

  // The library infers the type from the spec, exactly as it does for a call of `layout`.
  const whole = libraryType("LayoutOf", literal(JSON.parse(JSON.stringify(spec))));
  const absent = ["encode", "withParameters"].filter((name) => !(name in methods)).map(literal);
  return {
    value: frozenOf(properties, module),
    type: absent.length > 0 ? libraryType("Without", whole, absent.join(" | ")) : whole,
  };
}
