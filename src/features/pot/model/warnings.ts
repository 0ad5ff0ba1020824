// Reasons to distrust a fit of peaks.

import { lengthWarnings, supportWarnings } from "../../../inference/warnings.js";
import { type Notice, notice, noticeOf } from "../../../messages/notice.js";
import { sortedCopy } from "../../../numeric/order.js";
import type { PotResult } from "../result.js";
import type { AnnualAnalysis } from "./annual.js";
import type { PeakFit } from "./methods.js";

/** Two fits of one record should agree. Only where neither value lies within the other's limits is that news. */
function disagreement({ quantiles, annualMaxima }: PotResult): Notice[] {
  const returnPeriods = quantiles
    .filter((own) => {
      const other = annualMaxima?.quantiles.find(({ returnPeriod }) => returnPeriod === own.returnPeriod);
      const [low, high] = other && other.value > own.value ? [own, other] : [other, own];
      return low?.upper != null && high.lower !== null && high.value > low.upper && low.value < high.lower;
    })
    .map(({ returnPeriod }) => returnPeriod);
  return returnPeriods.length > 0 ? [notice("annual-maxima-disagree", { returnPeriods })] : [];
}

export function potWarnings(result: PotResult, { model }: PeakFit, annual: AnnualAnalysis | null): Notice[] {
  const { tests, peaks, quantiles, record } = result;
  const doubt = model.family.doubt?.(model.theta, "max");
  const periods = quantiles.map(({ returnPeriod }) => returnPeriod);
  const years = Number(record.years.toPrecision(record.years < 10 ? 2 : 3));
  return [
    ...(annual?.analysis.result.warnings.filter(({ code }) => code === "trend") ?? []),
    ...(tests.poisson.verdict === "high" ? [notice("clustered-peaks")] : []),
    ...(tests.independence.verdict === "high" ? [notice("dependent-peaks")] : []),
    ...lengthWarnings(peaks.length, years, periods),
    ...supportWarnings(model, sortedCopy(peaks.map(({ value }) => value))),
    ...(doubt ? [noticeOf(doubt)] : []),
    ...disagreement(result),
  ];
}
