// Gives main.js a simulated `device`, on a platform that has no I2C.
import { simulateBME280 } from "simulation";

export default function (done) {
  const { bus, set } = simulateBME280();
  set({ temperature: 21.5, pressure: 101325, humidity: 40 });
  globalThis.device = { I2C: { default: {} }, io: { I2C: bus.I2C } };
  done();
}
