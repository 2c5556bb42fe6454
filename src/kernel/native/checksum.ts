import type * as twin from "../portable/checksum.js";
import type { Native } from "./binding.js";

declare const native: Native;

export const compute = native<typeof twin.compute>("xs_limbwise_compute");
