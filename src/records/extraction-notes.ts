// What an extraction says of itself.

import type { HydrofreqError } from "../messages/errors.js";
import type { Notice } from "../messages/notice.js";
import { monthName } from "./calendar.js";
import { dataError, list, plural, ranges } from "./messages.js";
import type { DroppedYear, Extraction } from "./record.js";

const periodOf = ({ months }: Extraction): string => (months ? "season" : "year");
const required = (share: number): string => `${Number((100 * share).toFixed(6))}%`;
/** Rounded down, so that a year just short of 90% is not shown as having it. */
const reached = (share: number): string => `${Math.floor(100 * share)}%`;
const noWindow = ({ days }: Extraction): string => `no ${days}-day run without a gap`;

/** Such as `annual minima of the 7-day mean in June, July`. */
export function describeExtraction({ extreme, days, aggregate, months }: Extraction): string {
  const window = days === null ? "" : ` of the ${days}-day ${aggregate}`;
  const season = months ? ` in ${months.map((month) => monthName(month).slice(0, 3)).join(", ")}` : "";
  return `annual ${extreme === "max" ? "maxima" : "minima"}${window}${season}`;
}

export function droppedNotes(how: Extraction, minCoverage: number, dropped: readonly DroppedYear[]): Notice[] {
  const note = (wanted: DroppedYear["reason"], why: string): Notice[] => {
    const years = dropped.filter(({ reason }) => reason === wanted);
    if (years.length === 0) return [];
    const shares = years.map(({ year, coverage }) => `${year} (${reached(coverage)})`);
    const which = wanted === "low-coverage" ? list(shares, 200) : ranges(years.map(({ year }) => year));
    return [{ code: "years-dropped", message: `Left out ${plural(years.length, "year")} with ${why}: ${which}.` }];
  };
  return [
    ...note("low-coverage", `values for under ${required(minCoverage)} of the ${periodOf(how)}`),
    ...note("no-values", `no values${how.months ? " in the season" : ""}`),
    ...note("no-window", noWindow(how)),
  ];
}

export function noYears(
  label: string,
  how: Extraction,
  minCoverage: number,
  dropped: readonly DroppedYear[],
): HydrofreqError {
  const fullest = dropped.reduce((most, { coverage }) => Math.max(most, coverage), 0);
  const cause = dropped.some(({ reason }) => reason === "no-window")
    ? `there is ${noWindow(how)} in any ${periodOf(how)}. Shorten --days.`
    : `the values are daily or finer, and no ${periodOf(how)} has ${required(minCoverage)} of them (the fullest has ` +
      `${reached(fullest)}). Give a longer series, name a season with --months, or lower --min-coverage.`;
  return dataError("no-complete-years", label, null, cause);
}

export function seasonWarnings({ months, yearStart }: Extraction): Notice[] {
  const follows = (month: number): boolean => months?.includes(((month + 10) % 12) + 1) ?? false;
  if (!months || months.length === 12 || !months.includes(yearStart) || !follows(yearStart)) return [];
  const first = months.findLast((month) => !follows(month));
  const message = `The season runs across the start of the year, so each year joins parts of two seasons. To keep them whole, add --year-start ${first}.`;
  return [{ code: "season-split", message }];
}
