import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import { dayNumber, daysInMonth, daysSinceEpoch, isoDate, monthOf, timeOfDayNumber, yearEnding } from "./calendar.js";
import { type Days, distinctReadings, gatherDays } from "./daily.js";
import { errorIn } from "./errors.js";
import { droppedNotes, noYears, seasonWarnings } from "./extraction-notes.js";
import type { ReadOptions } from "./options.js";
import type { DroppedYear, Extraction, Observation } from "./record.js";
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

export function extractionOf(options: ReadOptions): Extraction {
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
export function extractAnnual(
  series: Series,
  how: Extraction,
  minCoverage: number,
  remarks: Remarks,
): { observations: Observation[]; droppedYears: DroppedYear[] } {
  const { times, values, lines, codes } = series;
  const { yearStart } = how;
  const readings = distinctReadings(series, remarks);
  const sign = how.extreme === "max" ? 1 : -1;
  const observations: Observation[] = [];
  const droppedYears: DroppedYear[] = [];
  let finer = false;
  const [firstTime, lastTime] = [times[readings[0]], times[readings[readings.length - 1]]];
  for (let year = yearEnding(firstTime, yearStart), end = 0; year <= yearEnding(lastTime, yearStart); year++) {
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
    if (coverage === 0 || coverage < minCoverage) {
      droppedYears.push({ year, coverage, reason: coverage === 0 ? "no-values" : "low-coverage" });
      continue;
    }
    const event =
      how.days === null ? extremeReading(series, own, firstDay, how, sign) : extremeWindow(days, season, how, sign);
    if (event && Number.isFinite(event.value)) {
      const date = isoDate(timeOfDayNumber(firstDay + event.day));
      const qualifiers = splitCodes(codes.slice(event.first, event.last + 1).join());
      observations.push({ value: event.value, year, date, codes: qualifiers, line: lines[event.last] });
    } else droppedYears.push({ year, coverage, reason: "no-window" });
  }
  if (observations.length === 0) throw errorIn(series.label, null, noYears(how, minCoverage, droppedYears, false));

  let count = 0;
  for (let i = 0; i < readings.length; i++) if (!Number.isNaN(values[readings[i]])) count++;
  const extracted = notice("extracted/now", {
    what: message("extraction/described", how),
    count,
    step: finer ? "finer" : "day",
    first: isoDate(firstTime) ?? "",
    last: isoDate(lastTime) ?? "",
    missing: readings.length - count,
  });
  remarks.notes.push(extracted, ...droppedNotes(how, minCoverage, droppedYears));
  remarks.warnings.push(...seasonWarnings(how));
  return { observations, droppedYears };
}
