// Maximum likelihood: the highest interior maximum.

import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import { isInside } from "../numeric/grid.js";
import { maximise } from "../numeric/newton.js";
import { sampleLMoments } from "../sample/l-moments.js";
import { forForms, NoSolution, refuseZeroAtBound } from "./estimator.js";
import { isSingularEnd, likelihoodBox, likelihoodOf, likelihoodShapes, ordinaryShapes } from "./likelihood.js";
import { L_MEASURES } from "./lmoments.js";
import { findMatch } from "./matching.js";
import type { Sample } from "./sample.js";
import { followRidge, peaksOf, type RidgePoint, ridgePoint } from "./shape-scan.js";

/** Shorter records have a second maximum often enough to be scanned in full. */
const LONG_RECORD = 25;

const NOT_CONVERGED = message("no-convergence/maximum");

/** Newton steps from the L-moment estimate. Null unless they reach a maximum inside the range of shapes. */
function climbFromLMoments(sample: Sample<FormFamily>): Theta | null {
  const { family, z } = sample;
  const start = findMatch(family, sampleLMoments(z), L_MEASURES) ?? [0, z[z.length - 1] / z.length, 1];
  const shapes = likelihoodShapes(family);
  const likelihood = likelihoodOf(family.form, z);
  const box = likelihoodBox(sample, shapes);
  let found = maximise(likelihood, start, box);
  // The L-moment fit may leave a value outside its support. Shape zero leaves none.
  if (!Number.isFinite(found.value)) found = maximise(likelihood, [start[0], start[1], 0], box);
  return found.converged && isInside(found.point[2], shapes) ? found.point : null;
}

/** Records in two clusters can have a second maximum. In simulations none had whose misfit was below 0.2. */
const CLOSE_FIT = 0.19;
/** Enough to see two clusters, at a small part of the cost of the fit. */
const PROBES = 16;

/** How far the model's probabilities lie above the record's, plus how far below: Kuiper's statistic, at a few ranks. */
function misfit({ family, z }: Sample<FormFamily>, theta: Theta): number {
  const { cdf } = family.distribution(theta);
  let above = 0;
  let below = 0;
  for (let probe = 0.5; probe < PROBES; probe++) {
    const rank = Math.floor((probe * z.length) / PROBES);
    const gap = cdf(z[rank]) - (rank + 0.5) / z.length;
    above = Math.max(above, gap);
    below = Math.max(below, -gap);
  }
  return above + below;
}

/** Whether a maximum can be taken for the highest without a scan: a long record, fitted closely by an ordinary shape. */
function isClearMaximum(sample: Sample<FormFamily>, theta: Theta): boolean {
  const isOrdinary = isInside(theta[2], ordinaryShapes(sample.family));
  return sample.z.length >= LONG_RECORD && isOrdinary && misfit(sample, theta) < CLOSE_FIT;
}

function whyNoMaximum(family: FormFamily, ridge: readonly RidgePoint[]): NoSolution {
  // The ends of the range of shapes towards which the ridge rises.
  const [lowest, highest] = likelihoodShapes(family);
  const ends: number[] = [];
  if (!ridge.every(({ slope }) => slope > 0)) ends.push(lowest);
  if (ridge[ridge.length - 1].slope > 0) ends.push(highest);
  if (family.beyondZeroShape && ends.includes(0)) {
    return new NoSolution(message("no-maximum/because", { cause: family.beyondZeroShape }));
  }
  const singular = ends.some((shape) => isSingularEnd(family, shape));
  return new NoSolution(message(singular ? "no-maximum/bound" : "no-maximum/tail"));
}

export function maximiseLikelihood(sample: Sample<FormFamily>): Theta {
  const { family } = sample;
  refuseZeroAtBound(sample);
  if (!hasFreeShape(family)) {
    const { theta, slope } = ridgePoint(sample, family.shapeRange[0]);
    if (Number.isNaN(slope)) throw new NoSolution(NOT_CONVERGED);
    return theta;
  }
  const climbed = climbFromLMoments(sample);
  // The gamma likelihood has a single maximum.
  if (climbed && (family.anchored || isClearMaximum(sample, climbed))) return climbed;
  if (family.anchored) throw new NoSolution(NOT_CONVERGED);
  const ridge = followRidge(sample);
  const [highest] = peaksOf(sample, ridge);
  const best = [highest, climbed && ridgePoint(sample, climbed[2], climbed)].filter((point) => !!point);
  if (best.length === 0) throw whyNoMaximum(family, ridge);
  return best.reduce((a, b) => (b.value > a.value ? b : a)).theta;
}

export const mle = forForms({
  name: "mle",
  aliases: ["ml"],
  label: message("method/mle"),
  estimate(sample, _settings, warnings) {
    const theta = maximiseLikelihood(sample);
    const [min, max] = sample.family.form.shapes.regular;
    if (theta[2] < min || theta[2] > max) {
      warnings.push(notice("irregular-likelihood", { shape: theta[2] }));
    }
    return theta;
  },
  errors: () => "information",
});
