import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import { isoDate, startOfMonth, yearEnding } from "./calendar.js";
import { distinctReadings } from "./daily.js";
import { errorIn } from "./errors.js";
import { droppedNotes, noYears, seasonWarnings } from "./extraction-notes.js";
import { dailyYear, monthlyYear } from "./extremes.js";
import type { ReadOptions } from "./options.js";
import type { DroppedYear, Extraction, Observation } from "./record.js";
import { type Remarks, type Series, splitCodes } from "./series.js";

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

/** The extreme of each year of a monthly, daily or finer series that is in time order. Ties go to the earliest. */
export function extractAnnual(
  series: Series,
  monthly: boolean,
  how: Extraction,
  minCoverage: number,
  remarks: Remarks,
): { observations: Observation[]; droppedYears: DroppedYear[] } {
  const { times, values, lines, codes } = series;
  const { yearStart } = how;
  const readings = distinctReadings(series, remarks, monthly);
  const observations: Observation[] = [];
  const droppedYears: DroppedYear[] = [];
  let finer = false;
  const [firstTime, lastTime] = [times[readings[0]], times[readings[readings.length - 1]]];
  for (let year = yearEnding(firstTime, yearStart), end = 0; year <= yearEnding(lastTime, yearStart); year++) {
    const start = end;
    while (end < readings.length && yearEnding(times[readings[end]], yearStart) === year) end++;
    const own = (monthly ? monthlyYear : dailyYear)(series, readings.subarray(start, end), year, how);
    const { coverage } = own;
    finer ||= own.finer ?? false;
    if (coverage === 0 || coverage < minCoverage) {
      droppedYears.push({ year, coverage, reason: coverage === 0 ? "no-values" : "low-coverage" });
      continue;
    }
    const event = own.extreme();
    if (event && Number.isFinite(event.value)) {
      const date = isoDate(event.time);
      const qualifiers = splitCodes(codes.slice(event.first, event.last + 1).join());
      observations.push({ value: event.value, year, date, codes: qualifiers, line: lines[event.last] });
    } else droppedYears.push({ year, coverage, reason: "no-window" });
  }
  if (observations.length === 0) throw errorIn(series.label, null, noYears(how, minCoverage, droppedYears, monthly));

  let count = 0;
  for (let i = 0; i < readings.length; i++) if (!Number.isNaN(values[readings[i]])) count++;
  const extracted = notice("extracted/now", {
    what: message("extraction/described", how),
    count,
    step: monthly ? "month" : finer ? "finer" : "day",
    first: isoDate(monthly ? startOfMonth(firstTime) : firstTime) ?? "",
    last: isoDate(monthly ? startOfMonth(lastTime) : lastTime) ?? "",
    missing: readings.length - count,
  });
  remarks.notes.push(extracted, ...droppedNotes(how, minCoverage, droppedYears));
  remarks.warnings.push(...seasonWarnings(how));
  return { observations, droppedYears };
}
