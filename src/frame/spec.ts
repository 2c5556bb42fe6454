// The types of a layout's declaration.
import type { ByteOrder } from "../base/guards.js";
import type { ChecksumSpec } from "../bytes/checksum-model.js";
import type { FaultKind } from "../fault.js";

/** How a field's bits spell its value. N is the width in bits. */
export type FieldType =
  | `${"u" | "i" | "sm" | "bcd" | "sbcd"}${number}`
  | "bool"
  | "f16"
  | "f32"
  | "f64"
  | "medfloat16"
  | "medfloat32";

/** Integer arithmetic on fields and parameters, written as in JavaScript. */
export type Expression = string;

/** What every entry of `fields` may have. */
interface PartSpec {
  /** Where this is 0, it takes no bytes and is undefined. */
  readonly when?: Expression;
}

/** What makes a list of a field or a group. */
interface ListSpec {
  /** A number, an expression, or "rest". */
  readonly count?: number | Expression;
  /** The most items, where `count` is no number; or else the most bytes of text. */
  readonly max?: number;
}

interface LeafSpec extends PartSpec, ListSpec {
  /** Where this is 0, it takes its bytes but has no reading. */
  readonly valid?: Expression;
  /** Read for expressions, and left out of the record. */
  readonly hidden?: boolean;
  /** A label for tools. */
  readonly unit?: string;
}

/** Where a number lies and what it means. */
export interface FieldSpec extends LeafSpec {
  readonly type: FieldType;
  /**
   * The first byte, or the offset of each byte where the value is not contiguous. If left out, the byte
   * after the last field.
   */
  readonly at?: number | readonly number[];
  /** How many bytes to read: as few as hold `shift` and the type's bits, if left out. */
  readonly bytes?: number;
  /** The layout's, if left out. */
  readonly order?: ByteOrder;
  /** Low bits to drop. */
  readonly shift?: number;
  /** A CAN DBC start bit: Motorola for "be", Intel for "le". */
  readonly startBit?: number;
  /** A decimal, or a fraction such as "175/65535". A number means the decimal that it prints as. */
  readonly scale?: number | string;
  /** Added after scaling, and written as `scale` is. */
  readonly offset?: number | string;
  /**
   * Unsigned patterns, or negative raw values, that mean no reading. A string is decimal, or hex after
   * "0x".
   */
  readonly missing?: number | string | readonly (number | string)[];
  /** Gives the raw value, in place of bytes. */
  readonly value?: Expression;
  /** A power of ten that multiplies the scaled value. */
  readonly exponent?: Expression;
  /** What the record holds in place of these raw values. */
  readonly names?: { readonly [raw: string]: string };
  /** In a sentence, the places after the point. */
  readonly decimals?: number;
  /** In a sentence, further places are rounded. */
  readonly rounded?: boolean;
  /** In a sentence, 16 for hex. */
  readonly radix?: number;
  /** In a sentence, the fewest digits to write before the point. */
  readonly digits?: number;
  /** In a sentence, text that is no value of the type is no reading. */
  readonly lenient?: boolean;
}

/** One character of a sentence, as its code. */
export interface CharSpec extends LeafSpec, Pick<FieldSpec, "names" | "missing" | "lenient"> {
  readonly type: "char";
}

/** UTF-8 up to the first NUL, or bytes as they are. */
export interface BytesSpec extends LeafSpec {
  readonly type: "text" | "bytes";
  readonly at?: number;
  /** The length: a number, an expression, or "rest". A sentence's text has none. */
  readonly bytes?: number | Expression;
  /** "" makes empty text no reading. */
  readonly missing?: "";
}

/** Fields that are an object of their own in the record. */
export interface GroupSpec extends PartSpec, ListSpec {
  readonly fields: FieldSpecs;
  /** An `at` within the group counts from here. */
  readonly at?: number;
  readonly requires?: readonly RequirementSpec[];
}

/** An unsigned integer within four bytes, placed from the start of an item. */
export type ItemHeaderSpec =
  `u${number}` | Pick<FieldSpec, "type" | "at" | "bytes" | "order" | "shift">;

/** Items of a tag, perhaps a length, and a value, to the end of the frame. */
export interface ItemsSpec extends PartSpec {
  readonly at?: number;
  readonly tag: ItemHeaderSpec;
  readonly length?: ItemHeaderSpec;
  /** The bytes that `length` counts besides the value. */
  readonly overhead?: number;
  /** The fields for each tag; or a list of them, for its first item, its second and so on. */
  readonly cases: { readonly [tag: string]: FieldSpecs | readonly FieldSpecs[] };
  /** "skip" with a length and "fault" without, if left out. */
  readonly unknown?: "skip" | "stop" | "fault";
  /** "last" if left out. */
  readonly repeated?: "first" | "last" | "fault";
}

/** What a frame or a group is made of, by name and in order. */
export interface FieldSpecs {
  readonly [name: string]: FieldSpec | CharSpec | BytesSpec | GroupSpec | ItemsSpec;
}

/** Bytes that every frame has. */
export interface ConstantSpec {
  readonly at: number;
  readonly bytes: readonly number[];
  /** For each byte, the bits that must match: all, if left out. */
  readonly mask?: readonly number[];
}

/** A checksum over `start` up to `end`, stored at `at`. */
export interface CheckSpec {
  readonly checksum: ChecksumSpec;
  readonly start: number;
  readonly end: number;
  readonly at: number;
  /** The layout's, if left out. */
  readonly order?: ByteOrder;
}

/** What must hold of a frame, and the Fault where it does not. */
export interface RequirementSpec {
  readonly that: Expression;
  /** "Mismatch" if left out. */
  readonly kind?: FaultKind;
  readonly message?: string;
}

/** A value from outside the frame. */
export interface ParameterSpec {
  /** "bool", or an integer of up to 53 bits. */
  readonly type: "bool" | `${"u" | "i"}${number}`;
  readonly default?: number | boolean;
}

/** A frame that is text between separators. */
export interface SentenceSpec {
  /** The ASCII before the first field. */
  readonly start?: string;
  /** Offsets in `start` that match any character. */
  readonly anyAt?: readonly number[];
  /** "," if left out. */
  readonly separator?: string;
  /** Of all between the first character and `mark`, in hex after that. */
  readonly checksum?: ChecksumSpec;
  /** "*" if left out. */
  readonly mark?: string;
  /** What `encode` ends with: "\r\n" if left out. */
  readonly ending?: string;
}

interface CommonSpec {
  /** Lets a JSON file name its schema. Ignored. */
  readonly $schema?: string;
  /** "be" if left out. */
  readonly order?: ByteOrder;
  readonly constants?: readonly ConstantSpec[];
  readonly checks?: readonly CheckSpec[];
  readonly requires?: readonly RequirementSpec[];
  readonly parameters?: { readonly [name: string]: ParameterSpec };
  /** Leaves encoding out of the program, which is then smaller. `encode` throws. */
  readonly decodeOnly?: boolean;
}

/** A frame of a fixed size whose fields are numbers, as plain data. */
export interface LayoutSpec extends CommonSpec {
  /** Bytes in the frame. */
  readonly size: number;
  readonly fields: { readonly [name: string]: FieldSpec };
}

/** Any frame, as plain data. It has one of `size` and `maxSize`. */
export interface FrameSpec extends CommonSpec {
  /** Bytes in the frame. */
  readonly size?: number;
  /** The most bytes in a frame that stops at `end`. */
  readonly maxSize?: number;
  /** With `maxSize`, the size of a frame that states it. */
  readonly length?: Expression;
  readonly sentence?: SentenceSpec;
  readonly fields: FieldSpecs;
}
