// The peaks of a table of flow intervals, checked for contradictions.

import { usageError } from "../../messages/errors.js";
import { fileError } from "../errors.js";
import { recordOf } from "../summary.js";
import type { FlowInterval, IntervalRecord } from "./interval-record.js";
import type { Peak, Peaks } from "./peak.js";
import { OPEN } from "./years.js";

function peakOfInterval(interval: FlowInterval, source: string): Peak {
  const { year, lower, upper, thresholdLower, thresholdUpper, historic, line = null } = interval ?? {};
  if (!Number.isInteger(year)) throw fileError(source, line, "bad-date/interval", { text: String(year) });
  const flow = { lower, upper: upper === null ? OPEN : upper };
  const perception = { lower: thresholdLower ?? 0, upper: thresholdUpper ?? OPEN };
  for (const range of [flow, perception]) {
    const numeric = typeof range.lower === "number" && typeof range.upper === "number";
    if (numeric && range.lower >= 0 && range.lower <= range.upper && flow.lower < OPEN) continue;
    throw fileError(source, line, "bad-interval/reversed", { year, isFlow: range === flow, ...range });
  }
  const closed = flow.lower > 0 || flow.upper === 0;
  if (closed && (flow.upper < perception.lower || (flow.upper < OPEN && flow.lower > perception.upper))) {
    throw fileError(source, line, "bad-interval/unmeasurable", { year, ...perception });
  }
  const stated = thresholdLower !== undefined || Number.isFinite(perception.upper);
  return { year, flow, perception: stated ? perception : null, role: historic ? "historic" : "systematic" };
}

export function fromIntervals(table: IntervalRecord): Peaks {
  const { intervals, name = null, source = null, unit = null, notes = [], warnings = [] } = table;
  if (!Array.isArray(intervals)) throw usageError("invalid-input/intervals");
  const seen = new Set<number | null>();
  const peaks = intervals.map((interval) => {
    const peak = peakOfInterval(interval, source ?? "input");
    if (seen.has(peak.year)) {
      throw fileError(source ?? "input", interval.line ?? null, "duplicate-year/interval", { year: interval.year });
    }
    seen.add(peak.year);
    return peak;
  });
  // Far from any other year, a historic peak cannot have had the threshold of a gauge.
  for (const peak of peaks) {
    const alone = ![-1, 1].some((step) => seen.has((peak.year ?? 0) + step));
    if (alone && peak.role === "historic" && peak.perception?.lower === 0) peak.perception = null;
  }
  const record = { ...recordOf([]), name, source, unit, notes, warnings };
  return { record, peaks, marksHistoric: intervals.some(({ historic }) => historic) };
}
