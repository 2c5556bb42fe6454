// Each peer tests every range before it writes, as the layout does.
import { CRC8, CRC16 } from "crc";
import { layout } from "limbwise";
import { ds3231 } from "limbwise/sensors/ds3231";
import { ruuvi5, sht3x } from "../../../device-tests/support/frames.js";
import { encodingRow } from "../peers/layout-rows.js";

const ceiling = { share: 0.6 };
const MODBUS_CHECK = { checksum: "CRC-16/MODBUS", start: 0, order: "le" };
const createModbusCrc = () => new CRC16(0x8005, 0xffff, true, true);
const PER_WORD = 2 ** -32;

const modbusRequest = encodingRow({
  name: "encode/modbus-request",
  peer: "DataView and Moddable's crc",
  covers: ["FrameLayout.encode", "Layout.encode"],
  ceiling,
  make: () =>
    layout({
      size: 8,
      fields: {
        unit: { type: "u8" },
        code: { type: "u8" },
        first: { type: "u16" },
        count: { type: "u16" },
      },
      checks: [{ ...MODBUS_CHECK, end: 6, at: 6 }],
    }),
  values: { unit: 17, code: 3, first: 107, count: 3 },
  byHand(bytes, view, record) {
    const [crc, body] = [createModbusCrc(), bytes.subarray(0, 6)];
    return () => {
      const { unit, code, first, count } = record;
      if (bytes.length < 8 || (unit & 255) !== unit || (code & 255) !== code) return true;
      if ((first & 65535) !== first || (count & 65535) !== count) return true;
      view.setInt32(0, (unit << 24) | (code << 16) | first);
      view.setUint16(4, count);
      crc.reset();
      view.setUint16(6, crc.checksum(body), true);
    };
  },
});

const modbusReply = encodingRow({
  name: "encode/modbus-reply",
  peer: "DataView and Moddable's crc",
  ceiling,
  make: () =>
    layout({
      maxSize: 25,
      fields: {
        unit: { type: "u8" },
        code: { type: "u8" },
        size: { type: "u8", hidden: true },
        registers: { type: "u16", count: "size / 2", max: 10 },
      },
      checks: [{ ...MODBUS_CHECK, end: -2, at: -2 }],
    }),
  values: { unit: 17, code: 3, registers: Array.from({ length: 10 }, (_, i) => i * 6007) },
  byHand(bytes, view, record) {
    const crc = createModbusCrc();
    const bodies = Array.from({ length: 11 }, (_, count) => bytes.subarray(0, 3 + count * 2));
    return () => {
      const { unit, code, registers } = record;
      const count = registers.length;
      if (count > 10 || bytes.length < 5 + count * 2) return true;
      if ((unit & 255) !== unit || (code & 255) !== code) return true;
      for (let i = 0, value; i < count; i++)
        if (((value = registers[i]) & 65535) !== value) return true;
      view.setInt32(0, (unit << 24) | (code << 16) | (count << 9));
      for (let i = 0; i < count; i++) view.setUint16(3 + i * 2, registers[i]);
      crc.reset();
      view.setUint16(3 + count * 2, crc.checksum(bodies[count]), true);
    };
  },
});

const sensirion = encodingRow({
  name: "encode/sht3x",
  peer: "DataView and Moddable's crc",
  ceiling,
  make: () => sht3x,
  values: { temperature: 23.45, humidity: 56.7 },
  byHand(bytes, view, record) {
    const crc = new CRC8(0x31, 0xff);
    const [first, second] = [bytes.subarray(0, 2), bytes.subarray(3, 5)];
    const [perDegree, perCent] = [65535 / 175, 65535 / 100];
    return () => {
      const temperature = (record.temperature + 45) * perDegree + 0.5;
      const humidity = record.humidity * perCent + 0.5;
      if (bytes.length < 6 || !(temperature >= 0 && temperature < 65536)) return true;
      if (!(humidity >= 0 && humidity < 65536)) return true;
      view.setUint16(0, temperature);
      view.setUint16(3, humidity);
      view.setUint8(2, crc.reset().checksum(first));
      view.setUint8(5, crc.reset().checksum(second));
    };
  },
});

const can = encodingRow({
  name: "encode/can-8",
  ceiling,
  make: () =>
    layout({
      size: 8,
      order: "le",
      fields: {
        speed: { startBit: 0, type: "u16", scale: 0.01 },
        rpm: { startBit: 16, type: "u14", scale: 0.5 },
        mode: { startBit: 30, type: "u2" },
        torque: { startBit: 32, type: "i12", scale: 0.1 },
        gear: { startBit: 44, type: "u4" },
        coolant: { startBit: 48, type: "u8", offset: -40 },
        throttle: { startBit: 56, type: "u8", scale: 0.4 },
      },
    }),
  values: {
    speed: 87.35,
    rpm: 2450.5,
    mode: 2,
    torque: -112.3,
    gear: 5,
    coolant: 91,
    throttle: 37.6,
  },
  byHand: (bytes, view, record) => () => {
    const speed = record.speed * 100 + 0.5;
    const rpm = record.rpm * 2 + 0.5;
    const torque = record.torque * 10 + 2048.5;
    const coolant = record.coolant + 40;
    const throttle = record.throttle * 2.5 + 0.5;
    const { mode, gear } = record;
    if (bytes.length < 8 || !(speed >= 0 && speed < 65536 && rpm >= 0 && rpm < 16384)) return true;
    if (!(torque >= 0 && torque < 4096 && throttle >= 0 && throttle < 256)) return true;
    if ((mode & 3) !== mode || (gear & 15) !== gear || (coolant & 255) !== coolant) return true;
    view.setInt32(0, speed | (rpm << 16) | (mode << 30), true);
    view.setInt32(4, (torque ^ 2048) | (gear << 12) | (coolant << 16) | (throttle << 24), true);
  },
});

const ruuvi = encodingRow({
  name: "encode/ruuvi5",
  ceiling,
  make: () => ruuvi5,
  values: {
    temperature: 24.3,
    humidity: 53.49,
    pressure: 100044,
    accelerationX: 0.004,
    accelerationY: -0.004,
    accelerationZ: 1.036,
    battery: 2.977,
    txPower: 4,
    movements: 66,
    sequence: 205,
    mac: 0xcbb8334c884f,
  },
  byHand: (bytes, view, record) => () => {
    // No reading is each field's own pattern, which a reading must not become.
    let {
      temperature,
      humidity,
      pressure,
      battery,
      txPower: power,
      movements,
      sequence,
      mac,
    } = record;
    let { accelerationX: x, accelerationY: y, accelerationZ: z } = record;
    if (bytes.length < 24) return true;
    // A signed value is raised above 0, so that dropping its fraction rounds it.
    if (temperature === undefined) temperature = 0;
    else if (!((temperature = temperature * 200 + 32768.5) >= 1 && temperature < 65536))
      return true;
    if (humidity === undefined) humidity = 65535;
    else if (!((humidity = humidity * 400 + 0.5) >= 0 && humidity < 65535)) return true;
    if (pressure === undefined) pressure = 65535;
    else if (!((pressure -= 50000) >= 0 && pressure < 65535)) return true;
    if (x === undefined) x = 0;
    else if (!((x = x * 1000 + 32768.5) >= 1 && x < 65536)) return true;
    if (y === undefined) y = 0;
    else if (!((y = y * 1000 + 32768.5) >= 1 && y < 65536)) return true;
    if (z === undefined) z = 0;
    else if (!((z = z * 1000 + 32768.5) >= 1 && z < 65536)) return true;
    if (battery === undefined) battery = 2047;
    else if (!((battery = battery * 1000 - 1599.5) >= 0 && battery < 2047)) return true;
    if (power === undefined) power = 62;
    else if (!((power += 41) >= 0 && power < 62)) return true;
    if (movements === undefined) movements = 255;
    else if (!(movements >= 0 && movements < 255)) return true;
    if (sequence === undefined) sequence = 65535;
    else if (!(sequence >= 0 && sequence < 65535)) return true;
    if (mac === undefined) mac = 0xffffffffffff;
    else if (!(mac >= 0 && mac < 0xffffffffffff)) return true;
    view.setUint8(0, 5);
    view.setInt32(1, ((temperature ^ 32768) << 16) | humidity);
    view.setInt32(5, (pressure << 16) | (x ^ 32768));
    view.setInt32(9, ((y ^ 32768) << 16) | (z ^ 32768));
    view.setInt32(13, (battery << 21) | ((power >> 1) << 16) | (movements << 8));
    view.setInt32(16, (sequence << 16) | (mac * PER_WORD));
    view.setInt32(20, mac);
  },
});

const clock = encodingRow({
  name: "encode/ds3231-time",
  covers: ["Message.encode"],
  ceiling: { share: 4.5 },
  why: "an encode that inverts a formula is JavaScript, and checks each field's type first",
  make: () => ds3231.time,
  values: { year: 2024, month: 2, day: 29, weekday: 4, hour: 13, minute: 45, second: 7 },
  byHand: (bytes, view, record) => () => {
    const { year, month, day, weekday, minute, second, twelveHour } = record;
    let { hour } = record;
    const years = year - 2000;
    const days = month === 2 ? (year & 3 ? 28 : 29) : 30 + ((month + (month >> 3)) & 1);
    if (bytes.length < 7 || !(years >= 0 && years < 200 && month >= 1 && month <= 12)) return true;
    if (!(day >= 1 && day <= days && weekday >= 0 && weekday <= 7)) return true;
    if (!(hour >= 0 && hour < 24 && minute >= 0 && minute < 60)) return true;
    if (!(second >= 0 && second < 60)) return true;
    const flags = twelveHour ? (hour < 12 ? 0x4000 : 0x6000) : 0;
    if (twelveHour) hour = hour % 12 || 12;
    // Three BCD bytes at a time: each gains 6 for every ten.
    const time = (second << 16) | (minute << 8) | hour;
    const timeTens = (((second * 26) >> 8) << 16) | ((minute * 26) & 0xff00) | ((hour * 26) >> 8);
    const yy = years % 100;
    const date = (day << 16) | (month << 8) | yy;
    const dateTens = (((day * 26) >> 8) << 16) | ((month * 26) & 0xff00) | ((yy * 103) >> 10);
    view.setInt32(0, ((time + 6 * timeTens) << 8) | flags);
    view.setInt32(3, (weekday << 24) | (date + 6 * dateTens) | (years < 100 ? 0 : 0x8000));
  },
});

export default [modbusRequest, sensirion, can, ruuvi, modbusReply, clock];
