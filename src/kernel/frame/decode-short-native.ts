import type { Native } from "../xs/binding.js";
import type * as twin from "./decode-short.js";

declare const native: Native;

export const decode = native<typeof twin.decode>("xs_limbwise_decodeShort");
