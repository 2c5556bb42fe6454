import { createScanner, Decimal, f64, u8, u256 } from "limbwise";
import { ascii } from "../support/text.js";

const scanner = createScanner();
const line = ascii("12.5,,999,x");
const decimal = Decimal.create();
const out = u256.create();
const [START, WRONG, LONG, DIGITS] = ["12", "13", "x and more", "0123456789"];
const [NUMBER, EMPTY, LARGE, LETTER, END] = [0, 5, 6, 10, 11];

/** A case for each kind of field. */
function everywhere(call) {
  return [NUMBER, EMPTY, LARGE, LETTER, END].map((at) => () => {
    scanner.reset(line, at);
    call();
  });
}

export default [
  { name: "limbwise/text", subject: { createScanner }, allocating: ["createScanner"] },
  {
    name: "a scanner",
    subject: scanner,
    cases: {
      reset: () => scanner.reset(line, 1, 3),
      position: everywhere(() => (scanner.position = scanner.position - scanner.position)),
      fault: everywhere(() => scanner.read(u8) + scanner.fault),
      faultPosition: everywhere(() => scanner.read(u8) + scanner.faultPosition),
      expect: [START, WRONG, LONG, line].flatMap((text) => everywhere(() => scanner.expect(text))),
      accept: everywhere(() => scanner.accept(START)),
      expectEnd: everywhere(() => scanner.expectEnd()),
      peek: everywhere(() => scanner.peek()),
      skip: everywhere(() => scanner.skip(2)),
      skipWhile: everywhere(() => scanner.skipWhile(DIGITS)),
      skipUntil: everywhere(() => scanner.skipUntil(DIGITS)),
      nextField: everywhere(() => scanner.nextField()),
      read: [
        ...everywhere(() => scanner.read(u8)),
        ...everywhere(() => scanner.read(f64)),
        ...everywhere(() => scanner.read(out, u256, 16)),
      ],
      readScaled: [
        ...everywhere(() => scanner.readScaled(u8, 0)),
        ...everywhere(() => scanner.readScaled(out, u256, 20)),
      ],
      readDecimal: everywhere(() => scanner.readDecimal(decimal)),
      readDigits: everywhere(() => scanner.readDigits(2)),
      readChar: everywhere(() => scanner.readChar()),
    },
  },
];
