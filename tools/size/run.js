// The size command. See docs/testing.md.
import { parseArgs } from "node:util";
import { command, exists, list, Problem, summary } from "../runner/project.js";
import { formatTable } from "../runner/table.js";
import { inParallel } from "../runner/tools.js";
import { APPLICATIONS, HEAP_LIMIT } from "./applications.js";
import { buildSizeHost } from "./code.js";
import { measureFootprint, PARTS } from "./footprint.js";
import { stackTable } from "./stack-table.js";

const USAGE = `Usage: npm run size -- [options] [apps] [entries] [manifests] [stack] [<manifest.json>…]
  --files   add each file's share, the built-ins that are named, and what takes RAM
  --json    print the applications, or the tables that are named, as [{ name, flash, heap }]`;

const OPTIONS = {
  files: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean" },
};
const HEADS = [
  "Bytecode",
  "Names",
  "Objects",
  "C",
  "Built-ins",
  "Flash",
  "Limit",
  "Heap",
  "Pointers",
];

const WHOLES = ["manifests/frame.json", "manifests/frame_portable.json", "manifest_portable.json"];
const NOT_ENTRIES = /_portable|\/(core|decoder|frame|library|sensors|sim|typescript)\.json/;

const ofManifest = (path) => ({ name: path, manifests: () => [path] });

/** What each table of flash has a row for. */
const ROWS = {
  apps: () => APPLICATIONS,
  entries: () =>
    list("manifests", ".json")
      .filter((path) => !NOT_ENTRIES.test(path))
      .map(ofManifest),
  manifests: () => WHOLES.map(ofManifest),
};

function rowsOf(operand) {
  if (Object.hasOwn(ROWS, operand)) return ROWS[operand]();
  if (operand.endsWith(".json") && exists(operand)) return [ofManifest(operand)];
  throw new Problem(`${operand} is neither a table nor a manifest.\n${USAGE}`);
}

async function measure(rows) {
  const host = rows.length > 0 && (await buildSizeHost());
  return inParallel(rows, async ({ manifests, ...row }) => ({
    ...row,
    ...(await measureFootprint(host, manifests())),
  }));
}

function printFiles({ name, files, uses, writable }) {
  console.log(formatTable([[`File in ${name}`, "Bytes"], ...files.toSorted()]));
  console.log(`Built-ins: ${uses.join(" ")}`);
  console.log(`Writable: ${writable.toSorted().join(", ") || "nothing"}\n`);
}

function printFlash(results) {
  const rows = results.map((result) => [
    result.name,
    ...[...PARTS, "flash", "limit", "heap", "moduleRam"].map((key) => result[key] ?? ""),
  ]);
  console.log(`${formatTable([["Added to an empty image", ...HEADS], ...rows])}\n`);
}

await command(async () => {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const usual = values.json ? ["apps"] : [...Object.keys(ROWS), "stack"];
  const operands = positionals.length > 0 ? positionals : usual;
  if (values.json && operands.includes("stack")) throw new Problem("The stack has no JSON form.");

  const results = await measure(operands.filter((each) => each !== "stack").flatMap(rowsOf));
  if (values.json) {
    console.log(JSON.stringify(results, ["name", "flash", "heap"], 2));
  } else if (results.length > 0) {
    printFlash(results);
    if (values.files) results.forEach(printFiles);
  }
  const checks = [
    ...results.filter(({ limit }) => limit).map((r) => [`flash of ${r.name}`, r.flash, r.limit]),
    ...results.map((r) => [`heap of ${r.name}`, r.heap, HEAP_LIMIT]),
    ...(operands.includes("stack") ? await stackTable() : []),
  ];
  const failed = checks.filter(([, measured, limit]) => measured > limit);
  const tell = values.json ? console.error : console.log;
  for (const { name, flash, goal } of results.filter(({ flash, goal }) => flash > goal)) {
    tell(`${name} is ${flash - goal} bytes over its goal of ${goal}.`);
  }
  for (const [what, measured, limit] of failed) tell(`FAIL ${what}: ${measured} > ${limit}`);
  tell(summary(checks.length - failed.length, failed.length));
  return failed.length === 0;
});
