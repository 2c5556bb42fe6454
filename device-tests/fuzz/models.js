// What a text means, by regular expressions and BigInt. A Fault is "!" and its kind; "!" is any.
import { i128 } from "limbwise";
import { equal } from "../harness/assert.js";
import { nearestTo } from "../support/floats.js";
import { expected } from "../support/text.js";

export function agree(result, model) {
  equal(model === "!" && typeof result === "string" ? result[0] : result, model, "the model");
}

function bigOf(digits, radix = 10) {
  let big = 0n;
  for (let at = 0; at < digits.length; at += 5) {
    const chunk = digits.slice(at, at + 5);
    big = big * BigInt(radix ** chunk.length) + BigInt(parseInt(chunk, radix));
  }
  return big;
}

export function integerModel(type, text, radix) {
  if (!text) return "!Empty";
  const [, sign, rest] = (type.SIGNED ? /^([+-]?)(.*)$/s : /^(\+?)(.*)$/s).exec(text);
  let length = 0;
  while (length < rest.length && parseInt(rest[length], radix) >= 0) length++;
  const size = bigOf(rest.slice(0, length), radix);
  const value = expected(type, sign === "-" && size ? -size : size);
  return typeof value === "string" || (length && length === rest.length) ? value : "!InvalidDigit";
}

export function scaledModel(type, text, scale) {
  const [, sign, whole, fraction = ""] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (!(whole || fraction)) return "!";
  const value = integerModel(
    type,
    `${sign}0${whole}${fraction.slice(0, scale).padEnd(scale, "0")}`,
    10,
  );
  return typeof value !== "string" && /[1-9]/.test(fraction.slice(scale)) ? "!Inexact" : value;
}

/** `[mantissa, scale]`. */
export function decimalModel(text) {
  const [whole, fraction = ""] = text.split(".");
  const scale = Math.min(fraction.length, 28);
  const value = scaledModel(i128, text, scale);
  // Of a text that is both too large and too fine, either Fault is true.
  if (typeof value === "string") return /[1-9]/.test(fraction.slice(scale)) ? "!" : value;
  const size = bigOf(whole.replace(/^[+-]/, "") + fraction.slice(0, scale));
  return [text[0] === "-" && size ? -size : size, scale];
}

export function floatModel(type, text) {
  if (!text) return "!Empty";
  if (/^[+-]?nan$/i.test(text)) return NaN;
  const signed = (size) => (text[0] !== "-" ? size : size ? -size : -0);
  if (/^[+-]?inf(inity)?$/i.test(text)) return signed(Infinity);
  const [, whole, fraction = "", power = 0] =
    /^[+-]?(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (!(whole || fraction)) return "!InvalidDigit";
  const digits = (whole + fraction).replace(/^0+/, "");
  const tens = Number(power) - fraction.length;
  if (!digits || tens + digits.length < -400) return signed(0);
  if (tens + digits.length > 400) return signed(Infinity);
  const scale = 10n ** BigInt(Math.abs(tens));
  const [top, bottom] = tens < 0 ? [bigOf(digits), scale] : [bigOf(digits) * scale, 1n];
  return signed(nearestTo(type, top, bottom, 0));
}
