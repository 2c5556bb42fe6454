// The integer types' prototypes.
import { integerCodeOfThis, limbCount } from "../base/number-type.js";
import * as ascii from "../kernel/integer/ascii.js";
import { integerMethods } from "../kernel/integer/methods.js";
import * as text from "../kernel/integer/text.js";
import { asciiText } from "../kernel/scanner/text.js";
import { narrowFromBigInt, toBigInt, wideFromBigInt } from "./bigint.js";
import { codec } from "./codec.js";
import { NARROW_ORDER, WIDE_ORDER } from "./method-order.js";

function create(this: unknown): number | Uint32Array {
  const count = limbCount(integerCodeOfThis(this));
  return count > 1 ? new Uint32Array(count) : 0;
}

function toText(this: unknown, value: number | Uint32Array, radix?: number): string {
  const bytes = new Uint8Array(text.maxTextLength.call(this, radix));
  return asciiText(bytes, text.format.call(this, bytes, 0, value, radix) as number);
}

/** Every method and the `extras`, led by those of them that `order` names. */
function arrange(order: string, extras: object): object {
  const all: Record<string, unknown> = {
    ...codec,
    ...integerMethods,
    ...text,
    ...extras,
    toText,
    toBigInt,
    create,
  };
  const leading: Record<string, unknown> = {};
  const names = order.split("\n").join(" ").split(" ");
  names.forEach((name) => name in all && (leading[name] = all[name]));
  return Object.freeze({ ...leading, ...all });
}

export const narrowMethods = arrange(NARROW_ORDER, { fromBigInt: narrowFromBigInt });
export const wideMethods = arrange(WIDE_ORDER, { fromBigInt: wideFromBigInt });
/** Those of u8. */
export const byteMethods = arrange(NARROW_ORDER, { ...ascii, fromBigInt: narrowFromBigInt });
