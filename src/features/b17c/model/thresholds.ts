// Perception thresholds: they turn peaks into the years of the analysis, and fill the years that have no peak.

import { HydrofreqError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import { list, plural } from "../../../records/messages.js";
import type { PerceptionThreshold } from "../options.js";
import { OPEN, type Peak, type Peaks, yearList } from "./peak.js";
import { tooQuiet } from "./threshold-check.js";
import { type FloodYear, isExact, type Range } from "./years.js";

/** Neighbours in a list, grouped for as long as each `follows` the one before. */
export function runsOf<T>(items: readonly T[], follows: (before: T, item: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const [i, item] of items.entries()) {
    if (i > 0 && follows(items[i - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}

export const isNextYear = (before: { year: number | null }, { year }: { year: number | null }): boolean =>
  year === null || year - 1 === before.year;

/** A gauge that reported only "less than" or "greater than" could not measure beyond that flow. */
function gaugedPerception(flow: Range): Range {
  if (flow.lower === 0) return { lower: flow.upper, upper: OPEN };
  return { lower: 0, upper: flow.upper === OPEN ? flow.lower : OPEN };
}

const below = (year: number | null, { lower }: PerceptionThreshold): Peak => ({
  year,
  flow: { lower: 0, upper: lower },
  perception: { lower, upper: OPEN },
  standing: "systematic",
});

/** One period's peaks, with the threshold applied to all but those that were gauged or state their own. */
function applyToPeaks(peaks: readonly Peak[], threshold: PerceptionThreshold, makesHistoric: boolean): Peak[] {
  const { from, to, lower } = threshold;
  const perception = { lower, upper: OPEN };
  return runsOf(peaks, isNextYear).flatMap((run) => {
    // A peak under the threshold shows that a gauge was running.
    const gauged = run.some(({ flow, standing }) => standing === "systematic" && flow.upper < lower);
    return run.map((peak): Peak => {
      const { year, flow, standing } = peak;
      if (peak.perception || standing === "excluded" || (standing === "systematic" && gauged)) return peak;
      if (standing === "opportunistic" && flow.lower < lower) return below(year, threshold);
      if (flow.lower === 0 && flow.upper > 0) return peak;
      if (flow.upper < lower) {
        throw new HydrofreqError(
          "peak-below-threshold",
          `The historic peak of ${year}, ${flow.upper}, is below the threshold of its period, ${lower}. Lower it (--threshold ${from}-${to}:${flow.upper}) or split the period.`,
        );
      }
      return { ...peak, perception, standing: standing !== "systematic" || makesHistoric ? "historic" : standing };
    });
  });
}

const needsThreshold = ({ standing, perception, flow }: Peak): boolean =>
  standing === "historic" && !perception && (flow.lower > 0 || flow.upper === 0);

/** Suggests a flag for each stretch of unknown years that holds historic peaks: its years, and its smallest peak. */
function missingThresholds(peaks: readonly Peak[]): HydrofreqError {
  const known = peaks.filter(({ standing }) => standing !== "opportunistic" && standing !== "excluded");
  const runs = runsOf(known, (before, peak) => needsThreshold(before) === needsThreshold(peak));
  const flags = runs.flatMap((run, i) => {
    if (!needsThreshold(run[0])) return [];
    const from = i > 0 ? (runs[i - 1].at(-1)?.year ?? 0) + 1 : run[0].year;
    const to = i + 1 < runs.length ? (runs[i + 1][0].year ?? 0) - 1 : run.at(-1)?.year;
    return `--threshold ${from}-${to}:${run.reduce((least, { flow }) => Math.min(least, flow.lower), OPEN)}`;
  });
  const bare = peaks.filter(needsThreshold);
  return new HydrofreqError(
    "threshold-needed",
    `No perception threshold covers the historic ${bare.length > 1 ? "peaks" : "peak"} of ${yearList(bare)}. ` +
      `Say in which years a flood of what size would have been recorded, such as ${flags.slice(0, 20).join(" ")}, ` +
      "but start the period when such records began, which is usually earlier than the first flood. " +
      "To do without historic peaks, add --ignore-historic.",
  );
}

function unknownYears(years: readonly FloodYear[]): Notice[] {
  const ends = runsOf(years, isNextYear).map((run) => [run[0].year ?? 0, run.at(-1)?.year ?? 0]);
  const gaps = ends.slice(1).map(([start], i) => [ends[i][1] + 1, start - 1]);
  if (gaps.length === 0) return [];
  const count = gaps.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  const spans = list(gaps.map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`)));
  const message = `Not counted, for want of a peak or a --threshold: ${plural(count, "year")} (${spans}).`;
  return [{ code: "unknown-years", message }];
}

export function applyThresholds(
  { peaks: given, record, marksHistoric }: Peaks,
  thresholds: readonly PerceptionThreshold[],
): { years: FloodYear[]; notes: Notice[]; warnings: Notice[] } {
  const notes: Notice[] = [];
  const warnings: Notice[] = [];
  const exact = given.filter(({ flow }) => isExact(flow));
  const byYear = new Map(given.map((peak) => [peak.year, peak]));
  let filled = 0;
  for (const threshold of thresholds) {
    const { from, to, lower } = threshold;
    const own = given.filter(({ year }) => year !== null && year >= from && year <= to);
    // A threshold below the median is the base of a gauge, and the peaks above it are systematic.
    const aboveMedian = 2 * exact.filter(({ flow }) => flow.lower < lower).length > exact.length;
    const applied = applyToPeaks(own, threshold, !marksHistoric && aboveMedian);
    const historic = applied.filter(({ standing }, i) => standing === "historic" && own[i].standing !== "historic");
    if (historic.length > 0) {
      const message = `Taken as historic, being known under the threshold for ${from}–${to}: ${yearList(historic)}.`;
      notes.push({ code: "peaks-made-historic", message });
    }
    if (own.length > to - from && applied.every((peak, i) => peak === own[i])) {
      const message = `The threshold for ${from}–${to} changes nothing: each of those years is gauged or has its own.`;
      warnings.push({ code: "threshold-unused", message });
    }
    for (let year = from; year <= to; year++) byYear.set(year, below(year, threshold));
    for (const peak of applied) byYear.set(peak.year, peak);
    filled += to - from + 1 - own.length;
  }
  const peaks = thresholds.length > 0 ? [...byYear.values()].sort((a, b) => (a.year ?? 0) - (b.year ?? 0)) : given;
  if (peaks.some(needsThreshold)) throw missingThresholds(peaks);
  if (filled > 0 && record.notes.some(({ code }) => code === "missing-values")) {
    const message =
      "The file lists years without a flow. Those in a --threshold period count as below it: if one had a flood above it, add --historic YEAR:FLOW-inf.";
    warnings.push({ code: "blank-years-censored", message });
  }
  const years = peaks
    .filter(({ standing }) => standing === "systematic" || standing === "historic")
    .map(({ year, flow, perception, standing }) => ({
      year,
      flow,
      perception: perception ?? gaugedPerception(flow),
      historic: standing === "historic",
    }));
  warnings.push(...thresholds.flatMap((threshold) => tooQuiet(years, threshold)));
  return { years, notes: [...notes, ...unknownYears(years)], warnings };
}
