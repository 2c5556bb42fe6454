import { pms5003 } from "limbwise/sensors/pms5003";
import { createFrameDevice, createSerialPort } from "limbwise/sim";

/** A PMS5003 on a serial line. `set` takes the layout's record, and sends one frame. */
export function simulatePMS5003() {
  const chip = createFrameDevice(pms5003);
  return { port: createSerialPort({ device: chip, baud: 9600 }), set: chip.set };
}
