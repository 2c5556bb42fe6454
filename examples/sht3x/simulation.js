import { sht3x } from "limbwise/sensors/sht3x";
import { createCommandDevice, createI2CBus } from "limbwise/sim";

const FETCH = "fetch";

/** An SHT3x on an I2C bus. `set` takes a `temperature` in °C and a `humidity` in %. */
export function simulateSHT3x() {
  const chip = createCommandDevice({
    start: { command: [0x22, 0x36] },
    [FETCH]: { command: [0xe0, 0x00], reply: sht3x },
    stop: { command: [0x30, 0x93] },
    heaterOn: { command: [0x30, 0x6d] },
    heaterOff: { command: [0x30, 0x66] },
  });
  const bus = createI2CBus({ devices: { 0x44: chip } });
  return { bus, chip, set: (values) => chip.set(FETCH, values) };
}
