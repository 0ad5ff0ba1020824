// Direct moments: the mean, s and, for log-Pearson III, Cs of x itself are those of the distribution.

import { hasFreeShape } from "../distributions/family.js";
import { message } from "../messages/message.js";
import {
  type RawMoments,
  rawMoments,
  secondDifference,
  solveForBeta,
  thirdDifference,
  withMeanAndVariance,
} from "./direct-moments-equations.js";
import { forForms } from "./estimator.js";

function matchSkew({ variation, skew }: RawMoments): number {
  const v = variation ** 2;
  const third = Math.log1p((v * (skew * variation - v * (3 + v))) / (1 + v) ** 3);
  return solveForBeta((beta) => thirdDifference(beta) / secondDifference(beta), third / Math.log1p(v), 3);
}

export const directMoments = forForms({
  name: "direct-moments",
  aliases: ["momentos-directos"],
  label: message("method/direct-moments"),
  applies: ({ name }) => name === "lognormal" || name === "logpearson3",
  estimate(sample) {
    const moments = rawMoments(sample);
    return withMeanAndVariance(sample.family, moments, hasFreeShape(sample.family) ? matchSkew(moments) : 0);
  },
});
