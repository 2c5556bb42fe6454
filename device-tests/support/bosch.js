// Bosch's compensation in BigInt throughout, which nothing can overflow.

/** The floor of x / 2^bits. XS 13.3 gets `>>` wrong below zero: -4n >> 1n is -3n there. */
function fl(x, bits) {
  const unit = 1n << BigInt(bits);
  return (x < 0n ? x - unit + 1n : x) / unit;
}

/** Gives the temperature, pressure and humidity, and the terms that have limits. */
export function boschModel(coefficients, rawPressure, rawTemperature, rawHumidity) {
  const c = {};
  for (const name in coefficients) c[name] = BigInt(coefficients[name]);
  const [up, ut, uh] = [rawPressure, rawTemperature, rawHumidity].map(BigInt);
  const offset = fl(ut, 4) - c.t1;
  const fine = fl((fl(ut, 3) - 2n * c.t1) * c.t2, 11) + fl(fl(offset * offset, 12) * c.t3, 14);

  const d = fine - 128000n;
  const a = c.p6 * d * d + c.p5 * d * 2n ** 17n + c.p4 * 2n ** 35n;
  const product = (2n ** 47n + fl(c.p3 * d * d, 8) + c.p2 * d * 4096n) * c.p1;
  const n = 3125n * ((1048576n - up) * 2n ** 31n - a);
  const q = n / (fl(product, 33) || 1n);
  const sum = q + fl(c.p9 * fl(q, 13) * fl(q, 13), 25) + fl(c.p8 * q, 19);

  const e = fine - 76800n;
  const curve = fl(fl(e * c.h6, 10) * (fl(e * c.h3, 11) + 32768n), 10);
  const g =
    fl(uh * 16384n - (16n * c.h4High + c.h4Low) * 2n ** 20n - c.h5 * e + 16384n, 15) *
    fl((curve + 2097152n) * c.h2 + 8192n, 14);
  const h = g - fl(fl(fl(g, 15) * fl(g, 15), 7) * c.h1, 4);
  return {
    temperature: Number(fl(5n * fine + 128n, 8)) / 100,
    pressure: Number(fl(sum, 8) + 16n * c.p7) / 256,
    humidity: Math.min(Math.max(Number(fl(h, 12)), 0), 102400) / 1024,
    product,
    n,
    q,
    g,
  };
}
