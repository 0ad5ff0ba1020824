// What an extraction says of itself.

import { message } from "../messages/message.js";
import type { Notice } from "../messages/notice.js";
import { notice } from "../messages/notice.js";
import type { Message } from "../messages/wording.js";
import type { DroppedYear, Extraction } from "./record.js";

const required = (share: number): number => Number((100 * share).toFixed(6));
/** Rounded down, so that a year just short of 90% is not shown as having it. */
const reached = (share: number): number => Math.floor(100 * share);

export function droppedNotes(how: Extraction, minCoverage: number, dropped: readonly DroppedYear[]): Notice[] {
  const season = how.months !== null;
  const [sparse, empty, broken] = (["low-coverage", "no-values", "no-window"] as const).map((wanted) =>
    dropped
      .filter(({ reason }) => reason === wanted)
      .map(({ year, coverage }) => ({ year, reached: reached(coverage) })),
  );
  const yearsOf = (list: readonly { year: number }[]): number[] => list.map(({ year }) => year);
  return [
    sparse.length > 0 &&
      notice("years-dropped/low-coverage", { years: sparse, required: required(minCoverage), season }),
    empty.length > 0 && notice("years-dropped/no-values", { years: yearsOf(empty), season }),
    broken.length > 0 && notice("years-dropped/no-window", { years: yearsOf(broken), days: how.days ?? 1 }),
  ].filter((note) => note !== false);
}

/** Why no year gave an extreme. */
export function noYears(
  how: Extraction,
  minCoverage: number,
  dropped: readonly DroppedYear[],
  monthly: boolean,
): Message {
  const season = how.months !== null;
  if (dropped.some(({ reason }) => reason === "no-window"))
    return message("no-complete-years/no-window", { days: how.days ?? 1, season });
  const fullest = dropped.reduce((most, { coverage }) => Math.max(most, coverage), 0);
  return message("no-complete-years/low-coverage", {
    required: required(minCoverage),
    reached: reached(fullest),
    season,
    monthly,
  });
}

export function seasonWarnings({ months, yearStart }: Extraction): Notice[] {
  const follows = (month: number): boolean => months?.includes(((month + 10) % 12) + 1) ?? false;
  if (!months || months.length === 12 || !months.includes(yearStart) || !follows(yearStart)) return [];
  return [notice("season-split", { month: months.findLast((month) => !follows(month)) ?? yearStart })];
}
