// Runs a fuzzer inside the host. The lines that start with "#" are read by run.js.
/* global native */
import { collectGarbage, print } from "../harness/target.js";
import { describe } from "../support/twins.js";
import { Input } from "./input.js";

/** Goes on after a finding, and reports the first of each kind. */
export function drive(cases, flags) {
  const names = Object.keys(cases);
  const seen = new Set();
  let runs = 0;
  function run(buffer) {
    const bytes = new Uint8Array(buffer);
    const input = new Input(bytes);
    const name = input.pick(names);
    const start = Date.now();
    try {
      cases[name](input);
    } catch (error) {
      const kind = `${name}: ${String(error.message).split(":")[0]}`;
      if (!seen.has(kind)) {
        seen.add(kind);
        const why = `${name} ${describe(input.notes)}\n${error}`;
        print(`#finding ${JSON.stringify({ why, bytes: Array.from(bytes) })}`);
      }
    }
    // With a block for each buffer and string, XS never collects for their sake.
    if (++runs % 64 === 0 || Date.now() - start > 50) collectGarbage();
  }
  native("xs_host_fuzz")(run, ...flags);
}
