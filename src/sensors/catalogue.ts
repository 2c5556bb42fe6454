// Every device behind one interface, for tools. Firmware imports the devices that it has.
import { type Fault, isFault } from "../fault.js";
import type { Device, Message, Messages, Settings } from "../sensors.js";
import { bme280 } from "./bme280.js";
import { bmp280 } from "./bmp280.js";
import { createIna228 } from "./ina228.js";
import { mhz19 } from "./mhz19.js";
import { createMpu6050 } from "./mpu6050.js";
import { pms5003, pms5003t } from "./pms5003.js";
import { pzem004t } from "./pzem004t.js";
import { ruuvi5 } from "./ruuvi5.js";
import { scd30 } from "./scd30.js";
import { scd4x } from "./scd4x.js";
import { createSdm120 } from "./sdm120.js";
import { sds011 } from "./sds011.js";
import { sht3x } from "./sht3x.js";
import { sht4x } from "./sht4x.js";

type Create = (settings: never, calibration: Uint8Array) => Messages | Fault;

function device(
  name: string,
  title: string,
  create: Create,
  defaults: Settings = {},
  calibration?: Message,
): Device {
  return Object.freeze({
    name,
    title,
    settings: Object.freeze(defaults),
    calibration,
    createMessages(settings: Settings = {}, block?: Uint8Array) {
      for (const key of Object.keys(settings)) {
        if (!Object.hasOwn(defaults, key)) throw new RangeError(`${name} has no setting "${key}"`);
        const wanted = typeof defaults[key];
        if (typeof settings[key] !== wanted) throw new TypeError(`${key} takes a ${wanted}`);
      }
      if (calibration && !block) throw new TypeError(`${name} needs its calibration block`);
      return create({ ...defaults, ...settings } as never, block as Uint8Array);
    },
  });
}

function calibrated(name: string, title: string, chip: typeof bme280 | typeof bmp280): Device {
  const create: Create = (_, block) => {
    const sample = chip.calibrate(block);
    return isFault(sample) ? sample : { sample };
  };
  return device(name, title, create, {}, chip.calibration);
}

/** The devices, in the order of their names. */
export const catalogue: readonly Device[] = Object.freeze([
  calibrated("bme280", "Bosch BME280 temperature, pressure and humidity", bme280),
  calibrated("bmp280", "Bosch BMP280 temperature and pressure", bmp280),
  device("ina228", "TI INA228 power monitor", createIna228, { maxCurrent: 10, adcRange: 0 }),
  device("mhz19", "Winsen MH-Z19 carbon dioxide", () => ({ sample: mhz19 })),
  device(
    "mpu6050",
    "InvenSense MPU6050 acceleration and rotation",
    (settings) => ({ sample: createMpu6050(settings) }),
    { accelerationRange: 2, rotationRange: 250 },
  ),
  device("pms5003", "Plantower PMS5003 particulates", () => ({ sample: pms5003, t: pms5003t })),
  device("pzem004t", "Peacefair PZEM-004T v3 energy meter", () => ({ sample: pzem004t })),
  device("ruuvi5", "RuuviTag data format 5", () => ({ sample: ruuvi5 })),
  device("scd30", "Sensirion SCD30 carbon dioxide", () => ({ sample: scd30 })),
  device("scd4x", "Sensirion SCD4x carbon dioxide", () => ({ sample: scd4x })),
  device(
    "sdm120",
    "Eastron SDM120 energy meter",
    (settings) => ({ sample: createSdm120(settings) }),
    { unit: "" },
  ),
  device("sds011", "Nova SDS011 particulates", () => ({ sample: sds011 })),
  device("sht3x", "Sensirion SHT3x temperature and humidity", () => ({ sample: sht3x })),
  device("sht4x", "Sensirion SHT4x temperature and humidity", () => ({ sample: sht4x })),
]);
