// Makes a row from the source text of its two sides, so that each call is written out as a user
// would write it. This folder is preloaded, which keeps its tables out of the heap that is measured.

/** A method may cost this or its peer, whichever is more. */
const TARGET = 1300;

/** The rows that miss that, and what they may cost. docs/performance.md says why. */
const MISSES = {
  1400: `f64.wrappingFrom-i64 u8.wideningMul i16.wrappingMulLimb i16.wrappingAbs i16.wideningMul
    i16.leadingOnes i16.trailingOnes i16.isPowerOfTwo u32.wrappingMulLimb u32.wrappingAbs
    u32.leadingOnes u32.isNegative i32.wrappingMulLimb i32.wrappingAbs i32.leadingOnes
    i32.trailingOnes i32.isPowerOfTwo u64.read i64.read u128.checkedMul u128.saturatingMul
    u128.overflowingShr u256.and u256.or u256.min u256.clamp u256.checkedFrom-i64 i256.absDiff
    i256.clamp i256.checkedFrom-i64`,
  1500: `u8.wrappingAddLimb u8.wrappingMulLimb u8.wrappingAbs u8.swapBytes u8.leadingOnes
    u8.trailingOnes u8.isPowerOfTwo u8.writeSlice u8.toDigit u8.fromDigit i16.wrappingAddLimb
    i16.divRem i16.writeSlice u32.wrappingAddLimb u32.wrappingDivEuclid u32.checkedDivEuclid
    i32.wrappingAddLimb i32.divRem i32.writeSlice u256.overflowingShr i256.compare-f64`,
  1600: `u8.wrappingDivEuclid u8.checkedDivEuclid u64.readSlice i64.readSlice`,
  1700: `u32.overflowingDivEuclid u64.writeSlice u64.readSignMagnitude i64.writeSlice
    u256.checkedMul u256.saturatingMul`,
  1800: `u8.overflowingDivEuclid i16.mulMod`,
  1900: `u8.mulMod`,
  2000: `i256.saturatingMul`,
};

function methodCeiling(name) {
  const lists = (key) => MISSES[key].split(/\s+/).includes(name);
  return { instructions: Number(Object.keys(MISSES).find(lists) ?? TARGET), share: 1 };
}

const CALL_OVERHEAD = "a call costs XS more than the few operators that it replaces";

export function asciiBytes(text) {
  return Uint8Array.from(text, (char) => char.charCodeAt(0));
}

/** On XS 13.3 a preloaded BigInt is not `===` to the same value in the heap. */
function inHeap(value) {
  return typeof value === "bigint" ? value + 0n : value;
}

/**
 * Compiles an expression, or statements that end in a `return`. `valueOf(name, made)` gives what a
 * name in it stands for, if anything. It may leave further results in `q` and `p`.
 */
function compileSide(source, valueOf) {
  const values = {};
  const made = (name) => (values[name] ??= inHeap(valueOf(name, made)));
  const names = [...new Set(source.match(/\b[a-z_]\w*/gi))].filter(
    (name) => !(name in {}) && made(name) !== undefined,
  );
  const body = source.includes("return ") ? source : `return ${source}`;
  const maker = `const { ${names} } = values; let q, p; return [() => { ${body}; }, () => [q, p]];`;
  const [call, further] = new Function("values", maker)(values);
  return { call, run: () => ({ returned: call(), further: further(), values }) };
}

/**
 * `pairs(ours, theirs)` is given each side's outcome, and lists the pairs that must be the same.
 * `reference` stands in for the peer there, where the engine runs the peer wrongly.
 */
export function generatedRow({
  ours,
  theirs,
  reference = theirs,
  oursOf,
  theirsOf,
  pairs,
  ...facts
}) {
  function setUp() {
    const [mine, other] = [compileSide(ours, oursOf), compileSide(theirs, theirsOf)];
    function agree() {
      const judge = reference === theirs ? other : compileSide(reference, theirsOf);
      for (const [a, b] of pairs(mine.run(), judge.run())) {
        if (a !== b) throw new Error(`${ours} gave ${a}, and its peer ${b}`);
      }
    }
    return { ours: mine.call, theirs: other.call, agree };
  }
  const defaults = { ceiling: methodCeiling(facts.name), why: CALL_OVERHEAD };
  return Object.freeze({ peer: theirs.replace(/\s+/g, " "), ...defaults, ...facts, setUp });
}

/** The pairs for a call that writes `bytes`, where the peer does too or returns a buffer. */
export function writtenPairs(ours, theirs) {
  const isBuffer = theirs.returned instanceof ArrayBuffer;
  const expected = isBuffer
    ? new Uint8Array(theirs.returned)
    : theirs.values.bytes.subarray(0, theirs.returned);
  return [[ours.values.bytes.subarray(0, ours.returned).join(), expected.join()]];
}
