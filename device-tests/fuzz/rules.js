// Layout and framing rules for the fuzzers, with a bit-at-a-time model of each checksum.
import { bytesInOrder } from "../support/field-model.js";

export const ORDERS = ["be", "le", "cdab", "badc"];
const SUMS = { sum8: 8, sum16: 16, "sum8-negated": 8, "sum8-inverted": 8, xor8: 8, fletcher8: 16 };

export function chooseChecksum(input) {
  if (input.rarely(2)) return input.pick(Object.keys(SUMS));
  const width = input.rarely(2) ? 1 + input.below(32) : input.pick([8, 16, 32]);
  const word = () => input.below(2 ** width);
  const [refIn, refOut] = [input.rarely(2), input.rarely(2)];
  return { width, poly: (word() | 1) >>> 0, init: word(), refIn, refOut, xorOut: word() };
}

export function widthOf(checksum) {
  return checksum.width ?? SUMS[checksum];
}

export function checksumModel(checksum, bytes) {
  let [sum, second, xor] = [0, 0, 0];
  if (typeof checksum === "string") {
    for (const byte of bytes) {
      second += sum += byte;
      xor ^= byte;
    }
    const values = [sum, sum, -sum, ~sum, xor, (sum << 8) | (second & 255)];
    return values[Object.keys(SUMS).indexOf(checksum)] & (2 ** SUMS[checksum] - 1);
  }
  const { width, poly, init, refIn, refOut, xorOut } = checksum;
  let crc = init;
  for (const byte of bytes) {
    for (let i = 0; i < 8; i++) {
      const feedback = ((crc >>> (width - 1)) ^ (byte >> (refIn ? i : 7 - i))) & 1;
      crc = (crc << 1) ^ (feedback ? poly : 0);
    }
  }
  for (let i = 0; i < width; i++) sum |= ((crc >>> i) & 1) << (refOut ? width - 1 - i : i);
  return (sum ^ xorOut) >>> 0;
}

/** Writes the constants and checks of `spec` into `frame`. */
export function obey({ constants = [], checks = [], order = "be" }, frame) {
  const place = (at) => (at < 0 ? at + frame.length : at);
  for (const { at, bytes, mask } of constants) {
    bytes.forEach(
      (byte, i) => (frame[place(at) + i] = (frame[place(at) + i] & ~(mask?.[i] ?? 255)) | byte),
    );
  }
  for (const check of checks) {
    const value = checksumModel(check.checksum, frame.subarray(check.start, place(check.end)));
    const count = (widthOf(check.checksum) + 7) >> 3;
    bytesInOrder(count, check.order ?? order).forEach((position, i) => {
      frame[place(check.at) + position] = value >>> (8 * (count - 1 - i));
    });
  }
  return frame;
}

export function obeys(spec, frame) {
  return obey(spec, frame.slice()).join() === frame.join();
}

const WRONG = [
  undefined,
  null,
  -1,
  0,
  1,
  3,
  0.5,
  NaN,
  255,
  256,
  4097,
  65536,
  2 ** 32,
  "",
  "1",
  "le",
  "u8",
  true,
];

/** Replaces one value, at any depth, or adds a key. */
export function damage(input, spec) {
  const key = input.pick([...Object.keys(spec), ...Object.keys(spec), "startBit", "bytes", "at"]);
  if (spec[key] && typeof spec[key] === "object" && !input.rarely(4)) damage(input, spec[key]);
  else {
    // Defined, not assigned: an array inherits a frozen `at`.
    const value = input.rarely(8) ? input.pick([[], {}, [1, 0], [[]]]) : input.pick(WRONG);
    Object.defineProperty(spec, key, { value, enumerable: true, configurable: true });
  }
}
