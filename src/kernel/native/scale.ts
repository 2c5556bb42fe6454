import type * as twin from "../portable/scale.js";
import type { Native } from "./binding.js";

declare const native: Native;

export const applyScale = native<typeof twin.applyScale>("xs_limbwise_applyScale");
