import Timer from "timer";
import BME280 from "./driver.js";

export default function () {
  const sensor = new BME280({ sensor: { ...device.I2C.default, io: device.io.I2C } });
  const record = {
    thermometer: { temperature: 0 },
    barometer: { pressure: 0 },
    hygrometer: { humidity: 0 },
  };
  Timer.repeat(() => {
    // Sampling allocates nothing. The text for the console does.
    trace(`${sensor.sample(record) ? JSON.stringify(record) : sensor.fault}\n`);
  }, 1000);
}
