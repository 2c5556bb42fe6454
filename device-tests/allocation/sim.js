import * as sim from "limbwise/sim";
import { createChip, MEASURE, reading, VALUES } from "../support/sim.js";

const NAME = "measure";
const [BUFFER, READ] = ["buffer", "read"];
const faults = { flippedBit: 1, shortRead: 1, noise: 1 };
const buffer = new Uint8Array(4);

const chip = createChip();
const framed = sim.createFrameDevice(reading);
const registers = sim.createRegisterDevice();

const bus = sim.createI2CBus({ devices: { 1: chip, 2: registers }, faults });
const i2c = new bus.I2C({ address: 1, hz: 1 });
const smbus = new bus.SMBus({ address: 2, hz: 1 });
const absent = new bus.I2C({ address: 3, hz: 1 });
const spare = new bus.I2C({ address: 4, hz: 1 });

const spiBus = sim.createSPIBus({ device: registers, faults });
const spi = new spiBus.SPI({ hz: 1 });

const port = sim.createSerialPort({ device: chip, faults: { ...faults, split: 1, delay: 1 } });
const serial = new port.Serial({ baud: 1200 });

function failing(call) {
  return () => {
    try {
      call();
    } catch {
      return;
    }
    throw new Error("it was acknowledged");
  };
}

function exchange() {
  serial.write(MEASURE);
  port.advance(1000);
  while (serial.read(buffer));
}

function deviceCases(device) {
  return { begin: () => device.begin(READ), write: () => device.write(0), read: device.read };
}

function formatOf(io) {
  return () => (io.format = io.format && BUFFER);
}

export default [
  { name: "limbwise/sim", subject: sim, allocating: Object.keys(sim) },
  {
    name: "a command device",
    subject: chip,
    cases: {
      ...deviceCases(chip),
      set: () => chip.set(NAME, VALUES),
      count: () => chip.count(NAME),
    },
  },
  {
    name: "a frame device",
    subject: framed,
    cases: { ...deviceCases(framed), set: () => framed.set(VALUES) },
  },
  {
    name: "a register device",
    subject: registers,
    cases: { ...deviceCases(registers), set: () => registers.set(1, reading, VALUES) },
  },
  { name: "an I2C bus", subject: bus, allocating: ["setFaults"] },
  { name: "an SPI bus", subject: spiBus, allocating: ["setFaults"] },
  {
    name: "an I2C",
    subject: i2c,
    cases: {
      write: [() => i2c.write(MEASURE), failing(() => absent.write(MEASURE))],
      read: [() => smbus.read(buffer), failing(() => absent.read(buffer))],
      writeRead: [
        () => i2c.writeRead(MEASURE, buffer),
        failing(() => absent.writeRead(MEASURE, buffer)),
      ],
      format: formatOf(i2c),
      close: () => spare.close(),
    },
  },
  {
    name: "an SMBus",
    subject: smbus,
    cases: {
      readUint8: () => smbus.readUint8(1),
      readUint16: () => smbus.readUint16(1),
      readBuffer: () => smbus.readBuffer(1, buffer),
      writeUint8: () => smbus.writeUint8(1, 2),
      writeUint16: () => smbus.writeUint16(1, 2),
      sendByte: () => smbus.sendByte(1),
      receiveByte: () => smbus.receiveByte(),
      readQuick: () => smbus.readQuick(),
      writeQuick: () => smbus.writeQuick(),
    },
    allocating: ["writeBuffer"],
  },
  {
    name: "an SPI",
    subject: spi,
    cases: {
      read: () => spi.read(buffer),
      write: () => spi.write(buffer),
      transfer: () => spi.transfer(buffer),
      flush: () => spi.flush(true),
      close: () => spi.close(),
    },
  },
  {
    name: "a serial port",
    subject: port,
    cases: { send: () => port.send(buffer), advance: exchange, overruns: () => port.overruns },
    allocating: ["setFaults"],
  },
  {
    name: "a Serial",
    subject: serial,
    cases: {
      read: exchange,
      write: exchange,
      format: formatOf(serial),
      close: () => serial.close(),
    },
  },
].map((entry) => ({ ...entry, hostOnly: true }));
