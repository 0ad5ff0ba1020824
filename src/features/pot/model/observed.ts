// A series or a list of peaks, reduced to what was observed and for how long.

import { dataError } from "../../../messages/errors.js";
import { type Notice, notice } from "../../../messages/notice.js";
import { monthOf, timeOfDayNumber } from "../../../records/calendar.js";
import { dateOfDay, dayAt, type PeakRule, type PeakSource, type Span } from "../../../records/peaks/peak-list.js";
import type { PotSettings } from "../options.js";
import { type Coverage, coverageOf, yearOfDay } from "./coverage.js";
import type { Readings } from "./picking.js";

export interface Observed extends Readings {
  /** What picks the peaks. Null for a list, whose values are all peaks. */
  rule: PeakRule | null;
  years: number;
  /** Null for a list that has gaps in unknown places. */
  coverage: Coverage | null;
  months: number[] | undefined;
  yearStart: number;
  notes: Notice[];
  warnings: Notice[];
}

const isWithin = (spans: readonly Span[], day: number): boolean =>
  spans.some(({ from, to }) => day >= from && day <= to);

/** The readings that have a value, on the days that pass. */
function readingsOn({ times, values }: Readings, passes: (day: number) => boolean): Readings {
  const kept = { times: new Float64Array(times.length), values: new Float64Array(times.length) };
  let [count, day, isKept] = [0, Number.NaN, false];
  for (let i = 0; i < times.length; i++) {
    if (dayAt(times[i]) !== day) [day, isKept] = [dayAt(times[i]), passes(dayAt(times[i]))];
    if (!isKept || Number.isNaN(values[i])) continue;
    kept.times[count] = times[i];
    kept.values[count++] = values[i];
  }
  return { times: kept.times.subarray(0, count), values: kept.values.subarray(0, count) };
}

function inSeason(source: Readings, months: readonly number[] | undefined): Readings {
  const readings = readingsOn(source, (day) => months?.includes(monthOf(timeOfDayNumber(day))) ?? true);
  if (readings.times.length === 0) throw dataError("no-values/season", { seasonal: months !== undefined });
  return readings;
}

const spanOf = ({ times }: Readings): Span => ({ from: dayAt(times[0]), to: dayAt(times[times.length - 1]) });

const seasonOf = (months: readonly number[] | undefined): number[] | undefined =>
  months && [...new Set(months)].sort((a, b) => a - b);

function ofSeries(source: PeakSource, { rule, yearStart = 1, ...settings }: PotSettings): Observed {
  const months = seasonOf(settings.months);
  const readings = inSeason(source, months);
  const period = spanOf(readings);
  const hasValue = new Uint8Array(period.to - period.from + 1);
  for (const time of readings.times) hasValue[dayAt(time) - period.from] = 1;
  const coverage = coverageOf(period, (day) => hasValue[day - period.from] === 1, months);
  return { ...readings, rule, years: coverage.years, coverage, months, yearStart, notes: [], warnings: [] };
}

/** Whether nearly every year, however years are bounded, has one value. Peaks that come at random never do. */
function isAnnual({ times }: Readings): boolean {
  return Array.from({ length: 12 }, (_, i) => i + 1).some((yearStart) => {
    const years = Array.from(times, (time) => yearOfDay(dayAt(time), yearStart));
    const distinct = new Set(years).size;
    return distinct >= 0.95 * years.length && distinct >= 0.8 * (years[years.length - 1] - years[0] + 1);
  });
}

/** The two ends of a record are this many mean intervals from its first and last peak only once in 2000 records. */
const QUIET_ENDS = 10;

function ofList(source: PeakSource, settings: PotSettings): Observed {
  const { listing = {} } = source;
  const { period, gaps = [], rejected = [] } = listing;
  const months = seasonOf(listing.months);
  if (settings.months && seasonOf(settings.months)?.join() !== months?.join()) throw dataError("not-daily/season");
  const all = inSeason(source, months);
  if (!source.listing && isAnnual(all)) throw dataError("not-daily/annual-peaks");
  const readings = readingsOn(all, (day) => !isWithin(rejected, day) && (!period || isWithin([period], day)));
  const isObserved = (day: number): boolean => !isWithin(gaps, day) && !isWithin(rejected, day);
  const coverage = coverageOf(period ?? spanOf(all), isObserved, months);
  const years = settings.years ?? listing.years ?? (period && coverage.years);
  if (years === undefined) throw dataError("record-length-needed");

  const [blank, leftOut] = [source.times.length - all.times.length, all.times.length - readings.times.length];
  const inGaps = Array.from(readings.times, dayAt).filter((day) => isWithin(gaps, day));
  // A record that is clearly shorter than its dates span has gaps that nobody has listed.
  const isPatchy = years < coverage.years - 1;
  const isDoubtful = isPatchy || years > coverage.years * (1 + QUIET_ENDS / all.times.length) + 1;
  const span = Number(coverage.years.toPrecision(3));
  return {
    ...readings,
    rule: null,
    years,
    coverage: isPatchy ? null : coverage,
    months,
    yearStart: settings.yearStart ?? listing.yearStart ?? 1,
    notes: leftOut > 0 ? [notice("peaks-left-out/rejected", { count: leftOut })] : [],
    warnings: [
      ...(isDoubtful && settings.years ? [notice("doubtful-length", { years, span })] : []),
      ...(blank > 0 ? [notice("peaks-left-out/blank", { count: blank })] : []),
      ...(inGaps.length > 0 ? [notice("peaks-in-gaps", { dates: inGaps.map(dateOfDay) })] : []),
    ],
  };
}

export function observe(source: PeakSource, settings: PotSettings): Observed {
  return (source.step === null ? ofList : ofSeries)(source, settings);
}
