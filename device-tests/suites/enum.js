import { createEnum } from "limbwise";
import { equal, faults, test, throws } from "../harness/assert.js";
import { ascii, written } from "../support/text.js";

const mode = createEnum({ sleep: 0, normal: 3, forced: -1 });

test("a number to its name and back", () => {
  equal(
    [mode.names, mode.values, mode.members.normal],
    [["sleep", "normal", "forced"], [0, 3, -1], 3],
  );
  equal([mode.nameOf(3), mode.checkedFrom(-1), mode.checkedFrom(-0)], ["normal", -1, 0]);
  equal(
    [mode.parse("sleep"), mode.parse(ascii("=forced;"), 1, 7), mode.parse("énormal", 1)],
    [0, -1, 3],
  );
  equal(
    written((bytes, at) => mode.format(bytes, at, 3)),
    "normal",
  );
});

test("a stranger is Unknown", () => {
  for (const text of ["", "slee", "sleepy", "Sleep", "toString", "__proto__"])
    faults(mode.parse(text), "Unknown");
  for (const method of [
    "nameOf",
    "checkedFrom",
    "next",
    "previous",
    "wrappingNext",
    "wrappingPrevious",
  ]) {
    for (const value of [1, 0.5, NaN]) faults(mode[method](value), "Unknown");
    throws(() => mode[method]("3"), TypeError);
  }
  faults(
    written((bytes, at) => mode.format(bytes, at, 1)),
    "Unknown",
  );
});

test("next and previous follow the declaration", () => {
  equal([mode.next(0), mode.next(3), mode.previous(-1), mode.previous(3)], [3, -1, 3, 0]);
  faults(mode.next(-1), "Overflow");
  faults(mode.previous(0), "Overflow");
  equal([mode.wrappingNext(-1), mode.wrappingNext(0), mode.wrappingPrevious(0)], [0, 3, -1]);
});

test("a bad declaration throws", () => {
  for (const members of [{}, { a: 1, b: 1 }, { a: 0.5 }, { "": 1 }, { é: 1 }])
    throws(() => createEnum(members), RangeError);
  for (const members of [undefined, null, "ab", ["a"], { a: "1" }])
    throws(() => createEnum(members), TypeError);
});
