// For a frame of one shape whose fields are all short integers, as most sensors' are.
import { wrongThis } from "../base/wrong-this.js";
import type { ProgramHolder } from "../kernel/frame/contract.js";

export { decode } from "../kernel/frame/decode-short.js";

/** Such a record owns no storage, so `limbwise compile` writes a new one as the layout's `_keys`. */
export function createRecord(this: ProgramHolder | undefined): object {
  return { ...(this?._keys ?? wrongThis()) };
}
