// From a frame's `constants` and `checks` to the rules that the kernel verifies.
import { compileChecksum } from "../bytes/checksum-model.js";
import { Fault } from "../fault.js";
import { Order } from "../kernel/shared/format.js";
import { Check, Constant, Model, Rules } from "../kernel/shared/frame-format.js";
import type { ByteOrder } from "../kernel/shared/guards.js";
import { checkKeys, integerKey, listKey, malformed } from "../kernel/shared/spec.js";
import type { LayoutSpec } from "./spec.js";

export const MAX_SIZE = 65536;

/** The code of `order` for a value of `size` bytes. */
export function orderKey(name: ByteOrder, size: number, where: string): Order {
  const order = "le be cdab badc".split(" ").indexOf(name);
  if (order < 0)
    malformed(
      where,
      "order must be be, le, cdab or badc",
      typeof name === "string" ? RangeError : TypeError,
    );
  if (order > Order.BE && size > 1 && size & 1) malformed(where, `order ${name} needs whole words`);
  return size > 1 ? order : Order.LE;
}

/**
 * The rules of a frame of `size` bytes. It adds one Fault a rule to `faults`. For a frame whose size
 * varies, `size` is the least, and `lowest` its negative: such offsets count from the end.
 */
export function compileRules(
  { order = "be", constants = [], checks = [] }: Pick<LayoutSpec, "order" | "constants" | "checks">,
  size: number,
  faults: Fault[],
  lowest = 0,
): Int32Array {
  const words: number[] = [];
  const absolute = (offset: number): number => (offset < 0 ? offset + size : offset);
  const place = (at: number, count: number, where: string): number => {
    integerKey(at, where, "at", lowest, MAX_SIZE);
    if (absolute(at) + count > size) malformed(where, "reaches past the end of the frame");
    return absolute(at);
  };
  orderKey(order, 2, "layout");

  listKey(constants, "layout", "constants").forEach((constant, index) => {
    const where = `constants[${index}]`;
    checkKeys(constant, where, "at bytes mask");
    const bytes = listKey(constant.bytes, where, "bytes");
    const { at, mask = bytes.map(() => 255) } = constant;
    if (!bytes.length || listKey(mask, where, "mask").length !== bytes.length) {
      malformed(where, "needs bytes, and a mask as long if any");
    }
    place(at, bytes.length, where);
    const fault = new Fault("Mismatch", `${where} does not match at byte ${at}`);
    bytes.forEach((byte, i) => {
      if (integerKey(byte, where, "a byte", 0, 255) & ~integerKey(mask[i], where, "mask", 0, 255)) {
        malformed(where, "a byte has bits outside its mask");
      }
      words.push(at + i, (mask[i] << 8) | byte);
      faults.push(fault);
    });
  });

  const constantCount = words.length / Constant.Words;
  const modelsAt =
    Rules.Words + words.length + listKey(checks, "layout", "checks").length * Check.Words;
  const models: number[][] = [];
  const covered: { from: number; to: number }[] = [];
  Array.from(checks, (check, index) => {
    const where = `checks[${index}]`;
    checkKeys(check, where, "checksum start end at order");
    const { start, end, at, order: stored = order } = check;
    const model = compileChecksum(check.checksum, where);
    const count = (model[Model.Width] + 7) >> 3;
    integerKey(start, where, "start", 0, size);
    integerKey(end, where, "end", lowest && end < 0 ? lowest : start + 1, size);
    const first = place(at, count, where);
    // Encoding writes the checks in order, so none may change what it or an earlier one covers.
    covered.push({ from: start, to: absolute(end) });
    if (covered.some(({ from, to }) => first < to && first + count > from)) {
      malformed(where, "is stored inside its own range or an earlier check's");
    }
    let shared = models.findIndex((other) => `${other}` === `${model}`);
    if (shared < 0) shared = models.push(model) - 1;
    words.push(start, end, at, orderKey(stored, count, where), modelsAt + shared * Model.Words);
    faults.push(new Fault("BadChecksum", `${where} does not match at byte ${at}`));
  });

  const header = [modelsAt + models.length * Model.Words, size, constantCount, checks.length];
  return new Int32Array(header.concat(words, ...models));
}
