// Finds the suites, runs each, and reads its results.
import { basename } from "node:path";
import { allocationSuites } from "./allocation.js";
import { docSuites } from "./doc-suites.js";
import { runOnBoard } from "./esp32.js";
import { misuseSuites } from "./misuse.js";
import { payloadSuite } from "./payloads.js";
import { runProgram } from "./program.js";
import { exists, list, Problem, specifierOf } from "./project.js";

const RUN_TESTS = 'import { runTests } from "./device-tests/harness/tests.js"; runTests();';

/** On the portable kernel, these nest calls deeper than a device's default stack has room for. */
const DEEP_ON_PORTABLE = ["examples", "frame-ends", "sensors-reports", "sensors-vectors"];

function modeOf(suite, { kernel, host }) {
  if (kernel === "portable" && DEEP_ON_PORTABLE.includes(suite.name)) return "roomy";
  return suite.mode ?? host?.target?.suiteMode;
}

function suiteAt(path) {
  const source = () => `import ${specifierOf(path)};`;
  return { name: basename(path, ".js"), source, runsOn: () => true };
}

/** The suites with these names, in these groups or at these paths; all if there are none. */
export function findSuites(wanted) {
  const written = list("device-tests/suites", ".js").map(suiteAt);
  const released = list("device-tests/released", ".js")
    .map(suiteAt)
    .map((suite) => ({ ...suite, name: `released/${suite.name}` }));
  const all = [
    ...written,
    payloadSuite,
    ...released,
    ...docSuites(),
    ...allocationSuites(),
    ...misuseSuites(),
  ];
  if (wanted.length === 0) return all;
  return wanted.flatMap((word) => {
    if (word.endsWith(".js") && exists(word)) return suiteAt(word);
    const suites = all.filter(({ name }) => name === word || name.startsWith(`${word}/`));
    if (suites.length > 0) return suites;
    throw new Problem(`No suite "${word}". There are: ${all.map(({ name }) => name).join(", ")}.`);
  });
}

/** Gives the count that passed, `{ name, why }` for each failure and skip, and other output. */
export async function runSuite(suite, options) {
  const result = { passed: 0, failed: [], skipped: [], output: [] };
  let name = "(loading)";
  let ended = false;

  function onLine(line) {
    const [, word, rest] = /^#(begin|pass|fail|skip|end)(?: (.*))?$/.exec(line) ?? [];
    if (word === "begin") name = rest;
    else if (word === "pass") result.passed++;
    else if (word === "fail") result.failed.push({ name, why: JSON.parse(rest) });
    else if (word === "skip") result.skipped.push({ name, why: rest });
    else if (word === "end") ended = true;
    else result.output.push(line);
  }

  let why;
  try {
    const run = options.board ? runOnBoard : runProgram;
    why = await run(`${await suite.source()}\n${RUN_TESTS}`, {
      ...options,
      mode: modeOf(suite, options),
      onLine,
    });
  } catch (error) {
    if (!(error instanceof Problem) || error.isFatal) throw error;
    why = error.message;
  }
  if (!ended) why ??= "stopped early";
  if (result.passed + result.failed.length + result.skipped.length === 0) why ??= "has no tests";
  if (why) result.failed.push({ name, why });
  return result;
}
