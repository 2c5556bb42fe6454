import { fileURLToPath } from "node:url";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";

test("records and families get the types that their declarations imply", () => {
  const fixture = fileURLToPath(new URL("fixtures/inference.ts", import.meta.url));
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([fixture], options));
  assert.is(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), "");
});

test.run();
