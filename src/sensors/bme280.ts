// Bosch BME280: temperature, pressure and humidity over I2C or SPI.
// Source: github.com/periph/devices, bmxx80/bmx280_test.go.
import type { Fault } from "../fault.js";
import { layout, type RecordOf } from "../frame.js";
import type { Message } from "../sensors.js";
import { COEFFICIENTS, createSample, type Values } from "./bosch-compensation.js";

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
    ...COEFFICIENTS,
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

const STEP = 1 / 1024;

/** Makes the function from t_fine to the humidity of `raw`, in per cent. */
function compensateHumidity(coefficients: RecordOf<typeof calibration>, raw: Readonly<Values>) {
  const { h1, h2, h3, h4High, h4Low, h6 } = coefficients;
  const h4 = (h4High * 16 + h4Low) * 64 - 1;
  const h5 = 0 - coefficients.h5;
  return (fine: number): number | undefined => {
    const humidity = raw.humidity;
    if (humidity === undefined) return undefined;
    // A product that can pass 32 bits before its shift is taken in two parts.
    const e = fine - 76800;
    let x = (e * h6) >> 10;
    let y = ((e * h3) >> 11) + 0x8000;
    x = (x >> 10) * y + (((x & 0x3ff) * y) >> 10) + 0x200000;
    y = (x >> 14) * h2 + (((x & 0x3fff) * h2 + 0x2000) >> 14);
    x = ((humidity - h4 + (e >> 14) * h5 + (((e & 0x3fff) * h5) >> 14)) >> 1) * y;
    // Here 100 % is 100 << 22. Far above that, the last term would turn the curve down again.
    if (x <= 0 || x >= 0x40000000) return x > 0 ? 100 : 0;
    x -= ((((x >> 15) * (x >> 15)) >> 7) * h1) >> 4;
    return x > 0x19000000 ? 100 : (x >> 12) * STEP;
  };
}

/** Each chip has its own calibration, and its samples mean nothing without it. */
export const bme280 = Object.freeze({
  /** The 26 bytes from register 0x88, and then the 7 from 0xE1. */
  calibration,

  /**
   * The message of the 8 bytes from register 0xF7, for the chip whose calibration block is at `at`.
   * Gives `Truncated`, or `DeviceFault` for a blank block. Allocates; call it at run time.
   */
  calibrate(
    bytes: Uint8Array,
    at = 0,
  ): (Message<Bme280Record> & { readonly size: number }) | Fault {
    const coefficients = calibration.createRecord();
    return (
      calibration.decode(coefficients, bytes, at) ??
      createSample(coefficients, (raw) => compensateHumidity(coefficients, raw))
    );
  },
});
