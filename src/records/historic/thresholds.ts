// Perception thresholds: they turn peaks into the years of the analysis, and fill the years that have no peak.

import { dataError, type HydrofreqError } from "../../messages/errors.js";
import { type Notice, notice } from "../../messages/notice.js";
import type { PerceptionThreshold } from "./options.js";
import { byYear, isCounted, type Peak, type Peaks } from "./peak.js";
import { tooQuiet } from "./threshold-check.js";
import { type FloodYear, groupRuns, isExact, isNextYear, isWithin, OPEN, type Range, yearsOf } from "./years.js";

/** A gauge that reported only "less than" or "greater than" could not measure beyond that flow. */
function gaugedPerception(flow: Range): Range {
  if (flow.lower === 0) return { lower: flow.upper, upper: OPEN };
  return { lower: 0, upper: flow.upper === OPEN ? flow.lower : OPEN };
}

const below = (year: number | null, { lower }: PerceptionThreshold): Peak => ({
  year,
  flow: { lower: 0, upper: lower },
  perception: { lower, upper: OPEN },
  role: "systematic",
});

/** One period's peaks, with the threshold applied to all but those that were gauged or state their own. */
function applyToPeaks(peaks: readonly Peak[], threshold: PerceptionThreshold, makesHistoric: boolean): Peak[] {
  const { lower } = threshold;
  const perception = { lower, upper: OPEN };
  return groupRuns(peaks, isNextYear).flatMap((run) => {
    // A peak under the threshold shows that a gauge was running.
    const gauged = run.some(({ flow, role }) => role === "systematic" && flow.upper < lower);
    return run.map((peak): Peak => {
      const { year, flow, role } = peak;
      if (peak.perception || role === "excluded" || (role === "systematic" && gauged)) return peak;
      if (role === "opportunistic" && flow.lower < lower) return below(year, threshold);
      if (flow.lower === 0 && flow.upper > 0) return peak;
      if (flow.upper < lower) throw dataError("peak-below-threshold", { ...threshold, year, flow: flow.upper });
      return { ...peak, perception, role: role !== "systematic" || makesHistoric ? "historic" : role };
    });
  });
}

const needsThreshold = ({ role, perception, flow }: Peak): boolean =>
  role === "historic" && !perception && (flow.lower > 0 || flow.upper === 0);

/** Suggests a threshold for each stretch of unknown years that holds historic peaks: its years, and its smallest peak. */
function missingThresholds(peaks: readonly Peak[]): HydrofreqError {
  const runs = groupRuns(peaks.filter(isCounted), (before, peak) => needsThreshold(before) === needsThreshold(peak));
  const years = runs.map(yearsOf);
  const suggested = runs.flatMap((run, i) => {
    if (!needsThreshold(run[0])) return [];
    const from = i > 0 ? years[i - 1][years[i - 1].length - 1] + 1 : years[i][0];
    const to = i + 1 < runs.length ? years[i + 1][0] - 1 : years[i][run.length - 1];
    return { from, to, lower: run.reduce((least, { flow }) => Math.min(least, flow.lower), OPEN) };
  });
  return dataError("threshold-needed", { years: yearsOf(peaks.filter(needsThreshold)), suggested });
}

function unknownYears(years: readonly FloodYear[]): Notice[] {
  const ends = groupRuns(years, isNextYear).map((run) => [run[0].year ?? 0, run.at(-1)?.year ?? 0]);
  const gaps = ends.slice(1).map(([start], i) => [ends[i][1] + 1, start - 1]);
  if (gaps.length === 0) return [];
  const count = gaps.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  return [
    notice("unknown-years", { count, spans: gaps.map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`)) }),
  ];
}

export function applyThresholds(
  { peaks: given, record, marksHistoric }: Peaks,
  thresholds: readonly PerceptionThreshold[],
): { years: FloodYear[]; notes: Notice[]; warnings: Notice[] } {
  const notes: Notice[] = [];
  const warnings: Notice[] = [];
  const exact = given.filter(({ flow, role }) => isExact(flow) && role !== "excluded");
  const known = new Map(given.map((peak) => [peak.year, peak]));
  let filled = 0;
  for (const threshold of thresholds) {
    const { from, to, lower } = threshold;
    const own = given.filter((peak) => isWithin(peak, threshold));
    // A threshold below the median is the base of a gauge, and the peaks above it are systematic.
    const aboveMedian = 2 * exact.filter(({ flow }) => flow.lower < lower).length > exact.length;
    const applied = applyToPeaks(own, threshold, !marksHistoric && aboveMedian);
    const historic = applied.filter(({ role }, i) => role === "historic" && own[i].role !== "historic");
    if (historic.length > 0) notes.push(notice("peaks-made-historic", { from, to, years: yearsOf(historic) }));
    if (own.length > to - from && applied.every((peak, i) => peak === own[i])) {
      warnings.push(notice("threshold-unused", { from, to }));
    }
    for (let year = from; year <= to; year++) known.set(year, below(year, threshold));
    for (const peak of applied) known.set(peak.year, peak);
    filled += to - from + 1 - own.length;
  }
  const peaks = thresholds.length > 0 ? [...known.values()].sort(byYear) : given;
  if (peaks.some(needsThreshold)) throw missingThresholds(peaks);
  const noted = (wanted: string): boolean => filled > 0 && record.notes.some(({ code }) => code === wanted);
  if (noted("missing-values")) warnings.push(notice("blank-years-censored"));
  if (noted("rows-excluded")) warnings.push(notice("blank-years-censored/rows"));
  const years = peaks.filter(isCounted).map(({ year, flow, perception, role }) => ({
    year,
    flow,
    perception: perception ?? gaugedPerception(flow),
    historic: role === "historic",
  }));
  warnings.push(...thresholds.flatMap((threshold) => tooQuiet(years, threshold)));
  return { years, notes: [...notes, ...unknownYears(years)], warnings };
}
