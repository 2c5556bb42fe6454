// Gives main.js a simulated `device`, on a platform that has no I2C.
import { simulateSHT3x } from "simulation";

export default function (done) {
  const { bus, set } = simulateSHT3x();
  set({ temperature: 21.5, humidity: 40 });
  globalThis.device = { I2C: { default: {} }, io: { I2C: bus.I2C } };
  done();
}
