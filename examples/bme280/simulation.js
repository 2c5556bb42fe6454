import { unwrap } from "limbwise";
import { bme280 } from "limbwise/sensors/bme280";
import { createI2CBus, createRegisterDevice } from "limbwise/sim";

/** Made up, but of the size that a real chip's are. */
const COEFFICIENTS = Object.freeze({
  ...{ t1: 28000, t2: 26500, t3: 50 },
  ...{
    p1: 37000,
    p2: -10600,
    p3: 3024,
    p4: 7000,
    p5: -100,
    p6: -7,
    p7: 9900,
    p8: -10230,
    p9: 4285,
  },
  ...{ h1: 75, h2: 360, h3: 0, h4High: 20, h4Low: 3, h5: 50, h6: 30 },
});

/** A BME280 on an I2C bus. `set` takes a `temperature` in °C, a `pressure` in Pa and a `humidity` in %. */
export function simulateBME280() {
  const block = new Uint8Array(bme280.calibration.size);
  unwrap(bme280.calibration.encode(block, 0, COEFFICIENTS));
  const message = unwrap(bme280.calibrate(block));
  const chip = createRegisterDevice({
    registers: {
      0x88: block.subarray(0, 26),
      0xd0: [0x60],
      0xe1: block.subarray(26),
      // Nothing measured yet.
      0xf7: [0x80, 0, 0, 0x80, 0, 0, 0x80, 0],
    },
  });
  const bus = createI2CBus({ devices: { 0x76: chip } });
  return { bus, chip, set: (values) => chip.set(0xf7, message, values) };
}
