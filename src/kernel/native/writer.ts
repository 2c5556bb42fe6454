import type * as twin from "../portable/writer.js";
import type { Native } from "./binding.js";

declare const native: Native;

export const text = native<typeof twin.text>("xs_limbwise_writeText");
export const byte = native<typeof twin.byte>("xs_limbwise_writeByte");
export const padText = native<typeof twin.padText>("xs_limbwise_padText");
export const padNumber = native<typeof twin.padNumber>("xs_limbwise_padNumber");
export const jsonString = native<typeof twin.jsonString>("xs_limbwise_jsonString");
export const jsonValue = native<typeof twin.jsonValue>("xs_limbwise_jsonValue");
export const jsonRecord = native<typeof twin.jsonRecord>("xs_limbwise_jsonRecord");
