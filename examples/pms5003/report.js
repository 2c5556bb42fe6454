import { createWriter } from "limbwise";
import { pms5003 } from "limbwise/sensors/pms5003";

const NEWLINE = 0x0a;

/** Makes an `onSample` that writes a line of JSON and calls `send(bytes, length)`, with no allocation. */
export function createReporter(send) {
  const record = pms5003.createRecord();
  // Enough for every field at 65535.
  const bytes = new Uint8Array(256);
  const writer = createWriter(bytes);
  return function () {
    if (!this.sample(record)) return;
    writer.reset();
    writer.jsonRecord(record, pms5003);
    writer.byte(NEWLINE);
    if (!writer.fault) send(bytes, writer.position);
  };
}
