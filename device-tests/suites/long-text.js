// Work that grew with the square of the length would not end within the runner's time limit.
import {
  createLenientParser,
  createScanner,
  createWords,
  Decimal,
  f64,
  kernel,
  u32,
  u256,
} from "limbwise";
import { equal, faults, ok, test } from "../harness/assert.js";
import { bytesAllocated, target } from "../harness/target.js";
import { valueOf } from "../support/text.js";

const LENGTH = { node: 1 << 20, xs: 1 << 20, rv32: 20000 }[target] ?? 2000;
const out = u256.create();
const decimal = Decimal.create();

/** `head`, then `filler` for `length` characters, then `tail`: as bytes and as a string. */
function forms(head, filler, tail, length) {
  const text = head + filler.repeat(length / filler.length) + tail;
  const bytes = new Uint8Array(text.length);
  const first = head + filler;
  for (let i = 0; i < first.length; i++) bytes[i] = first.charCodeAt(i);
  for (let done = filler.length; done < length; done *= 2)
    bytes.copyWithin(head.length + done, head.length, head.length + done);
  for (let i = 0; i < tail.length; i++) bytes[head.length + length + i] = tail.charCodeAt(i);
  return [bytes, text];
}

/** On XS the portable kernel makes garbage to walk a long string: up to `garbage` bytes. */
function check([head, filler, tail], call, verify, garbage = 8192, length = LENGTH) {
  for (const text of forms(head, filler, tail, length)) {
    const allowed = kernel === "portable" && typeof text === "string" ? garbage : 0;
    let result;
    const run = () => (result = call(text));
    if (allowed === Infinity) run();
    else ok(!(bytesAllocated(run) > allowed), `${head}${filler}…${tail} allocates`);
    verify(result);
  }
}

const is = (value) => (result) => equal(result, value);
const fails = (kind) => (result) => faults(result, kind);

test("integers", () => {
  u256.parse(out, "1"); // sets the portable kernel's scratch aside
  check(["", "9", ""], (text) => u32.parse(text), fails("PosOverflow"));
  check(["", "9", ""], (text) => u256.parse(out, text), fails("PosOverflow"));
  check(["+", "0", "42"], (text) => u32.parse(text), is(42));
  check(["", "0", "42"], (text) => u256.parse(out, text) ?? out, is(valueOf(u256, 42n)));
  check(["", "0", "x"], (text) => u32.parse(text), fails("InvalidDigit"));
  check(["0x", "0_", "f"], (text) => u32.parsePrefixed(text), is(15));
  check(["1", "_", "2"], (text) => u32.parsePrefixed(text), is(12));
});

test("fractions", () => {
  Decimal.parse(decimal, "1");
  check(["1.5", "0", ""], (text) => u32.parseScaled(text, 2), is(150));
  check(["1.5", "0", "1"], (text) => u32.parseScaled(text, 2), fails("Inexact"));
  check(["0.", "37", ""], (text) => Decimal.parse(decimal, text), fails("Inexact"));
});

test("a scanner", () => {
  const scanner = createScanner();
  scanner.reset(forms("", "0", "7,", LENGTH)[0]);
  equal([scanner.read(u32), scanner.position], [7, LENGTH + 1]);
});

test("typed numbers and words", () => {
  const [lenient, words] = [createLenientParser(f64), createWords(u32)];
  lenient.parse("1");
  check(["0.", "3", " "], (text) => lenient.parse(text), is(1 / 3), Infinity);
  check(["twenty", " ", "one"], (text) => words.parse(text), is(21), Infinity);
});
