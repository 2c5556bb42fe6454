// What limbwise compile writes: in firmware, in a mod, and to the type checker.
import { deepStrictEqual as equal } from "node:assert";
import { catalogue } from "limbwise/sensors/catalogue";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { read } from "../tools/runner/project.js";
import { readManifest } from "../tools/size/manifest.js";
import { runFirmware } from "./support/firmware.js";
import { createProject } from "./support/project.js";

const DEVICES = catalogue.map(({ name }) => name);
const FRAMES = read("device-tests/facts/frames.jsonl").trim().split("\n").map(JSON.parse);

const HOSTILE = "\"'`${throws()}\\\n\u2028*/ </script> 😀";
const LAYOUTS = {
  "wide.json": {
    size: 12,
    fields: { count: { at: 0, type: "i64" }, ratio: { at: 8, type: "f32" } },
  },
  "bay.json": {
    maxSize: 4,
    parameters: { port: { type: "u8" } },
    fields: {
      [HOSTILE]: { type: "u8", unit: HOSTILE, names: { 1: HOSTILE } },
      levels: { type: "u8", when: "port == 2", count: "rest", max: 3 },
    },
  },
};

const manifestOf = (project) => project.path("out/manifest.json");
const modulesOf = (project) => [...readManifest(manifestOf(project)).modules.keys()].join(" ");

/** Prints what each export of each device makes of that device's published frames, both ways. */
function tryDevices(prefix, encodes) {
  return `${DEVICES.map((name) => `import * as ${name} from "${prefix}${name}";`).join("\n")}
    const bytesOf = (hex = "") => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    function tryAll(path, value, frame) {
      if (typeof value !== "object") return;
      if (value.calibrate) return tryAll(path, value.calibrate(bytesOf(frame.calibration)), frame);
      if (!value.decode) return Object.keys(value).forEach((key) => tryAll(path + "." + key, value[key], frame));
      const [record, out] = [value.createRecord(), new Uint8Array(256)];
      const fault = value.decode(record, bytesOf(frame.frame));
      const end = ${encodes} && !fault && value.encode(out, 0, record);
      const fields = value.fields.map(({ name, type, unit }) => [name, type, unit]);
      print(JSON.stringify([path, value.size, value.framing?.kind, fields, fault?.message, record, end, out.join()]));
    }
    const devices = { ${DEVICES} };
    ${JSON.stringify(FRAMES)}.forEach((frame) => tryAll(frame.device, { ...devices[frame.device] }, frame));`;
}

for (const flags of [[], ["--no-encode"], ["--portable"]]) {
  test(`every device answers as the library's does, compiled with [${flags}]`, async () => {
    const project = createProject();
    project.compile(...DEVICES, ...flags);
    const [encodes, isMod] = [!flags.includes("--no-encode"), flags.includes("--portable")];
    const expected = await runFirmware(["manifest.json"], tryDevices("limbwise/sensors/", encodes));
    assert.ok(expected.length >= FRAMES.length);
    // On the portable kernel, Bosch's `encode` has too little of the default stack here.
    const options = { isMod, mode: isMod ? "roomy" : "test" };
    equal(await runFirmware([manifestOf(project)], tryDevices("", encodes), options), expected);
    assert.not.match(modulesOf(project), /frame\/(compile|check|lower|emit)/);
    if (!encodes) assert.not.match(modulesOf(project), /encode/);
    assert.is(readManifest(manifestOf(project)).cFiles.length === 0, isMod);
  });
}

test("a plain layout links none of the parts that it does not use", () => {
  const project = createProject({ "wide.json": LAYOUTS["wide.json"] });
  project.compile("sht3x", "wide.json");
  const { cFiles } = readManifest(manifestOf(project));
  assert.not.match(
    modulesOf(project) + cFiles,
    /varying|sentence|steps|stream|writer|limbwise\/(int|float)/,
  );
});

/** Each with whether the decoder of short integers takes it. The scales lie about its limit. */
const NEAR_SHORT = [
  [{ type: "i16", scale: "175/65535", offset: -45 }, true],
  [{ type: "u12", shift: 3, missing: 0xfff }, true],
  [{ type: "bool", shift: 7 }, true],
  [{ type: "u16", scale: "32767/7" }, true],
  [{ type: "u16", scale: "65539/7" }, false],
  [{ type: "u32", scale: 0.3 }, false],
  [{ type: "u16", names: { 0: "off" } }, false],
  [{ type: "bcd8" }, false],
  [{ type: "f32" }, false],
];

test("short integers link a decoder without limbs or fractions, which answers alike", async () => {
  const specs = NEAR_SHORT.map(([value]) => ({ size: 4, fields: { value } }));
  const project = createProject(Object.fromEntries(specs.map((spec, i) => [`f${i}.json`, spec])));
  NEAR_SHORT.forEach(([field, isShort], i) => {
    project.compile(`f${i}.json`, "--no-encode", "--out", `out${i}`);
    const { cFiles } = readManifest(project.path(`out${i}/manifest.json`));
    assert.is(/fraction|limbs/.test(cFiles), !isShort, JSON.stringify(field));
  });
  const tryEach = `
    for (const frame of frames) {
      const record = frame.createRecord();
      print(JSON.stringify(record));
      for (const word of [0, -1, 0x80000000, 0x7fffffff, 0x12345678]) {
        const bytes = Uint8Array.of(word >> 24, word >> 16, word >> 8, word);
        print(frame.decode(record, bytes)?.kind ?? record.value);
      }
      print(frame.decode(record, new Uint8Array(3)).kind);
    }`;
  const made = `import { layout } from "limbwise";
    const frames = ${JSON.stringify(specs)}.map((spec) => layout(spec));`;
  const compiled = `${specs.map((_, i) => `import { f${i} } from "f${i}";`).join("\n")}
    const frames = [${specs.map((_, i) => `f${i}`)}];`;
  const manifests = specs.map((_, i) => project.path(`out${i}/manifest.json`));
  equal(
    await runFirmware(manifests, compiled + tryEach),
    await runFirmware(["manifest.json"], made + tryEach),
  );
});

const COUNTS_ALLOCATION = `
  import { sht3x } from "sht3x";
  const bytesAllocated = native("xs_host_bytesAllocated");
  const record = sht3x.createRecord();
  for (const bytes of [Uint8Array.of(0x66, 0x67, 0xa2, 0xff, 0xff, 0xac), new Uint8Array(6), new Uint8Array(5)]) {
    const decode = () => sht3x.decode(record, bytes);
    print([decode()?.kind ?? "sound", bytesAllocated(decode)].join(" "));
  }`;

for (const flags of [[], ["--portable"]]) {
  test(`the decoder of short integers allocates nothing, compiled with [${flags}]`, async () => {
    const project = createProject();
    project.compile("sht3x", "--no-encode", ...flags);
    assert.match(modulesOf(project), "decode-short");
    const lines = await runFirmware([manifestOf(project)], COUNTS_ALLOCATION);
    equal(lines, ["sound 0", "BadChecksum 0", "Truncated 0"]);
  });
}

const USES_LAYOUTS = `
  import { createFrameReader } from "limbwise/frame-reader";
  import { createWriter } from "limbwise/writer";
  import { bay } from "./layouts/bay.js";
  import { wide } from "./layouts/wide.js";
  function show(layout, bytes) {
    const [record, writer] = [layout.createRecord(), createWriter(new Uint8Array(200))];
    const fault = layout.decode(record, bytes);
    writer.jsonRecord(record, layout);
    print(fault ?? writer.toText());
  }
  const reader = createFrameReader(wide);
  reader.feed(Uint8Array.of(0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xfe, 0x3d, 0xcc, 0xcc, 0xcd));
  show(reader.next(), reader.bytes);
  show(bay.withParameters({ port: 2 }), Uint8Array.of(1, 5, 6));
  print("toText" in wide.fields[0].numberType);`;

test("readers and writers take a compiled layout, beside any of our manifests", async () => {
  const project = createProject(LAYOUTS);
  project.compile("wide.json", "bay.json", "--prefix", "layouts");
  const both = (suffix) => [
    `manifests/frame-reader${suffix}.json`,
    `manifests/writer${suffix}.json`,
  ];
  for (const [others, hasWholeTypes] of [
    [both(""), false],
    [both("_portable").map((path) => `dist/${path}`), false],
    [["dist/manifests/frame.json", ...both("")], false],
    [["manifest.json", "manifests/sim.json"], false],
    [["dist/manifest.json"], true],
    [["dist/manifests/core_portable.json"], true],
  ]) {
    const lines = await runFirmware([manifestOf(project), ...others], USES_LAYOUTS);
    const records = lines.join("\n").split("\n");
    equal(records.map(JSON.parse), [
      { count: -2, ratio: 0.1 },
      { [HOSTILE]: HOSTILE, levels: [5, 6] },
      hasWholeTypes,
    ]);
  }
});

test("a simulated bus takes a compiled layout", async () => {
  const project = createProject();
  project.compile("sht3x");
  const { sht3x } = await project.load("out/sht3x.js");
  const { createFrameDevice, createI2CBus } = await import("limbwise/sim");
  const chip = createFrameDevice(sht3x);
  chip.set({ temperature: 25, humidity: 100 });
  const { I2C } = createI2CBus({ devices: { 0x44: chip } });
  const read = new I2C({ address: 0x44, hz: 100_000 }).read(6);
  assert.is(Buffer.from(read).toString("hex"), "666693ffffac");
});

test("output from another version stops the link, a mod and Node", async () => {
  const project = createProject();
  project.compile("sht3x", "--portable");
  project.write("out/sht3x.js", project.read("out/sht3x.js").replace(/\+\w{8}"/, '+0000000x"'));
  for (const attempt of [
    () => runFirmware([manifestOf(project)], ""),
    () => runFirmware([manifestOf(project)], 'import "sht3x";', { isMod: true }),
    () => project.load("out/sht3x.js"),
  ]) {
    assert.match(
      await attempt().then(String, (error) => error.message),
      /run limbwise compile again/,
    );
  }
});

const TYPED = `
  import { createFrameReader, createWriter, isFault, type Layout } from "limbwise";
  import type { Message } from "limbwise/sensors";
  import { createFrameDevice } from "limbwise/sim";
  import { bay } from "./out/bay.js";
  import { bme280 } from "./out/bme280.js";
  import { sht3x } from "./out/sht3x.js";
  import { ubx } from "./out/ubx.js";
  import { wide } from "./out/wide.js";
  import * as small from "./small/bay.js";
  type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
  const same = <B>() => <A>(_: A, ...__: Same<A, B> extends true ? [] : [never]) => {};

  same<{ count: Uint32Array; ratio: number }>()(wide.createRecord());
  same<number | ${JSON.stringify(HOSTILE)}>()(bay.createRecord()[${JSON.stringify(HOSTILE)}]);
  same<number>()(small.bay.createRecord()[${JSON.stringify(HOSTILE)}]);
  same<number | undefined>()(ubx.navPvt.createRecord().latitude);
  const sample = bme280.calibrate(new Uint8Array(33));
  if (!isFault(sample)) same<number | undefined>()(sample.createRecord().humidity);
  export const layout: Layout<{ temperature: number; humidity: number }> = sht3x;
  export const message: Message<ReturnType<typeof ubx.navPvt.createRecord>> = ubx.navPvt;
  createFrameDevice(sht3x);
  createFrameReader([sht3x, ubx.framing]);
  createWriter(new Uint8Array(9)).jsonRecord(small.bay.createRecord(), small.bay);
  // @ts-expect-error The port is needed.
  bay.withParameters({});
  // @ts-expect-error It was left out.
  small.bay.withParameters({ port: 1 }).encode;`;

test("the declarations are precise, and all of them compile", () => {
  const project = createProject({ ...LAYOUTS, "typed.ts": TYPED });
  project.compile(...Object.keys(LAYOUTS), ...DEVICES);
  project.compile("bay.json", "--no-encode", "--no-names", "--out", "small");
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const files = ["typed.ts", ...DEVICES.map((name) => `out/${name}.d.ts`)].map((name) =>
    project.path(name),
  );
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  assert.is(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), "");
});

test.run();
