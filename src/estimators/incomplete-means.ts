// Houghton's incomplete means: the mean, the mean of the values above it and, for a third parameter, the mean of the
// values above that. Each equals the mean of the distribution over the same top fraction.

import { hasFreeShape } from "../distributions/family.js";
import type { Form } from "../distributions/form.js";
import { message } from "../messages/message.js";
import { clamp } from "../numeric/elementary.js";
import { mean } from "../sample/moments.js";
import type { Summary } from "../sample/summary.js";
import { forForms, NoSolution, type Weights } from "./estimator.js";
import { hasVariance, match } from "./matching.js";

/** A standardised value this near a mean is equal to it, and so not above it. */
const ROUNDING = 1e-12;

function summarise([all, upper, top = upper]: readonly number[]): Summary {
  return { centre: all, spread: upper - all, asymmetry: (top - upper) / (upper - all) };
}

/** The mean of the standard form above its quantile at p. */
function meanAbove(form: Form, shape: number, p: number): number {
  return (form.lMoments(shape).centre - (p > 0 ? form.partialMean(p, shape) : 0)) / (1 - p);
}

/** Each mean weighs the probabilities above its own cut equally. */
function weights(form: Form, shape: number): Weights {
  const { cdf } = form.at(shape);
  const first = cdf(meanAbove(form, shape, 0));
  const cuts = [first, cdf(meanAbove(form, shape, first))];
  return (p, _z, width) => [1, ...cuts.map((cut) => clamp(0.5 + (p - cut) / width, 0, 1))];
}

export const incompleteMeans = forForms({
  name: "incomplete-means",
  aliases: ["medias-incompletas"],
  label: message("method/incomplete-means"),
  applies: ({ name }) => name === "gumbel" || name === "gev",
  estimate({ family, z, mirrored }) {
    const means = [mean(z)];
    const cuts = [0];
    for (let j = 0; j < (hasFreeShape(family) ? 2 : 1); j++) {
      const first = z.findIndex((value) => value > means[j] + ROUNDING);
      if (first < 0) {
        throw new NoSolution(message("no-solution/third-mean", { minima: mirrored }));
      }
      means.push(mean(z.subarray(first)));
      cuts.push(first / z.length);
    }
    return match(family, summarise(means), {
      asymmetry: message("asymmetry/incomplete-means"),
      order: 1,
      ofForm: (form, shape) => summarise(cuts.map((p) => meanAbove(form, shape, p))),
    });
  },
  errors: ({ form }, shape) => (hasVariance(form, shape, 1) ? weights(form, shape) : null),
});
