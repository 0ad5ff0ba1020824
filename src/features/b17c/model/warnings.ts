import type { Model } from "../../../distributions/model.js";
import { lengthWarnings, supportWarnings } from "../../../inference/warnings.js";
import { HydrofreqError } from "../../../messages/errors.js";
import { type Notice, notice, noticeOf } from "../../../messages/notice.js";
import { clamp } from "../../../numeric/elementary.js";
import { sortedCopy } from "../../../numeric/order.js";
import { hasPeakCodes } from "../../../records/historic/data.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { B17cResult } from "../result.js";
import { logQuantile } from "./limits.js";
import type { Bulletin17cFit } from "./procedure.js";
import { LOWEST_SKEW } from "./settings.js";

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
  const doubt = model.family.doubt?.(model.theta, "max");
  const atFloor = skew.option !== "regional" && Math.min(skew.station, parameters.skewlog10) <= LOWEST_SKEW;
  const differ = skew.regional !== null && Math.abs(skew.station - skew.regional) > WIDE_SKEW_GAP;
  const low = quantiles
    .filter(({ value }) => value < (lowOutliers.threshold ?? 0))
    .map(({ returnPeriod }) => returnPeriod);
  return [
    ...usualWarnings(result, model),
    record.n < SHORTEST_RECORD && notice("too-short-for-17c", { years: SHORTEST_RECORD }),
    record.extraction && notice("extracted-peaks"),
    doubt && noticeOf(doubt),
    atFloor && notice("skew-at-limit", { floor: LOWEST_SKEW }),
    differ && notice("skews-differ", { station: skew.station }),
    confidence && skew.regionalMse === 0 && notice("regional-skew-exact"),
    low.length > 0 && notice("below-low-outlier-threshold", { returnPeriods: low }),
  ].flatMap((warning) => warning || []);
}

/** In percent of the 100-year flood. A smaller difference from PeakFQ is lost in the rounding of a design value. */
const NOTICEABLE = 1;

/** For a fit weighted by `inv`: says so where the current PeakFQ would give another answer. */
export function weightingWarning({ final, weighted }: Bulletin17cFit): Notice | null {
  try {
    const percent = 100 * (10 ** (logQuantile(weighted("hwn"), 0.01) - logQuantile(final, 0.01)) - 1);
    return Math.abs(percent) >= NOTICEABLE ? notice("skew-weighting-matters", { percent }) : null;
  } catch (error) {
    // The other rule has no answer to compare, which is no fault of this fit.
    if (error instanceof HydrofreqError) return null;
    throw error;
  }
}

/** Says so if peaks are fitted that PeakFQ would leave out: those of a regulated or a changed basin. */
export function regulationNotes(record: AnnualRecord): Notice[] {
  const kept =
    hasPeakCodes(record) && record.observations.some(({ codes }) => codes.includes("6") || codes.includes("C"));
  return kept ? [notice("regulated-peaks-kept")] : [];
}
