// What is believed of the shape before the record is seen, and after.

import betaincinv from "@stdlib/math-base-special-betaincinv";
import type { FormFamily } from "../../distributions/family.js";
import { pearsonForm } from "../../distributions/pearson3.js";
import { priorRange } from "../../estimators/bayes.js";
import type { PriorChoice } from "../../estimators/estimator.js";
import { type Notice, notice } from "../../messages/notice.js";
import { normalCdf, normalQuantile } from "../../numeric/normal.js";
import { profileDrop } from "../band.js";
import type { ShapePrior } from "../engine/form-model.js";
import type { Prior, ShapeBelief } from "../result.js";
import type { Posterior } from "./posterior.js";
import { GEOPHYSICAL_BETA, shapePriorOf } from "./prior.js";

type Percentile = (level: number) => number;

function beliefOf(mean: number, sd: number, percentile: Percentile, level: number): ShapeBelief {
  const [lower, median, upper] = [-1, 0, 1].map((side) => percentile((1 + side * level) / 2));
  return { mean, sd, median, lower, upper };
}

/** `level` is that of its `lower` and `upper`. */
export function describePrior(family: FormFamily, choice: PriorChoice, level: number): Prior {
  const [min, max] = choice === "beta" ? GEOPHYSICAL_BETA.range : priorRange(family);
  const prior = (type: Prior["type"], mean: number, sd: number, percentile: Percentile): Prior => ({
    type,
    parameter: family.form === pearsonForm ? "skew" : "k",
    min,
    max,
    level,
    ...beliefOf(mean, sd, percentile, level),
  });
  if (choice === "flat")
    return prior(choice, (min + max) / 2, (max - min) / Math.sqrt(12), (u) => min + (max - min) * u);
  if (choice === "beta") {
    const { p, q } = GEOPHYSICAL_BETA;
    return prior(
      choice,
      (min * q + max * p) / (p + q),
      Math.sqrt((p * q) / (p + q + 1)) / (p + q),
      (u) => min + betaincinv(u, p, q),
    );
  }
  const { mean, sd } = choice;
  const [from, to] = [min, max].map((end) => normalCdf((end - mean) / sd));
  return prior("normal", mean, sd, (u) => mean + sd * normalQuantile(from + (to - from) * u));
}

export function describePosterior({ grid: { members, weights }, figure }: Posterior, level: number): ShapeBelief {
  const meanOf = (f: (shape: number) => number): number =>
    members.reduce((sum, { shape }, i) => sum + weights[i] * f(shape), 0);
  const mean = meanOf((shape) => shape);
  const sd = Math.sqrt(meanOf((shape) => (shape - mean) ** 2));
  return beliefOf(mean, sd, figure(members.map(({ shape }) => shape)).percentile, level);
}

/** About this share of the records whose shape is drawn from the prior are said to contradict it, or fewer. */
const FALSE_ALARMS = 0.05;

/**
 * A likelihood-ratio test, with the prior taken as a second measurement of the shape: how much marginal likelihood is
 * lost by having to suit both. For normal curves it tests their means' difference against the root of their summed variances.
 */
export function conflictWith(family: FormFamily, choice: PriorChoice, { grid }: Posterior): Notice[] {
  const { range, logDensity } = shapePriorOf(family, choice) as ShapePrior;
  const masses = new Map<number, number>();
  grid.members.forEach(({ shape }, i) => {
    masses.set(shape, (masses.get(shape) ?? 0) + grid.weights[i]);
  });
  const slices = [...masses].map(([shape, mass]) => {
    // The slices are evenly spaced in the shape's normal score, not in the shape.
    const both = Math.log(mass) + normalQuantile((shape - range[0]) / (range[1] - range[0])) ** 2 / 2;
    return { shape, both, record: both - logDensity(shape) };
  });
  const best = (of: "both" | "record") =>
    slices.filter(({ record }) => Number.isFinite(record)).reduce((a, b) => (b[of] > a[of] ? b : a));
  const { median } = describePrior(family, choice, 0);
  const loss = best("record").record - (best("both").both - logDensity(median));
  if (!(loss > profileDrop(1 - FALSE_ALARMS))) return [];
  const [favoured, expected] = [best("record").shape, median].map((shape) => family.form.lMoments(shape).asymmetry);
  return [notice("prior-conflict", { heavier: favoured > expected })];
}
