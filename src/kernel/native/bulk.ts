import type * as twin from "../portable/bulk.js";
import type { Native } from "./binding.js";

declare const native: Native;

export const convertArray = native<typeof twin.convertArray>("xs_limbwise_convertArray");
