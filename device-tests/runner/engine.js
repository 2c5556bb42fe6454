// XS's sources, from npm. They are LGPL and a test tool, so they stay in the cache.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { list, Problem } from "./project.js";
import { cached, runTool } from "./tools.js";

// The tarball alone: installing the package would build a worker and bring many dependencies.
const PACKAGE = "@agoric/xsnap@0.15.0";
const SHA512 =
  "ZBm4DZxbtfacxMHVVdJjZi0Y8zOxN77vpu1WwI5RWfPkaRh0aHkz/dVdTGKXalDNzWfz183lljKxlxl3/h0n+A==";

const UNUSED = /xs(Lockdown|Profile|Snapshot)\.c$/;

async function download(folder) {
  console.error(`Fetching XS (${PACKAGE})`);
  mkdirSync(folder);
  await runTool("npm", ["pack", PACKAGE, "--ignore-scripts", "--pack-destination", folder]);
  const [tarball] = list(folder, ".tgz");
  if (createHash("sha512").update(readFileSync(tarball)).digest("base64") !== SHA512) {
    throw new Problem(`${PACKAGE} does not match its pinned hash`);
  }
  await runTool("tar", ["-xzf", tarball, "-C", folder, "--strip-components=2", "package/moddable"]);
  rmSync(tarball);
}

export async function fetchEngine() {
  const folder = await cached(PACKAGE.replace(/.*\//, ""), download);
  return {
    name: PACKAGE,
    includes: ["includes", "platforms", "sources"].map((name) => join(folder, "xs", name)),
    sources: list(join(folder, "xs/sources"), ".c").filter((path) => !UNUSED.test(path)),
    keysHeader: join(folder, "xs/sources/xsCommon.h"),
    crcSource: join(folder, "modules/data/crc/crc.c"),
    crcModule: join(folder, "modules/data/crc/crc.js"),
  };
}
