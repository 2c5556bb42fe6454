// The signatures of the integer types' arithmetic.
import type { Fault } from "../fault.js";
import type { Family } from "./family.js";

/** Arithmetic in Rust's four modes. */
export interface IntegerArithmetic<F extends Family> {
  /** a + b, or `Overflow`. No allocation. */
  checkedAdd(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** a + b, wrapped to the type. No allocation. */
  wrappingAdd(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
  /** a + b, held within `MIN` and `MAX`. No allocation. */
  saturatingAdd(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
  /** As `wrappingAdd`, and says whether it overflowed. No allocation. */
  overflowingAdd(out: F["cell"], a: F["value"], b: F["value"]): boolean;

  /** a - b, or `Overflow`. No allocation. */
  checkedSub(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** a - b, wrapped to the type. No allocation. */
  wrappingSub(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
  /** a - b, held within `MIN` and `MAX`. No allocation. */
  saturatingSub(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
  /** As `wrappingSub`, and says whether it overflowed. No allocation. */
  overflowingSub(out: F["cell"], a: F["value"], b: F["value"]): boolean;

  /** a × b, or `Overflow`. No allocation. */
  checkedMul(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** a × b, wrapped to the type. No allocation. */
  wrappingMul(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
  /** a × b, held within `MIN` and `MAX`. No allocation. */
  saturatingMul(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
  /** As `wrappingMul`, and says whether it overflowed. No allocation. */
  overflowingMul(out: F["cell"], a: F["value"], b: F["value"]): boolean;

  /** a / b, toward zero, or `Overflow`. A zero `b` gives `DivideByZero`. No allocation. */
  checkedDiv(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** a / b, toward zero, wrapped to the type. A zero `b` gives `DivideByZero`. No allocation. */
  wrappingDiv(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /**
   * a / b, toward zero, held within `MIN` and `MAX`. A zero `b` gives `DivideByZero`.
   * No allocation.
   */
  saturatingDiv(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** As `wrappingDiv`, and says whether it overflowed. No allocation. */
  overflowingDiv(out: F["cell"], a: F["value"], b: F["value"]): boolean | Fault;

  /**
   * The remainder with the sign of `a`, or `Overflow` for `MIN` and -1. A zero `b` gives
   * `DivideByZero`. No allocation.
   */
  checkedRem(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** The remainder with the sign of `a`. A zero `b` gives `DivideByZero`. No allocation. */
  wrappingRem(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** As `wrappingRem`, and says whether it overflowed. No allocation. */
  overflowingRem(out: F["cell"], a: F["value"], b: F["value"]): boolean | Fault;

  /**
   * The quotient that leaves no negative remainder, or `Overflow`. A zero `b` gives `DivideByZero`.
   * No allocation.
   */
  checkedDivEuclid(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /**
   * The quotient that leaves no negative remainder, wrapped to the type. A zero `b` gives
   * `DivideByZero`. No allocation.
   */
  wrappingDivEuclid(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** As `wrappingDivEuclid`, and says whether it overflowed. No allocation. */
  overflowingDivEuclid(out: F["cell"], a: F["value"], b: F["value"]): boolean | Fault;

  /**
   * The remainder that is not negative, or `Overflow` for `MIN` and -1. A zero `b` gives
   * `DivideByZero`. No allocation.
   */
  checkedRemEuclid(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** The remainder that is not negative. A zero `b` gives `DivideByZero`. No allocation. */
  wrappingRemEuclid(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"] | Fault;
  /** As `wrappingRemEuclid`, and says whether it overflowed. No allocation. */
  overflowingRemEuclid(out: F["cell"], a: F["value"], b: F["value"]): boolean | Fault;

  /** -a, or `Overflow`. No allocation. */
  checkedNeg(...args: [...F["out"], a: F["value"]]): F["result"] | Fault;
  /** -a, wrapped to the type. No allocation. */
  wrappingNeg(...args: [...F["out"], a: F["value"]]): F["result"];
  /** -a, held within `MIN` and `MAX`. No allocation. */
  saturatingNeg(...args: [...F["out"], a: F["value"]]): F["result"];
  /** As `wrappingNeg`, and says whether it overflowed. No allocation. */
  overflowingNeg(out: F["cell"], a: F["value"]): boolean;

  /** The magnitude of `a`, or `Overflow`. No allocation. */
  checkedAbs(...args: [...F["out"], a: F["value"]]): F["result"] | Fault;
  /** The magnitude of `a`, wrapped to the type. No allocation. */
  wrappingAbs(...args: [...F["out"], a: F["value"]]): F["result"];
  /** The magnitude of `a`, held within `MIN` and `MAX`. No allocation. */
  saturatingAbs(...args: [...F["out"], a: F["value"]]): F["result"];
  /** As `wrappingAbs`, and says whether it overflowed. No allocation. */
  overflowingAbs(out: F["cell"], a: F["value"]): boolean;

  /** `a` to a power from 0 to 2^32 - 1, or `Overflow`. No allocation. */
  checkedPow(...args: [...F["out"], a: F["value"], exponent: number]): F["result"] | Fault;
  /** `a` to a power from 0 to 2^32 - 1, wrapped to the type. No allocation. */
  wrappingPow(...args: [...F["out"], a: F["value"], exponent: number]): F["result"];
  /** `a` to a power from 0 to 2^32 - 1, held within `MIN` and `MAX`. No allocation. */
  saturatingPow(...args: [...F["out"], a: F["value"], exponent: number]): F["result"];
  /** As `wrappingPow`, and says whether it overflowed. No allocation. */
  overflowingPow(out: F["cell"], a: F["value"], exponent: number): boolean;

  /** a << shift, or `Overflow` if `shift` is `BITS` or more. No allocation. */
  checkedShl(...args: [...F["out"], a: F["value"], shift: number]): F["result"] | Fault;
  /** a << shift, with `shift` taken modulo `BITS`. No allocation. */
  wrappingShl(...args: [...F["out"], a: F["value"], shift: number]): F["result"];
  /** As `wrappingShl`, and says whether `shift` was `BITS` or more. No allocation. */
  overflowingShl(out: F["cell"], a: F["value"], shift: number): boolean;

  /** a >> shift, keeping the sign, or `Overflow` if `shift` is `BITS` or more. No allocation. */
  checkedShr(...args: [...F["out"], a: F["value"], shift: number]): F["result"] | Fault;
  /** a >> shift, keeping the sign, with `shift` taken modulo `BITS`. No allocation. */
  wrappingShr(...args: [...F["out"], a: F["value"], shift: number]): F["result"];
  /** As `wrappingShr`, and says whether `shift` was `BITS` or more. No allocation. */
  overflowingShr(out: F["cell"], a: F["value"], shift: number): boolean;

  /** `a` plus a number from -2^31 to 2^32 - 1, or `Overflow`. No allocation. */
  checkedAddLimb(...args: [...F["out"], a: F["value"], limb: number]): F["result"] | Fault;
  /** `a` plus a number from -2^31 to 2^32 - 1, wrapped to the type. No allocation. */
  wrappingAddLimb(...args: [...F["out"], a: F["value"], limb: number]): F["result"];
  /** `a` plus a number from -2^31 to 2^32 - 1, held within `MIN` and `MAX`. No allocation. */
  saturatingAddLimb(...args: [...F["out"], a: F["value"], limb: number]): F["result"];
  /** As `wrappingAddLimb`, and says whether it overflowed. No allocation. */
  overflowingAddLimb(out: F["cell"], a: F["value"], limb: number): boolean;

  /** `a` times a number from -2^31 to 2^32 - 1, or `Overflow`. No allocation. */
  checkedMulLimb(...args: [...F["out"], a: F["value"], limb: number]): F["result"] | Fault;
  /** `a` times a number from -2^31 to 2^32 - 1, wrapped to the type. No allocation. */
  wrappingMulLimb(...args: [...F["out"], a: F["value"], limb: number]): F["result"];
  /** `a` times a number from -2^31 to 2^32 - 1, held within `MIN` and `MAX`. No allocation. */
  saturatingMulLimb(...args: [...F["out"], a: F["value"], limb: number]): F["result"];
  /** As `wrappingMulLimb`, and says whether it overflowed. No allocation. */
  overflowingMulLimb(out: F["cell"], a: F["value"], limb: number): boolean;

  /** The magnitude, in the unsigned type of this width. No allocation. */
  unsignedAbs(...args: [...F["out"], a: F["value"]]): F["result"];
  /** The magnitude of a - b, in the unsigned type of this width. No allocation. */
  absDiff(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
  /** `checkedDiv` and `checkedRem` in one division. No allocation. */
  divRem(
    quotient: F["cell"],
    remainder: F["cell"],
    a: F["value"],
    b: F["value"],
  ): Fault | undefined;
  /** As `divRem`, by a number from -2^31 to 2^32 - 1. Returns the remainder. No allocation. */
  divRemLimb(quotient: F["cell"], a: F["value"], limb: number): number | Fault;
  /**
   * a + b + carry, wrapped. Returns the carry out, or for a signed type whether it overflowed.
   * No allocation.
   */
  carryingAdd(out: F["cell"], a: F["value"], b: F["value"], carry: boolean | 0 | 1): boolean;
  /**
   * a - b - borrow, wrapped. Returns the borrow out, or for a signed type whether it overflowed.
   * No allocation.
   */
  borrowingSub(out: F["cell"], a: F["value"], b: F["value"], borrow: boolean | 0 | 1): boolean;
  /** All of a × b. `low` has the unsigned type of this width. No allocation. */
  wideningMul(low: F["cell"], high: F["cell"], a: F["value"], b: F["value"]): undefined;
  /** All of a × a. `low` has the unsigned type of this width. No allocation. */
  wideningSquare(low: F["cell"], high: F["cell"], a: F["value"]): undefined;
}

/** Roots and logarithms. */
export interface IntegerRoots<F extends Family> {
  /** The square root rounded down, or `OutOfDomain` below zero. No allocation. */
  checkedIsqrt(...args: [...F["out"], a: F["value"]]): F["result"] | Fault;
  /** As `checkedIsqrt`, but `Inexact` unless `a` is a square. No allocation. */
  exactSqrt(...args: [...F["out"], a: F["value"]]): F["result"] | Fault;
  /** The cube root, toward zero. No allocation. */
  icbrt(...args: [...F["out"], a: F["value"]]): F["result"];
  /**
   * A root of degree 1 or more, toward zero. An even root below zero gives `OutOfDomain`.
   * No allocation.
   */
  checkedIroot(...args: [...F["out"], a: F["value"], degree: number]): F["result"] | Fault;
  /** The logarithm to base 2 rounded down, or `OutOfDomain` below 1. No allocation. */
  checkedIlog2(a: F["value"]): number | Fault;
  /** The logarithm to base 10 rounded down, or `OutOfDomain` below 1. No allocation. */
  checkedIlog10(a: F["value"]): number | Fault;
  /** The logarithm rounded down, or `OutOfDomain` below 1 or for a base below 2. No allocation. */
  checkedIlog(a: F["value"], base: F["value"]): number | Fault;
  /**
   * The digits of the magnitude in `radix` (2 to 256, by default 10): 1 for zero. No allocation.
   */
  digitCount(a: F["value"], radix?: number): number;
}

/**
 * Modular arithmetic. A result is from 0 up to the modulus, whatever the operands. A zero modulus
 * gives `DivideByZero`, and a negative one `OutOfDomain`. Nothing is constant-time.
 */
export interface IntegerModular<F extends Family> {
  /** a + b, reduced. No allocation. */
  addMod(
    ...args: [...F["out"], a: F["value"], b: F["value"], modulus: F["value"]]
  ): F["result"] | Fault;
  /** a - b, reduced. No allocation. */
  subMod(
    ...args: [...F["out"], a: F["value"], b: F["value"], modulus: F["value"]]
  ): F["result"] | Fault;
  /** -a, reduced. No allocation. */
  negMod(...args: [...F["out"], a: F["value"], modulus: F["value"]]): F["result"] | Fault;
  /** 2 × a, reduced. No allocation. */
  doubleMod(...args: [...F["out"], a: F["value"], modulus: F["value"]]): F["result"] | Fault;
  /** a × b, reduced. No allocation. */
  mulMod(
    ...args: [...F["out"], a: F["value"], b: F["value"], modulus: F["value"]]
  ): F["result"] | Fault;
  /** `a` to a power, reduced. A negative power gives `OutOfDomain`. No allocation. */
  powMod(
    ...args: [...F["out"], a: F["value"], exponent: F["value"], modulus: F["value"]]
  ): F["result"] | Fault;
  /**
   * The value whose product with `a` reduces to 1, or `OutOfDomain` if there is none.
   * No allocation.
   */
  invMod(...args: [...F["out"], a: F["value"], modulus: F["value"]]): F["result"] | Fault;
  /** The greatest common divisor, in the unsigned type of this width. No allocation. */
  gcd(...args: [...F["out"], a: F["value"], b: F["value"]]): F["result"];
}
