// The applications whose size CI holds. apps/ also has the first two as they would be written by hand.
import { execFileSync } from "node:child_process";
import { root } from "../runner/project.js";

const KB = 1024;

export const HEAP_LIMIT = 256;

/** The manifests of apps/`name`, with `input` compiled for it. */
function compiled(name, input) {
  const out = `.cache/size/${name}`;
  const args = ["dist/cli/main.js", "compile", input, "--no-encode", "--out", out];
  execFileSync(process.execPath, args, { cwd: root, stdio: "pipe" });
  return [`${out}/manifest.json`, `tools/size/apps/${name}/manifest.json`];
}

/** `limit` is the most flash that each may add. Where that misses a `goal`, it only stops growth. */
export const APPLICATIONS = [
  { name: "app/sht3x", limit: 20 * KB, manifests: () => compiled("sht3x", "sht3x") },
  {
    name: "app/meter",
    limit: 48 * KB,
    manifests: () => [
      ...compiled("meter", "tools/size/apps/meter/meter.json"),
      "manifests/writer.json",
    ],
  },
  { name: "app/core", goal: 320 * KB, limit: 530 * KB, manifests: () => ["manifests/core.json"] },
  { name: "app/all", goal: 420 * KB, limit: 835 * KB, manifests: () => ["manifest.json"] },
];
