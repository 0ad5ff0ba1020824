// The prior of the shape. Location and ln scale have flat ones.

import type { FormFamily } from "../../distributions/family.js";
import { gevForm } from "../../distributions/gev.js";
import { pearsonForm } from "../../distributions/pearson3.js";
import { priorRange, takesShapePrior } from "../../estimators/bayes.js";
import type { PriorChoice } from "../../estimators/estimator.js";
import { findRoot } from "../../numeric/roots.js";
import type { Extreme } from "../../sample/extreme.js";
import type { ShapePrior } from "../engine/form-model.js";

/** What the world's floods and rains say of the GEV's k. */
const GEV_BELIEF = { mean: -0.1, sd: 0.2 };
/** For the skew of logarithms: the standard error of the skew map of the United States. */
const LOG_SKEW_BELIEF = { mean: 0, sd: 0.55 };

/** Martins and Stedinger (2000): k + 0.5 follows a beta distribution of these two parameters. */
export const GEOPHYSICAL_BETA = { p: 6, q: 9, range: [-0.5, 0.5] } as const;

/** The shape at which a family has the L-skew of a GEV of shape k. */
function sameLSkew({ form }: FormFamily, k: number): number {
  const lSkew = gevForm.lMoments(k).asymmetry;
  return findRoot((shape) => form.lMoments(shape).asymmetry - lSkew, ...form.shapes.fiducial, 1e-6);
}

/** The belief is about floods and rain, so minima get none. Other families take the GEV's, to two decimals. */
export function defaultPrior(family: FormFamily, extreme: Extreme): PriorChoice {
  if (extreme === "min" || !takesShapePrior(family)) return "flat";
  if (family.form === gevForm) return GEV_BELIEF;
  if (family.form === pearsonForm && family.lnBase !== null) return LOG_SKEW_BELIEF;
  const [below, mean, above] = [-1, 0, 1].map((side) => sameLSkew(family, GEV_BELIEF.mean + side * GEV_BELIEF.sd));
  return { mean: Number(mean.toFixed(2)), sd: Number((Math.abs(above - below) / 2).toFixed(2)) };
}

/** Undefined for a family without a shape. */
export function shapePriorOf(family: FormFamily, choice: PriorChoice): ShapePrior | undefined {
  if (!takesShapePrior(family)) return undefined;
  if (choice === "flat") return { range: priorRange(family), logDensity: () => 0 };
  if (choice === "beta") {
    const { p, q, range } = GEOPHYSICAL_BETA;
    return { range, logDensity: (k) => (p - 1) * Math.log(k - range[0]) + (q - 1) * Math.log(range[1] - k) };
  }
  return { range: priorRange(family), logDensity: (shape) => -0.5 * ((shape - choice.mean) / choice.sd) ** 2 };
}
