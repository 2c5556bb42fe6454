// Runs every ```js block of the docs. A statement that ends in `// => value` must give that value.
import { deepStrictEqual } from "node:assert";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFault } from "limbwise";
import { lexer, walkTokens } from "marked";
import ts from "typescript";
import { test } from "uvu";
import * as assert from "uvu/assert";

const root = fileURLToPath(new URL("..", import.meta.url));
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];

function tokensOf(page, type) {
  const found = [];
  walkTokens(lexer(readFileSync(join(root, page), "utf8")), (token) => {
    if (token.type === type) found.push(token);
  });
  return found;
}

/** The block as a module that can be imported from anywhere, with each claim as a call. */
function instrument(code) {
  const file = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  let claims = 0;
  const statements = file.statements.map((statement) => {
    if (ts.isImportDeclaration(statement)) {
      const { text } = statement.moduleSpecifier;
      const url = text.startsWith(".")
        ? pathToFileURL(join(root, text)).href
        : import.meta.resolve(text);
      return statement.getText().replace(/"[^"]+";$/, `"${url}";`);
    }
    const [, claim] = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!claim) return statement.getText();
    claims++;
    const expression = statement.expression.getText();
    const expected = claim.replace(/^Fault \w+$/, '"$&"');
    return `checkClaim(${expression}, ${expected}, ${JSON.stringify(expression)});`;
  });
  assert.is(claims, code.split("// =>").length - 1, "a claim is not after a top-level statement");
  return statements.join("\n");
}

function run(code) {
  return import(`data:text/javascript,${encodeURIComponent(instrument(code))}`);
}

test.before(() => {
  globalThis.checkClaim = (actual, expected, expression) => {
    const shown = isFault(actual) ? `Fault ${actual.kind}` : actual;
    deepStrictEqual({ [expression]: shown }, { [expression]: expected });
  };
});

test("a wrong claim fails", async () => {
  assert.instance(await run("1 + 1; // => 3").catch((error) => error), Error);
});

for (const page of pages) {
  const blocks = tokensOf(page, "code").filter(({ lang }) => lang === "js");
  blocks.forEach(({ text }, index) =>
    test(`example ${index + 1} of ${page} holds`, () => run(text)),
  );

  test(`the links of ${page} lead somewhere`, () => {
    for (const { href } of tokensOf(page, "link").filter((link) => !/^https?:/.test(link.href))) {
      const [file, anchor] = href.split("#");
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(root, target)), href);
      if (!anchor) continue;
      const slug = ({ text }) =>
        text
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-");
      assert.ok(tokensOf(target, "heading").map(slug).includes(anchor), href);
    }
  });
}

test.run();
