// The method of L-moments: l1, l2 and t3 of the sample are λ1, λ2 and τ3 of the distribution. A family with more than
// one shape matches t4 and t5 as well.

import { type Family, type FormFamily, hasForm, type Theta } from "../distributions/family.js";
import { message } from "../messages/message.js";
import { type LRatios, sampleLMoments, sampleLRatios } from "../sample/l-moments.js";
import { type Estimator, NoSolution } from "./estimator.js";
import { hasVariance, type Measures, match } from "./matching.js";

export const L_MEASURES: Measures = {
  asymmetry: message("asymmetry/l-skewness"),
  order: 1,
  ofForm: (form, shape) => form.lMoments(shape),
  shapeOf: (form, lSkew) => form.shapeOfLSkew?.(lSkew),
};

/** The member of the family that has these L-moments. Throws `NoSolution` if none has. */
export function matchLRatios(family: Family, ratios: LRatios): Theta {
  const { l1: centre, l2: spread, t3: asymmetry } = ratios;
  const found =
    family.matchLMoments?.(ratios) ?? match(family as FormFamily, { centre, spread, asymmetry }, L_MEASURES);
  if ("key" in found) throw new NoSolution(found);
  return found;
}

export const lmoments: Estimator = {
  name: "lmoments",
  aliases: ["pwm", "lmom"],
  label: message("method/lmoments"),
  applies: (family) => hasForm(family) || family.matchLMoments !== undefined,
  estimate({ family, z }) {
    if (hasForm(family)) return match(family, sampleLMoments(z), L_MEASURES);
    const count = family.parameterNames.length;
    if (z.length <= count) throw new NoSolution(message("no-solution/few-for-parameters", { n: z.length, count }));
    return matchLRatios(family, sampleLRatios(z));
  },
  errors: ({ form }, shape) => (hasVariance(form, shape, 1) ? (p) => [1, 2 * p - 1, 1 - 6 * p * (1 - p)] : null),
};
