// Both kernels in one machine, to compare them outcome for outcome. For XS with the native kernel.
import * as native from "limbwise";
import * as portable from "portable/index";
import { isFault } from "../harness/assert.js";

export { native, portable };

/** A value as a text that is the same whichever copy of the library made it. */
export function describe(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
  if (ArrayBuffer.isView(value)) return value[0] === undefined ? "<>" : `<${value.join()}>`;
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (isFault(value)) return `Fault ${value.kind} (${value.message})`;
  if (Array.isArray(value)) return `[${value.map(describe).join()}]`;
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${key}: ${describe(value[key])}`)}}`;
}

/** What `fn` returns, or the TypeError or RangeError with which it refuses. */
export function attempt(fn) {
  try {
    return fn();
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return error;
    throw error;
  }
}

/** Requires `run(library)` to give the same on both kernels, and returns the native one's result. */
export function onBoth(label, run) {
  const result = run(native);
  const ours = describe(result);
  const theirs = describe(run(portable));
  if (ours !== theirs) throw new Error(`${label}: native ${ours}, portable ${theirs}`);
  return result;
}
