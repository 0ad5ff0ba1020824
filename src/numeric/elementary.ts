// Expressions that are 0/0 at the origin, each written once so that no caller needs a special case.

export const EULER_GAMMA = 0.5772156649015329;
export const HALF_LOG_TWO_PI = 0.9189385332046728;

/** c[0] + c[1] x + c[2] x² + … */
export function polynomial(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * x + coefficients[i];
  return sum;
}

/** (1 − e^(−k y))/k, which is y at k = 0. */
export function warp(y: number, k: number): number {
  return k === 0 ? y : -Math.expm1(-k * y) / k;
}

/** The inverse of `warp` in y: −ln(1 − k z)/k. Infinite from the bound z = 1/k on. */
export function unwarp(z: number, k: number): number {
  return k === 0 ? z : -Math.log1p(Math.max(-1, -k * z)) / k;
}

const REMAINDER = Array.from({ length: 12 }, (_, j) => (j % 2 ? 1 : -1) / (j + 2));
const REMAINDER_SLOPE = REMAINDER.slice(1).map((c, j) => c * (j + 1));
const REMAINDER_CURVATURE = REMAINDER_SLOPE.slice(1).map((c, j) => c * (j + 1));
/** Below this the closed forms lose digits to cancellation, and twelve terms of the series lose none. */
const SERIES_BELOW = 0.03;

/** (ln(1 + u) − u)/u², which is −1/2 at u = 0. */
export function logRemainder(u: number): number {
  return Math.abs(u) < SERIES_BELOW ? polynomial(REMAINDER, u) : (Math.log1p(u) - u) / (u * u);
}

/** The derivative of `logRemainder` at u, given its value there. */
export function logRemainderSlope(u: number, value: number): number {
  return Math.abs(u) < SERIES_BELOW ? polynomial(REMAINDER_SLOPE, u) : -(1 / (1 + u) + 2 * value) / u;
}

/** The second derivative of `logRemainder` at u, given its slope there. */
export function logRemainderCurvature(u: number, slope: number): number {
  return Math.abs(u) < SERIES_BELOW ? polynomial(REMAINDER_CURVATURE, u) : (1 / ((1 + u) * (1 + u)) - 3 * slope) / u;
}

export function clamp(x: number, min: number, max: number): number {
  return x < min ? min : Math.min(x, max);
}

/** 1/(1 + e^(−t)), the inverse of `logit`. */
export function logistic(t: number): number {
  return 1 / (1 + Math.exp(-t));
}

export function logit(p: number): number {
  return Math.log(p) - Math.log1p(-p);
}
