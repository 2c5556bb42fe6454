// What the writer's suites share.
import { createWriter } from "limbwise";
import { equal, faults } from "../harness/assert.js";

const MARK = 0x23;

/** What `write(writer)` appends. It must take an exact fit, and with less touch nothing. */
export function appended(write, room = 160) {
  function attempt(size) {
    const bytes = new Uint8Array(size).fill(MARK);
    const writer = createWriter(bytes);
    writer.reset(1);
    return { bytes, writer, end: write(writer) };
  }
  const { bytes, writer, end } = attempt(room);
  equal(writer.position, end);
  equal(bytes.subarray(end), new Uint8Array(room - end).fill(MARK));
  equal(attempt(end).bytes, bytes.subarray(0, end));
  if (end > 1) {
    const short = attempt(end - 1);
    faults(short.end, "NoSpace");
    equal([short.writer.position, short.bytes], [1, new Uint8Array(end - 1).fill(MARK)]);
  }
  return writer.toText().slice(1);
}
