// Builds text in the caller's bytes.
import type { Fault } from "../fault.js";
import type { FloatType } from "../float/interface.js";
import { f64 } from "../float/types.js";
import type { IntegerFormat } from "../int/text.js";
import { FAULTS, NO_SPACE } from "../kernel/shared/faults.js";
import { Char, Code, Places, Scale, Written } from "../kernel/shared/format.js";
import { checkBytes, checkInteger } from "../kernel/shared/guards.js";
import { hide } from "../kernel/shared/hidden.js";
import { codeOf, type NumberType } from "../kernel/shared/number-type.js";
import type { TextInput } from "../kernel/shared/text-input.js";
import { decodeUtf8 } from "../kernel/shared/utf8.js";
import {
  byte,
  jsonRecord,
  jsonString,
  jsonValue,
  padNumber,
  padText,
  text,
} from "../kernel/writer.js";
import { toExponent, twosComplement } from "./writer-digits.js";
import { type CompiledSpec, formatSpec, type FormatSpec, Precision } from "./writer-spec.js";

/** What a writer needs of a frame's layout. */
export interface RecordFields {
  readonly fields: readonly {
    readonly name: string;
    readonly numberType?: NumberType | undefined;
  }[];
}

/**
 * Appends UTF-8 to a fixed buffer. A call writes all of its text and returns the new position, or
 * writes nothing and gives `NoSpace`. So does every call after that, so text never has a hole.
 */
export interface Writer {
  /** Where the text ends. No allocation. */
  readonly position: number;
  /** `NoSpace` if a call has failed since `reset`, so that one test serves a message. No allocation. */
  readonly fault: Fault | undefined;
  /** Clears `fault`, and goes on from `position` (default 0). No allocation. */
  reset(position?: number): void;
  /** The text so far. Allocates. */
  toText(): string;

  /** Writes a string as UTF-8, or bytes as they are. No allocation. */
  text(text: TextInput, start?: number, end?: number): number | Fault;
  /** Writes one byte. No allocation. */
  byte(byte: number): number | Fault;
  /** Writes text with the spec's fill and width. A precision cuts it short. No allocation. */
  padded(text: TextInput, spec: FormatSpec, precision?: number): number | Fault;
  /** Writes a value of `type` (default f64) as Rust does. `precision` is for `.*`. No allocation. */
  number(
    value: number | Uint32Array,
    type?: NumberType,
    spec?: FormatSpec,
    precision?: number,
  ): number | Fault;
  /** Writes the integer `raw` / 10^`scale`, exactly or to the spec's precision. No allocation. */
  scaled(
    raw: number | Uint32Array,
    type: NumberType,
    scale: number,
    spec?: FormatSpec,
    precision?: number,
  ): number | Fault;

  /** Writes a string or UTF-8 bytes in quotes, escaped. No allocation. */
  jsonString(text: TextInput, start?: number, end?: number): number | Fault;
  /** Writes a number of `type` or a boolean. No reading, NaN and infinities are null. No allocation. */
  jsonValue(
    value: number | Uint32Array | boolean | null | undefined,
    type?: NumberType,
  ): number | Fault;
  /** Writes each field of a frame's record, as `jsonValue` does, in an object. No allocation. */
  jsonRecord(record: object, layout: RecordFields): number | Fault;
}

interface State {
  readonly _state: Uint32Array;
  readonly _bytes: Uint8Array;
  /** A number's plain text waits here, since its padding depends on its length. */
  _digits: Uint8Array;
  _padNumber(plan: Uint32Array, digits: Uint8Array, start: number, end: number): number | Fault;
  _padText(plan: Uint32Array, text: TextInput, limit: number): number | Fault;
}

type Value = number | Uint32Array;
type Integer = NumberType & IntegerFormat<Value>;

const enum Room {
  /** The sign, point and whole digits of any f64, or a 256-bit value in binary. */
  Whole = 320,
  Places = 48,
}

const PLAIN = formatSpec("{}") as CompiledSpec;

/** The precision in force, or `Places.Shortest`. */
function placesOf(spec: CompiledSpec, precision: number | undefined): number {
  if (!spec._plan) throw new TypeError("expected a format spec");
  if (spec._places === Precision.AtCall) checkInteger(precision as number, 0, Places.Max);
  else if (precision !== undefined) throw new TypeError("a precision needs .* in the spec");
  return precision ?? spec._places;
}

function wrongSpec(spec: FormatSpec): never {
  throw new RangeError(`${spec.source} does not suit the value`);
}

/** The writer's digits, grown once if they cannot hold any value at this radix and precision. */
function digitsFor(writer: State, bits: number, radix: number, places: number): Uint8Array {
  if (bits > 256 || places > Room.Places - 16) {
    const size = Math.max(Room.Whole, radix === 2 ? bits : (bits / 3) | 0) + places + 16;
    if (size > writer._digits.length) writer._digits = new Uint8Array(size);
  }
  return writer._digits;
}

const methods: object & ThisType<State> = {
  text,
  _padNumber: padNumber,
  number(value: Value, type: NumberType = f64, spec = PLAIN, precision?: number) {
    const code = codeOf(type);
    const radix = spec._radix;
    // Places beyond the buffer's length cannot fit, so they need no digits.
    precision = Math.min(placesOf(spec, precision), this._bytes.length);
    const digits = digitsFor(this, code & Code.Bits, radix, precision);
    let end;
    if (code & Code.Float) {
      if (radix % 10 || spec._rounding !== PLAIN._rounding) wrongSpec(spec);
      if (!radix)
        end = (type as FloatType).formatExp(
          digits,
          0,
          value as number,
          precision < 0 ? undefined : precision,
        );
      else if (precision < 0) end = (type as FloatType).format(digits, 0, value as number);
      else end = (type as FloatType).formatFixed(digits, 0, value as number, precision);
    } else {
      end = (type as Integer).format(digits, 0, value, radix || 10) as number;
      if (!radix) end = toExponent(digits, end, precision, spec._roundsUpIn);
      else if (radix !== 10 && digits[0] === Char.Minus)
        end = twosComplement(digits, value, code, radix);
    }
    return this._padNumber(spec._plan, digits, 0, end as number);
  },
  byte,
  jsonRecord,
  jsonValue,
  jsonString,
  reset(position = 0) {
    if (position !== 0) checkInteger(position, 0, this._bytes.length);
    this._state[Written.Position] = position;
    this._state[Written.Full] = 0;
  },
  get position() {
    return this._state[Written.Position];
  },
  get fault() {
    return this._state[Written.Full] ? NO_SPACE : undefined;
  },
  scaled(raw: Value, type: Integer, scale: number, spec = PLAIN, precision?: number) {
    precision = placesOf(spec, precision);
    if (precision > Scale.Max || spec._radix % 10) wrongSpec(spec);
    const digits = digitsFor(this, codeOf(type) & Code.Bits, 10, precision);
    const places = spec._radix && precision >= 0 ? precision : scale;
    let end = type.formatScaled(digits, 0, raw, scale, places, spec._rounding) as number;
    if (!spec._radix) end = toExponent(digits, end, precision, spec._roundsUpIn);
    return this._padNumber(spec._plan, digits, 0, end);
  },
  padded(text: TextInput, spec: CompiledSpec, precision?: number) {
    precision = placesOf(spec, precision);
    if (spec._radix !== 10) wrongSpec(spec);
    return this._padText(spec._plan, text, precision);
  },
  toText() {
    const end = Math.min(this._state[Written.Position], this._bytes.length);
    let result = "";
    for (let at = 0, char; at < end; at += char & 7) {
      char = decodeUtf8(this._bytes, at, end);
      result += String.fromCodePoint(char >> 3);
    }
    return result;
  },
  _padText: padText,
  _formatInteger(value: Value, type: Integer) {
    return type.format(digitsFor(this, type.BITS, 10, 0), 0, value);
  },
};
Object.freeze(hide(methods, "_faults", FAULTS));

/** Makes a writer over all of `bytes`. Allocates; call it at run time. */
export function createWriter(bytes: Uint8Array): Writer {
  checkBytes(bytes);
  const writer = hide(Object.create(methods) as Writer, "_state", new Uint32Array(Written.Size));
  const value = new Uint8Array(Room.Whole + Room.Places);
  return Object.seal(
    Object.defineProperty(hide(writer, "_bytes", bytes), "_digits", { value, writable: true }),
  );
}
