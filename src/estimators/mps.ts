// The maximum product of spacings (Cheng and Amin, 1983). No spacing exceeds 1, so unlike the likelihood it stays
// bounded as a bound approaches the data, unless the extreme value is tied.

import type { Distribution } from "../distributions/distribution.js";
import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import { withNumericDerivatives } from "../numeric/differences.js";
import { logistic } from "../numeric/elementary.js";
import { isInside } from "../numeric/grid.js";
import { maximise } from "../numeric/newton.js";
import { sampleLMoments } from "../sample/l-moments.js";
import { forForms, NoSolution, refuseZeroAtBound } from "./estimator.js";
import { spanning } from "./likelihood.js";
import { L_MEASURES } from "./lmoments.js";
import { findMatch } from "./matching.js";
import type { Sample } from "./sample.js";

/** Σ ln (F(x[i]) − F(x[i − 1])) over the n + 1 spacings, with the density in place of a tied one. */
function logSpacings(distribution: Distribution, z: Float64Array): number {
  const n = z.length;
  // Each half is measured from its own end, where its probabilities keep their digits.
  const middle = n >> 1;
  let tail = distribution.cdf(z[0]);
  let sum = Math.log(tail);
  for (let i = 1; i < n; i++) {
    if (i === middle) tail = distribution.survival(z[i - 1]);
    const next = i < middle ? distribution.cdf(z[i]) : distribution.survival(z[i]);
    const spacing = Math.abs(next - tail);
    const gap = z[i] - z[i - 1];
    // A difference of nearly equal probabilities is mostly rounding; the density times the gap is not.
    sum += spacing > 1e-4 * tail ? Math.log(spacing) : distribution.logDensity(z[i] - gap / 2) + Math.log(gap || 1);
    tail = next;
  }
  return sum + Math.log(tail);
}

const STEP = 2e-4;
/** A search that leaves less than e^−25 beyond an extreme value is running into the bound. */
const FARTHEST_LOGIT = 25;

function estimate(sample: Sample<FormFamily>): Theta {
  const { family, z } = sample;
  const { anchored, shapeRange } = family;
  const { unit } = family.form.shapes;
  refuseZeroAtBound(sample);
  // The coordinates are the logits of the two end spacings, and the shape: every point keeps the data in the support.
  const coordinate = (shape: number): number => (anchored ? Math.log(shape) : shape / unit);
  const thetaAt = ([below, above, s]: readonly number[]): Theta =>
    spanning(sample, anchored ? Math.exp(s) : s * unit, logistic(below), logistic(above), anchored ? 0 : null);
  const free = hasFreeShape(family);
  const steps = [anchored ? 0 : STEP, STEP, free ? STEP : 0];
  const objective = withNumericDerivatives((point) => logSpacings(family.distribution(thetaAt(point)), z), steps);
  const end = -Math.log(z.length);
  const box = {
    lower: [anchored ? end : -FARTHEST_LOGIT, anchored ? -600 : -FARTHEST_LOGIT, coordinate(shapeRange[0])],
    upper: [anchored ? end : FARTHEST_LOGIT, FARTHEST_LOGIT, coordinate(shapeRange[1])],
  };
  // With no bound on that side, only an outlier can put an end spacing so far out.
  if (!free) box.lower[0] = box.lower[1] = -600;
  const guess = findMatch(family, sampleLMoments(z), L_MEASURES)?.[2] ?? (anchored ? unit : 0);
  const shapes = free && !anchored ? [guess, -unit, unit] : [guess];
  const found = shapes.map((shape) => maximise(objective, [end, end, coordinate(shape)], box));
  const [best] = found
    .filter(({ point, converged }) => converged && (!free || isInside(thetaAt(point)[2], shapeRange)))
    .sort((a, b) => b.value - a.value);
  if (best) return thetaAt(best.point);
  if (family.beyondZeroShape && found.some(({ point }) => point[2] === 0)) throw new NoSolution(family.beyondZeroShape);
  throw new NoSolution(
    z[0] === z[1] || z[z.length - 2] === z[z.length - 1]
      ? "the most extreme value is tied, and the product of spacings only grows as the bound closes in on it"
      : "the product of spacings has no maximum within the range of shapes",
    "no-maximum",
  );
}

export const mps = forForms({
  name: "mps",
  aliases: ["spacings"],
  label: "maximum product of spacings",
  estimate,
  // Where the likelihood is regular, the two estimators have the same limiting distribution.
  errors: ({ form, startsAtLocation }, shape) =>
    !startsAtLocation && isInside(shape, form.shapes.regular) ? "information" : null,
});
