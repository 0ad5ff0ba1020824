// Campos Aranda's (2001, appendix 4) bootstrap across his six fits of the GEV.

import { gev } from "../../../distributions/gev.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import { findEstimator } from "../../../estimators/registry.js";
import { type Notice, notice } from "../../../messages/notice.js";
import { percentile } from "../../../numeric/order.js";
import { createRandom } from "../../../numeric/random.js";
import type { AnnualRecord } from "../../../records/record.js";
import { analyse } from "../../fit/fit.js";
import type { FitSettings } from "../../fit/options.js";
import type { Spread } from "../result.js";

const SPREAD_METHODS: readonly string[] = ["moments", "sextiles", "lmoments", "mle", "lsq", "lad"];

const SPREAD_REPLICATES = 1000;

/** The 2.5%, 50% and 97.5% points of the mean of values drawn with replacement from these. */
export function resampledMean(values: readonly number[], seed: number): Record<"lower" | "median" | "upper", number> {
  const random = createRandom(seed);
  const means = Float64Array.from({ length: SPREAD_REPLICATES }, () => {
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += values[Math.floor(random() * values.length)];
    return sum / values.length;
  });
  return { lower: percentile(means, 0.025), median: percentile(means, 0.5), upper: percentile(means, 0.975) };
}

/** `like` gives the return periods and the treatment of the record. Null, with a warning, unless two methods have a fit. */
export function spreadOf(record: AnnualRecord, like: FitSettings, seed: number, warnings: Notice[]): Spread | null {
  const fits = SPREAD_METHODS.flatMap((method) => {
    const settings = { ...like, family: gev, estimator: findEstimator(method), limits: null, goodness: null };
    return unlessRefused(() => analyse(record, settings).result) ?? [];
  });
  const methods = fits.map(({ method }) => method);
  const missing = SPREAD_METHODS.filter((method) => !methods.includes(method));
  if (missing.length > 0) warnings.push(notice("spread-incomplete", { missing, left: fits.length }));
  if (fits.length < 2) return null;
  const quantiles = like.returnPeriods.map((returnPeriod, j) => {
    const values = fits.map((fit) => fit.quantiles[j].value);
    return { returnPeriod, values, ...resampledMean(values, seed) };
  });
  return { methods, replicates: SPREAD_REPLICATES, seed, quantiles };
}
