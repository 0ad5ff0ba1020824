// The methods that see one station at a time. The first is the baseline.
import { compare, estimate, fit, HydrofreqError } from "../../dist/index.js";
import { RETURN_PERIODS as returnPeriods } from "./scoring.js";

/** `fitOf` gives a result for some values, and `field` names the design value among its quantiles' fields. */
const atSite =
  (fitOf, field = "value") =>
  (stations) =>
    stations.map(({ fitted }) => {
      try {
        const { quantiles, confidence } = fitOf(fitted.map(({ value }) => value));
        return {
          values: quantiles.map((quantile) => quantile[field]),
          upper: confidence ? quantiles.at(-1).upper : undefined,
        };
      } catch (error) {
        if (error instanceof HydrofreqError) return null;
        throw error;
      }
    });

const by = (options, field) => atSite((values) => fit(values, { returnPeriods, ...options }), field);
const ci = "none";

export const methods = {
  "GEV by L-moments (the default)": by({}),
  "GEV by maximum likelihood": by({ method: "mle", ci }),
  "Gumbel by moments": by({ distribution: "gumbel", method: "moments", ci }),
  "lognormal by maximum likelihood": by({ distribution: "lognormal", method: "mle", ci }),
  "log-Pearson III by moments": by({ distribution: "logpearson3", method: "moments", ci }),
  "least standard error of fit (`--best`)": atSite((values) => compare(values, { returnPeriods }).fits[0]),
  "GEV by Bayes, mode": atSite((values) => {
    // The mode alone needs no integration.
    const { location, scale, shape } = estimate(values, { method: "bayes" }).parameters;
    const quantile = (period) => location + (scale * (1 - (-Math.log1p(-1 / period)) ** shape)) / shape;
    return { quantiles: returnPeriods.map((period) => ({ value: quantile(period) })) };
  }),
  "GEV by Bayes, predictive": by({ method: "bayes" }, "predictive"),
};
