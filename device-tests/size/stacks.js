// Runs inside XS: the deepest stacks that the allocation cases reach, by width.
import { LIMITS, widthOf } from "../harness/allocation.js";
import { peakCStackBytes, peakStackSlots, print } from "../harness/target.js";

export function measureStacks(tables) {
  for (const entry of tables.filter(({ hostOnly }) => !hostOnly)) {
    const isWide = widthOf(entry) > LIMITS.cStackBits;
    const bits = isWide ? widthOf(entry) : LIMITS.cStackBits;
    for (const [name, cases] of Object.entries(entry.cases ?? {})) {
      for (const fn of [cases].flat()) {
        fn();
        const peaks = { slots: peakStackSlots(fn), bytes: peakCStackBytes(fn) };
        print(`#stack ${JSON.stringify({ name, bits, ...peaks })}`);
      }
    }
  }
}
