// Bosch's compensation in BigInt throughout, which nothing can overflow.

/** Gives the temperature, pressure and humidity, and the terms that have limits. */
export function boschModel(coefficients, rawPressure, rawTemperature, rawHumidity = 0) {
  const big = Object.entries(coefficients).map(([name, value]) => [name, BigInt(value)]);
  const c = Object.fromEntries(big);
  const [up, ut, uh] = [rawPressure, rawTemperature, rawHumidity].map(BigInt);
  const offset = (ut >> 4n) - c.t1;
  const fine =
    ((((ut >> 3n) - 2n * c.t1) * c.t2) >> 11n) + ((((offset * offset) >> 12n) * c.t3) >> 14n);

  const d = fine - 128000n;
  const a = c.p6 * d * d + ((c.p5 * d) << 17n) + (c.p4 << 35n);
  const product = ((1n << 47n) + ((c.p3 * d * d) >> 8n) + ((c.p2 * d) << 12n)) * c.p1;
  const n = 3125n * (((1048576n - up) << 31n) - a);
  const q = product >> 33n ? n / (product >> 33n) : undefined;
  const result = { temperature: Number((5n * fine + 128n) >> 8n) / 100, product, n, q };
  if (q !== undefined) {
    const sum = q + ((c.p9 * (q >> 13n) * (q >> 13n)) >> 25n) + ((c.p8 * q) >> 19n);
    result.pressure = Number((sum >> 8n) + 16n * c.p7) / 256;
  }
  if (c.h1 === undefined) return result;

  const e = fine - 76800n;
  const curve = (((e * c.h6) >> 10n) * (((e * c.h3) >> 11n) + 32768n)) >> 10n;
  const g =
    (((uh << 14n) - ((16n * c.h4High + c.h4Low) << 20n) - c.h5 * e + 16384n) >> 15n) *
    (((curve + 2097152n) * c.h2 + 8192n) >> 14n);
  result.g = g;
  const h = g - (((((g >> 15n) * (g >> 15n)) >> 7n) * c.h1) >> 4n);
  result.humidity = Math.min(Math.max(Number(h >> 12n), 0), 102400) / 1024;
  return result;
}
