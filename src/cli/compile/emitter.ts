// Turns what a module exports into code: layouts, messages, framings, and plain data around them.
import { isDeepStrictEqual } from "node:util";
import { compileLayout } from "../../frame/compile.js";
import { specOf } from "../../frame/kept-specs.js";
import type { FrameSpec } from "../../frame/spec.js";
import { sampleOf } from "../../sensors/bosch-chip.js";
import { type MessageParts, partsOf } from "../../sensors/pair.js";
import { WrongCall } from "../errors.js";
import { findEncoder } from "./device-encoders.js";
import { type EmitFlags, layoutCode } from "./layout-code.js";
import { bracketed, keyLiteral, literal, objectLiteral } from "./literal.js";
import { type Code, libraryType, type ModuleText } from "./module-text.js";

export type Exports = Readonly<Record<string, unknown>>;

/** The hidden parts of a layout or a framing. */
interface Made {
  readonly kind?: string;
  readonly _program?: Int32Array;
  readonly _rules?: Int32Array;
  readonly _parameters?: object;
  readonly fields?: readonly { readonly name: string; readonly unit?: string }[];
}

const isObject = (value: unknown): value is Made => typeof value === "object" && value !== null;
const isFraming = (value: Made) => value._rules !== undefined && value.fields === undefined;
const isMessage = (value: Made) => "decode" in value && "createRecord" in value;
const isPlain = (value: object) =>
  Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Whether a value is a layout, a message or a framing, or plain data with one inside. */
export function holdsLayouts(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isObject(value) || seen.has(value)) return false;
  if (isMessage(value) || isFraming(value)) return true;
  seen.add(value);
  return isPlain(value) && Object.values(value).some((item) => holdsLayouts(item, seen));
}

/** A layout keeps the caller's own spec, which the caller is free to change afterwards. */
function isMadeFrom(made: Made, spec: FrameSpec): boolean {
  const labels = ({ fields }: Made) => fields?.map(({ name, unit }) => [name, unit]);
  try {
    const { program, fields } = compileLayout(spec);
    return isDeepStrictEqual([program, labels({ fields })], [made._program, labels(made)]);
  } catch {
    return false;
  }
}

export class Emitter {
  /** What has a constant already. An object is there with no code while its own is being made. */
  readonly #emitted = new Map<object, Code | undefined>();

  constructor(
    private readonly module: ModuleText,
    private readonly flags: EmitFlags,
    private readonly input: string,
  ) {}

  exportAll(exports: Exports): void {
    for (const [name, value] of Object.entries(exports)) {
      this.module.export(name, this.#emit(value, name));
    }
  }

  #refuse(path: string, why: string): never {
    throw new WrongCall(`${this.input}: ${path} ${why}`);
  }

  /** `path` says where the value lies in the exports. */
  #emit(value: unknown, path: string): Code {
    if (typeof value === "function" || typeof value === "symbol") {
      this.#refuse(path, `is a ${typeof value}, which cannot be compiled`);
    }
    if (!isObject(value)) {
      const text = literal(value);
      return { value: text, type: /NaN|Infinity/.test(text) ? typeof value : text };
    }
    if (this.#emitted.has(value))
      return this.#emitted.get(value) ?? this.#refuse(path, "holds itself");
    this.#emitted.set(value, undefined);
    const made = this.#emitObject(value, path);
    const code = { ...made, value: this.module.constant("part", made.value) };
    this.#emitted.set(value, code);
    return code;
  }

  #emitObject(value: Made, path: string): Code {
    if (value._parameters)
      this.#refuse(path, "has its parameters: export it without withParameters");
    const parts = partsOf(value);
    if (parts) return this.#emitMessage(parts, path);
    if (isMessage(value)) return this.#emitLayout(value, path, this.flags);
    if (isFraming(value)) {
      const words = [literal(value.kind), literal(Array.from(value._rules ?? []))];
      return { value: this.#call("framing", "defineFraming", words), type: libraryType("Framing") };
    }
    if (sampleOf(value)) return this.#emitChip(value, path);
    if (!isPlain(value)) this.#refuse(path, "is neither a layout nor plain data");
    return this.#emitPlain(value, path);
  }

  #call(part: string, name: string, args: readonly string[]): string {
    return `${this.module.use(part, name)}(${args.join(", ")})`;
  }

  #emitLayout(made: Made, path: string, flags: EmitFlags): Code {
    const spec = specOf(made);
    if (!spec) {
      this.#refuse(path, "decodes by code of its own, or was made by another copy of limbwise");
    }
    if (!isMadeFrom(made, spec))
      this.#refuse(path, "has a spec that was changed after layout() took it");
    return layoutCode(spec, this.module, flags);
  }

  #emitEncoder(encode: unknown, path: string): string {
    if (typeof encode !== "function") return this.#emit(encode, `${path}'s encode`).value;
    const found = findEncoder(encode);
    if (!found) this.#refuse(path, "has a function of its own as encode: give --no-encode");
    return this.module.use(found.part, found.name);
  }

  #emitMessage(parts: MessageParts<unknown, unknown>, path: string): Code {
    const { layout, encode, encodeWith, framing, size = layout.size, fields } = parts;
    const encodes = !this.flags["no-encode"];
    const decoder = this.#emit(layout, path);
    const members: [string, string][] = [["layout", decoder.value]];
    if (encodes && encode) members.push(["encode", this.#emitEncoder(encode, path)]);
    if (encodes && encodeWith !== undefined) {
      members.push(["encodeWith", this.#emit(encodeWith, `${path}'s encodeWith`).value]);
    }
    if (framing) members.push(["framing", this.#emit(framing, `${path}.framing`).value]);
    if (size !== layout.size) members.push(["size", literal(size)]);
    if (fields) members.push(["fields", literal(fields)]);
    if (members.length === 1) return decoder;

    const sizeType = size === undefined ? "undefined" : "number";
    const framingType = framing ? libraryType("Framing") : "undefined";
    return {
      value: this.#call("message", "pairLayout", [objectLiteral(members)]),
      type: libraryType("Paired", decoder.type, sizeType, framingType),
    };
  }

  #emitChip(chip: object, path: string): Code {
    const calibration = this.#emit((chip as Exports).calibration, `${path}.calibration`);
    const sample = this.#emit(sampleOf(chip), `${path}'s sample`);
    return {
      value: this.#call("chip", "createChip", [calibration.value, sample.value]),
      type: libraryType("Chip", calibration.type, sample.type),
    };
  }

  /** Frozen, since a preloaded object otherwise costs RAM. */
  #emitPlain(value: object, path: string): Code {
    const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
    const items = entries.map(([key, item]) => ({
      key: `${key}`,
      ...this.#emit(item, `${path}.${key}`),
    }));
    if (Array.isArray(value)) {
      return {
        value: `Object.freeze(${bracketed(
          "[",
          items.map((item) => item.value),
          "]",
        )})`,
        type: `readonly ${bracketed(
          "[",
          items.map((item) => item.type),
          "]",
        )}`,
      };
    }
    return {
      value: `Object.freeze(${objectLiteral(items.map((item) => [item.key, item.value]))})`,
      type: bracketed(
        "{",
        items.map(({ key, type }) => `readonly ${keyLiteral(key)}: ${type}`),
        "}",
      ),
    };
  }
}
