import type * as twin from "./stream.js";
import type { Native } from "../xs/binding.js";

declare const native: Native;

export const feed = native<typeof twin.feed>("xs_limbwise_feed");
export const next = native<typeof twin.next>("xs_limbwise_next");
export const decodeFound = native<typeof twin.decodeFound>("xs_limbwise_decodeFound");
