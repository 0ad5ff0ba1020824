// The maximum product of spacings (Cheng and Amin, 1983). No spacing exceeds 1, so unlike the likelihood it stays
// bounded as a bound approaches the data, unless the extreme value is tied.

import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import { message } from "../messages/message.js";
import { isInside } from "../numeric/grid.js";
import { minimiseBetween } from "../numeric/minimise.js";
import { maximise } from "../numeric/newton.js";
import { sampleLMoments } from "../sample/l-moments.js";
import { forForms, NoSolution, refuseZeroAtBound } from "./estimator.js";
import { feasibleStart } from "./likelihood.js";
import { L_MEASURES } from "./lmoments.js";
import { findMatch } from "./matching.js";
import type { Sample } from "./sample.js";
import { spacingsOf } from "./spacings.js";

interface Trial {
  theta: Theta;
  /** NaN if this shape has no maximum. */
  value: number;
}

/** The best location and scale for one shape. */
function bestAt(sample: Sample<FormFamily>, shape: number, near?: Theta): Trial {
  const { form, anchored } = sample.family;
  const [location, scale] = feasibleStart(sample, shape, anchored ? 0 : null, near);
  const reach = anchored ? 0 : Number.POSITIVE_INFINITY;
  const box = { lower: [-reach, 0], upper: [reach, Number.POSITIVE_INFINITY] };
  const { point, value, converged } = maximise(spacingsOf(form, shape, sample.z), [-location / scale, 1 / scale], box);
  if (!converged && near) return bestAt(sample, shape);
  return { theta: [0 - point[0] / point[1], 1 / point[1], shape], value: converged ? value : Number.NaN };
}

/** A walk over the shapes stops when the logarithm of the product has fallen this far below its best. */
const FALL = 4;

/** Trials in order of shape, both ways from a first guess. */
function walk(sample: Sample<FormFamily>): Trial[] {
  const { family, z } = sample;
  const { unit, search } = family.form.shapes;
  const guess = findMatch(family, sampleLMoments(z), L_MEASURES)?.[2] ?? (family.anchored ? unit : 0);
  let first = bestAt(sample, guess);
  if (Number.isNaN(first.value) && !family.anchored) first = bestAt(sample, 0);
  const stepFrom = (shape: number, step: number): number =>
    family.anchored ? shape * Math.exp(step) : unit * Math.sinh(Math.asinh(shape / unit) + step);
  const [down, up] = [-1, 1].map((direction) => {
    const trials = [first];
    // Steps of a quarter of a unit resolve a peak. Three cuts by a third are enough to find where the maxima end.
    for (let step = 0.25, last = first, best = first.value; last.value > best - FALL && step > 0.01; ) {
      const shape = stepFrom(last.theta[2], direction * step);
      const next = isInside(shape, search) ? bestAt(sample, shape, last.theta) : null;
      if (next && !Number.isNaN(next.value)) {
        trials.push(next);
        last = next;
        best = Math.max(best, next.value);
      } else if (last.value < best) break;
      // Still rising where the maxima run out: a peak may lie just short of that.
      else step /= 3;
    }
    return trials.slice(1);
  });
  return [...down.reverse(), first, ...up];
}

function highestPeak(sample: Sample<FormFamily>): Trial | undefined {
  const trials = walk(sample);
  const peaks = trials.flatMap(({ theta, value }, i) => {
    if (!(value >= trials[i - 1]?.value && value >= trials[i + 1]?.value)) return [];
    const [from, to] = [trials[i - 1].theta[2], trials[i + 1].theta[2]];
    const { x } = minimiseBetween((shape) => -bestAt(sample, shape, theta).value, from, to, 1e-7 * (to - from));
    return [bestAt(sample, x, theta)];
  });
  return peaks.filter(({ value }) => !Number.isNaN(value)).sort((a, b) => b.value - a.value)[0];
}

function estimate(sample: Sample<FormFamily>): Theta {
  const { family, z } = sample;
  refuseZeroAtBound(sample);
  const best = hasFreeShape(family) ? highestPeak(sample) : bestAt(sample, family.shapeRange[0]);
  if (family.beyondZeroShape && best && !isInside(best.theta[2], family.shapeRange)) {
    throw new NoSolution(family.beyondZeroShape);
  }
  if (best && !Number.isNaN(best.value)) return best.theta;
  throw new NoSolution(
    z[0] === z[1] || z[z.length - 2] === z[z.length - 1]
      ? message("no-maximum/tied-spacing")
      : message("no-maximum/spacings"),
  );
}

export const mps = forForms({
  name: "mps",
  aliases: ["spacings"],
  label: message("method/mps"),
  estimate,
  // Where the likelihood is regular, the two estimators have the same limiting distribution.
  errors: ({ form, startsAtLocation }, shape) =>
    !startsAtLocation && isInside(shape, form.shapes.regular) ? "information" : null,
});
