import type { HydrofreqError } from "../messages/errors.js";
import { isoDate, monthName, yearEnding } from "./calendar.js";
import { MAX_ANNUAL_VALUES, tooLarge } from "./limits.js";
import { dataError, lineList, plural, ranges } from "./messages.js";
import type { Observation } from "./record.js";
import { hasMonths, type Remarks, type Series, splitCodes } from "./series.js";

/** No record has such a gap: it is a mistyped year, or a table of something else below the data. */
const LONGEST_GAP = 1200;
const LONGEST_RECENT_GAP = 320;

function twoValues(series: Series, first: Observation, second: Observation): HydrofreqError {
  const times = [...new Set(series.times)];
  const years = (start: number): number => new Set(times.map((time) => yearEnding(time, start))).size;
  const distinctDates = series.years.length === 0 && first.date !== second.date;
  const start = distinctDates
    ? [10, 9, 11, 7, 4, 8, 6, 5, 12, 3, 2, 1].find((month) => years(month) === times.length)
    : undefined;
  let remedy = "An annual record has one value a year: correct or remove one of them.";
  if (start)
    remedy = `If the years start in ${monthName(start)}, add --year-start ${start}. Otherwise remove one of them.`;
  else if (series.times.length > 2 * years(1)) {
    remedy = hasMonths(series)
      ? "The series is neither annual nor daily: give one value a year, or daily values."
      : "For daily values, give each row its date. For several stations, head their column “station”.";
  }
  const cause = `${second.year} has two values, ${second.value} here and ${first.value} on line ${first.line}.`;
  return dataError("duplicate-year", series.label, second.line, `${cause} ${remedy}`);
}

/**
 * The values of a series that has one a year, in order of year, less the missing and the repeated.
 * `shift` is 1 where a year is named for its start.
 */
export function annualValues(series: Series, yearStart: number, shift: number, { notes }: Remarks): Observation[] {
  const { times, years, values, lines, codes, label } = series;
  const dated = times.length > 0;
  const withDates = hasMonths(series);
  const rows: Observation[] = [];
  const missing: number[] = [];
  let sorted = true;
  for (let i = 0, last = 0; i < values.length; i++) {
    // `| 0` keeps years and lines small integers, which take no memory of their own.
    const year = dated
      ? (years.length > 0 && years[i] >= 0 ? years[i] : yearEnding(times[i], yearStart) - shift) | 0
      : null;
    if (Number.isNaN(values[i])) {
      missing.push(year ?? lines[i]);
      continue;
    }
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
    if (rows.length > MAX_ANNUAL_VALUES) throw tooLarge(label, `it has over ${MAX_ANNUAL_VALUES} annual values`);
  }
  if (!sorted) rows.sort((a, b) => (a.year ?? 0) - (b.year ?? 0));

  const repeats: number[] = [];
  const kept = rows.filter((row, i) => {
    const before = i > 0 ? rows[i - 1] : undefined;
    if (!before || row.year === null || before.year === null) return true;
    if (row.year - before.year > (before.year > 1700 && before.year < 2100 ? LONGEST_RECENT_GAP : LONGEST_GAP)) {
      const [odd, other] = i < rows.length / 2 ? [before, row] : [row, before];
      const cause = `the year ${odd.year} is far from the others, of which the nearest is ${other.year}. Correct or remove the row.`;
      throw dataError("bad-date", label, odd.line, cause);
    }
    if (row.year !== before.year) return true;
    if (row.value !== before.value || row.date !== before.date) throw twoValues(series, before, row);
    repeats.push(row.line ?? 0);
    return false;
  });
  if (repeats.length > 0) notes.push(repeatsNote(repeats));
  if (missing.length > 0) {
    const present = new Set(kept.map((row) => row.year));
    const absent = [...new Set(missing)].filter((year) => !present.has(year)).sort((a, b) => a - b);
    const which = dated
      ? `${plural(absent.length, "year")} with no value: ${ranges(absent)}`
      : `${plural(missing.length, "missing value")}: ${lineList(missing)}`;
    if (absent.length > 0) notes.push({ code: "missing-values", message: `Left out ${which}.` });
  }
  return kept;
}

export function repeatsNote(lines: readonly number[]): Remarks["notes"][number] {
  return {
    code: "repeated-rows",
    message: `Left out ${plural(lines.length, "exact repeat")} of a row: ${lineList(lines)}.`,
  };
}
