// Texas Instruments TMP102: a thermometer over I2C.
// Sources: the datasheet, SBOS397C, "Temperature Register"; github.com/eldruin/tmp1x2-rs, src/conversion.rs.
import { type Layout, layout } from "../frame.js";
import { createMessage } from "../sensors.js";
import { encodeTmp102 } from "./encode/tmp102.js";

function writing(bits: 12 | 13) {
  const shift = 16 - bits;
  return layout({
    size: 2,
    constants: [{ at: 1, bytes: [0], mask: [(1 << shift) - 2] }],
    fields: {
      temperature: { at: 0, type: `i${bits}`, shift, scale: 0.0625 },
      extended: { at: 1, type: "bool" },
    },
  });
}

/** The temperature register. Its lowest bit says whether the value has 12 bits or 13. */
export const tmp102 = createMessage({
  layout: layout({
    size: 2,
    decodeOnly: true,
    // The unused bits are zero, which tells the word from an idle bus.
    constants: [{ at: 1, bytes: [0], mask: [0x06] }],
    fields: {
      word: { at: 0, type: "i16", hidden: true },
      temperature: {
        type: "i13",
        value: "word & 1 ? word >> 3 : word >> 4",
        scale: 0.0625,
        unit: "°C",
      },
      extended: { at: 1, type: "bool" },
    },
    requires: [{ that: "(word & 0x09) != 0x08", message: "a 12-bit value has a 13th bit" }],
  }) as Layout<{ temperature: number; extended: boolean }>,
  encode: encodeTmp102,
  encodeWith: { normal: writing(12), extended: writing(13) },
});
