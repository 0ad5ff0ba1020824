import { LOWEST_SKEW } from "../bulletin17c/ema.js";
import { logpearson3 } from "../distributions/logpearson3.js";
import type { Notice } from "../errors.js";
import { list } from "../records/messages.js";
import type { B17cResult } from "./b17c-result.js";

/** Bulletin 17C's own least length of record, and the gap between skews at which it asks for a closer look. */
const SHORTEST_RECORD = 10;
const WIDE_SKEW_GAP = 0.5;

/** Reasons to doubt a result that are particular to Bulletin 17C. */
export function b17cWarnings(result: B17cResult): Notice[] {
  const { record, parameters, skew, lowOutliers, quantiles, confidence } = result;
  const warnings: Notice[] = [];
  const warn = (code: string, message: string | null | undefined | false): void => {
    if (message) warnings.push({ code, message });
  };
  warn(
    "short-record",
    record.n < SHORTEST_RECORD &&
      `Bulletin 17C asks for ${SHORTEST_RECORD} gauged peaks or more, and there are ${record.n}.`,
  );
  warn(
    "extracted-peaks",
    record.extraction &&
      "The peaks were drawn from a series. Bulletin 17C means instantaneous peaks, which exceed daily means.",
  );
  warn("implausible-shape", logpearson3.doubt?.(Object.values(parameters), "max"));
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
      `The curve is not fitted to flows below the low-outlier threshold: do not rely on T = ${list(
        low.map(({ returnPeriod }) => String(returnPeriod)),
        4,
      )}.`,
  );
  return warnings;
}
