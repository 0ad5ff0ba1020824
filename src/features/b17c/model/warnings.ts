import type { Model } from "../../../distributions/model.js";
import { lengthWarnings, supportWarnings } from "../../../inference/warnings.js";
import { periods as listPeriods } from "../../../messages/en/grammar.js";
import type { Notice } from "../../../messages/notice.js";
import { LIBRARY_VOICE } from "../../../messages/voice.js";
import { clamp } from "../../../numeric/elementary.js";
import { sortedCopy } from "../../../numeric/order.js";
import type { B17cResult } from "../result.js";
import { LOWEST_SKEW } from "./ema.js";

/** Bulletin 17C's own least length of record, and the gap between skews at which it asks for a closer look. */
const SHORTEST_RECORD = 10;
const WIDE_SKEW_GAP = 0.5;

/** What `fit` would say too. An interval is out of range only if even its end nearest the middle is. */
function usualWarnings({ record, years, quantiles }: B17cResult, model: Model): Notice[] {
  const middle = 10 ** model.theta[0];
  const kept = years.filter(({ kind }) => kind !== "low-outlier");
  const nearest = kept.map(({ lower, upper }) => clamp(middle, lower, upper ?? Number.POSITIVE_INFINITY));
  const periods = quantiles.map(({ returnPeriod }) => returnPeriod);
  return [
    ...lengthWarnings(record.n, record.n, []),
    ...lengthWarnings(years.length, years.length, periods).filter(({ code }) => code === "extrapolation"),
    ...supportWarnings(model, sortedCopy(nearest)),
  ];
}

export function b17cWarnings(result: B17cResult, model: Model): Notice[] {
  const { record, parameters, skew, lowOutliers, quantiles, confidence } = result;
  const warnings = usualWarnings(result, model);
  const warn = (code: string, message: string | null | undefined | false): void => {
    if (message) warnings.push({ code, message });
  };
  warn(
    "too-short-for-17c",
    record.n < SHORTEST_RECORD && `Bulletin 17C asks for ${SHORTEST_RECORD} gauged years or more.`,
  );
  warn(
    "extracted-peaks",
    record.extraction &&
      "The peaks were drawn from a series. Bulletin 17C means instantaneous peaks, which exceed daily means.",
  );
  warn(
    "implausible-shape",
    [model.family.doubt?.(model.theta, "max")].map((doubt) => doubt && LIBRARY_VOICE.say(doubt))[0],
  );
  warn(
    "skew-at-limit",
    skew.option !== "regional" &&
      Math.min(skew.station, parameters.skewlog10) <= LOWEST_SKEW &&
      `The station skew was held at its floor of ${LOWEST_SKEW}. Look for low outliers, or use a regional skew.`,
  );
  warn(
    "skews-differ",
    skew.regional !== null &&
      Math.abs(skew.station - skew.regional) > WIDE_SKEW_GAP &&
      `The station skew, ${skew.station.toFixed(2)}, is far from the regional one. Check that the region suits this basin.`,
  );
  warn(
    "regional-skew-exact",
    confidence &&
      skew.regionalMse === 0 &&
      "The limits take the regional skew as exact, and so are too narrow. Give its error with --regional-skew-mse.",
  );
  const low = quantiles.filter(({ value }) => value < (lowOutliers.threshold ?? 0));
  warn(
    "below-low-outlier-threshold",
    low.length > 0 &&
      `The curve is not fitted to flows below the low-outlier threshold: do not rely on ${listPeriods(low.map(({ returnPeriod }) => returnPeriod))}.`,
  );
  return warnings;
}
