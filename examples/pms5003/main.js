import config from "mc/config";
import PMS5003 from "./driver.js";
import { createReporter } from "./report.js";

/** The console takes only strings, so this allocates. A socket would take the bytes as they are. */
function print(bytes, length) {
  trace(String.fromArrayBuffer(bytes.buffer.slice(0, length)));
}

export default function () {
  // Port 0 is the console's.
  const pins = { port: 1, receive: Number(config.receive), transmit: Number(config.transmit) };
  new PMS5003({ sensor: { io: device.io.Serial, ...pins }, onSample: createReporter(print) });
}
