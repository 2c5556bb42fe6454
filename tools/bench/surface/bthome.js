// Made at preload, as firmware should: compiling it needs more than the heap that is measured.
import { createBthome } from "limbwise/sensors/bthome";

export const fiveProperties = createBthome([
  "packetId",
  "battery",
  "temperature",
  "humidity",
  "opening",
]);
