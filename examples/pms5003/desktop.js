// Gives main.js a simulated `device`, on a platform that has no sensor.
import { pms5003 } from "limbwise/sensors/pms5003";
import Timer from "timer";
import { simulatePMS5003 } from "simulation";

export default function (done) {
  const { port, set } = simulatePMS5003();
  const air = { ...pms5003.createRecord(), pm1: 4, pm2_5: 7, pm10: 9, over0_3: 812 };
  Timer.repeat(() => {
    set(air);
    port.advance(1000);
  }, 1000);
  globalThis.device = { io: { Serial: port.Serial } };
  done();
}
