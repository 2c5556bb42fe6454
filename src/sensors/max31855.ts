// Maxim MAX31855: a thermocouple converter over SPI.
// Sources: the datasheet, table 3; github.com/Tuckie/max31855, test_max31855.py.
import { layout } from "../frame.js";
import { createMessage } from "../sensors.js";

const word = <const Condition extends object>(condition: Condition) =>
  ({
    size: 4,
    // Two reserved bits are zero, which tells the word from a line that floats high.
    constants: [{ at: 1, bytes: [0, 0, 0], mask: [2, 0, 8] }],
    fields: {
      temperature: {
        at: 0,
        type: "i14",
        shift: 2,
        scale: 0.25,
        missing: 0x1fff,
        unit: "°C",
        ...condition,
      },
      internalTemperature: { at: 2, type: "i12", shift: 4, scale: 0.0625, unit: "°C" },
      fault: { at: 1, type: "bool" },
      openCircuit: { at: 3, type: "bool" },
      shortToGround: { at: 3, type: "bool", shift: 1 },
      shortToSupply: { at: 3, type: "bool", shift: 2 },
    },
  }) as const;

/** The 32-bit word. With any flag set the thermocouple has no reading, but the chip's own stands. */
export const max31855 = createMessage({
  layout: layout({
    ...word({ valid: "!(fault | openCircuit | shortToGround | shortToSupply)" }),
    decodeOnly: true,
  }),
  // A chip can send a number beside a flag, so a simulation may too.
  encode: layout(word({})),
});
