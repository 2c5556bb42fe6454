// Simulated I2C, SMBus and SPI, and the devices on them.
import {
  createCommandDevice,
  createFrameDevice,
  createI2CBus,
  createRegisterDevice,
  createSPIBus,
} from "limbwise/sim";
import { equal, ok, test, throws } from "../harness/assert.js";
import { createChip, FRAME, MEASURE, reading, VALUES } from "../support/sim.js";

const AT_44 = { address: 0x44, hz: 100_000 };
const bytes = (...values) => Uint8Array.from(values);

function openI2C(device, faults, kind = "I2C") {
  const bus = createI2CBus({ devices: { 0x44: device }, faults });
  return { bus, io: new bus[kind](AT_44) };
}

function openSPI(device, faults) {
  return new (createSPIBus({ device, faults }).SPI)({ hz: 1_000_000 });
}

test("I2C reads into any byte buffer, or into a new one", () => {
  const { io } = openI2C(createChip());
  const backing = new Uint8Array(6);
  equal(io.write(MEASURE.buffer), undefined);
  equal(io.read(new DataView(backing.buffer, 1, 4)), 4);
  equal(backing, [0, ...FRAME, 0]);
  const fresh = io.writeRead(MEASURE, 5);
  ok(fresh instanceof ArrayBuffer);
  equal(new Uint8Array(fresh), [...FRAME, 0xff]);
  equal(io.writeRead(MEASURE, backing.buffer), 6);
  equal(backing, [...FRAME, 0xff, 0xff]);
  for (const wrong of [[1], new Uint16Array(1), "1", undefined]) {
    throws(() => io.write(wrong), TypeError, /invalid buffer/);
  }
});

test("I2C throws where nothing answers, but a probe gives 1", () => {
  const { bus, io } = openI2C(createChip());
  const absent = new bus.I2C({ ...AT_44, address: 0x45 });
  throws(() => absent.read(1), Error, /^read failed/);
  throws(() => absent.write(MEASURE), Error, /^write failed/);
  throws(() => absent.writeRead(MEASURE, 1), Error, /^writeRead failed/);
  equal([absent.write(bytes()), io.write(bytes())], [1, undefined]);
});

test("I2C checks its options, and close frees the address", () => {
  const { bus, io } = openI2C(createChip());
  throws(() => new bus.SMBus(AT_44), RangeError, /duplicate address/);
  io.close();
  throws(() => io.read(1), Error, /closed/);
  throws(() => new bus.I2C({ hz: 1 }), RangeError, /address required/);
  throws(() => new bus.I2C({ ...AT_44, address: 128 }), RangeError, /invalid address/);
  throws(() => new bus.I2C({ address: 0x44 }), RangeError, /invalid hz/);
  throws(() => new bus.I2C({ ...AT_44, format: "number" }), RangeError, /invalid format/);
  const again = new bus.I2C({ ...AT_44, data: 21, clock: 22, target: 7 });
  equal([again.target, again.format], [7, "buffer"]);
  io.close();
  throws(() => new bus.I2C(AT_44), RangeError, /duplicate address/);
});

test("a command's reply is read once, and not before it has values", () => {
  const chip = createCommandDevice({ measure: { command: MEASURE, reply: reading } });
  const { io } = openI2C(chip);
  throws(() => io.writeRead(MEASURE, 4), Error, /failed/);
  chip.set("measure", VALUES);
  throws(() => io.read(4), Error, /failed/);
  equal(new Uint8Array(io.writeRead(MEASURE, 2)), FRAME.slice(0, 2));
  throws(() => io.read(2), Error, /failed/);
  throws(() => io.write(bytes(0x24, 0x01)), Error, /failed/);
  equal(chip.count("measure"), 2);
});

test("commands are told apart by all their bytes, and take parameters", () => {
  const seen = [];
  const chip = createChip({
    serial: { command: [0x37, 0x80], reply: [1, 2] },
    limit: { command: [0x24, 0x01], parameters: 2, onCommand: (given) => seen.push(...given) },
  });
  const { io } = openI2C(chip);
  throws(() => io.write(bytes(0x24, 0x80)), Error, /failed/);
  equal(new Uint8Array(io.writeRead(bytes(0x37, 0x80), 2)), [1, 2]);
  io.write(bytes(0x24, 0x01, 9));
  io.write(bytes(0x24, 0x01, 0x24, 0x00));
  equal([seen, chip.count("limit"), chip.count("measure")], [[0x24, 0], 1, 0]);
});

test("a malformed device or bus throws, naming the part", () => {
  throws(() => createChip({ short: { command: [0x24] } }), RangeError, /"short".*start of/);
  throws(() => createChip({ big: { command: [256] } }), RangeError, /"big"/);
  throws(() => createChip({ odd: { command: [1], replay: [] } }), TypeError, /replay/);
  throws(() => createChip().set("measure", { level: 1e6 }), RangeError, /"level"/);
  throws(() => createChip().count("other"), RangeError, /"other"/);
  throws(() => createChip({ idle: { command: [1] } }).set("idle", {}), TypeError, /no layout/);
  throws(() => createFrameDevice({}), TypeError, /layout/);
  throws(() => createRegisterDevice({ registers: { 256: [1] } }), RangeError, /register/);
  throws(() => createRegisterDevice().set(255, reading, VALUES), RangeError, /NoSpace/);
  throws(() => createI2CBus({ devices: { 128: createChip() } }), RangeError, /address/);
  throws(() => createI2CBus({ devices: { 1: reading } }), TypeError, /device 1/);
  throws(() => createI2CBus({ faults: { noise: 1.5 } }), RangeError, /noise/);
  throws(() => createSPIBus({ faults: { noAcknowledge: 1 } }), TypeError, /noAcknowledge/);
});

test("SMBus reads and writes registers, words low byte first", () => {
  const writes = [];
  const chip = createRegisterDevice({
    registers: { 0xd0: [0x60, 0x81] },
    onWrite: (register, byte) => writes.push([register, byte]),
  });
  const { io } = openI2C(chip, {}, "SMBus");
  equal([io.readUint8(0xd0), io.readUint16(0xd0), io.readUint16(0xd0, true)], [96, 0x8160, 0x6081]);
  io.writeUint8(1, 0x11);
  equal(writes, [[1, 0x11]]);
  io.writeUint16(2, 0x3322);
  io.writeUint16(4, 0x4455, true);
  io.writeBuffer(6, bytes(0x66, 0x77).buffer);
  equal(new Uint8Array(io.readBuffer(1, 7)), [0x11, 0x22, 0x33, 0x44, 0x55, 0x66, 0x77]);
  chip.set(0x10, reading, VALUES);
  const buffer = new Uint8Array(4);
  equal([io.readBuffer(0x10, buffer), buffer], [4, FRAME]);
  io.sendByte(0xd1);
  io.readQuick();
  io.writeQuick();
  equal([io.receiveByte(), io.receiveByte()], [0x81, 0x81]);
});

test("wide registers do not overlap", () => {
  const chip = createRegisterDevice({ width: 2, registers: { 0: [0x19, 0], 1: [0x60, 0xa0] } });
  const { io } = openI2C(chip, {}, "SMBus");
  io.writeUint16(2, 0x4b00, true);
  equal(
    [0, 1, 2].map((register) => io.readUint16(register, true)),
    [0x1900, 0x60a0, 0x4b00],
  );
});

test("SPI stays selected until flush(true)", () => {
  const chip = createFrameDevice(reading);
  const io = openSPI(chip);
  equal(new Uint8Array(io.read(1)), [0xff]);
  chip.set(VALUES);
  const half = new Uint8Array(2);
  equal([io.read(half), half], [undefined, FRAME.slice(0, 2)]);
  io.flush();
  equal(new Uint8Array(io.read(3)), [...FRAME.slice(2), 0xff]);
  io.flush(true);
  equal(new Uint8Array(io.read(4)), FRAME);
});

test("SPI's first byte picks a register and a direction", () => {
  const chip = createRegisterDevice({ spiRegister: (byte) => byte | 0x80 });
  const io = openSPI(chip);
  const message = bytes(0x74, 1, 2);
  io.write(message);
  io.flush(true);
  equal(message, [0x74, 1, 2]);
  equal(chip.bytes.slice(0xf4, 0xf6), [1, 2]);
  message.set([0xf4, 9, 9]);
  io.transfer(message);
  equal(message, [0xff, 1, 2]);
});

test("what SPI clocks out during a reply is no command", () => {
  const chip = createChip({ zero: { command: [0] } });
  const io = openSPI(chip);
  io.write(MEASURE);
  equal([new Uint8Array(io.read(4)), chip.count("zero")], [FRAME, 0]);
});

test("SPI checks its options and lengths", () => {
  const { SPI } = createSPIBus();
  throws(() => new SPI({ hz: 0 }), RangeError, /invalid hz/);
  throws(() => new SPI({ hz: 1, mode: 4 }), RangeError, /invalid mode/);
  const io = new SPI({ hz: 1 });
  throws(() => new SPI({ hz: 1 }), Error, /in use/);
  throws(() => io.read(0), RangeError, /byteLength/);
  throws(() => io.read(65536), RangeError, /byteLength/);
  io.close();
  throws(() => io.flush(), Error, /closed/);
  equal(new Uint8Array(new SPI({ hz: 1 }).read(1)), [0xff]);
});

function readings(io, count) {
  return Array.from({ length: count }, () => new Uint8Array(io.writeRead(MEASURE, 4)));
}

function bitsFlipped(frame) {
  return FRAME.map((byte, i) => (byte ^ frame[i]).toString(2).replaceAll("0", "")).join("").length;
}

test("each fault does what its name says", () => {
  const { bus, io } = openI2C(createChip(), { flippedBit: 1 });
  for (const frame of readings(io, 20)) equal(bitsFlipped(frame), 1);
  equal(bus.injected, { flippedBit: 20, shortRead: 0, noise: 0, noAcknowledge: 0 });

  bus.setFaults({ shortRead: 1 });
  for (const frame of readings(io, 20)) {
    const cut = FRAME.findIndex((byte, i) => byte !== frame[i]);
    ok(cut >= 0 && frame.slice(cut).every((byte) => byte === 0xff));
  }
  bus.setFaults({ noise: 1 });
  ok(readings(io, 20).filter((frame) => bitsFlipped(frame) > 1).length > 15);
  bus.setFaults({ noAcknowledge: 1 });
  throws(() => io.write(MEASURE), Error, /write failed/);
  equal(bus.injected, { flippedBit: 0, shortRead: 0, noise: 0, noAcknowledge: 1 });

  const spi = openSPI(createChip(), { flippedBit: 1 });
  spi.write(MEASURE);
  equal(bitsFlipped(new Uint8Array(spi.read(4))), 1);
});

test("a seed repeats its faults, at about the rate asked for", () => {
  const { bus, io } = openI2C(createChip());
  function run(seed) {
    bus.setFaults({ seed, flippedBit: 0.25 });
    return readings(io, 200).join();
  }
  equal(run(1), run(1));
  ok(run(1) !== run(2));
  // 50, give or take four standard deviations.
  ok(Math.abs(bus.injected.flippedBit - 50) < 25);
});
