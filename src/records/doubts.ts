// Cells that were read without fault, but that may not be what they seem.

import { notice } from "../messages/notice.js";
import { dayOf, monthOf, secondsOf, timeOf, yearOf } from "./calendar.js";
import type { Observation } from "./record.js";
import type { Remarks, Series } from "./series.js";

/** Whether a number is the mean or the total of those above it, and whether so closely that chance is ruled out. */
function summarises(
  value: number,
  above: readonly Observation[],
): { statistic: "mean" | "total"; surely: boolean } | undefined {
  let [total, least, most] = [0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const row of above) {
    total += row.value;
    least = Math.min(least, row.value);
    most = Math.max(most, row.value);
  }
  const rounding = 0.5 * 10 ** -Math.min(String(value).split(".")[1]?.length ?? 0, 9);
  if (above.length < 5 || !(most - least > 4 * rounding)) return undefined;
  if (least >= 0 && value > 1.5 * most && Math.abs(value - total) <= rounding)
    return { statistic: "total", surely: true };
  if (Math.abs(value - total / above.length) > rounding) return undefined;
  return { statistic: "mean", surely: rounding < (most - least) / 500 };
}

/** A column with no years, less a last few figures that a blank line sets apart and that start with its mean or total. */
export function withoutBareFooter(rows: Observation[], { notes, warnings }: Remarks): Observation[] {
  const isApart = (i: number): boolean => (rows[i].line ?? 0) - (rows[i - 1].line ?? 0) > 1;
  let start = rows.length - 1;
  while (start > Math.max(rows.length - 6, 0) && !isApart(start)) start--;
  const apart = start > 0 && isApart(start);
  if (!apart) start = rows.length - 1;
  const above = rows.slice(0, start);
  const { value, line } = rows[start];
  const found = summarises(value, above);
  if (!found || !(apart || found.surely)) return rows;
  const footer = { value, line, statistic: found.statistic };
  if (apart && found.surely) {
    notes.push(notice("rows-skipped/footer", { ...footer, more: start < rows.length - 1 }));
    return above;
  }
  warnings.push(notice("suspect-footer", footer));
  return rows;
}

/** Whether the values run 1985, 1986, 1987, as a column of years does. */
export function areYearsInTurn(rows: readonly Observation[]): boolean {
  const first = rows[0].value;
  if (rows.length < 4 || first < 1700 || first > 2100 || Math.abs(rows[1].value - first) !== 1) return false;
  return rows.every(({ value }, i) => value === first + (rows[1].value - first) * i);
}

/**
 * Whether the rows are out of order, but would be in order with day and month swapped wherever they can be. A
 * spreadsheet in another language does that to dates: it takes 03/04 for March 4 and leaves 13/04 alone.
 */
export function hasSwappedDates({ times }: Series): boolean {
  let [last, reversals] = [Number.NEGATIVE_INFINITY, 0];
  for (let i = 0; i < times.length; i++) {
    const time = times[i];
    const day = dayOf(time);
    const swapped = day >= 1 && day <= 12 ? timeOf(yearOf(time), day, monthOf(time)) + secondsOf(time) : time;
    if (swapped < last) return false;
    last = swapped;
    if (i > 0 && time < times[i - 1]) reversals++;
  }
  return reversals > 2;
}
