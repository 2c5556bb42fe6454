// Integers, floats, decimals, typed numbers, the scanner, and hex and base64.
import { equal, ok } from "../../harness/assert.js";
import * as floats from "../../support/floats.js";
import * as text from "../../support/text.js";
import { attempt, native, onBoth } from "../../support/twins.js";
import { agree, decimalModel, floatModel, integerModel, scaledModel } from "../models.js";

const { expected, parsed, ROUNDINGS, roundedQuotient, scaledText, valueOf, written } = text;
const DIGITS = [..."01234567890011995"];
const INTEGER = [...DIGITS, ...DIGITS, ..."+-_afzFZ", "0x", "0b", "0o", "0X", "4294967296"];
const DECIMAL = [...DIGITS, ...DIGITS, ..."+-..", "000000", "999999"];
const FLOAT = [...DECIMAL, "e", "E", "e-", "e30", "e-32", "inf", "inity", "NaN"];
const TYPED = [...DECIMAL, ...",,. '_e\u2212\u00a0\u202f", ",000", ",123", " 456", ".789"];
const ALPHABETS = {
  hex: "0123456789abcdef",
  hexUpper: "0123456789ABCDEF",
  base64: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
  base64Url: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_",
};

/** A value of the type, or one step outside it. */
function nearType(input, type) {
  const size = input.big(type.BITS);
  return input.note(
    (type.SIGNED ? size - (1n << BigInt(type.BITS - 1)) : size) + BigInt(input.below(3) - 1),
  );
}

function parse(typeOf, method, ...args) {
  return onBoth(method, (library) => parsed(typeOf(library), typeOf(library), method, ...args));
}

function write(typeOf, method, room, ...args) {
  return onBoth(method, (library) =>
    written((bytes, at) => typeOf(library)[method](bytes, at, ...args), room),
  );
}

function decimalOf(library, source) {
  const value = library.Decimal.create();
  const fault = library.Decimal.parse(value, ...source);
  return fault ? `!${fault.kind}` : value;
}

function encoded(bytes, name) {
  const size = name.startsWith("hex") ? 4 : 6;
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");
  let result = "";
  for (let at = 0; at < bits.length; at += size) {
    result += ALPHABETS[name][parseInt(bits.slice(at, at + size).padEnd(size, "0"), 2)];
  }
  return name === "base64" ? result.padEnd((result.length + 3) & ~3, "=") : result;
}

export default {
  integer(input) {
    const typeOf = input.integerType();
    const type = typeOf(native);
    const radix = input.note(input.rarely(2) ? 2 + input.below(35) : 10);
    const source = input.rarely(3)
      ? text.textOf(nearType(input, type), radix)
      : input.text(INTEGER, 40);
    const [data, ...range] = input.range(source);
    agree(parse(typeOf, "parse", data, radix, ...range), integerModel(type, source, radix));
  },

  prefixed(input) {
    const typeOf = input.integerType();
    const source = input.text(INTEGER, 24);
    const [, sign, prefix = "", digits] = /^([+-]?)(0[xob])?(.*)$/is.exec(source);
    const radix = { "": 10, "0x": 16, "0o": 8, "0b": 2 }[prefix.toLowerCase()];
    const bare = digits.replaceAll("_", "");
    const isSound = /^[0-9a-z]/i.test(prefix ? bare : digits);
    const model = isSound ? integerModel(typeOf(native), sign + bare, radix) : "!";
    agree(parse(typeOf, "parsePrefixed", ...input.range(source)), model);
  },

  scaled(input) {
    const typeOf = input.integerType();
    const scale = input.note(input.below(input.rarely(8) ? 256 : 8));
    const source = input.text(DECIMAL, 24);
    const [data, ...range] = input.range(source);
    const result = parse(typeOf, "parseScaled", data, scale, ...range);
    agree(result, scaledModel(typeOf(native), source, scale));
  },

  integerText(input) {
    const typeOf = input.integerType();
    const big = nearType(input, typeOf(native));
    const value = expected(typeOf(native), big);
    if (typeof value === "string") return;
    const room = typeOf(native).BITS + 520;
    const radix = input.note(2 + input.below(35));
    equal(write(typeOf, "format", room, value, radix), text.textOf(big, radix), "format");

    const most = input.rarely(8) ? 256 : 12;
    const [scale, places] = input.note([input.below(most), input.below(most)]);
    const rounding = input.note(input.pick([undefined, ...ROUNDINGS]));
    const exact = roundedQuotient(big * 10n ** BigInt(places), 10n ** BigInt(scale), rounding);
    const result = write(typeOf, "formatScaled", room, value, scale, places, rounding);
    equal(
      result.kind ?? result,
      exact === undefined ? "Inexact" : scaledText(exact, places),
      "scaled",
    );
  },

  float(input) {
    const typeOf = input.floatType();
    const source = input.text(FLOAT, 30);
    agree(parse(typeOf, "parse", ...input.range(source)), floatModel(typeOf(native), source));
  },

  halfway(input) {
    const typeOf = input.floatType();
    const type = typeOf(native);
    const [significand, exponent] = floats.split(
      type,
      input.big(type.BITS) % floats.infinityBits(type),
    );
    let number = floats.expand(significand * 2n + 1n, exponent - 1);
    if (input.rarely(2)) number = floats.cut(number, 1 + input.below(40), input.rarely(2));
    const source = input.note(`0.${number.digits}${input.pick(["", "0", "001"])}e${number.point}`);
    agree(parse(typeOf, "parse", source), floatModel(type, source));
  },

  floatText(input) {
    const typeOf = input.floatType();
    const type = typeOf(native);
    const bits = input.big(type.BITS) % floats.infinityBits(type);
    const sign = input.pick(["", "-"]);
    const value = input.note(
      floats.valueOf(type, sign ? bits + (1n << BigInt(type.BITS - 1)) : bits),
    );
    const exact = floats.expand(...floats.split(type, bits));
    const places = input.note(input.below(input.rarely(16) ? 1100 : 20));
    const fixed = floats.plainText(floats.roundHalfEven(exact, exact.point + places), places);
    equal(write(typeOf, "formatFixed", places + 320, value, places), sign + fixed, "fixed");
    const rounded = floats.exponentText(floats.roundHalfEven(exact, places + 1), places);
    equal(write(typeOf, "formatExp", places + 24, value, places), sign + rounded, "exponent");

    equal(floatModel(type, write(typeOf, "format", 330, value)), value, "reads back");
    const shortest = write(typeOf, "formatExp", 24, value);
    equal(floatModel(type, shortest), value, "reads back");
    const fewer = shortest.replace(/e.*|\D/g, "").length - 1;
    for (const up of fewer ? [false, true] : []) {
      const shorter = sign + floats.exponentText(floats.cut(exact, fewer, up));
      ok(floatModel(type, shorter) !== value, "is the shortest");
    }
  },

  decimal(input) {
    const sources = [input.text(DECIMAL, 24), input.text(DECIMAL, 12)];
    const models = sources.map(decimalModel);
    sources.forEach((source, i) => {
      const range = input.range(source);
      const result = onBoth("parse", (library) => decimalOf(library, range));
      if (typeof models[i] === "string") return agree(result, models[i]);
      equal([result.mantissa, result.scale], [valueOf(native.i128, models[i][0]), models[i][1]]);
    });
    if (models.some((model) => typeof model === "string")) return;

    const [[a, aScale], [b, bScale]] = models;
    const method = input.note(input.pick(["checkedMul", "checkedDiv"]));
    const [scale, rounding] = input.note([input.below(29), input.pick([undefined, ...ROUNDINGS])]);
    const result = onBoth(method, (library) => {
      const [x, y] = sources.map((source) => decimalOf(library, [source]));
      return library.Decimal[method](x, x, y, scale, rounding)?.kind ?? library.Decimal.toText(x);
    });
    const ten = (power) => 10n ** BigInt(power);
    if (method === "checkedDiv" && !b) return equal(result, "DivideByZero");
    const [top, bottom] = method === "checkedMul" ? [a * b, ten(bScale)] : [a * ten(bScale), b];
    const exact = roundedQuotient(top * ten(scale), bottom * ten(aScale), rounding);
    if (exact === undefined) return ok(result === "Inexact" || result === "Overflow", method);
    const fits = typeof expected(native.i128, exact) !== "string";
    equal(result, fits ? scaledText(exact, scale) : "Overflow", method);
  },

  lenient(input) {
    const isFloat = input.rarely(3);
    const typeOf = isFloat ? input.floatType() : input.integerType();
    const [separator, decimalMark] = input.pick([
      [",", "."],
      [".", ","],
      [" ", ","],
      ["'", "."],
      [undefined, "."],
    ]);
    const scale = isFloat || input.rarely(2) ? undefined : input.below(5);
    const options = input.note({ separator, decimalMark, scale });
    const source = input.text(TYPED, 12);
    const range = input.range(source, /[\ud800-\udfff]/.test(source) ? undefined : text.utf8);
    const result = onBoth("parse", (library) =>
      parsed(
        typeOf(library),
        library.createLenientParser(typeOf(library), options),
        "parse",
        ...range,
      ),
    );

    // S is a separator. Only blanks that the tokens have are modelled.
    if (/[^ -~\u2212\u00a0\u202f]|S/.test(source)) return;
    const marked = Array.from(source.trim().replace(/[\u00a0\u202f]/g, " "), (char) =>
      char === separator
        ? "S"
        : char === decimalMark
          ? "."
          : char === "."
            ? "?"
            : char === "\u2212"
              ? "-"
              : char,
    ).join("");
    const isSound =
      /^[+-]?(\d*|[1-9]\d{0,2}(S\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i.test(marked) &&
      !marked.includes("s");
    const plain = marked.replaceAll("S", "");
    const type = typeOf(native);
    if (!isSound) agree(result, "!");
    else if (isFloat) agree(result, floatModel(type, plain));
    else {
      const model =
        scale === undefined ? integerModel(type, plain, 10) : scaledModel(type, plain, scale);
      agree(result, typeof model === "string" ? "!" : model);
    }
  },

  scanner(input) {
    const typeOf = input.rarely(3) ? input.floatType() : input.integerType();
    const line = text.ascii(input.text([...FLOAT, ...",,,,,;a "], 30));
    const separators = input.note(input.pick([",", ",;", ".-", ""]));
    const steps = [];
    while (steps.length < 12 && !input.isSpent) {
      const set = () => input.pick([",", "0", "123", "e-", ""]);
      const [method, ...args] = input.pick([
        () => ["read", "type"],
        () => ["read", "type", 2 + input.below(35)],
        () => ["readScaled", "type", input.below(6)],
        () => ["readDigits", 1 + input.below(12), input.pick([10, 16, undefined])],
        () => [input.pick(["expect", "accept", "skipWhile", "skipUntil"]), set()],
        () => [input.pick(["skip", "nextField"]), input.pick([undefined, 0, 2])],
        () => [input.pick(["peek", "readChar", "expectEnd", "readDecimal"])],
      ])();
      steps.push(input.note([method, ...args]));
    }
    onBoth("steps", (library) => {
      const scanner = library.createScanner(separators);
      const type = typeOf(library);
      scanner.reset(line);
      return steps.map(([method, ...given]) => {
        let args = method === "readDecimal" ? [library.Decimal.create()] : given;
        if (given[0] === "type")
          args = [...(type.LIMBS > 1 ? [type.create()] : []), type, given[1]];
        const start = scanner.position;
        const result = attempt(() => scanner[method](...args));
        const end = scanner.position;
        ok(end >= start && end <= line.length, "stays in the line");
        if (library.isFault(result) || result instanceof Error) equal(end, start, "stays put");
        else if (given[0] === "type" && result !== undefined) {
          const source = String.fromCharCode(...line.subarray(start, Math.min(end, start + 100)));
          const model = method === "read" ? (type.LIMBS ? integerModel : floatModel) : scaledModel;
          if (source.length === end - start)
            equal(result, model(type, source, given[1] ?? 10), method);
        }
        return [result, end, scanner.fault, scanner.faultPosition];
      });
    });
  },

  encoding(input) {
    const name = input.note(input.pick(Object.keys(ALPHABETS)));
    const bytes = input.note(input.bytes(input.below(20)));
    const from = input.note(input.below(24));
    const made = onBoth("encode", (library) => {
      const shared = new Uint8Array(64);
      shared.set(bytes, from);
      return shared.slice(12, library[name].encode(shared, 12, shared, from, from + bytes.length));
    });
    equal(made, text.ascii(encoded(bytes, name)), "encode");

    const source = input.text([...ALPHABETS[name], ..."====AAQgwF+_"], 16);
    const range = input.range(source);
    const result = write((library) => library[name], "decode", source.length, ...range);
    // A text is sound if its digits make whole bytes that encode to it again.
    const isHex = name.startsWith("hex");
    const bare = isHex
      ? source.toLowerCase()
      : source.length % 4
        ? source
        : source.replace(/==?$/, "");
    const alphabet = ALPHABETS[isHex ? "hex" : name];
    const bits = Array.from(bare, (char) =>
      alphabet
        .indexOf(char)
        .toString(2)
        .padStart(isHex ? 4 : 6, "0"),
    );
    const model = (bits.join("").match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2) & 255);
    const isSound = encoded(model, isHex ? "hex" : name).replace(/=/g, "") === bare;
    equal(
      native.isFault(result) ? undefined : text.ascii(result),
      isSound ? model : undefined,
      "decode",
    );
  },
};
