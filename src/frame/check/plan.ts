// A layout's plan: its spec, checked and with every default filled in.
import type { Order } from "../../base/contract.js";
import type { Kind } from "../../kernel/frame/contract.js";
import type { Action, Policy } from "../../kernel/frame/steps-contract.js";

export type Limbs = readonly number[];

/** An operator that is no single `Action`. */
export type Logic = "&&" | "||" | "??" | "?:" | "!" | "~" | "negate";

export interface Token {
  readonly name?: string;
  /** Two limbs. */
  readonly literal?: Limbs;
  readonly operator?: Action | Logic;
}

/** A parsed expression. */
export interface Formula {
  readonly text: string;
  /** The part and the key, for messages. */
  readonly where: string;
  readonly key: string;
  /** Each operator follows its operands. */
  readonly tokens: readonly Token[];
}

/** A count of items or bytes. */
export type Amount = number | "rest" | Formula;

/** A number's type, and its bytes from the first that it reads. */
export interface Wire {
  readonly kind: Kind;
  readonly bits: number;
  /** The offsets of just the bytes that hold it, least significant first. */
  readonly positions: readonly number[];
  /** The low bits of the first of them that are not its own: 0 to 7. */
  readonly shift: number;
  /** The bytes that it takes. */
  readonly size: number;
}

export interface ColumnPlan {
  readonly radix: number;
  readonly decimals: number;
  readonly digits: number;
  readonly isRounded: boolean;
  readonly isLenient: boolean;
}

interface Part {
  readonly name: string;
  /** How messages name it. */
  readonly where: string;
  /** Its first byte within its group, where that is stated. */
  readonly at: number | undefined;
  readonly isHidden: boolean;
  readonly when?: Formula;
  readonly count?: Amount;
  /** The most items. */
  readonly max?: number;
}

interface Leaf extends Part {
  readonly type: string;
  readonly unit: string | undefined;
  readonly valid?: Formula;
}

export interface NumberPlan extends Leaf {
  readonly shape: "number";
  readonly wire: Wire;
  /** Whether the record holds it as limbs. */
  readonly isLimbs: boolean;
  /** Patterns that mean no reading. */
  readonly missing: readonly Limbs[];
  /** The words of a `Scale`. A medfloat and a field with an exponent always have one. */
  readonly scale: readonly number[] | undefined;
  readonly names: readonly { readonly raw: Limbs; readonly name: string }[];
  readonly value?: Formula;
  readonly exponent?: Formula;
  readonly column?: ColumnPlan;
}

export interface BytesPlan extends Leaf {
  readonly shape: "bytes";
  /** Undefined in a sentence. */
  readonly length: Amount | undefined;
  readonly capacity: number;
  readonly isEmptyMissing: boolean;
}

export interface Requirement {
  readonly formula: Formula;
  readonly kind: string;
  readonly message: string;
}

/** A frame, a group or a case. */
export interface Body {
  readonly fields: readonly FieldPlan[];
  readonly requires: readonly Requirement[];
}

export interface GroupPlan extends Part, Body {
  readonly shape: "group";
}

export interface CasePlan extends Body {
  /** Only a case that fills no field has more than one. */
  readonly tags: number[];
}

export interface ItemsPlan extends Part {
  readonly shape: "items";
  /** Each has an `at`. */
  readonly tag: NumberPlan;
  readonly length: NumberPlan | undefined;
  readonly headerSize: number;
  readonly overhead: number;
  readonly cases: readonly CasePlan[];
  readonly unknown: Policy;
  readonly repeated: Policy;
}

export type FieldPlan = NumberPlan | BytesPlan | GroupPlan | ItemsPlan;

export interface ConstantPlan {
  readonly where: string;
  readonly message: string;
  readonly at: number;
  readonly value: number;
  readonly mask: number;
}

export interface CheckPlan {
  readonly where: string;
  readonly start: number;
  readonly end: number;
  readonly at: number;
  /** The bytes in which it is stored. */
  readonly size: number;
  readonly order: Order;
  readonly model: readonly number[];
}

export interface RulesPlan {
  /** One for each byte. */
  readonly constants: readonly ConstantPlan[];
  readonly checks: readonly CheckPlan[];
  /** The bytes that the rules need at a frame's start, and at its end. */
  readonly front: number;
  readonly trailer: number;
}

export interface ParameterPlan {
  readonly name: string;
  readonly type: string;
  readonly kind: Kind;
  readonly bits: number;
  readonly initial: number | undefined;
}

export interface SentencePlan {
  readonly separator: number;
  readonly mark: number;
  readonly model: readonly number[] | undefined;
  readonly ending: readonly number[];
}

export interface Plan extends Body {
  /** Undefined where it varies. */
  readonly size: number | undefined;
  readonly maxSize: number;
  readonly length: Formula | undefined;
  readonly rules: RulesPlan;
  readonly parameters: readonly ParameterPlan[];
  readonly sentence: SentencePlan | undefined;
  readonly encodes: boolean;
}
