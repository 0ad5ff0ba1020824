// Jenkinson's method of sextiles: the six sextile means of the sample and of the distribution have the same mean,
// the same standard deviation and the same ratio (w2 − w1)/(w6 − w5).

import type { Form } from "../distributions/form.js";
import { message } from "../messages/message.js";
import { clamp } from "../numeric/elementary.js";
import { mean } from "../sample/moments.js";
import { sextileMeans, summariseSextiles } from "../sample/sextiles.js";
import { forForms, type Weights } from "./estimator.js";
import { hasVariance, type Measures, match } from "./matching.js";

function formSextiles(form: Form, shape: number): number[] {
  const partial = [0, ...[1, 2, 3, 4, 5].map((j) => form.partialMean(j / 6, shape)), form.lMoments(shape).centre];
  return partial.slice(1).map((upTo, j) => 6 * (upTo - partial[j]));
}

const MEASURES: Measures = {
  asymmetry: message("asymmetry/sextiles"),
  order: 1,
  ofForm: (form, shape) => summariseSextiles(formSextiles(form, shape)),
};

/** Each statistic's derivatives in the six means, as step functions of p. */
function weights(form: Form, shape: number): Weights {
  const w = formSextiles(form, shape);
  const centre = mean(w);
  const low = 1 / (w[1] - w[0]);
  const high = 1 / (w[5] - w[4]);
  const steps = [w.map(() => 1), w.map((value) => value - centre), [low, -low, 0, 0, -high, high]];
  return (p, _z, width) => {
    const edge = clamp(Math.round(6 * p), 1, 5);
    const shareAbove = clamp(0.5 + (p - edge / 6) / width, 0, 1);
    return steps.map((step) => step[edge - 1] + shareAbove * (step[edge] - step[edge - 1]));
  };
}

export const sextiles = forForms({
  name: "sextiles",
  aliases: [],
  label: message("method/sextiles"),
  estimate({ family, z }) {
    const w = sextileMeans(z);
    // Sextiles of equal values may differ by rounding, which would pass for an extreme asymmetry.
    for (let j = 1; j < 6; j++) if (w[j] - w[j - 1] < 1e-14 * Math.abs(w[j])) w[j] = w[j - 1];
    return match(family, summariseSextiles(w), MEASURES);
  },
  errors: ({ form }, shape) => (hasVariance(form, shape, 1) ? weights(form, shape) : null),
});
