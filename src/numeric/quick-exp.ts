// e^x from tables, for loops that do little else. V8 inlines this, whereas Math.exp is a call out of JavaScript.

/** 2^(i/128). */
const FRACTIONS = new Float64Array(128);
for (let i = 0; i < 128; i++) FRACTIONS[i] = 2 ** (i / 128);

/** 2^(i − 1025), except that the first is zero. The last is infinite. */
const POWERS = new Float64Array(2050);
for (let i = 1, power = 2 ** -1024; i < 2050; i++, power *= 2) POWERS[i] = power;

/** e^x, with a relative error below 3e-16 × (2 + |x|). It underflows to zero a little sooner than Math.exp. */
export function quickExp(x: number): number {
  // Returning early for these cases would make V8 allocate every result.
  const inRange = x < -710 ? -710 : x >= 709.9 ? 710 : x;
  // x = k ln 2/128 + r, where k is whole and r is small. The offset makes truncation round to the nearest.
  const k = ((inRange * (128 / Math.LN2) + 200000.5) | 0) - 200000;
  const r = inRange - k * (Math.LN2 / 128);
  const square = r * r;
  const series = 1 + r + square * (1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120)));
  return POWERS[(k >> 7) + 1025] * FRACTIONS[k & 127] * series;
}
