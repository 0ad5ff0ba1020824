// Rao's mixed moments: the mean and the variance of x, and the mean of ln x, are those of the distribution.

import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import { mean } from "../sample/moments.js";
import {
  firstDifference,
  rawMoments,
  secondDifference,
  solveForBeta,
  withMeanAndVariance,
} from "./direct-moments-equations.js";
import { forForms } from "./estimator.js";

/** A skew that owes more than this to the divisor of the variance gets a warning. */
const TOLERATED_SKEW = 0.5;

export const mixedMoments = forForms({
  name: "mixed-moments",
  aliases: ["mmix", "momentos-mezclados"],
  label: message("method/mixed-moments"),
  applies: ({ name }) => name === "logpearson3",
  estimate(sample, _settings, warnings) {
    const { family, z } = sample;
    const moments = rawMoments(sample);
    const { lnMean, lnUnit, variation } = moments;
    const wanted = Math.log1p(variation ** 2) / (lnMean - lnUnit * mean(z));
    const beta = solveForBeta((b) => secondDifference(b) / firstDifference(b), wanted, 2);
    // The ratio is about 2 (1 + 4β/3), and the divisor n − 1 raises it by 1/n: so g = 2β/σ rises by 1.5/(n σ).
    const bias = 1.5 / (z.length * variation);
    if (bias > TOLERATED_SKEW) {
      warnings.push(notice("biased-skew", { bias }));
    }
    return withMeanAndVariance(family, moments, beta);
  },
});
