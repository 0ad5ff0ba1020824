/**
 * Brent's method: the root of f between a and b, to full precision unless a tolerance is given.
 * Returns NaN when f does not change sign between them.
 */
export function findRoot(f: (x: number) => number, from: number, to: number, tolerance = 1e-15): number {
  let a = from;
  let b = to;
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (!(Math.sign(fa) * Math.sign(fb) <= 0)) return Number.NaN;
  // b is the best point so far, a the one before it, and c the latest on the other side of the root.
  let c = a;
  let fc = fa;
  let step = b - a;
  let stepBefore = step;
  for (let iteration = 0; iteration < 300; iteration++) {
    if (Math.abs(fc) < Math.abs(fb)) {
      a = b;
      b = c;
      c = a;
      fa = fb;
      fb = fc;
      fc = fa;
    }
    const resolution = 2 * Number.EPSILON * Math.abs(b) + tolerance / 2;
    const half = (c - b) / 2;
    if (fb === 0 || Math.abs(half) <= resolution) return b;
    const secant = (fb * (a - b)) / (fb - fa);
    const interpolated =
      a === c ? secant : secant + ((fa * fb) / (fc - fa)) * ((c - b) / (fc - fb) - (a - b) / (fa - fb));
    const share = interpolated / half;
    const trusted = share >= 0 && share < 1.5 && Math.abs(interpolated) < Math.abs(stepBefore) / 2;
    stepBefore = trusted ? step : half;
    step = trusted ? interpolated : half;
    a = b;
    fa = fb;
    b += Math.abs(step) > resolution ? step : Math.sign(half) * resolution;
    fb = f(b);
    if (Number.isNaN(fb)) return Number.NaN;
    if (fb > 0 === fc > 0) {
      c = a;
      fc = fa;
      step = b - a;
      stepBefore = step;
    }
  }
  return Number.NaN;
}

/** The first root met while walking through `points` in order, or NaN if f never changes sign on them. */
export function firstRoot(f: (x: number) => number, points: readonly number[]): number {
  let before = f(points[0]);
  for (let i = 1; i < points.length; i++) {
    const here = f(points[i]);
    if (Math.sign(before) * Math.sign(here) <= 0) return findRoot(f, points[i - 1], points[i]);
    before = here;
  }
  return Number.NaN;
}
