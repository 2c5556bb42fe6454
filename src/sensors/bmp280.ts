// Bosch BMP280: temperature and pressure over I2C or SPI.
// Source: github.com/periph/devices, bmxx80/bmx280_test.go.
import type { Fault } from "../fault.js";
import { layout } from "../frame.js";
import type { Message } from "../sensors.js";
import { COEFFICIENTS, createSample } from "./bosch-compensation.js";

/** A sample. A measurement that is switched off has no reading. */
export type Bmp280Record = { temperature: number; pressure: number | undefined };

const calibration = layout({ size: 24, order: "le", fields: COEFFICIENTS });

/** Each chip has its own calibration, and its samples mean nothing without it. */
export const bmp280 = Object.freeze({
  /** The 24 bytes from register 0x88. */
  calibration,

  /**
   * The message of the 6 bytes from register 0xF7, for the chip whose calibration block is at `at`.
   * Gives `Truncated`, or `DeviceFault` for a blank block. Allocates; call it at run time.
   */
  calibrate(
    bytes: Uint8Array,
    at = 0,
  ): (Message<Bmp280Record> & { readonly size: number }) | Fault {
    const coefficients = calibration.createRecord();
    return calibration.decode(coefficients, bytes, at) ?? createSample(coefficients);
  },
});
