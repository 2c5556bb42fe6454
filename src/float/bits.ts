// Floats by their bit patterns, which pass through a few bytes of scratch.
import type { NumberCodec } from "../int/codec.js";
import { floatWidth } from "../kernel/shared/float-type.js";
import { checkInteger, checkNumber } from "../kernel/shared/guards.js";
import { checkLimbs } from "../kernel/shared/number-type.js";

let scratch: Uint8Array | undefined;
let words: Uint32Array;

/** Room for any float's bits or `formatExp`. Made on first use: preloaded bytes are read-only. */
export function scratchBytes(): Uint8Array {
  if (scratch) return scratch;
  words = new Uint32Array(6);
  return (scratch = new Uint8Array(words.buffer));
}

/** The value of `type` nearest to `value`. */
export function nearest(type: NumberCodec, value: number): number {
  const width = floatWidth(type);
  const bytes = scratchBytes();
  checkNumber(value);
  if (width === 64) return value;
  type.writeLE(bytes, 0, value);
  return type.readLE(bytes, 0) as number;
}

/** The pattern of `value`, low word first, until the next call. Every target is little-endian. */
function wordsOf(type: NumberCodec, value: number): Uint32Array {
  const bytes = scratchBytes();
  words[0] = 0;
  type.writeLE(bytes, 0, value);
  return words;
}

function fromWords(type: NumberCodec, low: number, high: number): number {
  const bytes = scratchBytes();
  words[0] = low;
  words[1] = high;
  return type.readLE(bytes, 0) as number;
}

export const narrowBits = Object.freeze({
  toBits(this: NumberCodec, value: number): number {
    return wordsOf(this, value)[0];
  },
  fromBits(this: NumberCodec, bits: number): number {
    checkInteger(bits, 0, floatWidth(this) === 16 ? 0xffff : 0xffffffff);
    return fromWords(this, bits, 0);
  },
});

export const wideBits = Object.freeze({
  toBits(this: NumberCodec, out: Uint32Array, value: number): void {
    checkLimbs(out, 2);
    out[0] = wordsOf(this, value)[0];
    out[1] = words[1];
  },
  fromBits(this: NumberCodec, bits: Uint32Array): number {
    checkLimbs(bits, 2);
    return fromWords(this, bits[0], bits[1]);
  },
});
