// Avia HX711: a 24-bit converter for load cells.
// Source: github.com/jonas-hagen/hx711, src/lib.rs.
import { layout } from "../frame.js";
import { createMessage } from "../sensors.js";
import { encodeHx711 } from "./encode/hx711.js";

const count = () => ({ at: 0, type: "i24", missing: [0x7fffff, 0x800000] }) as const;

/**
 * A conversion, first bit highest. The two extreme codes stand for any input beyond the range: they
 * go to `saturatedAt`, and `count` has no reading.
 */
export const hx711 = createMessage({
  layout: layout({
    size: 3,
    decodeOnly: true,
    fields: {
      count: count(),
      saturatedAt: {
        at: 0,
        type: "i24",
        valid: "saturatedAt == 0x7fffff || saturatedAt == -0x800000",
      },
    },
  }),
  encode: encodeHx711,
  encodeWith: {
    counted: layout({ size: 3, fields: { count: count() } }),
    saturated: layout({ size: 3, fields: { saturatedAt: { at: 0, type: "i24" } } }),
  },
});
