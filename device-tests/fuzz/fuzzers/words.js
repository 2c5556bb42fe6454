// English words and enums.
import { equal, ok } from "../../harness/assert.js";
import { ascii, boundsOf, expected, parsed, utf8, written } from "../../support/text.js";
import { native, onBoth } from "../../support/twins.js";
import { agree } from "../models.js";

const UNITS = "one two three four five six seven eight nine".split(" ");
const TEENS =
  "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const POWERS = "thousand million billion trillion quadrillion quintillion".split(" ");
const WORDS = [...UNITS, ...TEENS, ...TENS, ...POWERS, ..."zero minus negative and and".split(" ")];
const TOKENS = [
  ...[...WORDS, ...UNITS, ...Array(6).fill("hundred")].map((word) => `${word} `),
  ..."twenty- One ZERO thousand, million, , - illion centillion two a".split(" "),
  " ",
];

// The documented grammar, over one letter a word: Unit, teen (E), Tens, Hundred, Power, And.
// It has no `?`, which XS 13.3 can match twice after backtracking.
const SMALL = "(TU|T|U|E)";
const GROUP = `(UHA${SMALL}|UH${SMALL}|UH|${SMALL})`;
const GRAMMAR = new RegExp(`^(M|)(Z|(${GROUP}P(,|)(A|))*${GROUP}(P|))$`);

function letterOf(word) {
  if (/^(minus|negative)$/.test(word)) return "M";
  const index = [UNITS, TEENS, TENS, POWERS, ["hundred"], ["and"], ["zero"], [","]].findIndex(
    (list) => list.includes(word),
  );
  return "UETPHAZ,"[index] ?? "?";
}

/** The value of the words, or "!". */
function wordsModel(text) {
  if (/[^a-z]-|^-|-[^a-z]|-$/.test(text)) return "!";
  const words = text.match(/[a-z]+|[^ -]/g) ?? [];
  if (!GRAMMAR.test(words.map(letterOf).join(""))) return "!";
  let [total, group, lastPower] = [0n, 0, Infinity];
  for (const word of words) {
    const power = POWERS.indexOf(word) + 1;
    if (power) {
      if (power >= lastPower) return "!";
      total += BigInt(group) * 1000n ** BigInt(power);
      [group, lastPower] = [0, power];
    } else if (word === "hundred") group *= 100;
    else if (TENS.includes(word)) group += 20 + 10 * TENS.indexOf(word);
    else group += [...UNITS, ...TEENS].indexOf(word) + 1;
  }
  total += BigInt(group);
  return letterOf(words[0]) === "M" && total ? -total : total;
}

const made = new Map();

/** Each is used again and again, so that state left by one text would show in the next. */
function wordsOf(library, type) {
  const key = `${library.kernel} ${type.SIGNED} ${type.BITS}`;
  if (made.size > 100) made.clear();
  if (!made.has(key)) made.set(key, library.createWords(type));
  return made.get(key);
}

function parse(typeOf, ...args) {
  return onBoth("parse", (library) =>
    parsed(typeOf(library), wordsOf(library, typeOf(library)), "parse", ...args),
  );
}

export default {
  text(input) {
    const typeOf = input.integerType();
    const source = input.text(TOKENS, input.pick([3, 6, 14]));
    const result = parse(
      typeOf,
      ...input.range(source, /[\ud800-\udfff]/.test(source) ? ascii : utf8),
    );
    if (/[^ -~]|centillion/.test(source)) return;
    const model = wordsModel(source.toLowerCase());
    const type = typeOf(native);
    if (model === "!") agree(result, model);
    else if (type.SIGNED || !/minus|negative/.test(source)) agree(result, expected(type, model));
    else agree(result, "!");
  },

  value(input) {
    const typeOf = input.integerType();
    const type = typeOf(native);
    // Groups of zeros are what a speller gets wrong.
    let big = input.big(type.BITS) + boundsOf(type)[0];
    if (input.rarely(2))
      big -= (big % 10n ** BigInt(input.below(30))) - (big % 10n ** BigInt(input.below(3)));
    const value = input.note(expected(type, big));
    // XS seeks to each character of a string, so the longest would take seconds.
    if (typeof value === "string" || type.BITS > 1024) return;
    const words = onBoth("format", (library) =>
      written(
        (bytes, at) => wordsOf(library, typeOf(library)).format(bytes, at, value),
        40 + type.BITS * 8,
      ),
    );
    if (type.BITS <= 65) ok(wordsModel(words) === big, "means the value");
    equal(parse(typeOf, ascii(words)), value, "reads back");

    const damaged = ascii(words);
    damaged[input.below(words.length)] = input.byte();
    parse(typeOf, input.note(damaged));
  },

  bytes(input) {
    parse(input.integerType(), input.note(input.bytes(input.below(16))));
  },

  enum(input) {
    const letters = ["a", "b", "ab", "A", "_", "1"];
    const names = Array.from({ length: 1 + input.below(4) }, () => `n${input.text(letters, 3)}`);
    if (names.some((name) => /[^!-~]/.test(name))) return;
    const members = Object.fromEntries(names.map((name, i) => [name, i * 3 - 2]));
    const source = `n${input.text(letters, 3)}`;
    const range = input.range(source);
    const result = onBoth("parse", (library) => library.createEnum(members).parse(...range));
    equal(result.kind ?? result, members[source] ?? "Unknown", "the model");
  },
};
