// An ECMA-419 driver for the Sensirion SHT3x, over I2C.
import { Fault, u16 } from "limbwise";
import { sht3x } from "limbwise/sensors/sht3x";

const Command = Object.freeze({
  measureTwiceASecond: 0x2236,
  fetch: 0xe000,
  stop: 0x3093,
  heaterOn: 0x306d,
  heaterOff: 0x3066,
});

const NO_ANSWER = new Fault("NoAcknowledge", "the sensor is absent, or has nothing new");

export default class SHT3x {
  #io;
  #command = new Uint8Array(2);
  #reply = new Uint8Array(sht3x.size);
  #values = sht3x.createRecord();

  /** Why the last `sample` gave undefined. */
  fault;

  constructor({ sensor }) {
    this.#io = new sensor.io({ hz: 100_000, address: 0x44, ...sensor });
    try {
      this.#send(Command.measureTwiceASecond);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  configure({ heater }) {
    if (heater !== undefined) this.#send(heater ? Command.heaterOn : Command.heaterOff);
  }

  /** Gives `record` with °C and a humidity from 0 to 1, or undefined. Allocates only with no record. */
  sample(record = { thermometer: {}, hygrometer: {} }) {
    if (!this.#io) throw new Error("closed");
    this.fault = this.#fetch() ?? sht3x.decode(this.#values, this.#reply);
    if (this.fault) return undefined;
    record.thermometer.temperature = this.#values.temperature;
    record.hygrometer.humidity = this.#values.humidity / 100;
    return record;
  }

  close() {
    try {
      if (this.#io) this.#send(Command.stop);
    } catch {
      // A sensor that does not answer must not keep the bus.
    }
    this.#io?.close();
    this.#io = undefined;
  }

  #fetch() {
    try {
      this.#send(Command.fetch);
      this.#io.read(this.#reply);
    } catch {
      return NO_ANSWER;
    }
  }

  #send(command) {
    u16.writeBE(this.#command, 0, command);
    this.#io.write(this.#command);
  }
}
