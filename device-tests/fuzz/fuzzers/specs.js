// Format specs, and all that a writer writes.
import { equal, ok } from "../../harness/assert.js";
import * as floats from "../../support/floats.js";
import * as text from "../../support/text.js";
import { attempt, native, onBoth } from "../../support/twins.js";

// It has no `?`, which XS 13.3 can match twice after backtracking.
const SPEC = /^\{(?::(?:(?:(.)|)([<^>])|)(?:([+-])|)(#|)(0|)(\d*)(?:\.(\d+|\*)|)([boxXeE]|)|)\}$/su;
const TOKENS = [..."{}:<^>+-#0.*129boxXeE?$ é", "{:", "{:", "}", "65535", "65536"];
const PROSE = [...'ab "\\/\n\t\b\x1f\0é€😀', "\ud83d", "\ude00"];

/** XS may keep a surrogate pair as two characters, so this joins those, and replaces lone halves. */
function wellFormed(source) {
  return source.replace(/[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g, (found) =>
    found.length < 2
      ? "\ufffd"
      : String.fromCodePoint(
          0x10000 + ((found.charCodeAt(0) & 1023) << 10) + (found.charCodeAt(1) & 1023),
        ),
  );
}

function chooseSpec(input) {
  const part = (...choices) => input.pick(["", ...choices]);
  const count = () => input.below(input.rarely(16) ? 400 : 24);
  const align = part("", "<", "^", ">");
  const source = `{:${align && part("*", "é", "😀", "0") + align}${part("+")}${part("#")}${part("", "0")}${part(
    count() + 1,
  )}${part(`.${count()}`, ".*")}${part("", "", "", "", "", ..."boxXeE")}}`;
  const options = {
    separator: input.pick([undefined, undefined, "_", "\u202f"]),
    group: input.pick([undefined, 1, 2, 5]),
    decimalMark: input.pick([".", ",", "\u066b"]),
    rounding: input.rarely(4) ? input.pick(text.ROUNDINGS) : "halfEven",
  };
  const [, fill = " ", side, plus, prefix, zeros, width, places, type = ""] = SPEC.exec(source);
  const precision = places === "*" ? count() : undefined;
  input.note([source, options, precision]);
  return {
    ...{ ...options, fill, side, plus, prefix, zeros, type, precision, width: Number(width) },
    places: precision ?? (places && Number(places)),
    of: (library) => library.createFormatSpec(source, options),
  };
}

function pad(body, { fill, side, width }, usualSide) {
  const spare = Math.max(0, width - Array.from(body).length);
  const before = (spare * "<^>".indexOf(side ?? usualSide)) >> 1;
  return fill.repeat(before) + body + fill.repeat(spare - before);
}

/** Lays out a number's plain text as `spec` asks. */
function numberModel(plain, spec) {
  const isRadix = /[box]/i.test(spec.type);
  const [, minus, whole, rest] = (isRadix ? /^()(.*)()$/ : /^(-?)(\d*)(.*)$/).exec(plain);
  const cased = (part) => (/[XE]/.test(spec.type) ? part.toUpperCase() : part);
  const head =
    (minus || (spec.plus ?? "")) + (spec.prefix && isRadix ? `0${spec.type.toLowerCase()}` : "");
  const group = spec.group ?? (/[bx]/i.test(spec.type) ? 4 : 3);
  const tail = cased(rest).replace(".", spec.decimalMark);
  const marks = (count) => (spec.separator ? Math.floor((count - 1) / group) : 0);
  let count = whole.length;
  while (spec.zeros && head.length + count + marks(count) + tail.length < spec.width) count++;
  const digits = Array.from(cased(whole).padStart(count, "0"), (digit, i) =>
    spec.separator && i && (count - i) % group === 0 ? spec.separator + digit : digit,
  );
  return pad(head + digits.join("") + tail, spec, ">");
}

/** The plain text of `big` / 10^`scale`. */
function scaledModel(big, scale, { type, places, rounding }) {
  const ten = (power) => 10n ** BigInt(power);
  if (!type) {
    const kept = places ?? scale;
    return text.scaledText(text.roundedQuotient(big * ten(kept), ten(scale), rounding), kept);
  }
  const lengthOf = (value) => text.textOf(value < 0n ? -value : value).length;
  const dropped = Math.max(0, lengthOf(big) - 1 - (places ?? Infinity));
  const rounded = text.roundedQuotient(big, ten(dropped), rounding);
  const digits = text.textOf(rounded).replace(/^-|0+$/g, "");
  const point = lengthOf(rounded) + dropped - scale;
  return (big < 0n ? "-" : "") + floats.exponentText({ digits, point }, places);
}

/** What `write(writer, library)` appends, or the error. With too little room it must write nothing. */
function appended(input, write) {
  const room = input.note(input.rarely(4) ? input.below(40) : 12000);
  return onBoth("write", (library) => {
    const bytes = new Uint8Array(room + 1);
    const writer = library.createWriter(bytes);
    writer.byte(35);
    const end = attempt(() => write(writer, library));
    if (typeof end === "number") return equal(writer.position, end) ?? writer.toText().slice(1);
    ok(writer.position === 1 && !bytes[1], "writes nothing");
    return end;
  });
}

function check(result, model) {
  if (model === undefined) ok(result instanceof RangeError, "refuses the spec");
  else if (result.kind !== "NoSpace") equal(result, model, "the model");
}

export default {
  source(input) {
    const loose = input.text(TOKENS, 8);
    const source = input.rarely(4) ? loose : `{:${loose}}`;
    const result = onBoth("createFormatSpec", (library) =>
      attempt(() => library.createFormatSpec(source)),
    );
    const parts = SPEC.exec(source);
    const isSound =
      parts && !(parts[6] > 65535 || parts[7] > 65535 || wellFormed(source) !== source);
    equal(!(result instanceof Error), Boolean(isSound), "the grammar");
    if (isSound)
      appended(input, (writer, { createFormatSpec, i32 }) =>
        writer.number(-1234, i32, createFormatSpec(source)),
      );
  },

  integer(input) {
    const typeOf = input.integerType();
    const type = typeOf(native);
    const big = input.big(type.BITS) + (input.rarely(2) ? text.boundsOf(type)[0] : 0n);
    const value = input.note(text.expected(type, big));
    if (typeof value === "string") return;
    const spec = chooseSpec(input);
    const radix = { b: 2, o: 8, x: 16, X: 16 }[spec.type];
    if (input.rarely(2)) {
      const scale = input.note(input.below(input.rarely(8) ? 256 : 8));
      const result = appended(input, (writer, library) =>
        writer.scaled(value, typeOf(library), scale, spec.of(library), spec.precision),
      );
      return check(
        result,
        radix || spec.places > 255 ? undefined : numberModel(scaledModel(big, scale, spec), spec),
      );
    }
    const result = appended(input, (writer, library) =>
      writer.number(value, typeOf(library), spec.of(library), spec.precision),
    );
    const pattern = radix && big < 0n ? big + (1n << BigInt(type.BITS)) : big;
    check(
      result,
      numberModel(
        /e/i.test(spec.type) ? scaledModel(big, 0, spec) : text.textOf(pattern, radix),
        spec,
      ),
    );
  },

  float(input) {
    const typeOf = input.floatType();
    const type = typeOf(native);
    const value = input.note(
      input.rarely(2) ? type.readBE(input.bytes(8)) : (input.below(60000) - 30000) / 8,
    );
    const spec = chooseSpec(input);
    const result = appended(input, (writer, library) =>
      writer.number(value, typeOf(library), spec.of(library), spec.precision),
    );
    if (/[box]/i.test(spec.type) || spec.rounding !== "halfEven") return check(result, undefined);
    if (!Number.isFinite(value)) return;
    const method = spec.type ? "formatExp" : spec.places === undefined ? "format" : "formatFixed";
    check(
      result,
      numberModel(
        text.written((bytes, at) => type[method](bytes, at, value, spec.places), 800),
        spec,
      ),
    );
  },

  padded(input) {
    const source = input.text(PROSE, 12);
    const spec = chooseSpec(input);
    const result = appended(input, (writer, library) =>
      writer.padded(source, spec.of(library), spec.precision),
    );
    const shown = Array.from(wellFormed(source)).slice(0, spec.places).join("");
    check(result, spec.type ? undefined : pad(shown, spec, "<"));
  },

  json(input) {
    const source = input.text(PROSE, 24);
    const range = input.rarely(2) ? [source] : [`77${source}77`, 2, source.length + 2];
    const sound = wellFormed(source);
    check(
      appended(input, (writer) => writer.text(...range)),
      sound,
    );
    const result = appended(input, (writer) => writer.jsonString(...range));
    if (result.kind !== "NoSpace") equal(JSON.parse(result), sound, "reads back");

    const typeOf = input.floatType();
    const value = input.note(typeOf(native).readBE(input.bytes(8)));
    const number = appended(input, (writer, library) => writer.jsonValue(value, typeOf(library)));
    if (!Number.isFinite(value)) check(number, "null");
    else if (number.kind !== "NoSpace")
      ok(typeOf(native).parse(number) === value && JSON.parse(number) !== null, "reads back");
  },

  /** Any bytes, which may lie in the writer's own buffer. */
  bytes(input) {
    const unit = input.bytes(input.below(12));
    const length = unit.length * input.pick([1, 1, 40]);
    const from = input.note(input.below(600));
    const spec = chooseSpec(input);
    const method = input.note(input.pick(["jsonString", "padded", "text"]));
    const [apart, inside] = [false, true].map((isInside) =>
      onBoth(method, (library) => {
        const bytes = new Uint8Array(4000);
        const source = isInside ? bytes.subarray(from, from + length) : new Uint8Array(length);
        for (let i = 0; i < length; i++) source[i] = unit[i % unit.length];
        const writer = library.createWriter(bytes);
        writer.reset(100);
        const args = method === "padded" ? [spec.of(library), spec.precision] : [];
        const end = attempt(() => writer[method](source, ...args));
        return typeof end === "number" ? bytes.slice(100, end) : [];
      }),
    );
    input.note(unit);
    equal(inside, apart, "overlap");
  },
};
