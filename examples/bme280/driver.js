// An ECMA-419 driver for the Bosch BME280, over I2C.
import { Fault, unwrap } from "limbwise";
import { bme280 } from "limbwise/sensors/bme280";

const Register = Object.freeze({
  calibration: 0x88,
  id: 0xd0,
  humidityCalibration: 0xe1,
  humidityControl: 0xf2,
  control: 0xf4,
  data: 0xf7,
});

const CHIP_ID = 0x60;
const FIRST_CALIBRATION_BYTES = 26;
const [SLEEP, NORMAL] = [0, 3];

/** By its code in the control registers, less one. */
const OVERSAMPLING = Object.freeze([1, 2, 4, 8, 16]);

const NO_ANSWER = new Fault("NoAcknowledge", "the sensor does not answer");

export default class BME280 {
  #io;
  #message;
  #values;
  #register = new Uint8Array(1);
  #data = new Uint8Array(8);

  /** Why the last `sample` gave undefined. */
  fault;

  constructor({ sensor }) {
    this.#io = new sensor.io({ hz: 400_000, address: 0x76, ...sensor });
    try {
      if (this.#read(Register.id, new Uint8Array(1))[0] !== CHIP_ID) throw new Error("no BME280");
      const block = new Uint8Array(bme280.calibration.size);
      this.#read(Register.calibration, block.subarray(0, FIRST_CALIBRATION_BYTES));
      this.#read(Register.humidityCalibration, block.subarray(FIRST_CALIBRATION_BYTES));
      this.#message = unwrap(bme280.calibrate(block));
      this.#values = this.#message.createRecord();
      this.configure({ oversampling: 1 });
    } catch (error) {
      this.#io.close();
      throw error;
    }
  }

  configure({ oversampling }) {
    if (oversampling === undefined) return;
    const code = OVERSAMPLING.indexOf(oversampling) + 1;
    if (!code) throw new RangeError(`oversampling must be one of ${OVERSAMPLING}`);
    // The chip takes up the first write only at the second.
    this.#write(Register.humidityControl, code);
    this.#write(Register.control, (code << 5) | (code << 2) | NORMAL);
  }

  /**
   * Gives `record` with °C, Pa and a humidity from 0 to 1, or undefined. Allocates only with no
   * record. The chip sends no checksum, so a flipped bit is a wrong reading.
   */
  sample(record = { thermometer: {}, barometer: {}, hygrometer: {} }) {
    if (!this.#io) throw new Error("closed");
    const values = this.#values;
    this.fault = this.#fetch() ?? this.#message.decode(values, this.#data);
    if (this.fault) return undefined;
    record.thermometer.temperature = values.temperature;
    record.barometer.pressure = values.pressure;
    record.hygrometer.humidity = values.humidity && values.humidity / 100;
    return record;
  }

  close() {
    try {
      if (this.#io) this.#write(Register.control, SLEEP);
    } catch {
      // A sensor that does not answer must not keep the bus.
    }
    this.#io?.close();
    this.#io = undefined;
  }

  #fetch() {
    try {
      this.#read(Register.data, this.#data);
    } catch {
      return NO_ANSWER;
    }
  }

  #read(register, bytes) {
    this.#register[0] = register;
    this.#io.write(this.#register);
    this.#io.read(bytes);
    return bytes;
  }

  #write(register, byte) {
    this.#io.write(Uint8Array.of(register, byte));
  }
}
