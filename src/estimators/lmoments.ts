// The method of L-moments: l1, l2 and t3 of the sample are λ1, λ2 and τ3 of the distribution.

import { message } from "../messages/message.js";
import { sampleLMoments } from "../sample/l-moments.js";
import { forForms } from "./estimator.js";
import { hasVariance, type Measures, match } from "./matching.js";

export const L_MEASURES: Measures = {
  asymmetry: message("asymmetry/l-skewness"),
  order: 1,
  ofForm: (form, shape) => form.lMoments(shape),
  shapeOf: (form, lSkew) => form.shapeOfLSkew?.(lSkew),
};

export const lmoments = forForms({
  name: "lmoments",
  aliases: ["pwm", "lmom"],
  label: message("method/lmoments"),
  estimate: ({ family, z }) => match(family, sampleLMoments(z), L_MEASURES),
  errors: ({ form }, shape) => (hasVariance(form, shape, 1) ? (p) => [1, 2 * p - 1, 1 - 6 * p * (1 - p)] : null),
});
