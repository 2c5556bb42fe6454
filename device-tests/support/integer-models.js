// What each integer method must answer, in BigInts and in the terms of `caller`.
//
// `takes` spells the arguments: v a value, n a shift or an exponent, l a limb, c a carry, i a bit's
// index, r a radix, d a root's degree. `model` gets the type's range, and then the arguments.

const DIVIDE_BY_ZERO = "!DivideByZero";
const OUT_OF_DOMAIN = "!OutOfDomain";

const abs = (a) => (a < 0n ? -a : a);
const power = (bits) => 1n << BigInt(bits);
const modulo = (a, m) => ((a % m) + abs(m)) % m;
const floorDivide = (a, b) => (a - modulo(a, b)) / b;
const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** Binary digits, the most significant first. XS 13 is slow to print a long BigInt. */
function binary(value, width = 0) {
  let text = "";
  for (; value > 0n; value /= 0x100000000n) {
    text =
      Number(value % 0x100000000n)
        .toString(2)
        .padStart(32, "0") + text;
  }
  return text.replace(/^0+/, "").padStart(width, "0");
}

const bitsOf = (t, a) => binary(t.pattern(a), t.bits);
const lengthOf = (a) => binary(abs(a)).length;

function fromBits(t, text) {
  let value = 0n;
  for (const part of text.match(/.{1,32}/g)) {
    value = value * power(part.length) + BigInt(parseInt(part, 2));
  }
  return t.wrap(value);
}

function powMod(a, exponent, m) {
  let result = 1n % m;
  for (a = modulo(a, m); exponent > 0n; exponent /= 2n, a = (a * a) % m) {
    if (exponent % 2n) result = (result * a) % m;
  }
  return result;
}

/** The power, or where that is huge a stand-in with the same sign and low bits. */
function pow(t, a, n) {
  if ((lengthOf(a) - 1) * n > t.bits) {
    return powMod(a, BigInt(n), t.size) + (a < 0n && n % 2 ? -2n : 2n) * t.size;
  }
  const size = powMod(abs(a), BigInt(n), t.size * t.size * 4n);
  return a < 0n && n % 2 ? -size : size;
}

/** By bisection, which the library does not use. */
function root(t, a, degree) {
  if (a < 0n) return degree % 2 ? -root(t, -a, degree) : OUT_OF_DOMAIN;
  let result = 0n;
  for (let bit = power(Math.floor(lengthOf(a) / degree)); bit > 0n; bit /= 2n) {
    if (pow(t, result + bit, degree) <= a) result += bit;
  }
  return result;
}

function log(a, base) {
  if (a < 1n || base < 2n) return OUT_OF_DOMAIN;
  let count = 0;
  for (let bound = base; bound <= a; bound *= base) count++;
  return count;
}

/** The greatest common divisor, and a factor that takes `a` to it modulo `b`. */
function euclid(a, b) {
  let [x, y] = [1n, 0n];
  while (b) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return [abs(a), x];
}

export const MODELS = {};

function define(takes, models) {
  for (const [name, model] of Object.entries(models)) MODELS[name] = { takes, model };
}

const MODES = {
  checked: (t, exact, overflow) => (overflow ? "!Overflow" : t.wrap(exact)),
  wrapping: (t, exact) => t.wrap(exact),
  overflowing: (t, exact, overflow) => [t.wrap(exact), overflow],
  saturating: (t, exact) => (exact < t.min ? t.min : exact > t.max ? t.max : exact),
};

/** With its own test for `overflows`, an operation has no saturating mode. */
function inModes(name, takes, exactOf, overflows) {
  for (const [mode, fit] of Object.entries(MODES)) {
    if (overflows && mode === "saturating") continue;
    define(takes, {
      [mode + name](t, a, b) {
        if (/^(Div|Rem)/.test(name) && !b) return DIVIDE_BY_ZERO;
        const exact = exactOf(a, takes === "vl" ? BigInt(b) : b, t);
        return fit(t, exact, overflows ? overflows(t, a, b) : !t.holds(exact));
      },
    });
  }
}

const quotientOverflows = (t, a, b) => !t.holds(a / b);
const shiftOverflows = (t, a, n) => n >= t.bits;
inModes("Add", "vv", (a, b) => a + b);
inModes("Sub", "vv", (a, b) => a - b);
inModes("Mul", "vv", (a, b) => a * b);
inModes("Div", "vv", (a, b) => a / b);
inModes("Rem", "vv", (a, b) => a % b, quotientOverflows);
inModes("DivEuclid", "vv", floorDivide, quotientOverflows);
inModes("RemEuclid", "vv", modulo, quotientOverflows);
inModes("AddLimb", "vl", (a, b) => a + b);
inModes("MulLimb", "vl", (a, b) => a * b);
inModes("Neg", "v", (a) => 0n - a);
inModes("Abs", "v", abs);
inModes("Pow", "vn", (a, n, t) => pow(t, a, n));
inModes("Shl", "vn", (a, n, t) => a * power(n % t.bits), shiftOverflows);
inModes("Shr", "vn", (a, n, t) => floorDivide(a, power(n % t.bits)), shiftOverflows);

const carried = (t, exact) => [t.wrap(exact), !t.holds(exact)];
const halves = (t, exact) => [t.pattern(exact), floorDivide(exact, t.size)];
const count = (pattern) => (t, a) => bitsOf(t, a).match(pattern)[0].length;
const reversed = (pattern) => (t, a) => fromBits(t, bitsOf(t, a).match(pattern).reverse().join(""));

function bitwise(pick) {
  return (t, a, b) => {
    const other = bitsOf(t, b);
    return fromBits(t, Array.from(bitsOf(t, a), (bit, i) => pick(+bit, +other[i])).join(""));
  };
}

function rotate(t, a, n) {
  const text = bitsOf(t, a);
  return fromBits(t, text.slice(n) + text.slice(0, n));
}

function divRem(t, a, b) {
  return !b ? DIVIDE_BY_ZERO : t.holds(a / b) ? [a / b, a % b] : "!Overflow";
}

function reduced(exactOf) {
  return (t, ...args) => {
    const m = args.at(-1);
    if (m <= 0n) return m ? OUT_OF_DOMAIN : DIVIDE_BY_ZERO;
    const exact = exactOf(...args);
    return exact === OUT_OF_DOMAIN ? exact : modulo(exact, m);
  };
}

define("v", {
  copy: (t, a) => a,
  not: (t, a) => t.wrap(-1n - a),
  unsignedAbs: (t, a) => abs(a),
  wideningSquare: (t, a) => halves(t, a * a),
  signum: (t, a) => order(a, 0n),
  isZero: (t, a) => a === 0n,
  isNegative: (t, a) => a < 0n,
  isPositive: (t, a) => a > 0n,
  countOnes: (t, a) => bitsOf(t, a).replaceAll("0", "").length,
  countZeros: (t, a) => bitsOf(t, a).replaceAll("1", "").length,
  leadingZeros: count(/^0*/),
  leadingOnes: count(/^1*/),
  trailingZeros: (t, a) => t.bits - 1 - bitsOf(t, a).lastIndexOf("1"),
  trailingOnes: (t, a) => t.bits - 1 - bitsOf(t, a).lastIndexOf("0"),
  bitLength: (t, a) => lengthOf(a),
  signedBitLength: (t, a) => lengthOf(a < 0n ? a + 1n : a) + 1,
  swapBytes: reversed(/.{8}/g),
  reverseBits: reversed(/./g),
  isPowerOfTwo: (t, a) => a > 0n && a === power(lengthOf(a) - 1),
  checkedNextPowerOfTwo(t, a) {
    const next = a > 0n ? power(lengthOf(a - 1n)) : 1n;
    return t.holds(next) ? next : "!Overflow";
  },
  checkedIsqrt: (t, a) => root(t, a, 2),
  exactSqrt(t, a) {
    const near = root(t, a, 2);
    return a < 0n || near * near === a ? near : "!Inexact";
  },
  icbrt: (t, a) => root(t, a, 3),
  checkedIlog2: (t, a) => log(a, 2n),
  checkedIlog10: (t, a) => log(a, 10n),
  toNumber: (t, a) => nearestFloat(a, 53),
});
define("vv", {
  and: bitwise((a, b) => a & b),
  or: bitwise((a, b) => a | b),
  xor: bitwise((a, b) => a ^ b),
  absDiff: (t, a, b) => abs(a - b),
  divRem,
  wideningMul: (t, a, b) => halves(t, a * b),
  compare: (t, a, b) => order(a, b),
  equals: (t, a, b) => a === b,
  min: (t, a, b) => (a < b ? a : b),
  max: (t, a, b) => (a > b ? a : b),
  checkedIlog: (t, a, b) => log(a, b),
  gcd: (t, a, b) => euclid(a, b)[0],
  negMod: reduced((a) => 0n - a),
  doubleMod: reduced((a) => a + a),
  invMod: reduced((a, m) => {
    const [divisor, factor] = euclid(modulo(a, m), m);
    return divisor === 1n ? factor : OUT_OF_DOMAIN;
  }),
});
define("vvv", {
  addMod: reduced((a, b) => a + b),
  subMod: reduced((a, b) => a - b),
  mulMod: reduced((a, b) => a * b),
  powMod: reduced((a, b, m) => (b < 0n ? OUT_OF_DOMAIN : powMod(a, b, m))),
  clamp: (t, a, min, max) => (a < min ? min : a > max ? max : a),
});
define("vvc", {
  carryingAdd: (t, a, b, carry) => carried(t, a + b + BigInt(+carry)),
  borrowingSub: (t, a, b, borrow) => carried(t, a - b - BigInt(+borrow)),
});
define("vn", {
  rotateLeft: (t, a, n) => rotate(t, a, n % t.bits),
  rotateRight: (t, a, n) => rotate(t, a, t.bits - (n % t.bits)),
});
define("vl", {
  divRemLimb(t, a, limb) {
    const answer = divRem(t, a, BigInt(limb));
    return Array.isArray(answer) ? [answer[0], nearestFloat(answer[1], 53)] : answer;
  },
});
define("vi", { bit: (t, a, i) => bitsOf(t, a).at(-1 - i) === "1" });
define("vic", {
  setBit: (t, a, i, bit) => t.wrap(a + BigInt(bit - bitsOf(t, a).at(-1 - i)) * power(i)),
});
define("vr", { digitCount: (t, a, radix) => (a ? log(abs(a), BigInt(radix)) + 1 : 1) });
define("vd", { checkedIroot: root });

/** Rounds to `precision` bits, ties to even, without the engine's own conversion. */
export function nearestFloat(a, precision) {
  if (a < 0n) return -nearestFloat(-a, precision);
  const dropped = Math.max(0, lengthOf(a) - precision);
  const unit = power(dropped);
  const kept = a / unit;
  const half = order((a % unit) * 2n, unit);
  let size = Number(kept / 0x100000000n) * 0x100000000 + Number(kept % 0x100000000n);
  if (half > 0 || (half === 0 && size % 2)) size++;
  for (let i = 0; i < dropped; i++) size *= 2;
  return size;
}
