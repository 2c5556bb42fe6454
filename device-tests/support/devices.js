// Every message of the catalogue, each with a sound frame.
import { unwrap } from "limbwise";
import { catalogue } from "limbwise/sensors/catalogue";
import { hex } from "./hex.js";
import { ascii } from "./text.js";

export const CALIBRATIONS = {
  bme280: hex("106E6C665E015D95B8D5D00B771E9DFFF9FFAC260AD8BD10004B6E01001305001E"),
  bmp280: hex("706B436718FC7D8E43D6D00B270B8C00F9FF8C3CF8C67017"),
};

export function deviceNamed(name) {
  return catalogue.find((device) => device.name === name);
}

export function messagesOf(name, settings, calibration = CALIBRATIONS[name]) {
  return unwrap(deviceNamed(name).createMessages(settings, calibration));
}

/** Bytes from hex, or from an NMEA sentence. */
export function bytesOf(frame) {
  return frame[0] === "$" ? ascii(frame) : hex(frame);
}
