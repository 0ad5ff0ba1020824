// Bayesian inference, as a method that can be named. Its work is in inference/bayes/, which an ordinary fit never loads.

import { type Family, type FormFamily, hasForm, hasFreeShape } from "../distributions/family.js";
import { pearsonForm } from "../distributions/pearson3.js";
import { message } from "../messages/message.js";
import { intersect, type Range } from "../numeric/grid.js";
import type { Method } from "./estimator.js";

/** The gamma's shape is its coefficient of variation, which is a scale and is given the prior of one. */
export function takesShapePrior(family: Family): family is FormFamily {
  return hasForm(family) && hasFreeShape(family) && !family.anchored;
}

/** Where a normal or flat prior is cut: |skew| < 2 or |k| < 1, within the family's own shapes. */
export function priorRange({ form, shapeRange }: FormFamily): Range {
  return intersect(shapeRange, form === pearsonForm ? [-2, 2] : [-1, 1]);
}

export const bayes: Method = {
  name: "bayes",
  aliases: ["bayesian", "gmle"],
  label: message("method/bayes"),
  applies: hasForm,
};
