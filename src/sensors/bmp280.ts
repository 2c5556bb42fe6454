// Bosch BMP280: temperature and pressure over I2C or SPI.
// Source: github.com/periph/devices, bmxx80/bmx280_test.go.
import { type Layout, layout } from "../frame.js";
import { createMessage } from "../sensors.js";
import { createChip } from "./bosch-chip.js";
import {
  coefficients,
  compensation,
  parametersOf,
  Raw,
  registers,
  requirements,
  term,
} from "./bosch-compensation.js";
import { encodeSample } from "./encode/bosch.js";

/** A sample. A measurement that is switched off has no reading. */
export type Bmp280Record = { temperature: number; pressure: number | undefined };

const calibration = layout({ size: 24, order: "le", fields: coefficients() });

/** Its calibration block is the 24 bytes from register 0x88, and a sample the 6 from 0xF7. */
export const bmp280 = createChip(
  calibration,
  createMessage({
    layout: layout({
      size: 6,
      decodeOnly: true,
      parameters: parametersOf(calibration.fields),
      fields: { isOn: term(`adcP != ${Raw.Skipped}`), ...compensation() },
      requires: requirements(),
    }) as Layout<Bmp280Record>,
    fields: { pressure: { missing: true } },
    encode: encodeSample,
    encodeWith: layout({ size: 6, fields: registers() }),
  }),
);
