// Maxim MAX31855: a thermocouple converter over SPI.
// Source: github.com/Tuckie/max31855, test_max31855.py.
import { layout } from "../frame.js";
import { createMessage } from "../sensors.js";

const values = layout({
  size: 4,
  // Two reserved bits are zero, which tells the word from a line that floats high.
  constants: [{ at: 1, bytes: [0, 0, 0], mask: [2, 0, 8] }],
  fields: {
    temperature: { at: 0, type: "i14", shift: 2, scale: 0.25, missing: 0x1fff },
    internalTemperature: { at: 2, type: "i12", shift: 4, scale: 0.0625 },
    fault: { at: 1, type: "bool" },
    openCircuit: { at: 3, type: "bool" },
    shortToGround: { at: 3, type: "bool", shift: 1 },
    shortToSupply: { at: 3, type: "bool", shift: 2 },
  },
});

const CAUSES = 7;

/** The 32-bit word. With any flag set the thermocouple has no reading, but the chip's own stands. */
export const max31855 = createMessage({
  size: 4,
  fields: {
    temperature: { type: "i14", unit: "°C", missing: true },
    internalTemperature: { type: "i12", unit: "°C" },
    fault: { type: "bool" },
    openCircuit: { type: "bool" },
    shortToGround: { type: "bool" },
    shortToSupply: { type: "bool" },
  },
  decode: (record, bytes, at) => {
    const fault = values.decode(record, bytes, at);
    if (!fault && (record.fault || bytes[at + 3] & CAUSES)) record.temperature = undefined;
    return fault;
  },
  encode: (bytes, at, record) => values.encode(bytes, at, record),
});
