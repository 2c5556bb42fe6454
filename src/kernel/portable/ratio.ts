// The exact arithmetic behind float text, in place of tables of powers. native/ratio.c is the twin.

const LIMB_BITS = 24;
const LIMB = 0x1000000;
/** Where `one` has its top bit: high enough to guess a quotient, with room to multiply by 256. */
const TOP_BIT = 19;
/** The longest denominator is 5^341, for 18 digits of the smallest f64. */
const LIMBS = 36;

/**
 * Two fractions over one denominator: `rest / one` is what remains of a number being converted, and
 * `unit / one` is the weight of its last place. Limbs are 24 bits, but the top one keeps the sign.
 */
export class Ratio {
  top = 0;
  readonly rest = new Int32Array(LIMBS);
  readonly unit = new Int32Array(LIMBS);
  readonly one = new Int32Array(LIMBS);

  /** Sets the rest to 0 and the unit to 2^twos × 10^tens, which must be below 1. */
  reset(twos: number, tens: number): void {
    twos += tens;
    // 152170 / 2^16 is log2(5).
    const fiveBits = tens < 0 ? (-tens * 152170) >> 16 : 0;
    this.top = ((fiveBits + (twos < 0 ? -twos : 0) + LIMB_BITS - 1 - TOP_BIT) / LIMB_BITS) | 0;
    const shift = this.top * LIMB_BITS + TOP_BIT - fiveBits;
    this.setPower(this.one, shift, -tens);
    this.setPower(this.unit, shift + twos, tens);
    for (let i = this.top; i >= 0; i--) this.rest[i] = 0;
  }

  private setPower(a: Int32Array, twos: number, fives: number): void {
    for (let i = this.top; i >= 0; i--) a[i] = 0;
    a[(twos / LIMB_BITS) | 0] = 1 << (twos % LIMB_BITS);
    while (fives > 0) {
      let factor = 1;
      for (let i = 0; i < 12 && fives > 0; i++, fives--) factor *= 5;
      this.mix(a, factor, a, 0);
    }
  }

  /** a = a × factor + b × times, where the two multipliers add up to less than 2^28 in size. */
  mix(a: Int32Array, factor: number, b: Int32Array, times: number): void {
    const top = this.top;
    let carry = 0;
    for (let i = 0; i < top; i++) {
      const sum = a[i] * factor + b[i] * times + carry;
      carry = Math.floor(sum / LIMB);
      a[i] = sum - carry * LIMB;
    }
    a[top] = a[top] * factor + b[top] * times + carry;
  }

  scaleUnit(factor: number): void {
    this.mix(this.unit, factor, this.unit, 0);
  }

  /** A number with the sign of the weighted sum. The weights add up to at most 4 in size. */
  sign(rests: number, units: number, ones: number): number {
    let sum = 0;
    for (let i = this.top; i >= 0 && sum > -4 && sum < 4; i--) {
      sum = sum * LIMB + rests * this.rest[i] + units * this.unit[i] + ones * this.one[i];
    }
    return sum;
  }

  /** Takes the next digit of the rest, in a base of up to 256. */
  take(base: number): number {
    // The top limbs give the digit, or one less.
    const digit = ((this.rest[this.top] * base) / (this.one[this.top] + 1)) | 0;
    this.mix(this.rest, base, this.one, -digit);
    if (this.sign(1, 0, -1) < 0) return digit;
    this.mix(this.rest, 1, this.one, -1);
    return digit + 1;
  }
}
