// Bosch BME280: temperature, pressure and humidity over I2C or SPI.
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
export type Bme280Record = {
  temperature: number;
  pressure: number | undefined;
  humidity: number | undefined;
};

const calibration = layout({
  size: 33,
  order: "le",
  fields: {
    ...coefficients(),
    h1: { at: 25, type: "u8" },
    h2: { at: 26, type: "i16" },
    h3: { at: 28, type: "u8" },
    // H4 is a whole byte and then the low half of the next, whose high half belongs to H5.
    h4High: { at: 29, type: "i8" },
    h4Low: { at: 30, type: "u4" },
    h5: { at: 30, type: "i12", shift: 4 },
    h6: { at: 32, type: "i8" },
  },
});

/**
 * Its calibration block is the 26 bytes from register 0x88 and then the 7 from 0xE1. A sample is the 8
 * from 0xF7.
 */
export const bme280 = createChip(
  calibration,
  createMessage({
    layout: layout({
      size: 8,
      decodeOnly: true,
      parameters: parametersOf(calibration.fields),
      fields: {
        adcH: { at: 6, type: "u16", hidden: true },
        // A real sample can land on one middle code, but hardly on both.
        isOn: term(`adcP != ${Raw.Skipped} || adcH != ${Raw.SkippedHumidity}`),
        ...compensation(),

        h4: term("(h4High << 4) | h4Low"),
        hVar1: { ...term("tFine - 76800"), when: "isOn" },
        hVar2: term(`(((adcH << 14) - (h4 << 20) - h5 * hVar1 + 16384) >> 15)
          * (((((((hVar1 * h6) >> 10) * (((hVar1 * h3) >> 11) + 32768)) >> 10) + 2097152) * h2 + 8192) >> 14)`),
        // Below 0 the last term is not needed, and far above 100 % it would turn the curve down again.
        hVar3: term(`hVar2 >> 30 ? hVar2
          : hVar2 - (((((hVar2 >> 15) * (hVar2 >> 15)) >> 7) * h1) >> 4)`),
        humidity: {
          type: "f64",
          value: "(hVar3 < 0 ? 0 : hVar3 > 419430400 ? 419430400 : hVar3) >> 12",
          scale: "1/1024",
          unit: "%",
        },
      },
      requires: requirements(),
    }) as Layout<Bme280Record>,
    fields: { pressure: { missing: true }, humidity: { missing: true } },
    encode: encodeSample,
    encodeWith: layout({ size: 8, fields: { ...registers(), humidity: { at: 6, type: "u16" } } }),
  }),
);
