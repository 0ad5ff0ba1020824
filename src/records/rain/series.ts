// From a series of rain readings to annual maximum depths. Which years count is decided as for any extraction.

import { notice } from "../../messages/notice.js";
import { isoDate, yearEnding } from "../calendar.js";
import { applyCodes } from "../codes.js";
import { distinctReadings } from "../daily.js";
import { fileError } from "../errors.js";
import { extractAnnual, extractionOf } from "../extract.js";
import { dailyYear } from "../extremes.js";
import { DEFAULT_COVERAGE, type ReadOptions } from "../options.js";
import type { Readings } from "../readings.js";
import type { DroppedYear, Observation } from "../record.js";
import { type Remarks, type Series, splitCodes } from "../series.js";
import type { Layout } from "../table/layout.js";
import { describeYears } from "../year-convention.js";
import { DAY, durationLabel, HOUR } from "./duration.js";
import { type MassCurve, massCurve, wettestWindow } from "./moving-sums.js";
import type { RainfallSettings } from "./options.js";
import { type DurationRecord, fallingDepths, type Rainfall, unitOfRain } from "./rainfall.js";

const USUAL_MINUTES = [5, 10, 15, 30, HOUR, 2 * HOUR, 6 * HOUR, 12 * HOUR, DAY];
const USUAL_DAYS = [1, 2, 3, 5];
/** The wettest places on earth are dry on more than this share of their days. */
const FEWEST_DRY = 0.05;

function durationsFor(step: number, asked: readonly number[] | undefined, source: string): number[] {
  const isWhole = (minutes: number): boolean => Math.round(60 * minutes) % Math.round(60 * step) === 0;
  const usual = step === DAY ? USUAL_DAYS.map((days) => days * DAY) : [step, ...USUAL_MINUTES].filter(isWhole);
  const odd = asked?.find((minutes) => minutes < step || !isWhole(minutes));
  if (odd !== undefined) {
    const labels = { duration: durationLabel(odd), step: durationLabel(step, true) };
    throw fileError(
      source,
      null,
      odd < step ? "duration-not-measured/shorter" : "duration-not-measured/fraction",
      labels,
    );
  }
  return [...new Set(asked ?? usual)].sort((a, b) => a - b);
}

function checkIsRain({ values, lines, label }: Series, { warnings }: Remarks): void {
  let [dry, wet] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] > 0) wet++;
    else if (values[row] === 0) dry++;
    else if (values[row] < 0) throw fileError(label, lines[row], "negative-rain", { value: values[row] });
  }
  if (dry < FEWEST_DRY * (dry + wet)) warnings.push(notice("never-dry"));
}

/** The readings of each year in turn. */
function* yearsOf(series: Series, yearStart: number): Generator<[year: number, readings: Int32Array]> {
  const readings = distinctReadings(series, { notes: [], warnings: [] });
  for (let start = 0, end = 0; start < readings.length; start = end) {
    const year = yearEnding(series.times[readings[start]], yearStart);
    while (end < readings.length && yearEnding(series.times[readings[end]], yearStart) === year) end++;
    yield [year, readings.subarray(start, end)];
  }
}

function maximumOf({ times, lines, codes }: Series, year: number, curve: MassCurve, minutes: number): Observation[] {
  const window = wettestWindow(curve, Math.round(60 * minutes));
  if (!window) return [];
  const { depth, first, last } = window;
  const qualifiers = splitCodes(codes.slice(first, last + 1).join());
  return [{ value: depth, year, date: isoDate(times[last]), codes: qualifiers, line: lines[last] }];
}

export function rainfallOfSeries(
  { series, remarks, identity }: Readings,
  layout: Layout,
  options: ReadOptions,
  settings: RainfallSettings,
): Rainfall {
  const unit = unitOfRain(identity);
  checkIsRain(series, remarks);
  const how = { ...extractionOf(options), aggregate: "sum" as const };
  const whole = extractAnnual(series, false, how, options.minCoverage ?? DEFAULT_COVERAGE, remarks);
  const per = (settings.quantity ? settings.quantity === "intensity" : unit?.per) ? (unit?.per ?? HOUR) : null;
  const kept = new Set(whole.observations.map(({ year }) => year));
  const years = [...yearsOf(series, how.yearStart)]
    .filter(([year]) => kept.has(year))
    .map(([year, readings]) => ({ year, readings, curve: massCurve(series, readings, how.months, per && 60 * per) }));
  const steps = years.map(({ curve }) => curve.step / 60);
  const finest = Math.min(...steps);
  const inDays = finest === DAY;
  remarks.notes.push(
    notice("moving-sums", {
      steps: [...new Set(steps)].map((step) => durationLabel(step, true)),
      intensities: per !== null,
    }),
  );
  const isolated = years.flatMap(({ curve }) => curve.isolated.map((row) => series.lines[row]));
  if (isolated.length > 0) remarks.warnings.push(notice("isolated-readings", { lines: isolated }));

  const own = { ...identity, unit: unit?.depth ?? null, yearConvention: describeYears(how.yearStart) };
  const durations = durationsFor(finest, settings.durations, series.label).map((minutes): DurationRecord => {
    const label = durationLabel(minutes, inDays);
    const maxima = years.flatMap(({ year, curve }) => maximumOf(series, year, curve, minutes));
    if (maxima.length === 0) throw fileError(series.label, null, "no-complete-years/duration", { duration: label });
    const dropped = years
      .filter(({ year }) => !maxima.some((maximum) => maximum.year === year))
      .map(
        ({ year, readings }): DroppedYear => ({
          year,
          coverage: dailyYear(series, readings, year, how).coverage,
          reason: "no-window",
        }),
      );
    const notes =
      dropped.length > 0 ? [notice("years-dropped/duration", { years: dropped.map(({ year }) => year) })] : [];
    const said: Remarks = { notes, warnings: [] };
    const record = {
      ...own,
      extraction: { ...how, minutes },
      droppedYears: [...whole.droppedYears, ...dropped].sort((a, b) => a.year - b.year),
      ...applyCodes(layout, maxima, said),
      ...said,
    };
    return { minutes, label, step: finest, record };
  });
  const warnings = [...remarks.warnings, ...fallingDepths(durations, () => 0)];
  return {
    name: own.name,
    source: own.source,
    unit: own.unit,
    held: "series",
    durations,
    notes: remarks.notes,
    warnings,
  };
}
