/** A distribution with all its parameters set. Each tail has its own pair of functions, so both keep their digits. */
export interface Distribution {
  /** The value not exceeded with probability p. At 0 and 1, the bounds of the support. */
  quantile(p: number): number;
  /** The value exceeded with probability q. */
  upperQuantile(q: number): number;
  cdf(x: number): number;
  /** 1 − cdf(x). */
  survival(x: number): number;
  /** −∞ outside the support. */
  logDensity(x: number): number;
}

/** The distribution of location + scale × Z. */
export function shiftAndScale(z: Distribution, location: number, scale: number): Distribution {
  const logScale = Math.log(scale);
  return {
    quantile: (p) => location + scale * z.quantile(p),
    upperQuantile: (q) => location + scale * z.upperQuantile(q),
    cdf: (x) => z.cdf((x - location) / scale),
    survival: (x) => z.survival((x - location) / scale),
    logDensity: (x) => z.logDensity((x - location) / scale) - logScale,
  };
}
