// The GEV, generalised logistic, generalised Pareto and three-parameter lognormal are one construction:
// z = (1 − e^(−k y))/k, where y is a Gumbel, logistic, exponential or normal variate.

import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import { polynomial, unwarp, warp } from "../numeric/elementary.js";
import { integrate } from "../numeric/quadrature.js";
import type { Extreme } from "../sample/extreme.js";
import type { Summary } from "../sample/summary.js";
import type { Distribution } from "./distribution.js";
import type { DensityTerms, Form, ShapeRanges } from "./form.js";

export interface WarpedDefinition {
  /** The distribution of y. */
  reduced: Distribution;
  /** Sets `value`, `z` and `zz` to the log-density of y and its two derivatives. */
  reducedTerms(y: number, out: DensityTerms): void;
  /** K(t) = ln E e^(−t y). */
  cumulantFunction(t: number): number;
  /** The Taylor coefficients of K(t)/t. */
  cumulantSeries: readonly number[];
  /** λ2 divided by e^K(k). */
  lScale(shape: number): number;
  lSkew(shape: number): number;
  shapeOfLSkew?(lSkew: number): number;
  shapes: ShapeRanges;
}

/** ζ(2) … ζ(13), for the series of ln Γ(1 + t). */
export const ZETA_FROM_TWO = [
  1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492, 1.008349277381923,
  1.0040773561979444, 1.0020083928260821, 1.000994575127818, 1.0004941886041194, 1.000246086553308, 1.0001227133475785,
];

/** Below this |k|, differences of K cancel and its series takes over. */
const SMALL_SHAPE = 0.02;

// The first two derivatives of ln(1 + u)/u, for |u| < 0.003.
const RATIO_SLOPE = [-1 / 2, 2 / 3, -3 / 4, 4 / 5, -5 / 6, 6 / 7];
const RATIO_CURVATURE = [2 / 3, -3 / 2, 12 / 5, -10 / 3, 30 / 7];

/** The distribution of (1 − e^(−k y))/k, where y follows `reduced`. */
export function warped(reduced: Distribution, k: number): Distribution {
  return {
    quantile: (p) => warp(reduced.quantile(p), k),
    upperQuantile: (q) => warp(reduced.upperQuantile(q), k),
    cdf: (z) => reduced.cdf(unwarp(z, k)),
    survival: (z) => reduced.survival(unwarp(z, k)),
    logDensity(z) {
      const y = unwarp(z, k);
      return Number.isFinite(y) ? reduced.logDensity(y) + k * y : Number.NEGATIVE_INFINITY;
    },
  };
}

export function warpedForm(definition: WarpedDefinition): Form {
  const { reduced, reducedTerms, cumulantFunction: K, cumulantSeries, lScale, lSkew } = definition;
  const secondDifference = cumulantSeries.map((c, j) => c * (2 ** (j + 1) - 2)).slice(1);
  const thirdDifference = cumulantSeries.map((c, j) => c * (3 ** (j + 1) - 3 * 2 ** (j + 1) + 3)).slice(2);

  /** The y that `warp` takes to the mean: −K(k)/k. */
  const meanVariate = (k: number): number => (Math.abs(k) < SMALL_SHAPE ? -polynomial(cumulantSeries, k) : -K(k) / k);

  const at = (k: number): Distribution => warped(reduced, k);

  function moments(k: number): Summary {
    const small = Math.abs(k) < SMALL_SHAPE;
    // The second and third differences of K at step k, divided by k² and k³.
    const d2 = small ? polynomial(secondDifference, k) : (K(2 * k) - 2 * K(k)) / k ** 2;
    const d3 = small ? polynomial(thirdDifference, k) : (K(3 * k) - 3 * K(2 * k) + 3 * K(k)) / k ** 3;
    const variance = warp(d2, -k * k);
    const third = Math.exp(3 * k * k * d2) * warp(d3, -(k ** 3)) + k * variance ** 2 * (3 + k * k * variance);
    const y = meanVariate(k);
    return { centre: warp(y, k), spread: Math.exp(-k * y) * Math.sqrt(variance), asymmetry: -third / variance ** 1.5 };
  }

  function lMoments(k: number): Summary {
    const y = meanVariate(k);
    return { centre: warp(y, k), spread: Math.exp(-k * y) * lScale(k), asymmetry: lSkew(k) };
  }

  /** Integrates over the tail that is bounded, and takes the other from the mean. */
  function partialMean(p: number, k: number): number {
    const z = at(k);
    return k <= 0 ? integrate(z.quantile, 0, p) : warp(meanVariate(k), k) - integrate(z.upperQuantile, 0, 1 - p);
  }

  /** The chain rule on ln f(z) = ln g(y) + k y, with y = z ln(1 + u)/u and u = −k z. */
  function densityTerms(z: number, k: number, out: DensityTerms): void {
    const u = -k * z;
    const yz = 1 / (1 + u);
    const nearZero = Math.abs(u) < 0.003;
    const perShape = 1 / k;
    // Away from zero the plain logarithm keeps enough digits, and is the quicker.
    const y = nearZero ? unwarp(z, k) : Math.log(yz) * perShape;
    const yk = nearZero ? -z * z * polynomial(RATIO_SLOPE, u) : (z * yz - y) * perShape;
    const ykk = nearZero ? z * z * z * polynomial(RATIO_CURVATURE, u) : (z * z * yz * yz - 2 * yk) * perShape;
    reducedTerms(y, out);
    const slope = out.z + k;
    const curvature = out.zz;
    out.value = u > -1 ? out.value + k * y : Number.NEGATIVE_INFINITY;
    out.z = slope * yz;
    out.zz = (curvature + slope * k) * yz * yz;
    out.k = slope * yk + y;
    out.zk = (curvature * yk + 1 + slope * z * yz) * yz;
    out.kk = (curvature * yk + 2) * yk + slope * ykk;
  }

  const { shapes, shapeOfLSkew } = definition;
  return { shapes, at, moments, lMoments, shapeOfLSkew, partialMean, densityTerms };
}

export function signConvention(tail: "upper" | "lower" = "upper"): Message {
  return message("parameters/sign", { tail });
}

/** Doubts about a shape k of maxima that lies outside what flood records show. */
export function doubtShape(k: number, extreme: Extreme, boundedFrom: number): Message | null {
  if (k < -0.5) return message("implausible-shape/heavy", { k });
  return extreme === "max" && k > boundedFrom ? message("implausible-shape/bounded", { k }) : null;
}
