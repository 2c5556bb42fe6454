// Runs the examples' drivers on faulty buses, and checks each reading against what was sent.
import { pms5003 } from "limbwise/sensors/pms5003";
import BME280 from "../../examples/bme280/driver.js";
import { simulateBME280 } from "../../examples/bme280/simulation.js";
import PMS5003 from "../../examples/pms5003/driver.js";
import { createReporter } from "../../examples/pms5003/report.js";
import { simulatePMS5003 } from "../../examples/pms5003/simulation.js";
import SHT3x from "../../examples/sht3x/driver.js";
import { simulateSHT3x } from "../../examples/sht3x/simulation.js";

const RATE = 0.02;
const FAULTS = Object.freeze({ seed: 1, flippedBit: RATE, shortRead: RATE, noise: RATE });

/** Finding a BME280's raw values takes far longer than a sample, so its weather changes seldom. */
const STEADY_SAMPLES = 64;

// Each station gives its bus, and `sample(i)`: whether the reading was right, or undefined for none.

function i2cStation(Driver, { bus, set }, period) {
  const sensor = new Driver({ sensor: { io: bus.I2C } });
  const weather = { temperature: 0, pressure: 98_000, humidity: 50 };
  set(weather);
  const record = sensor.sample();
  bus.setFaults({ ...FAULTS, noAcknowledge: RATE });
  function sample(i) {
    if (i % period === 0) {
      weather.temperature = (i % 1201) / 10 - 40;
      set(weather);
    }
    return (
      sensor.sample(record) &&
      Math.abs(record.thermometer.temperature - weather.temperature) < 0.011
    );
  }
  return { bus, sample };
}

function serialStation() {
  const { port, set } = simulatePMS5003();
  const air = pms5003.createRecord();
  const firstDigit = '{"standardPm1":'.length;
  let digit;
  const onSample = createReporter((bytes) => (digit = bytes[firstDigit] - 0x30));
  new PMS5003({ sensor: { io: port.Serial }, onSample });
  port.setFaults({ ...FAULTS, split: RATE, delay: RATE });
  function sample(i) {
    digit = undefined;
    air.standardPm1 = i % 10;
    set(air);
    port.advance(1000);
    return digit === undefined ? undefined : digit === air.standardPm1;
  }
  return { bus: port, sample };
}

/** By example: makes its station. */
export const STATIONS = Object.freeze({
  sht3x: () => i2cStation(SHT3x, simulateSHT3x(), 1),
  bme280: () => i2cStation(BME280, simulateBME280(), STEADY_SAMPLES),
  pms5003: serialStation,
});

/** Gives `run(count)`, which takes that many samples, and the tally that it keeps. */
export function createSoak({ bus, sample }) {
  const tally = { right: 0, wrong: 0, refused: 0, injected: bus.injected };
  function run(count) {
    for (let i = 0; i < count; i++) {
      const outcome = sample(i);
      if (outcome === undefined) tally.refused++;
      else if (outcome) tally.right++;
      else tally.wrong++;
    }
  }
  return { run, tally };
}
