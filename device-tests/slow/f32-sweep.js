// Every positive finite f32, printed and read back. It takes hours, so only `npm run test:f32` runs it.
import { f32 } from "limbwise";
import { equal, ok, test } from "../harness/assert.js";

const FRACTIONS = 2 ** 23;
const MARK = "e".charCodeAt(0);

const single = new Float32Array(1);
const pattern = new Uint32Array(single.buffer);
const bytes = new Uint8Array(64);

for (let field = 0; field < 255; field++) {
  test(`every f32 with the exponent field ${field}`, () => {
    for (let fraction = 0; fraction < FRACTIONS; fraction++) {
      pattern[0] = field * FRACTIONS + fraction;
      const value = single[0];
      equal(f32.parse(bytes, 0, f32.format(bytes, 0, value)), value);
      equal(f32.parse(bytes, 0, f32.formatExp(bytes, 0, value)), value);
      // Where there are several digits, a point stands before the second.
      const places = bytes.indexOf(MARK) - 2;
      if (places < 1) continue;
      const shorter = f32.formatExp(bytes, 0, value, places - 1);
      ok(f32.parse(bytes, 0, shorter) !== value, value);
    }
  });
}
