// A short soak of the examples' drivers. host-tests/soak.test.js has the long one.
import { allocatesNothing, ok, test } from "../harness/assert.js";
import { cases } from "../harness/target.js";
import { createSoak, STATIONS } from "../support/soak.js";

for (const name of Object.keys(STATIONS)) {
  // Here, where the stack is shallow, as it is when firmware starts.
  const { run, tally } = createSoak(STATIONS[name]());
  test(`${name} samples on a faulty bus with no allocation`, () => {
    allocatesNothing(() => run(60 + cases(1000)));
    ok(tally.refused > 0 && tally.right > 3 * tally.refused, JSON.stringify(tally));
  });
}
