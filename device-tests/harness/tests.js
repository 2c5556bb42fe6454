// Collects a suite's tests and runs them. The lines that start with "#" are read by the runner.
import { collectGarbage, print } from "./platform.js";

const tests = [];

class Skip {
  constructor(why) {
    this.why = why;
  }
}

export function test(name, fn) {
  tests.push({ name, fn });
}

/** Ends the running test, which counts as neither passed nor failed. */
export function skip(why) {
  throw new Skip(why);
}

export function isSkip(thrown) {
  return thrown instanceof Skip;
}

function outcomeOf(fn) {
  try {
    if (fn() instanceof Promise) throw new TypeError("a test cannot be asynchronous");
    return "#pass";
  } catch (error) {
    if (isSkip(error)) return `#skip ${error.why}`;
    return `#fail ${JSON.stringify(String(error?.stack ?? error))}`;
  }
}

export function runTests() {
  for (const { name, fn } of tests) {
    print(`#begin ${name}`);
    print(outcomeOf(fn));
    collectGarbage();
  }
  print("#end");
}
