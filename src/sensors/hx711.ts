// Avia HX711: a 24-bit converter for load cells.
// Source: github.com/jonas-hagen/hx711, src/lib.rs.
import { Fault } from "../fault.js";
import { layout } from "../frame.js";
import { i24 } from "../int.js";
import { createMessage } from "../sensors.js";

const NOT_A_LIMIT = new Fault("Overflow", "with no count, saturatedAt is -8388608 or 8388607");

const inRange = layout({
  size: 3,
  fields: { count: { at: 0, type: "i24", missing: [0x800000, 0x7fffff] } },
});

/**
 * A conversion, first bit highest. The two extreme codes stand for any input beyond the range: they
 * go to `saturatedAt`, and `count` has no reading.
 */
export const hx711 = createMessage({
  size: 3,
  fields: { count: { type: "i24", missing: true }, saturatedAt: { type: "i24", missing: true } },
  decode: (record, bytes, at) => {
    inRange.decode(record, bytes, at);
    record.saturatedAt = record.count === undefined ? (i24.readBE(bytes, at) as number) : undefined;
    return undefined;
  },
  encode: (bytes, at, record) => {
    if (record.count !== undefined) return inRange.encode(bytes, at, record);
    const { saturatedAt = i24.MAX } = record;
    if (saturatedAt !== i24.MIN && saturatedAt !== i24.MAX) return NOT_A_LIMIT;
    return i24.writeBE(bytes, at, saturatedAt);
  },
});
