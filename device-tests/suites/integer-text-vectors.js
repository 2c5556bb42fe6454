import * as limbwise from "limbwise";
import { equal, ok, test } from "../harness/assert.js";
import { eachVectorLine } from "../harness/vectors.js";
import { parsed, utf8, valueOf, written } from "../support/text.js";

function bigOf(text) {
  let big = 0n;
  for (const digit of text.replace("-", "")) big = big * 10n + BigInt(+digit);
  return text[0] === "-" ? -big : big;
}

function eachRow(method, check) {
  let rows = 0;
  eachVectorLine("rust-std.tsv", (line) => {
    if (line[0] === "f" || !line.includes(`\t${method}\t`)) return;
    const [name, , result, argument, radix] = line.split("\t");
    check(limbwise[name], result, argument, +radix, line);
    rows++;
  });
  ok(rows > 300, "too few rows");
}

test("parse gives Rust's answers, from a string and from bytes", () => {
  eachRow("parse", (type, result, text, radix, line) => {
    const answer = result[0] === "!" ? result : valueOf(type, bigOf(result));
    equal(parsed(type, type, "parse", text, radix), answer, line);
    equal(parsed(type, type, "parse", utf8(text), radix), answer, line);
  });
});

test("format gives Rust's answers", () => {
  eachRow("format", (type, result, text, radix, line) => {
    const value = valueOf(type, bigOf(text));
    const format = (bytes, at) => type.format(bytes, at, value, radix);
    equal([written(format, result.length + 1), type.toText(value, radix)], [result, result], line);
  });
});
