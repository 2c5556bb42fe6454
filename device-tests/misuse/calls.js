// Sound calls of every native function, by its name in C. Each takes a kit, and gives
// `[this, ...arguments]`; check.js then spoils one position at a time.
import { writtenOut } from "./frames.js";

const CALLS = {};
export default CALLS;

function define(names, ...calls) {
  for (const name of names.split(/\s+/)) CALLS[name] = [...calls];
}

/**
 * A letter a parameter: an operand, a destination (which a narrow type lacks), a destination that
 * is then a cell, a small number, and a type.
 */
function defineInteger(shape, names) {
  const callOn = (typeOf) => (k) => {
    const type = typeOf(k);
    const isWide = type.LIMBS > 1;
    const args = [];
    for (const letter of shape) {
      const value = 100 - 13 * args.length;
      if (letter === "n") args.push(1);
      else if (letter === "t") args.push(type);
      else if (isWide) args.push(k.limbs(value, 5, ...Array(type.LIMBS - 2).fill(0)));
      else if (letter !== "o") args.push(letter === "c" ? { value: 0 } : value);
    }
    return [type, ...args];
  };
  define(names, ...[(k) => k.u64, (k) => k.i16, (k) => k.int(72)].map(callOn));
}

const inModes = (modes, stems) =>
  modes
    .split(" ")
    .map((mode) => stems.replace(/\w+/g, `${mode}$&`))
    .join(" ");

defineInteger("oaa", inModes("wrapping checked", "Add Sub Mul Div Rem DivEuclid RemEuclid"));
defineInteger("oaa", `${inModes("saturating", "Add Sub Mul Div")} absDiff and or xor`);
defineInteger("oaa", "negMod doubleMod");
defineInteger("caa", inModes("overflowing", "Add Sub Mul Div Rem DivEuclid RemEuclid"));
defineInteger("oan", inModes("wrapping checked", "Shl Shr Pow AddLimb MulLimb"));
defineInteger("oan", `${inModes("saturating", "Pow AddLimb MulLimb")} rotateLeft rotateRight`);
defineInteger("can", `${inModes("overflowing", "Shl Shr Pow AddLimb MulLimb")} divRemLimb`);
defineInteger("oa", inModes("wrapping checked saturating", "Neg Abs"));
defineInteger("oa", "copy not unsignedAbs swapBytes reverseBits");
defineInteger("ca", "overflowingNeg overflowingAbs");
defineInteger("oat", inModes("wrapping checked saturating", "From"));
defineInteger("ccaa", "divRem wideningMul");
defineInteger("cca", "wideningSquare");
defineInteger("caan", "carryingAdd borrowingSub");
defineInteger("oann", "setBit");
defineInteger("oaaa", "addMod subMod mulMod powMod");
defineInteger("aat", "compare equals");
defineInteger("an", "bit");
defineInteger("a", "toNumber signum bitLength signedBitLength");
defineInteger("a", inModes("count leading trailing", "Ones Zeros"));
CALLS.wrappingFrom.push((k) => [k.i64, k.limbs(0, 0), -7]);
defineInteger("oa", "checkedIsqrt exactSqrt icbrt checkedNextPowerOfTwo");
defineInteger("oan", "checkedIroot");
defineInteger("oaa", "min max gcd invMod");
defineInteger("a", "isZero isNegative isPositive isPowerOfTwo checkedIlog2 checkedIlog10");
defineInteger("aa", "checkedIlog");
CALLS.exactSqrt = [(k) => [k.i16, 144], (k) => [k.u64, k.limbs(0, 0), k.limbs(0, 4)]];
CALLS.invMod = [
  (k) => [k.i16, -7, 40],
  (k) => [k.u64, k.limbs(0, 0), k.limbs(7, 0), k.limbs(0, 1)],
];
define(
  "clamp",
  (k) => [k.i16, 5, -3, 4],
  (k) => [k.u64, k.limbs(0, 0), k.limbs(5, 1), k.limbs(3, 0), k.limbs(4, 1)],
);
define(
  "digitCount",
  (k) => [k.i16, -300, 7],
  (k) => [k.u64, k.limbs(5, 1), 7],
);
define(
  "compareBytes",
  (k) => [k.int(12), k.text("a\x01b"), 1, "be", 1.5, k.f32],
  (k) => [k.u64, k.text("abcdefghi"), 1, "cdab", k.limbs(1, 2), k.i64],
);
define(
  "lowWord highWord",
  (k) => [k.i16, -300],
  (k) => [k.i64, k.limbs(1, -2)],
  (k) => [k.int(72), k.limbs(0, 0), k.limbs(1, 2, -3)],
);
define(
  "fromWords",
  (k) => [k.int(12), -2, 3],
  (k) => [k.int(72), k.limbs(0, 0, 0), k.limbs(-3, -1), k.limbs(1, 2)],
);
define(
  "readSlice readSignMagnitude",
  (k) => [k.i16, k.text("a\x81bc"), "be", 1, 3],
  (k) => [k.u64, k.limbs(0, 0), k.text("abcdefg"), "le", 1, 6],
);
define(
  "readDigits",
  (k) => [k.i16, k.text("abcd"), "be", 128, 1, 3],
  (k) => [k.u64, k.limbs(0, 0), k.text("abcdefg"), "le", 200, 1, 6],
);
define(
  "writeSlice writeSignMagnitude",
  (k) => [k.i16, k.bytes(4), 1, -300, "be", 3],
  (k) => [k.u64, k.bytes(8), 1, k.limbs(1, 2), "le", 6],
);
define(
  "writeDigits",
  (k) => [k.i16, k.bytes(5), 1, 300, "be", 10, 4],
  (k) => [k.u64, k.bytes(8), 1, k.limbs(1, 2), "le", 200, 6],
);
define("maxIntegerLength", (k) => [k.i64, 7]);
const CLASSES = "Alphabetic Alphanumeric Control Digit Graphic Hexdigit Lowercase Punctuation";
define(inModes("isAscii", `${CLASSES} Uppercase Whitespace`), () => [undefined, 65]);
define("isAscii toAsciiLowercase toAsciiUppercase eqIgnoreAsciiCase", () => [undefined, 65, 97]);
define("toDigit", () => [undefined, 65, 16]);
define("fromDigit", () => [undefined, 11, 16]);

const decimal = (k, low, scale) => ({
  mantissa: k.limbs(low, low >> 31, low >> 31, low >> 31),
  scale,
});
define("decimalCompare decimalToNumber", (k) => [undefined, decimal(k, -15, 1), decimal(k, 2, 0)]);
define("decimalAdd decimalSub decimalMul decimalDiv", (k) => [
  undefined,
  decimal(k, 0, 0),
  decimal(k, -155, 2),
  decimal(k, 7, 1),
  2,
  "halfEven",
]);
define("decimalRescale", (k) => [undefined, decimal(k, 0, 0), decimal(k, -155, 2), 1, "up"]);
define("decimalParse", (k) => [undefined, decimal(k, 0, 0), k.text("x-1.25"), 1, 6]);
define("decimalFromRaw", (k) => [undefined, decimal(k, 0, 0), k.limbs(1, 2), 3, k.u64]);
define("decimalFromDigits", (k) => [undefined, decimal(k, 0, 0), k.text("\0\x01\x02"), 1, 1, 3]);
define("decimalFormat", (k) => [undefined, k.bytes(6), 1, decimal(k, -155, 2), 1, "floor"]);

define(
  "readBE readLE read",
  (k) => [k.i16, k.text("abcd"), 2, "cdab"],
  (k) => [k.f64, k.text("abcdefghi"), 1, "le"],
  (k) => [k.u64, k.limbs(0, 0), k.text("abcdefghi"), 1, "badc"],
);
define(
  "writeBE writeLE write",
  (k) => [k.i16, k.bytes(4), 2, -300, "cdab"],
  (k) => [k.f32, k.bytes(5), 1, 1.5, "le"],
  (k) => [k.u64, k.bytes(9), 1, k.limbs(0x1020304, 0x5060708), "badc"],
);
define(
  "readArray",
  (k) => [undefined, k.limbs(0, 0, 0), k.text("abcdefghi"), 1, "cdab", 1, 3],
  (k) => [undefined, k.array(Int16Array, [0, 0, 0, 0]), k.text("abcdefghi"), 1, "be"],
);
define(
  "writeArray",
  (k) => [undefined, k.bytes(9), 1, k.limbs(0x1020304, 5, 6), "be", 1, 3],
  (k) => [undefined, k.bytes(9), 1, k.array(Float32Array, [NaN, 3e38]), "badc"],
);
define(
  "fillBytes",
  (k) => [undefined, k.bytes(12), k.i16, -300, "be", 1, 11],
  (k) => [undefined, k.bytes(24), k.u64, k.limbs(0x1020304, 5), "cdab"],
);
define(
  "signExtend",
  () => [undefined, 0xfff, 12],
  () => [undefined, -(2 ** 45) - 3, 41],
);
define("fromBcd", () => [undefined, 0x1234567890]);
define("toBcd", () => [undefined, 1234567890, 11]);
define(
  "splitBits",
  (k) => [undefined, k.limbs(0, 0, 0), 0xf81f, [5, 6, 5], "lsb"],
  () => [undefined, [0, 0], 2 ** 32 - 2, [31, 1]],
);
define(
  "joinBits",
  (k) => [undefined, k.limbs(31, 0, 7), [5, 6, 5], "lsb"],
  () => [undefined, [2 ** 31 - 1, 1], [31, 1]],
);
define("decodeFlags encodeFlags", (k) => [k.made.flags, { ready: false, alert: true }, 0x11]);

/** A cursor that is one step into its bytes. */
function cursor(k, create, order) {
  const made = k[create](k.text("abcdefghij"), order);
  made.skip(1);
  return made;
}

define(
  "setCursorPosition skipInput skipOutput",
  (k) => [cursor(k, "createByteReader"), 9],
  (k) => [cursor(k, "createBitWriter"), 79],
);
define("resetCursor", (k) => [cursor(k, "createBitReader"), k.text("abcd"), 1, 4]);
define(
  "cursorRead",
  (k) => [cursor(k, "createByteReader", "cdab"), k.i32],
  (k) => [cursor(k, "createByteReader"), k.limbs(0, 0, 0), k.int(72), "le"],
);
define(
  "cursorWrite",
  (k) => [cursor(k, "createByteWriter", "badc"), k.f64, 0.1],
  (k) => [cursor(k, "createByteWriter"), k.int(72), k.limbs(1, 2, 3), "le"],
);
define("cursorReadBytes cursorWriteBytes", (k) => [
  cursor(k, "createByteWriter"),
  k.bytes(10),
  1,
  10,
]);
define(
  "bitRead bitReadSigned bitWrite bitWriteSigned alignInput alignOutput",
  (k) => [cursor(k, "createBitReader"), 53, 2 ** 51 + 5],
  (k) => [cursor(k, "createBitWriter", "lsb"), 11, 300],
);
define("compute", (k) => [k.made.checksum, k.text("123456789"), 1, 9, 0x1d0f]);

define(
  "toBits",
  (k) => [k.f16, 1.5],
  (k) => [k.f64, k.limbs(0, 0), 0.1],
);
define(
  "fromBits",
  (k) => [k.f32, 0x3fc00000],
  (k) => [k.f64, k.limbs(1, 0x3ff00000)],
);
define(
  inModes("floatWrapping floatSaturating floatChecked", "From"),
  (k) => [k.f16, 1.5, k.f32],
  (k) => [k.f32, k.limbs(0, -1), k.i64],
);
define("frexp", (k) => [k.f32, { value: 0 }, 48]);
define("totalCmp widen maxFloatLength", (k) => [k.f32, 0.75, 6]);
define(
  "ldexp powi",
  (k) => [k.f64, 0.75, -6],
  (k) => [k.f16, -3, 5],
);
define(
  "parseFloat",
  (k) => [k.f32, k.text("x-1.5e3"), 1, 7],
  (k) => [k.f64, "é0.1e-30", 1, 8],
);
define("formatFloat formatFixed formatExp", (k) => [k.f32, k.bytes(8), 1, -12.25, 2]);

define(
  "parseInteger parseScaled",
  (k) => [k.i32, "é-123", 4, 1, 5],
  (k) => [k.u64, k.limbs(0, 0), k.text("x123456789"), 10, 1, 10],
);
define(
  "parsePrefixed",
  (k) => [k.i16, "é-0x7f", 1, 6],
  (k) => [k.u64, k.limbs(0, 0), k.text("x0x12345_6789"), 1, 13],
);
define(
  "formatInteger formatScaled",
  (k) => [k.i16, k.bytes(8), 1, -1234, 8, 2, "halfUp"],
  (k) => [k.u64, k.bytes(15), 1, k.limbs(1234, 5), 10, 9, "floor"],
);
define("encodeText", (k) => [k.base64, k.bytes(9), 1, k.text("abcde"), 1, 5]);
define("encodeString", (k) => [k.base64, k.text("abcde"), 1, 5]);
define(
  "decodeText",
  (k) => [k.base64, k.bytes(5), 1, k.text("xYWJjZA=="), 1, 9],
  (k) => [k.hex, k.bytes(4), 1, "éc0ffee", 1, 7],
);
define("asciiText", (k) => [undefined, k.text("abcd"), 4]);
define("roomAfter copyName", (k) => [undefined, k.bytes(4), 1, "abc"]);
define("findName", (k) => [undefined, ["ab", "abcd", "abc"], k.text("xabc"), 1, 4]);
const walker = () => ({ step: (code) => (code === 100 ? "found" : undefined) });
define(
  "walkText",
  (k) => [undefined, walker(), k.text("abcd"), 1, 4],
  // The string is made at run time, so that a collection moves it.
  () => [undefined, walker(), ["é", "bcd"].join(""), 1, 4],
);

function scanner(k, line) {
  const made = k.createScanner();
  made.reset(k.text(line));
  return made;
}

define("scanReset", (k) => [scanner(k, "1"), k.text("abcd"), 1, 4]);
define(
  "scanExpect scanAccept scanSkipWhile scanSkipUntil",
  (k) => [scanner(k, "ab,c"), "ab"],
  (k) => [scanner(k, "ab,c"), k.text("c,")],
);
define("scanExpectEnd scanPeek scanReadChar scanPosition", (k) => [scanner(k, "a")]);
define("scanFault scanFaultPosition", (k) => [scanner(k, "a")]);
define("scanReadDecimal", (k) => [
  scanner(k, "-12.50,"),
  { mantissa: k.limbs(7, 7, 7, 7), scale: 9 },
]);
define("scanSkip scanNextField scanSetPosition", (k) => [scanner(k, "a,b,"), 2]);
define("scanReadDigits", (k) => [scanner(k, "12f"), 3, 16]);
define(
  "scanRead scanReadScaled",
  (k) => [scanner(k, "-12.5"), k.i16, 2],
  (k) => [scanner(k, "12345678901.5"), k.limbs(0, 0), k.u64, 8],
);
CALLS.scanRead.push((k) => [scanner(k, "-12.5e1"), k.f32]);

// A piece of over 336 bytes is made twice, which gives a getter more chances.
const writer = (k, size) => k.createWriter(k.bytes(size));
define("writerText", (k) => {
  const made = k.createWriter(k.text("a\0\xc2\xb0\xff\xf0\x9f\x98\x80"));
  made.reset(9);
  return [made];
});
define("attachWriter", (k) => [writer(k, 4), k.bytes(4)]);
define("resetWriter writeByte writerPosition writerFault", (k) => [writer(k, 4), 4]);
define(
  "writeText jsonString",
  (k) => [writer(k, 8), "é\n€", 1, 3],
  (k) => [writer(k, 340), k.text("abc\n".repeat(84).replace(/\n/g, " ")), 1, 336],
);
define(
  "writePadded",
  (k) => [writer(k, 10), "é€x", k.made.column, 2],
  (k) => [writer(k, 10), k.text("abc"), k.made.column, 2],
);
define(
  "writeNumber",
  (k) => [writer(k, 9), -1.25, k.f32, k.made.column, 1],
  (k) => [writer(k, 19), k.limbs(1, 0xffffffff), k.i64, k.made.hex],
  (k) => [writer(k, 350), 1200, k.u16, k.made.exponent, 340],
  (k) => [writer(k, 350), -0.1, k.f64, k.made.column, 340],
);
define(
  "writeScaled",
  (k) => [writer(k, 9), -1005, k.i32, 3, k.made.column, 2],
  (k) => [writer(k, 9), k.limbs(1, 1), k.u64, 3, k.made.exponent, 2],
);
const NESTED = {
  fields: [
    { name: "label", type: "text" },
    { name: "items", max: 2, fields: [{ name: "raw", type: "bytes" }, { name: "mode" }] },
  ],
};
const nestedRecord = (k) => ({
  label: { bytes: k.text("n".repeat(340)), length: 339 },
  items: [{ raw: { bytes: k.text("abc"), length: 3 }, mode: "on" }],
});
define("writeDecimal", (k) => [
  writer(k, 9),
  { mantissa: k.limbs(1005, 0, 0, 0), scale: 3 },
  k.made.column,
  2,
]);
define(
  "jsonValue",
  (k) => [writer(k, 4), 0.23, k.f32],
  (k) => [writer(k, 10), k.limbs(1, 1), k.u64],
);
define(
  "jsonRecord",
  (k) => [writer(k, 80), k.record(k.made.mixed), k.made.mixed],
  (k) => [writer(k, 400), k.record(k.made.wordy), k.made.wordy],
  (k) => [writer(k, 480), nestedRecord(k), NESTED],
);

const decoding = (name) => (k) => {
  const { layout, frame } = k.sample(name);
  return [layout, k.record(layout), k.array(Uint8Array, frame), 1, frame.length - 1];
};
const encoding = (name) => (k) => {
  const { layout, frame } = k.sample(name);
  return [layout, k.bytes(frame.length - 1), 1, writtenOut(k, name)];
};
/** Encodes a record that was decoded, whose lists and text are its own. */
const recoding = (name) => (k) => {
  const { layout, frame } = k.sample(name);
  const record = k.record(layout);
  layout.decode(record, frame, 1, frame.length - 1);
  return [layout, k.bytes(frame.length - 1), 1, record];
};
const MIXED = "$\x12abcdefgh\x3e";
define(
  "decode",
  (k) => [k.made.plain, k.record(k.made.plain), k.text("\0abcd"), 1],
  (k) => [k.made.mixed, k.record(k.made.mixed), k.text(`\0${MIXED}`), 1, 12],
  decoding("large"),
);
define(
  "decodeShort",
  (k) => [k.made.plain, k.record(k.made.plain), k.text("\0abcd"), 1],
  decoding("short"),
);
define(
  "encode",
  (k) => [k.made.plain, k.bytes(5), 1, { a: 1, b: -300, c: 255 }],
  (k) => [k.made.mixed, k.bytes(12), 1, { bcd: 12, half: 0.5, wide: k.limbs(1, 2), quick: -0.7 }],
  ...["large", "shared"].map(encoding),
);
define("decodeVarying", ...["lists", "texts", "tagged"].map(decoding));
define("encodeVarying", ...["lists", "texts"].map(encoding), recoding("tagged"));
define("decodeSentence", decoding("sentence"));
define("encodeSentence", encoding("sentence"), recoding("sentence"));
define(
  "decodeBurst",
  (k) => {
    const columns = { a: k.bytes(2), b: k.array(Int16Array, [0, 0]), c: k.limbs(0, 0) };
    return [undefined, columns, k.made.plain, k.text("\0abcdefghi"), 1, 10];
  },
  (k) => {
    const columns = { half: k.array(Float32Array, [0, 0]), quick: k.array(Float64Array, [0, 0]) };
    return [undefined, { ...columns, bcd: k.bytes(2) }, k.made.mixed, k.text(MIXED + MIXED)];
  },
);

function reader(k, stream) {
  const made = k.createFrameReader(k.made.formats, 12);
  if (stream) made.feed(k.text(stream));
  return made;
}

// More than the reader can hold, so that it keeps the caller's bytes.
const NOISE = "?".repeat(30);
define("feed", (k) => [reader(k), k.text(`${NOISE}$a*61`), 1, 35]);
define("decodeFound", (k) => {
  const made = reader(k, MIXED);
  made.next();
  return [made, k.record(k.made.mixed), k.made.mixed];
});
define(
  "next",
  ...["$a*61", "\x7e\x7d\x5ea\x7e", "L\x02ab", MIXED].map((frame) => (k) => [
    reader(k, NOISE + frame),
  ]),
);
