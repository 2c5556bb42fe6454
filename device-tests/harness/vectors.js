// Outside test data, which lies beside the project and may be absent.
import { eachLine } from "./platform.js";
import { skip } from "./tests.js";

const FOLDER = "../shared/vectors";

/** Calls `fn(line, index)` for every line, comments included. Skips the test with no folder. */
export function eachVectorLine(path, fn) {
  if (eachLine(`${FOLDER}/${path}`, fn)) return;
  if (eachLine(`${FOLDER}/README.md`, () => {})) throw new Error(`no ${path} in ${FOLDER}`);
  skip(`${FOLDER} is absent`);
}

export function vectorJson(path) {
  const lines = [];
  eachVectorLine(path, (line) => lines.push(line));
  return JSON.parse(lines.join("\n"));
}
