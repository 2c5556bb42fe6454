// A frame's constants and checksums, the twin of native/rules.c.
import { Check, Constant, Model, Rules } from "../shared/frame-format.js";
import { bytePosition } from "../shared/guards.js";
import { runChecksum } from "./checksum.js";

/**
 * The index of the first rule that the frame of `size` bytes at `at` breaks, constants first, or
 * `Rules.Kept`. Where only `available` bytes have come, it tests the constants among them.
 */
export function verify(
  rules: Int32Array,
  bytes: Uint8Array,
  at: number,
  size: number,
  available: number,
): number {
  const constants = rules[Rules.ConstantCount];
  let word: number = Rules.Words;
  for (let i = 0; i < constants; i++, word += Constant.Words) {
    let position = rules[word + Constant.At];
    if (position < 0) position += size;
    if (position >= available) continue;
    const pattern = rules[word + Constant.Pattern];
    if ((bytes[at + position] ^ pattern) & (pattern >> 8)) return i;
  }
  if (available < size) return Rules.Kept;

  for (let i = 0, checks = rules[Rules.CheckCount]; i < checks; i++, word += Check.Words) {
    const model = rules[word + Check.Model];
    const start = at + rules[word + Check.Start];
    let end = rules[word + Check.End];
    let stored = rules[word + Check.At];
    end += end < 0 ? at + size : at;
    stored += stored < 0 ? at + size : at;
    const order = rules[word + Check.Order];
    const count = (rules[model + Model.Width] + 7) >> 3;
    let value = runChecksum(rules, model, bytes, start, end, rules[model + Model.Initial]);
    for (let j = 0; j < count; j++, value >>= 8) {
      if (bytes[stored + bytePosition(j, count, order)] !== (value & 0xff)) return constants + i;
    }
  }
  return Rules.Kept;
}
