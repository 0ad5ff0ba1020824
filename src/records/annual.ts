import type { HydrofreqError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import type { Message } from "../messages/wording.js";
import { isoDate, yearEnding } from "./calendar.js";
import { fileError } from "./errors.js";
import { MAX_ANNUAL_VALUES, tooLarge } from "./limits.js";
import type { Observation } from "./record.js";
import { hasMonths, type Remarks, type Series, splitCodes } from "./series.js";

/** No record has such a gap: it is a mistyped year, or a table of something else below the data. */
const LONGEST_GAP = 1200;
const LONGEST_RECENT_GAP = 320;

/** The months in which water years commonly start, the likeliest first. */
const YEAR_STARTS = [10, 9, 11, 7, 4, 8, 6, 5, 12, 3, 2, 1];

function remedyForTwoValues(series: Series, distinctDates: boolean): Message {
  const times = [...new Set(series.times)];
  const years = (start: number): number => new Set(times.map((time) => yearEnding(time, start))).size;
  const month =
    distinctDates && series.years.length === 0 && YEAR_STARTS.find((start) => years(start) === times.length);
  if (month) return message("two-a-year/year-start", { month });
  // One or two doubled years are a slip.
  if (series.times.length <= years(1) + Math.min(2, years(1))) return message("two-a-year/remove");
  return message(hasMonths(series) ? "two-a-year/peaks" : "two-a-year/undated");
}

function twoValues(series: Series, first: Observation, second: Observation): HydrofreqError {
  const remedy = remedyForTwoValues(series, first.date !== second.date);
  const clash = { when: second.year ?? 0, value: second.value, other: first.value, line: first.line ?? 0 };
  return fileError(series.label, second.line, "duplicate-year/rows", { ...clash, remedy });
}

/** How dates fall into years. */
export interface Years {
  yearStart: number;
  namedFor?: "starts";
}

/** Every row as an observation, in order of year. A missing value is NaN. */
export function observationsOf(series: Series, { yearStart, namedFor }: Years): Observation[] {
  const { times, years, values, lines, codes, label } = series;
  if (values.length > MAX_ANNUAL_VALUES)
    throw tooLarge(label, message("excess/annual-values", { most: MAX_ANNUAL_VALUES }));
  const shift = namedFor && yearStart > 1 ? 1 : 0;
  const withDates = hasMonths(series);
  const rows: Observation[] = [];
  let sorted = true;
  for (let i = 0, last = 0; i < values.length; i++) {
    // `| 0` keeps years and lines small integers, which take no memory of their own.
    const year =
      times.length > 0
        ? (years.length > 0 && years[i] >= 0 ? years[i] : yearEnding(times[i], yearStart) - shift) | 0
        : null;
    sorted &&= (year ?? 0) >= last;
    last = year ?? 0;
    const date = withDates ? isoDate(times[i]) : null;
    rows.push({
      value: values[i],
      year,
      date,
      codes: splitCodes(codes.length > 0 ? codes[i] : ""),
      line: lines[i] | 0,
    });
  }
  return sorted ? rows : rows.sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
}

/** The values of a series that has one a year, in order of year, less the missing and the repeated. */
export function annualValues(series: Series, convention: Years, { notes }: Remarks): Observation[] {
  const all = observationsOf(series, convention);
  const missing = series.values.includes(Number.NaN) ? all.filter(({ value }) => Number.isNaN(value)) : [];
  const rows = missing.length > 0 ? all.filter(({ value }) => !Number.isNaN(value)) : all;
  const ties = new Set<number>();
  const repeats: number[] = [];
  const kept = rows.filter((row, i) => {
    const before = i > 0 ? rows[i - 1] : undefined;
    if (!before || row.year === null || before.year === null) return true;
    if (row.year - before.year > (before.year > 1700 && before.year < 2100 ? LONGEST_RECENT_GAP : LONGEST_GAP)) {
      const [odd, other] = i < rows.length / 2 ? [before, row] : [row, before];
      throw fileError(series.label, odd.line, "bad-date/far", { year: odd.year ?? 0, nearest: other.year ?? 0 });
    }
    if (row.year !== before.year) return true;
    if (row.value !== before.value) throw twoValues(series, before, row);
    if (row.date === before.date) repeats.push(row.line ?? 0);
    else ties.add(row.year);
    return false;
  });
  if (repeats.length > 0) notes.push(notice("repeated-rows", { lines: repeats }));
  if (ties.size > 0) notes.push(notice("repeated-rows/tied", { years: [...ties] }));
  if (missing.length > 0) {
    const present = new Set(kept.map(({ year }) => year));
    const years = [...new Set(missing.flatMap(({ year }) => year ?? []))].filter((year) => !present.has(year));
    if (series.times.length === 0)
      notes.push(notice("missing-values/lines", { lines: missing.map(({ line }) => line ?? 0) }));
    else if (years.length > 0) notes.push(notice("missing-values/years", { years }));
  }
  return kept;
}
