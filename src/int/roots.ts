// Roots, logarithms and powers of two.
import type { Fault } from "../fault.js";
import { INEXACT, OUT_OF_DOMAIN, OVERFLOW } from "../kernel/shared/faults.js";
import { checkInteger } from "../kernel/shared/guards.js";
import type { WideType } from "./surface.js";
import { derive, load, type Value, type Workspace, workspaceFor } from "./workspace.js";

/**
 * Newton's method, falling to the root from above. The degree is `fixed` or else an argument, and
 * `inexact` is what a value that is no perfect power gives in place of its root.
 */
function rootOf(fixed?: number, inexact?: Fault) {
  return (work: Workspace, type: WideType, value: Value, degree: number): number | Fault => {
    const { x, y, z } = work;
    const sign = load(work, y, value, type);
    checkInteger((degree = fixed ?? degree), 1, 0xffffffff);
    if (sign < 0 && !(degree & 1)) return OUT_OF_DOMAIN;
    work.copy(x, y);
    if (!sign || degree === 1) return sign;
    work.setBit(x, x.fill(0), Math.ceil(work.bitLength(y) / degree), true);
    for (;;) {
      if (work.checkedPow(z, x, degree - 1)) z.fill(0);
      else work.wrappingDiv(z, y, z);
      if (work.compare(z, x) >= 0) break;
      // The step is (x - z) / degree, rounded up: unlike the usual sum, that cannot overflow.
      work.wrappingSub(z, x, z);
      if (work.divRemLimb(z, z, degree)) work.wrappingAddLimb(z, z, 1);
      work.wrappingSub(x, x, z);
    }
    if (!inexact) return sign;
    work.wrappingPow(z, x, degree);
    return work.equals(z, y) ? sign : inexact;
  };
}

/** The floor of the logarithm of `work.x` to the base `work.y`, or 0 for zero. */
function logarithm(work: Workspace): number {
  const { x, y, z } = work;
  let total = 0;
  while (work.compare(x, y) >= 0) {
    // The lengths show that this power is not above x.
    const exponent = ((work.bitLength(x) - 1) / work.bitLength(y)) | 0 || 1;
    work.wrappingPow(z, y, exponent);
    work.wrappingDiv(x, x, z);
    total += exponent;
  }
  return total;
}

export const rootMethods = Object.freeze({
  checkedIroot: derive(rootOf()),
  checkedIsqrt: derive(rootOf(2)),
  exactSqrt: derive(rootOf(2, INEXACT)),
  icbrt: derive(rootOf(3)),

  isPowerOfTwo(this: WideType, value: Value): boolean {
    return this.signum(value) > 0 && this.countOnes(value) === 1;
  },

  checkedNextPowerOfTwo: derive((work, type, value) => {
    const { x } = work;
    const exponent = type.signum(value) > 0 ? type.bitLength(value) - +type.isPowerOfTwo(value) : 0;
    if (exponent >= type.BITS - +type.SIGNED) return OVERFLOW;
    work.setBit(x, x.fill(0), exponent, true);
    return 1;
  }),

  checkedIlog2(this: WideType, value: Value): number | Fault {
    return this.signum(value) > 0 ? this.bitLength(value) - 1 : OUT_OF_DOMAIN;
  },

  checkedIlog10(this: WideType, value: Value): number | Fault {
    return this.signum(value) > 0 ? this.digitCount(value) - 1 : OUT_OF_DOMAIN;
  },

  checkedIlog(this: WideType, value: Value, base: Value): number | Fault {
    const work = workspaceFor(this);
    const signs = load(work, work.x, value, this) + load(work, work.y, base, this);
    return signs < 2 || work.bitLength(work.y) < 2 ? OUT_OF_DOMAIN : logarithm(work);
  },

  digitCount(this: WideType, value: Value, radix = 10): number {
    const work = workspaceFor(this);
    load(work, work.x, value, this);
    checkInteger(radix, 2, 256);
    work.wrappingFrom(work.y, radix);
    return logarithm(work) + 1;
  },
});
