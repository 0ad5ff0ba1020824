// The Pearson III distribution of given mean, standard deviation and skew g: a gamma of shape 4/g², mirrored for
// g < 0 and normal at 0. Bounded at mean − 2 sd/g.

import { message } from "../messages/message.js";
import { HALF_LOG_TWO_PI, logRemainder, logRemainderCurvature, logRemainderSlope } from "../numeric/elementary.js";
import { stirlingError } from "../numeric/stirling.js";
import { type Distribution, shiftAndScale } from "./distribution.js";
import { defineFamily, type Theta } from "./family.js";
import type { DensityTerms, Form } from "./form.js";
import { gammaLScale, gammaLSkew, isLargeShape, nearNormalGamma, unitMeanGamma } from "./gamma.js";
import { mirror } from "./wrappers.js";

/** Pearson III of mean 0, variance 1 and skew g. Its quantile is the frequency factor K. */
export function standardPearson(g: number): Distribution {
  const c = g / 2;
  if (isLargeShape(c)) return nearNormalGamma(c);
  return g < 0 ? mirror(standardPearson(-g)) : shiftAndScale(unitMeanGamma(c), -1 / c, 1 / c);
}

/** ∫ z f(z) dz from z up, which is (1 + g z/2) f(z), and 0 outside the support. */
export function pearsonTailMoment(z: number, g: number): number {
  const fromBound = 1 + (g * z) / 2;
  return fromBound > 0 && Number.isFinite(z) ? fromBound * Math.exp(standardPearson(g).logDensity(z)) : 0;
}

/** ln f = z² (ln(1 + u) − u)/u² − ln(1 + u) + constant, with u = g z/2. */
function densityTerms(z: number, g: number, out: DensityTerms): void {
  const c = g / 2;
  const u = c * z;
  const w = 1 / (1 + u);
  const remainder = logRemainder(u);
  const slope = logRemainderSlope(u, remainder);
  out.value = u > -1 ? z * z * remainder - Math.log1p(u) : Number.NEGATIVE_INFINITY;
  out.z = -(z + c) * w;
  out.zz = (c * c - 1) * w * w;
  out.k = (z * (z * z * slope - w)) / 2;
  out.zk = ((z * z - 1) * w * w) / 2;
  out.kk = (z * z * (z * z * logRemainderCurvature(u, slope) + w * w)) / 4;
}

export const pearsonForm: Form = {
  shapes: {
    unit: 2,
    search: [-40, 40],
    likelihood: [-2, 2],
    regular: [-Math.SQRT2, Math.SQRT2],
    fiducial: [-8, 8],
    withMoment: () => [-40, 40],
  },
  at: standardPearson,
  moments: (g) => ({ centre: 0, spread: 1, asymmetry: g }),
  lMoments: (g) => ({ centre: 0, spread: gammaLScale(g / 2), asymmetry: gammaLSkew(g / 2) }),
  partialMean(p, g) {
    if (g < 0) return pearsonForm.partialMean(1 - p, -g);
    // Close to the bound the standardised variate has lost its digits, so a skewed form works from the gamma itself.
    if (g < 1) return -pearsonTailMoment(standardPearson(g).quantile(p), g);
    const gamma = unitMeanGamma(g / 2);
    const y = gamma.quantile(p);
    return y > 0 ? (-g / 2) * y * Math.exp(gamma.logDensity(y)) : (-2 * p) / g;
  },
  densityTerms,
  constantTerms(g) {
    const [value, slope, curvature] = stirlingError(g / 2);
    return [-HALF_LOG_TWO_PI - value, -slope / 2, -curvature / 4];
  },
};

/** The same distribution as bound + scale × Gamma(shape). The scale is negative when the bound is an upper one. */
function gammaParameters([mean, sd, g]: Theta): Record<string, number | null> {
  if (Math.abs(g) < 1e-9) return { bound: null, scale: null, shape: null };
  return { bound: mean - (2 * sd) / g, scale: (sd * g) / 2, shape: 4 / (g * g) };
}

export const pearson3 = defineFamily({
  name: "pearson3",
  aliases: ["p3", "pe3", "gamma3"],
  label: message("family/pearson3"),
  parameterNames: ["mean", "sd", "skew"],
  form: pearsonForm,
  derivedParameters: gammaParameters,
  doubt: ([, , g], extreme) =>
    g > 5 || (g < -1 && extreme === "max") ? message("implausible-shape/skew", { skew: g }) : null,
});
