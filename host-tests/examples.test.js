// The examples' drivers, unchanged, on simulated buses.
import { pms5003 } from "limbwise/sensors/pms5003";
import { createCommandDevice, createI2CBus, createSerialPort } from "limbwise/sim";
import { test } from "uvu";
import * as assert from "uvu/assert";
import BME280 from "../examples/bme280/driver.js";
import { simulateBME280 } from "../examples/bme280/simulation.js";
import PMS5003 from "../examples/pms5003/driver.js";
import { createReporter } from "../examples/pms5003/report.js";
import { simulatePMS5003 } from "../examples/pms5003/simulation.js";
import SHT3x from "../examples/sht3x/driver.js";
import { simulateSHT3x } from "../examples/sht3x/simulation.js";

function near(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}`);
}

const air = (values) => ({ ...pms5003.createRecord(), ...values });

test("SHT3x: fills the caller's record, or a new one, across its range", () => {
  const { bus, set } = simulateSHT3x();
  const sensor = new SHT3x({ sensor: { io: bus.I2C } });
  const record = { thermometer: {}, hygrometer: {} };
  for (const values of [
    { temperature: -45, humidity: 0 },
    { temperature: -0.5, humidity: 40 },
    { temperature: 130, humidity: 100 },
  ]) {
    set(values);
    assert.is(sensor.sample(record), record);
    near(record.thermometer.temperature, values.temperature, 0.002);
    near(record.hygrometer.humidity, values.humidity / 100, 0.00001);
    assert.equal(sensor.sample(), record);
  }
});

test("SHT3x: a fault gives no sample, says why and spares the record", () => {
  const { bus, set } = simulateSHT3x();
  const sensor = new SHT3x({ sensor: { io: bus.I2C } });
  const record = { thermometer: {}, hygrometer: {} };
  set({ temperature: 20, humidity: 50 });
  for (const [fault, kind] of Object.entries({
    flippedBit: "BadChecksum",
    noAcknowledge: "NoAcknowledge",
  })) {
    bus.setFaults({ [fault]: 1 });
    for (let i = 0; i < 100; i++)
      assert.equal([sensor.sample(record), sensor.fault.kind], [undefined, kind]);
  }
  assert.equal(record, { thermometer: {}, hygrometer: {} });
  bus.setFaults({});
  assert.equal([sensor.sample(record), sensor.fault], [record, undefined]);
});

test("SHT3x: starts, heats and stops the chip", () => {
  const { bus, chip } = simulateSHT3x();
  const sensor = new SHT3x({ sensor: { io: bus.I2C } });
  sensor.configure({ heater: true });
  sensor.close();
  sensor.close();
  assert.equal(["start", "heaterOn", "heaterOff", "stop"].map(chip.count), [1, 1, 0, 1]);
  assert.throws(() => sensor.sample(), /closed/);
});

test("an I2C driver that finds no chip throws, and frees the address", () => {
  const { I2C } = createI2CBus();
  for (const Driver of [SHT3x, SHT3x, BME280, BME280]) {
    assert.throws(() => new Driver({ sensor: { io: I2C } }), /write failed/);
  }
});

test("BME280: compensates by the chip's own calibration", () => {
  const { bus, set } = simulateBME280();
  const sensor = new BME280({ sensor: { io: bus.I2C } });
  assert.equal([sensor.sample(), sensor.fault.kind], [undefined, "NotReady"]);
  const record = { thermometer: {}, barometer: {}, hygrometer: {} };
  for (const values of [
    { temperature: -40, pressure: 30_000, humidity: 1 },
    { temperature: 21.5, pressure: 101_325, humidity: 40 },
    { temperature: 85, pressure: 110_000, humidity: 99 },
  ]) {
    set(values);
    assert.is(sensor.sample(record), record);
    near(record.thermometer.temperature, values.temperature, 0.01);
    near(record.barometer.pressure, values.pressure, 0.2);
    near(record.hygrometer.humidity, values.humidity / 100, 0.0001);
  }
  bus.setFaults({ noAcknowledge: 1 });
  assert.equal([sensor.sample(), sensor.fault.kind], [undefined, "NoAcknowledge"]);
});

test("BME280: sets the oversampling, sleeps when closed, and refuses another chip", () => {
  const { bus, chip } = simulateBME280();
  const sensor = new BME280({ sensor: { io: bus.I2C } });
  sensor.configure({ oversampling: 16 });
  assert.equal([chip.bytes[0xf2], chip.bytes[0xf4]], [0b101, 0b101_101_11]);
  assert.throws(() => sensor.configure({ oversampling: 3 }), /oversampling/);
  sensor.close();
  assert.is(chip.bytes[0xf4], 0);
  chip.bytes[0xd0] = 0x58;
  assert.throws(() => new BME280({ sensor: { io: bus.I2C } }), /no BME280/);
});

test("PMS5003: reports each frame as JSON, through noise, splits and delays", () => {
  const { port, set } = simulatePMS5003();
  const lines = [];
  const onSample = createReporter((bytes, length) =>
    lines.push(`${Buffer.from(bytes.slice(0, length))}`),
  );
  new PMS5003({ sensor: { io: port.Serial }, onSample });
  port.setFaults({ seed: 5, noise: 0.5, split: 0.5, delay: 0.5 });
  const largest = Object.fromEntries(pms5003.fields.map(({ name }) => [name, 65535]));
  const sent = Array.from({ length: 200 }, (_, pm2_5) => air({ pm2_5 }));
  sent.push({ ...largest, errorCode: 0 });
  for (const values of sent) {
    set(values);
    port.advance(1000);
  }
  assert.equal(
    lines,
    sent.map((values) => `${JSON.stringify(values)}\n`),
  );
});

test("PMS5003: gives a frame once, and never a spoiled one or one with an error code", () => {
  const { port, set } = simulatePMS5003();
  const sensor = new PMS5003({ sensor: { io: port.Serial } });
  function after(values) {
    if (values) set(air(values));
    port.advance(1000);
    return sensor.sample()?.pm10 ?? sensor.fault.kind;
  }
  assert.equal(
    [after({ pm10: 9 }), after(), after({ errorCode: 1 })],
    [9, "NotReady", "DeviceFault"],
  );
  port.setFaults({ flippedBit: 1 });
  for (let i = 0; i < 50; i++) assert.is(after({ pm10: 9 }), "NotReady");
  assert.ok(sensor.badChecks > 30);
});

test("PMS5003: sends the sleep command", () => {
  const device = createCommandDevice({ sleep: { command: [0x42, 0x4d, 0xe4, 0, 0, 0x01, 0x73] } });
  const port = createSerialPort({ device });
  new PMS5003({ sensor: { io: port.Serial } }).configure({ awake: false });
  port.advance(100);
  assert.is(device.count("sleep"), 1);
});

test.run();
