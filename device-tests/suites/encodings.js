import { base64, base64Url, hex, hexUpper } from "limbwise";
import { equal, faults, test } from "../harness/assert.js";
import { createRandom } from "../harness/random.js";
import { cases } from "../harness/target.js";
import { ascii, utf8, written } from "../support/text.js";

function decoded(encoding, text) {
  return written((out, at) => encoding.decode(out, at, text), 60);
}

test("RFC 4648's examples", () => {
  ["Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"].forEach((text, i) => {
    const plain = "foobar".slice(0, i + 1);
    const bare = text.replaceAll("=", "");
    equal(
      written((out, at) => base64.encode(out, at, ascii("-foobar"), 1, i + 2), 9),
      text,
    );
    equal([base64.toText(ascii(plain)), base64Url.toText(ascii(plain))], [text, bare]);
    for (const encoding of [base64, base64Url])
      equal([decoded(encoding, text), decoded(encoding, bare)], [plain, plain]);
  });
  equal([hex.toText(ascii("foo")), hexUpper.toText(ascii("foobar"), 2, 4)], ["666f6f", "6F62"]);
  equal([decoded(hex, "666F6f"), decoded(hexUpper, "666F6f")], ["foo", "foo"]);
});

test("every digit has its value", () => {
  const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  const out = new Uint8Array(3);
  for (const [encoding, alphabet, zeros] of [
    [base64, `${digits}+/`, "AAA"],
    [base64Url, `${digits}-_`, "AAA"],
    [hex, "0123456789abcdef", "00000"],
  ]) {
    for (let byte = 0; byte < 256; byte++) {
      const char = String.fromCharCode(byte);
      if (char === "=") continue;
      const value = alphabet.indexOf(encoding === hex ? char.toLowerCase() : char);
      const result = encoding.decode(out, 0, ascii(zeros + char));
      if (value < 0) faults(result, "InvalidDigit", char);
      else equal([out[2], encoding.toText(out)], [value, zeros + alphabet[value]]);
    }
  }
});

test("nothing is nothing, and bad text is a Fault", () => {
  for (const encoding of [hex, base64]) {
    equal([encoding.toText(new Uint8Array(0)), encoding.decode(new Uint8Array(1), 1, "")], ["", 1]);
  }
  for (const [encoding, kind, texts] of [
    [hex, "Truncated", ["1", "abc"]],
    [hex, "InvalidDigit", ["1g", "0x12", "12 3", "12==", "é", "1é"]],
    [base64, "Truncated", ["A", "Zm9vY"]],
    [base64, "InvalidDigit", ["Zg=", "Z===", "====", "Zh==", "Zm9=", "Zg==Zg==", "Zm9v\n", "Zé=="]],
  ]) {
    for (const text of texts)
      for (const input of [text, utf8(text)]) faults(decoded(encoding, input), kind, text);
  }
});

test("it round-trips, however the output overlaps the input", () => {
  const random = createRandom(64);
  for (let i = cases(4000); i--;) {
    const encoding = random.pick([hex, hexUpper, base64, base64Url]);
    const bytes = random.bytes(random.below(20));
    const text = ascii(encoding.toText(bytes));
    const [from, middle, to] = [random.below(24), random.below(24), random.below(40)];
    const room = new Uint8Array(64);
    room.set(bytes, from);
    const end = encoding.encode(room, middle, room.subarray(from, from + bytes.length));
    equal(room.subarray(middle, end), text);
    const out = room.subarray(to);
    equal(out.subarray(0, encoding.decode(out, 0, room, middle, end)), bytes);
  }
});
