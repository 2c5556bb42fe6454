// What the suites about text share.
import { isFault } from "limbwise";

/** A string's character codes, each as a byte. */
export function ascii(text) {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** A string as UTF-8, for characters up to U+FFFF. */
export function utf8(text) {
  return ascii(encodeURI(text).replace(/%(..)/g, (_, code) => String.fromCharCode(`0x${code}`)));
}

/** What `write(bytes, at)` writes, or its Fault. It must touch nothing else, and need all its room. */
export function written(write, room = 200) {
  const bytes = new Uint8Array(room + 2).fill(255);
  const end = write(bytes, 2);
  const stop = isFault(end) ? 2 : end;
  if (bytes.some((byte, i) => byte !== 255 && (i < 2 || i >= stop))) throw new Error("stray write");
  if (isFault(end)) return end;
  if (write(new Uint8Array(end), 2) !== end) throw new Error("refused an exact fit");
  const short = new Uint8Array(end - 1);
  if (write(short, 2).kind !== "NoSpace" || short.some(Boolean)) throw new Error("no NoSpace");
  let text = "";
  for (let i = 2; i < end; i++) text += String.fromCharCode(bytes[i]);
  return text;
}

/** A BigInt as a value of an integer type. */
export function valueOf(type, big) {
  if (type.LIMBS === 1) return Number(big);
  return type.create().map((_, i) => Number(BigInt.asUintN(32, big >> BigInt(32 * i))));
}

/**
 * The value that `parser[method]` reads as `type`, of either family, or "!" and the Fault's kind.
 * A failure must leave the destination as it was.
 */
export function parsed(type, parser, method, ...args) {
  const out = type.LIMBS > 1 && type.create().fill(0x5a5a5a5a);
  const result = out ? parser[method](out, ...args) : parser[method](...args);
  if (!isFault(result)) return out || result;
  if (out && out.some((limb) => limb !== 0x5a5a5a5a)) throw new Error("wrote on failure");
  return `!${result.kind}`;
}
