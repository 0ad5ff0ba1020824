// The peaks of a table of flow intervals, checked for contradictions.

import { type HydrofreqError, untranslatedUsageError } from "../../../messages/errors.js";
import type { FlowInterval, IntervalRecord } from "../../../records/interval-table.js";
import { recordOf } from "../../../records/summary.js";
import { OPEN, type Peak, type Peaks, refusal } from "./peak.js";

function peakOfInterval(interval: FlowInterval, source: string | null): Peak {
  const { year, lower, upper, thresholdLower, thresholdUpper, historic, line = null } = interval ?? {};
  const refuse = (cause: string): HydrofreqError => refusal("bad-interval", source, line, `In ${year}, ${cause}`);
  if (!Number.isInteger(year)) throw refusal("bad-date", source, line, `${String(year)} is not a year.`);
  const flow = { lower, upper: upper === null ? OPEN : upper };
  const perception = { lower: thresholdLower ?? 0, upper: thresholdUpper ?? OPEN };
  for (const [name, range] of Object.entries({ flow, threshold: perception })) {
    const numeric = typeof range.lower === "number" && typeof range.upper === "number";
    if (numeric && range.lower >= 0 && range.lower <= range.upper && flow.lower < OPEN) continue;
    throw refuse(
      `the ${name} runs from ${range.lower} to ${range.upper}. Give a lower end of 0 or more, and an upper end no smaller.`,
    );
  }
  const closed = flow.lower > 0 || flow.upper === 0;
  if (closed && (flow.upper < perception.lower || (flow.upper < OPEN && flow.lower > perception.upper))) {
    throw refuse(
      `the peak lies outside the range that could be measured, ${perception.lower} to ${perception.upper}. Correct the flow or the threshold.`,
    );
  }
  const stated = thresholdLower !== undefined || Number.isFinite(perception.upper);
  return { year, flow, perception: stated ? perception : null, standing: historic ? "historic" : "systematic" };
}

export function fromIntervals(table: IntervalRecord): Peaks {
  const { intervals, name = null, source = null, unit = null, notes = [], warnings = [] } = table;
  if (!Array.isArray(intervals)) throw untranslatedUsageError("Give the intervals as a list.", "invalid-input");
  const seen = new Set<number | null>();
  const peaks = intervals.map((interval) => {
    const peak = peakOfInterval(interval, source);
    if (seen.has(peak.year)) {
      throw refusal("duplicate-year", source, interval.line ?? null, `${peak.year} has two rows. Remove one of them.`);
    }
    seen.add(peak.year);
    return peak;
  });
  // Far from any other year, a historic peak cannot have had the threshold of a gauge.
  for (const peak of peaks) {
    const alone = ![-1, 1].some((step) => seen.has((peak.year ?? 0) + step));
    if (alone && peak.standing === "historic" && peak.perception?.lower === 0) peak.perception = null;
  }
  const record = { ...recordOf([]), name, source, unit, notes, warnings };
  return { record, peaks, marksHistoric: intervals.some(({ historic }) => historic) };
}
