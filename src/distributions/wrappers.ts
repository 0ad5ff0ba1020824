import type { Distribution } from "./distribution.js";

/** The distribution of X when ln X/lnBase follows `inner`. */
export function logarithm(inner: Distribution, lnBase: number): Distribution {
  const log = (x: number): number => Math.log(Math.max(x, 0)) / lnBase;
  return {
    quantile: (p) => Math.exp(lnBase * inner.quantile(p)),
    upperQuantile: (q) => Math.exp(lnBase * inner.upperQuantile(q)),
    cdf: (x) => inner.cdf(log(x)),
    survival: (x) => inner.survival(log(x)),
    logDensity: (x) => (x > 0 ? inner.logDensity(log(x)) - Math.log(x * lnBase) : Number.NEGATIVE_INFINITY),
  };
}

/** The distribution of X when −X follows `inner`. */
export function mirror(inner: Distribution): Distribution {
  return {
    quantile: (p) => -inner.upperQuantile(p),
    upperQuantile: (q) => -inner.quantile(q),
    cdf: (x) => inner.survival(-x),
    survival: (x) => inner.cdf(-x),
    logDensity: (x) => inner.logDensity(-x),
  };
}

/** The probability within the non-zero part that makes p overall. Zero or less when p falls among the zeros. */
export function conditionalProbability(p: number, zeroProbability: number): number {
  return (p - zeroProbability) / (1 - zeroProbability);
}

/** T = 10 with 4 zeros in 40 is p = p0, whichever way 1/T, 1 − 1/T and 4/40 were rounded. */
export function isAmongZeros(p: number, p0: number): boolean {
  return p <= p0 + 2 * Number.EPSILON;
}

/**
 * Zero with probability p0, otherwise `inner`: F = p0 + (1 − p0) G from zero up. Whatever G puts below zero is zero too.
 * The density is that of the continuous part.
 */
export function massAtZero(inner: Distribution, p0: number): Distribution {
  return {
    quantile: (p) => (isAmongZeros(p, p0) ? 0 : Math.max(0, inner.quantile(conditionalProbability(p, p0)))),
    upperQuantile: (q) => (isAmongZeros(1 - q, p0) ? 0 : Math.max(0, inner.upperQuantile(q / (1 - p0)))),
    cdf: (x) => (x < 0 ? 0 : p0 + (1 - p0) * inner.cdf(x)),
    survival: (x) => (x < 0 ? 1 : (1 - p0) * inner.survival(x)),
    logDensity: (x) => Math.log1p(-p0) + inner.logDensity(x),
  };
}

/**
 * The largest in a year of peaks that come at a Poisson `rate`: F = exp(−rate × (1 − G)). A year has no peak with
 * probability exp(−rate), and the quantile is NaN below that.
 */
export function annualMaximum(peaks: Distribution, rate: number): Distribution {
  const exceededAt = (frequency: number): number =>
    frequency > rate ? Number.NaN : peaks.upperQuantile(frequency / rate);
  return {
    quantile: (p) => exceededAt(-Math.log(p)),
    upperQuantile: (q) => exceededAt(-Math.log1p(-q)),
    cdf: (x) => Math.exp(-rate * peaks.survival(x)),
    survival: (x) => -Math.expm1(-rate * peaks.survival(x)),
    logDensity: (x) => Math.log(rate) + peaks.logDensity(x) - rate * peaks.survival(x),
  };
}
