// Texas Instruments TMP102: a thermometer over I2C.
// Source: github.com/eldruin/tmp1x2-rs, src/conversion.rs.
import { layout } from "../frame.js";
import { createMessage } from "../sensors.js";

function mode(bits: 12 | 13) {
  const shift = 16 - bits;
  return layout({
    size: 2,
    // The bits between the value and the flag are zero, which tells the word from an idle bus.
    constants: [{ at: 1, bytes: [0], mask: [(1 << shift) - 2] }],
    fields: {
      temperature: { at: 0, type: `i${bits}`, shift, scale: 0.0625 },
      extended: { at: 1, type: "bool" },
    },
  });
}

const normal = mode(12);
const extended = mode(13);

/** The temperature register. Its lowest bit says whether the value has 12 bits or 13. */
export const tmp102 = createMessage({
  size: 2,
  fields: { temperature: { type: "i13", unit: "°C" }, extended: { type: "bool" } },
  decode: (record, bytes, at) => (bytes[at + 1] & 1 ? extended : normal).decode(record, bytes, at),
  encode: (bytes, at, record) => (record.extended ? extended : normal).encode(bytes, at, record),
});
