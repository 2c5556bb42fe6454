// The integer compensation that the BMP280 and the BME280 share, and its inverse.
// Source: github.com/periph/devices, bmxx80/bmx280_test.go.
import { Fault } from "../fault.js";
import { type Layout, layout } from "../frame.js";
import { i64 } from "../int.js";
import { createMessage, type Message } from "../sensors.js";

/** The coefficients from register 0x88 on, in a little-endian layout. */
export const COEFFICIENTS = Object.freeze({
  t1: word(0, "u16"),
  t2: word(2, "i16"),
  t3: word(4, "i16"),
  p1: word(6, "u16"),
  p2: word(8, "i16"),
  p3: word(10, "i16"),
  p4: word(12, "i16"),
  p5: word(14, "i16"),
  p6: word(16, "i16"),
  p7: word(18, "i16"),
  p8: word(20, "i16"),
  p9: word(22, "i16"),
});

type Coefficients = Record<keyof typeof COEFFICIENTS, number>;

type Values = { temperature: number; pressure: number | undefined; humidity: number | undefined };
type Compensate = (raw: number, fine: number) => number;

/** What a 20-bit register holds after reset, and where its measurement is switched off. */
const SKIPPED = 0x80000;
const LARGEST = 0xfffff;

const BLANK_CALIBRATION = new Fault("DeviceFault", "the calibration block is blank");
const NO_TEMPERATURE = new Fault("NotReady", "the temperature has not been measured");
const STUCK_BUS = new Fault("DeviceFault", "the temperature is all zeros or all ones");
const NO_PRESSURE = new Fault("Overflow", "the pressure is beyond the compensation's range");

const { floor } = Math;

function word<Type extends "u16" | "i16">(at: number, type: Type) {
  return Object.freeze({ at, type });
}

/** Makes the function from a raw temperature to Bosch's t_fine, in 1/5120 °C. */
function compensateTemperature({ t1, t2, t3 }: Coefficients): (raw: number) => number {
  return (raw) => {
    const linear = (raw >> 3) - 2 * t1;
    const offset = (raw >> 4) - t1;
    const square = (offset * offset) >>> 12;
    // Each product is taken in two parts, since the whole can pass 32 bits.
    return (
      (linear >> 11) * t2 +
      (((linear & 0x7ff) * t2) >> 11) +
      (square >> 14) * t3 +
      (((square & 0x3fff) * t3) >> 14)
    );
  };
}

/**
 * Makes the function from a raw pressure and t_fine to 1/256 Pa. It gives NaN where the 64-bit
 * formula overflows or divides by zero, or passes a megapascal. Terms below 2^53 are exact in
 * doubles, and the rest are on limbs.
 */
function compensatePressure(coefficients: Coefficients): Compensate {
  const { p1, p3, p6, p8, p9 } = coefficients;
  const p2 = coefficients.p2 * 2 ** 12;
  const p4 = 2 ** 20 - coefficients.p4 * 16;
  const p5 = coefficients.p5 * 2 ** 17;
  const p7 = coefficients.p7 * 16;
  const wide = i64.create();
  return (raw, fine) => {
    const d = fine - 128000;
    const low = d & 0xff;
    // 2^47 + (p3 × d² >> 8) + p2 × d, with d split so that no term passes 2^53.
    i64.wrappingFrom(
      wide,
      0x800000000000 + p3 * (d >> 8) * (d + low) + ((p3 * low * low) >> 8) + p2 * d,
    );
    if (i64.checkedMulLimb(wide, wide, p1)) return NaN;
    const divisor = i64.highWord(wide) >> 1;

    i64.wrappingFrom(wide, (p4 - raw) * 0x80000000 - (p6 * d + p5) * d);
    if (!divisor || i64.checkedMulLimb(wide, wide, 3125)) return NaN;
    i64.divRemLimb(wide, wide, divisor);
    const quotient = i64.toNumber(wide);
    if (quotient >= 0x1000000000 || quotient <= -0x1000000000) return NaN;

    const coarse = floor(quotient / 0x2000);
    i64.wrappingFrom(wide, p9 * coarse);
    i64.wrappingMulLimb(wide, wide, coarse);
    i64.wrappingShr(wide, wide, 25);
    return floor((quotient + i64.toNumber(wide) + floor((p8 * quotient) / 0x80000)) / 256) + p7;
  };
}

/**
 * The raw value up to `largest` for which `compensate` comes nearest to `target`, or -1 where that
 * lies beyond both ends. `slope` is 1 for a rising function and -1 for a falling one. It avoids the
 * ends and the middle, which mean no reading.
 */
function invert(
  compensate: Compensate,
  fine: number,
  target: number,
  largest: number,
  slope: number,
): number {
  let low = 1;
  let high = largest - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((compensate(middle, fine) - target) * slope >= 0) high = middle;
    else low = middle;
  }
  const below = (target - compensate(low, fine)) * slope;
  const above = (compensate(high, fine) - target) * slope;
  if (!(below >= 0 && above >= 0)) return -1;
  if (low === (largest + 1) >> 1) return high;
  return below < above || high === (largest + 1) >> 1 ? low : high;
}

/** The message of a chip's samples, with humidity if there is a function for it. */
export function createSample<R>(
  coefficients: Coefficients,
  humidityOf?: Compensate,
): (Message<R> & { readonly size: number }) | Fault {
  const { t1, p1 } = coefficients;
  if (t1 === 0 || t1 === 0xffff || p1 === 0) return BLANK_CALIBRATION;
  const fineOf = compensateTemperature(coefficients);
  const pressureOf = compensatePressure(coefficients);
  const size = humidityOf ? 8 : 6;
  const registers = layout({
    size,
    fields: {
      pressure: { at: 0, type: "u20", shift: 4, missing: SKIPPED },
      temperature: { at: 3, type: "u20", shift: 4 },
      ...(humidityOf && { humidity: { at: 6, type: "u16", missing: 0x8000 } }),
    },
  }) as unknown as Layout<Values>;
  const raw = registers.createRecord();

  function decode(record: Values, bytes: Uint8Array, at: number): Fault | undefined {
    registers.decode(raw, bytes, at);
    let { temperature, pressure } = raw;
    if (temperature === SKIPPED) return NO_TEMPERATURE;
    if (temperature === 0 || temperature === LARGEST) return STUCK_BUS;
    temperature = fineOf(temperature);
    if (pressure !== undefined) {
      pressure = pressureOf(pressure, temperature) / 256;
      if (pressure !== pressure) return NO_PRESSURE;
    }
    record.temperature = ((temperature * 5 + 128) >> 8) / 100;
    record.pressure = pressure;
    if (humidityOf) {
      record.humidity =
        raw.humidity === undefined ? undefined : humidityOf(raw.humidity, temperature) / 1024;
    }
    return undefined;
  }

  function encode(bytes: Uint8Array, at: number, record: Values): number | Fault {
    raw.temperature = invert(fineOf, 0, record.temperature * 5120, LARGEST, 1);
    const fine = fineOf(raw.temperature);
    raw.pressure = raw.humidity = undefined;
    if (record.pressure !== undefined) {
      raw.pressure = invert(pressureOf, fine, record.pressure * 256, LARGEST, -1);
    }
    if (humidityOf && record.humidity !== undefined) {
      raw.humidity = invert(humidityOf, fine, record.humidity * 1024, 0xffff, 1);
    }
    // It refuses the -1 of a value that is out of reach, by its field's name.
    return registers.encode(bytes, at, raw);
  }

  const fields = {
    temperature: { type: "f64", unit: "°C" },
    pressure: { type: "f64", unit: "Pa", missing: true },
    ...(humidityOf && { humidity: { type: "f64", unit: "%", missing: true } }),
  };
  return createMessage({ size, fields, decode, encode } as never) as never;
}
