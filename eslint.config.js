import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer may import only from those before it. */
const LAYERS = "fault base kernel int float bytes text frame sensors compiled sim cli".split(" ");

function importRules(layer, files, isDevice = false) {
  const index = LAYERS.indexOf(layer);
  const patterns = [];
  const later = LAYERS.slice(index + 1);
  if (later.length > 0) {
    // The kernel's files are named after the layers that they serve, so only a way out counts.
    const out = layer === "kernel" ? "^\\.\\./\\.\\./" : "^(\\.\\./)+";
    patterns.push({
      regex: `(${out})(${later.join("|")}|index)(/|\\.js$)`,
      message: `Imports point up this list: ${LAYERS.join(", ")}.`,
    });
  }
  if (layer !== "cli") {
    patterns.push({ regex: "^[^.]", message: "Firmware code has no runtime dependency." });
  }
  patterns.push({
    regex: "-native\\.js$",
    message: "Import the portable twin: the manifest puts the binding in its place.",
  });
  if (isDevice) {
    patterns.push({
      regex: "^\\.\\./\\w+/",
      message: "A device uses the public entry points alone.",
    });
  }
  return {
    files,
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

/** The SDK's linker keeps each built-in whose name any linked module reads, whatever the object. */
const COSTLY = [
  ["Literal[regex], Identifier[name='RegExp']", "A regular expression keeps 30 KB of XS."],
  ["MemberExpression > .property[name=/^(match|matchAll|search)$/]", "This name keeps RegExp."],
  [
    "MemberExpression > .property[name=/^to(Locale)?(Lower|Upper)Case$/]",
    "Case mapping keeps 8 KB of Unicode tables.",
  ],
].map(([selector, message]) => ({ selector, message }));

export default defineConfig(
  { ignores: ["dist/", ".cache"] },
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strict],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/prefer-literal-enum-member": "off",
    },
  },
  ...LAYERS.map((layer) => importRules(layer, [`src/${layer}.ts`, `src/${layer}/**/*.ts`])),
  {
    ...importRules("sensors", ["src/sensors/*.ts"], true),
    ignores: ["src/sensors/{message,pair,fields,interface}.ts"],
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**", "src/base/long-string.ts"],
    rules: { "no-restricted-syntax": ["error", ...COSTLY] },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["examples/*/main.js", "tools/size/apps/*/main.js"],
    languageOptions: { globals: { device: false, trace: false } },
  },
);
