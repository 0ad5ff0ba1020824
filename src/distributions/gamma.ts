// The gamma distribution, bounded below at 0. It is held as mean × standard(p, c), where the standard form has mean 1
// and coefficient of variation c = 1/√shape. This file also holds the mathematics that Pearson III shares with it.

import betainc from "@stdlib/math-base-special-betainc";
import gammainc from "@stdlib/math-base-special-gammainc";
import gammaincinv from "@stdlib/math-base-special-gammaincinv";
import { message } from "../messages/message.js";
import { HALF_LOG_TWO_PI, logRemainder, polynomial } from "../numeric/elementary.js";
import { LARGE_SHAPE, largeGammaSurvival, largeGammaUpperQuantile } from "../numeric/large-gamma.js";
import { stirlingError } from "../numeric/stirling.js";
import { type Distribution, shiftAndScale } from "./distribution.js";
import { defineFamily } from "./family.js";
import type { DensityTerms, Form } from "./form.js";

export const isLargeShape = (c: number): boolean => c * c * LARGE_SHAPE < 1;

/** The gamma distribution of large shape 1/c², standardised to mean 0 and variance 1. */
export function nearNormalGamma(c: number): Distribution {
  const constant = HALF_LOG_TWO_PI + stirlingError(c)[0];
  return {
    quantile: (p) => -largeGammaUpperQuantile(p, -c),
    upperQuantile: (q) => largeGammaUpperQuantile(q, c),
    cdf: (z) => largeGammaSurvival(-z, -c),
    survival: (z) => largeGammaSurvival(z, c),
    logDensity: (z) =>
      c * z > -1 ? z * z * logRemainder(c * z) - Math.log1p(c * z) - constant : Number.NEGATIVE_INFINITY,
  };
}

/** ln z − (z − 1), without cancellation near 1. */
function logGap(z: number): number {
  return z < 0.5 ? Math.log(z) - z + 1 : (z - 1) * (z - 1) * logRemainder(z - 1);
}

/** The gamma distribution of mean 1 and coefficient of variation c. */
export function unitMeanGamma(c: number): Distribution {
  if (isLargeShape(c)) return shiftAndScale(nearNormalGamma(c), 1, c);
  const a = 1 / (c * c);
  let constant: number | undefined;
  const tail = (z: number, upper: boolean): number => {
    if (z > 0 && z < Number.POSITIVE_INFINITY) return gammainc(a * z, a, true, upper);
    return z > 0 === upper ? 0 : 1;
  };
  const inverse = (p: number, upper: boolean): number => {
    if (p > 0 && p < 1) return gammaincinv(p, a, upper) / a;
    return p > 0 === upper ? 0 : Number.POSITIVE_INFINITY;
  };
  return {
    quantile: (p) => inverse(p, false),
    upperQuantile: (q) => inverse(q, true),
    cdf: (z) => tail(z, false),
    survival: (z) => tail(z, true),
    logDensity(z) {
      constant ??= constantTerms(c)[0];
      return z > 0 ? a * logGap(z) - Math.log(z) + constant : Number.NEGATIVE_INFINITY;
    },
  };
}

/** λ2 over the standard deviation: Γ(a + ½)/(Γ(a) √(π a)). */
export function gammaLScale(c: number): number {
  const u = (c * c) / 2;
  const stirling = stirlingError(c / Math.sqrt(1 + u))[0] - stirlingError(c)[0];
  return Math.exp((u * logRemainder(u)) / 2 + stirling) / Math.sqrt(Math.PI);
}

/** τ3 = 6 I(1/3; a, 2a) − 3, or from a = 10,000 on, its expansion in 1/a. */
export function gammaLSkew(c: number): number {
  if (Math.abs(c) < 0.01) return (c * polynomial([1, 11 / 216], c * c)) / Math.sqrt(3 * Math.PI);
  return Math.sign(c) * (6 * betainc(1 / 3, 1 / (c * c), 2 / (c * c)) - 3);
}

function constantTerms(c: number): [number, number, number] {
  const [value, slope, curvature] = stirlingError(c);
  return [-Math.log(c) - HALF_LOG_TWO_PI - value, -1 / c - slope, 1 / (c * c) - curvature];
}

function densityTerms(z: number, c: number, out: DensityTerms): void {
  const a = 1 / (c * c);
  const gap = logGap(z);
  out.value = z > 0 && c > 0 ? a * gap - Math.log(z) : Number.NEGATIVE_INFINITY;
  out.z = (a * (1 - z) - 1) / z;
  out.zz = (1 - a) / (z * z);
  out.k = (-2 * a * gap) / c;
  out.zk = (2 * a * (z - 1)) / (c * z);
  out.kk = 6 * a * a * gap;
}

const gammaForm: Form = {
  shapes: {
    unit: 1,
    search: [0, 20],
    likelihood: [0, 20],
    regular: [0, 20],
    fiducial: [0, 4],
    withMoment: () => [0, 20],
  },
  at: unitMeanGamma,
  moments: (c) => ({ centre: 1, spread: c, asymmetry: 2 * c }),
  lMoments: (c) => ({ centre: 1, spread: c * gammaLScale(c), asymmetry: gammaLSkew(c) }),
  partialMean(p, c) {
    if (c === 0) return p;
    // Weighting the density by z gives the gamma of the next shape up.
    const next = 1 + c * c;
    return unitMeanGamma(c / Math.sqrt(next)).cdf(unitMeanGamma(c).quantile(p) / next);
  },
  densityTerms,
  constantTerms,
};

export const gamma = defineFamily({
  name: "gamma",
  aliases: ["gamma2"],
  label: message("family/gamma"),
  parameterNames: ["shape", "scale"],
  form: gammaForm,
  anchored: true,
  toParameters: ([, mean, c]) => [1 / (c * c), mean * c * c],
  fromParameters: ([shape, scale]) => [0, shape * scale, 1 / Math.sqrt(shape)],
});
