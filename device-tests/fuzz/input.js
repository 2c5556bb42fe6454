// Turns a fuzzer's bytes into choices. Once they run out, every choice is the first.
import { ascii } from "../support/text.js";

const WIDTHS = [8, 16, 32, 64, 128, 1, 7, 24, 31, 33, 53, 63, 65, 96, 256];
const ODD_CHARACTERS = [
  ..."\0\t\n\x7f\x80é\u00a0\u2212\u202f\u0660\uff11\ufffd😀",
  "\ud800",
  "\udc00",
];

export class Input {
  #bytes;
  #at = 0;
  /** What was chosen, for the report of a finding. */
  notes = [];

  constructor(bytes) {
    this.#bytes = bytes;
  }

  get isSpent() {
    return this.#at >= this.#bytes.length;
  }

  note(value) {
    this.notes.push(value);
    return value;
  }

  byte() {
    return this.#bytes[this.#at++] ?? 0;
  }

  /** An integer from 0 up to `limit`, which is at most 2 ** 32. */
  below(limit) {
    let value = this.byte();
    for (let reach = 256; reach < limit; reach *= 256) value += reach * this.byte();
    return value % limit;
  }

  /** True about one time in `odds`, and seldom in the runs of 0 and 255 that libFuzzer likes. */
  rarely(odds) {
    return this.below(odds) === 1;
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  bytes(length) {
    const bytes = new Uint8Array(length);
    for (let i = 0; i < length; i++) bytes[i] = this.byte();
    return bytes;
  }

  /** A BigInt below 2 ** bits, often with runs of zeros or ones. */
  big(bits) {
    const length = this.rarely(2) ? bits : 1 + this.below(bits);
    const filler = this.pick([undefined, undefined, 0, 255]);
    let big = 0n;
    for (let i = (length + 7) >> 3, top = i; i > 0; i--) {
      big =
        (big << 8n) | BigInt(filler === undefined || i === 1 || i === top ? this.byte() : filler);
    }
    return big % (1n << BigInt(length));
  }

  /** Gives a function that finds one integer type in either copy of the library. */
  integerType() {
    const bits = this.rarely(64) ? 1 + this.below(4096) : this.pick(WIDTHS);
    const family = this.pick(["uint", "int"]);
    this.note(`${family}(${bits})`);
    return (library) => library[family](bits);
  }

  floatType() {
    const name = this.note(this.pick(["f64", "f32", "f16"]));
    return (library) => library[name];
  }

  /** Up to `most` pieces: mostly `tokens`, and now and then any character or a long run. */
  text(tokens, most) {
    let text = "";
    for (let left = this.below(this.rarely(3) ? 3 : most + 1); left > 0; left--) {
      const choice = this.byte();
      if (choice < 244) text += tokens[choice % tokens.length];
      else if (choice < 250) text += this.pick(tokens).repeat(this.below(choice < 249 ? 24 : 400));
      else text += choice < 253 ? String.fromCharCode(this.byte()) : this.pick(ODD_CHARACTERS);
    }
    return this.note(text);
  }

  /** `[text, start, end]` for a parser: a string or bytes, alone or among digits. */
  range(text, encode = ascii) {
    const shape = this.note(this.below(4));
    // Not by a RegExp: XS 13.3 misreads a range that starts at NUL.
    const asBytes =
      shape & 1 && (encode !== ascii || [...text].every((char) => char.codePointAt(0) < 256));
    const whole = shape & 2 ? `77${text}77` : text;
    const source = asBytes ? encode(whole) : whole;
    return shape & 2 ? [source, 2, source.length - 2] : [source];
  }
}
