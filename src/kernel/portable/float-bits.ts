// IEEE 754 bit patterns, the twin of native/float-bits.c. NaN is always written as the quiet NaN.

let scratch: DataView | undefined;

/** Eight bytes of scratch, made on first use because a preloaded buffer cannot be written. */
export function floatView(): DataView {
  return (scratch ??= new DataView(new ArrayBuffer(8)));
}

/** The float of `width` bits whose pattern is `low`, and `high` above it at a width of 64. */
export function floatFromBits(low: number, high: number, width: number): number {
  if (width === 16) {
    const exponent = (low >> 10) & 31;
    const fraction = low & 0x3ff;
    let size = fraction / 0x1000000;
    if (exponent === 31) size = fraction ? NaN : Infinity;
    else if (exponent) size = ((fraction | 0x400) * (1 << exponent)) / 0x2000000;
    return low & 0x8000 ? -size : size;
  }
  const view = floatView();
  view.setInt32(4, low);
  if (width === 32) return view.getFloat32(4);
  view.setInt32(0, high);
  return view.getFloat64(0);
}

/** The low (0) or high (1) `word` of the pattern nearest to `value`, ties to even, as an int32. */
export function floatToBits(value: number, width: number, word: number): number {
  if (value !== value) return width === 16 ? 0x7e00 : width === 32 ? 0x7fc00000 : word * 0x7ff80000;
  const view = floatView();
  if (width === 32) {
    view.setFloat32(0, value);
    return view.getInt32(0);
  }
  view.setFloat64(0, value);
  if (width === 64) return view.getInt32(word ? 0 : 4);

  const high = view.getInt32(0);
  const sign = (high >>> 16) & 0x8000;
  const exponent = ((high >> 20) & 0x7ff) - 1008;
  if (exponent > 30) return sign | 0x7c00;
  if (exponent < -10) return sign;
  // The low word only breaks ties, so one sticky bit stands for it.
  const significand = (high & 0xfffff) | 0x100000 | (view.getInt32(4) ? 1 : 0);
  const dropped = exponent > 0 ? 10 : 11 - exponent;
  const odd = (significand >> dropped) & 1;
  const rounded = (significand + (1 << (dropped - 1)) - 1 + odd) >> dropped;
  return sign | (rounded + (exponent > 0 ? (exponent - 1) << 10 : 0));
}
