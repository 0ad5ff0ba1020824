import {
  dayNumber,
  daysInMonth,
  daysSinceEpoch,
  describeYears,
  isoDate,
  monthName,
  monthOf,
  timeOfDayNumber,
  yearEnding,
} from "./calendar.js";
import { type Days, distinctReadings, gatherDays } from "./daily.js";
import { dataError, list, plural, ranges } from "./messages.js";
import type { ExtractOptions } from "./options.js";
import type { Extraction, Observation } from "./record.js";
import { type Remarks, type Series, splitCodes } from "./series.js";

/** A candidate for a year's extreme: its value, its last day, and the rows it comes from. */
interface Event {
  value: number;
  day: number;
  first: number;
  last: number;
}

/** Which days of the year lie in the season. */
function seasonOf(year: number, { yearStart, months }: Extraction): boolean[] {
  const season: boolean[] = [];
  for (let step = 0; step < 12; step++) {
    const month = ((yearStart + step - 1) % 12) + 1;
    const length = daysInMonth(yearStart > 1 && month >= yearStart ? year - 1 : year, month);
    for (let day = 0; day < length; day++) season.push(months?.includes(month) ?? true);
  }
  return season;
}

/** Each window is summed afresh: a running sum would leave rounding dust where the flow is exactly zero. */
function extremeWindow(days: Days, season: readonly boolean[], how: Extraction, sign: number): Event | undefined {
  const { sums, counts, firsts, expected } = days;
  const length = how.days ?? 1;
  const daily = how.aggregate === "sum" ? sums : sums.map((sum, day) => sum / counts[day]);
  let best: Event | undefined;
  for (let day = 0, run = 0; day < season.length; day++) {
    run = season[day] && counts[day] >= expected ? run + 1 : 0;
    if (run < length) continue;
    let total = 0;
    for (let i = day - length + 1; i <= day; i++) total += daily[i];
    const value = how.aggregate === "sum" ? total : total / length;
    if (!best || sign * value > sign * best.value)
      best = { value, day, first: firsts[day - length + 1], last: firsts[day] };
  }
  return best;
}

function extremeReading(
  series: Series,
  readings: Int32Array,
  firstDay: number,
  how: Extraction,
  sign: number,
): Event | undefined {
  const { times, values } = series;
  let best = -1;
  for (const i of readings) {
    const better = best < 0 ? !Number.isNaN(values[i]) : sign * values[i] > sign * values[best];
    if (better && (how.months?.includes(monthOf(times[i])) ?? true)) best = i;
  }
  return best < 0
    ? undefined
    : { value: values[best], day: dayNumber(times[best]) - firstDay, first: best, last: best };
}

/** Such as `annual minima of the 7-day mean in June, July`. */
export function describeExtraction({ extreme, days, aggregate, months }: Extraction): string {
  const window = days === null ? "" : ` of the ${days}-day ${aggregate}`;
  const season = months ? ` in ${months.map((month) => monthName(month).slice(0, 3)).join(", ")}` : "";
  return `annual ${extreme === "max" ? "maxima" : "minima"}${window}${season}`;
}

export function extractionOf(options: ExtractOptions): Extraction {
  const { extreme = "max", aggregate = "mean", yearStart = 1 } = options;
  const months =
    options.months &&
    [...new Set(options.months)].sort((a, b) => ((a - yearStart + 12) % 12) - ((b - yearStart + 12) % 12));
  return {
    extreme,
    days: options.days ?? (options.aggregate ? 1 : null),
    aggregate,
    yearStart,
    months: months ?? null,
  };
}

/** The extreme of each year of a daily or finer series that is in time order. Ties go to the earliest. */
export function extractAnnual(series: Series, how: Extraction, minCoverage: number, remarks: Remarks): Observation[] {
  const { times, values, lines, codes } = series;
  const { yearStart, months } = how;
  const readings = distinctReadings(series, remarks);
  const sign = how.extreme === "max" ? 1 : -1;
  const observations: Observation[] = [];
  const sparse: string[] = [];
  const empty: number[] = [];
  const broken: number[] = [];
  let finer = false;
  let fullest = 0;
  const lastYear = yearEnding(times[readings[readings.length - 1]], yearStart);
  for (let year = yearEnding(times[readings[0]], yearStart), end = 0; year <= lastYear; year++) {
    const start = end;
    while (end < readings.length && yearEnding(times[readings[end]], yearStart) === year) end++;
    const own = readings.subarray(start, end);
    const firstDay = daysSinceEpoch(yearStart > 1 ? year - 1 : year, yearStart, 1);
    const season = seasonOf(year, how);
    const days = gatherDays(series, own, firstDay, season.length);
    finer ||= days.expected > 1;
    let present = 0;
    for (let day = 0; day < season.length; day++) if (season[day]) present += Math.min(days.counts[day], days.expected);
    const coverage = present / (days.expected * season.filter(Boolean).length);
    fullest = Math.max(fullest, coverage);
    if (coverage === 0) empty.push(year);
    else if (coverage < minCoverage) sparse.push(`${year} (${Math.floor(100 * coverage)}%)`);
    else {
      const event =
        how.days === null ? extremeReading(series, own, firstDay, how, sign) : extremeWindow(days, season, how, sign);
      if (!event || !Number.isFinite(event.value)) broken.push(year);
      else {
        const date = isoDate(timeOfDayNumber(firstDay + event.day));
        const qualifiers = splitCodes(codes.slice(event.first, event.last + 1).join());
        observations.push({ value: event.value, year, date, codes: qualifiers, line: lines[event.last] });
      }
    }
  }

  const period = months ? "season" : "year";
  const needed = `${Number((100 * minCoverage).toFixed(6))}%`;
  const noWindow = `no ${how.days}-day run without a gap`;
  if (observations.length === 0) {
    const cause =
      broken.length > 0
        ? `there is ${noWindow} in any ${period}. Shorten --days.`
        : `the values are daily or finer, and no ${period} has ${needed} of them (the fullest has ${Math.floor(100 * fullest)}%). Give a longer series, or lower --min-coverage.`;
    throw dataError("no-complete-years", series.label, null, cause);
  }
  let count = 0;
  for (const i of readings) if (!Number.isNaN(values[i])) count++;
  const span = `${isoDate(times[readings[0]])} to ${isoDate(times[readings[readings.length - 1]])}`;
  const from = `${plural(count, finer ? "reading" : "daily value")}, ${span}${count < readings.length ? ` (${readings.length - count} missing)` : ""}`;
  const { notes, warnings } = remarks;
  notes.push({
    code: "extracted",
    message: `Extracted ${describeExtraction(how)} from ${from}. Years: ${describeYears(yearStart)}.`,
  });
  const drop = (years: number, why: string): void => {
    if (years > 0) notes.push({ code: "years-dropped", message: `Left out ${plural(years, "year")} with ${why}.` });
  };
  drop(sparse.length, `values for under ${needed} of the ${period}: ${list(sparse, 200)}`);
  drop(empty.length, `no values${months ? " in the season" : ""}: ${ranges(empty)}`);
  drop(broken.length, `${noWindow}: ${ranges(broken)}`);
  if (months && months.length < 12 && months.includes(yearStart) && months.includes(((yearStart + 10) % 12) + 1)) {
    const first = months.findLast((month) => !months.includes(((month + 10) % 12) + 1));
    const message = `The season runs across the start of the year, so each year joins parts of two seasons. To keep them whole, add --year-start ${first}.`;
    warnings.push({ code: "season-split", message });
  }
  return observations;
}
