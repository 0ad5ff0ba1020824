// Which days of a record were observed. Every other figure of its length comes from this.

import { type Notice, notice } from "../../../messages/notice.js";
import { daysInMonth, daysSinceEpoch, timeOfDayNumber, yearEnding, yearOf } from "../../../records/calendar.js";
import type { Span } from "../../../records/peaks/peak-list.js";

const ALL_MONTHS = Array.from({ length: 12 }, (_, i) => i + 1);

/** A calendar month of the season. */
interface Month {
  year: number;
  month: number;
  /** Its days in all, those within the record's period, and those with a value. */
  length: number;
  within: number;
  observed: number;
}

export interface Coverage {
  period: Span;
  /** Of whole years, so that those at the ends are there too. */
  months: Month[];
  gaps: Span[];
  missingDays: number;
  /** The days with a value, over the mean length of a year or of its season. */
  years: number;
}

const total = (months: readonly Month[], of: "length" | "within" | "observed"): number =>
  months.reduce((sum, month) => sum + month[of], 0);

export function coverageOf(period: Span, isObserved: (day: number) => boolean, season = ALL_MONTHS): Coverage {
  const months: Month[] = [];
  const gaps: Span[] = [];
  const [first, last] = [period.from, period.to].map((day) => yearOf(timeOfDayNumber(day)));
  for (let year = first - 1; year <= last + 1; year++) {
    for (const month of ALL_MONTHS.filter((own) => season.includes(own))) {
      const [start, length] = [daysSinceEpoch(year, month, 1), daysInMonth(year, month)];
      const counts = { year, month, length, within: 0, observed: 0 };
      for (let day = Math.max(start, period.from); day < start + length && day <= period.to; day++) {
        const gap = gaps.at(-1);
        counts.within++;
        if (isObserved(day)) counts.observed++;
        else if (gap?.to === day - 1) gap.to = day;
        else gaps.push({ from: day, to: day });
      }
      months.push(counts);
    }
  }
  const yearLength = season.reduce((sum, month) => sum + (month === 2 ? 28.25 : daysInMonth(1, month)), 0);
  const observed = total(months, "observed");
  return { period, months, gaps, missingDays: total(months, "within") - observed, years: observed / yearLength };
}

/** The year, named for its end, that holds a day. */
export const yearOfDay = (day: number, yearStart: number): number => yearEnding(timeOfDayNumber(day), yearStart);

/** The share of each year, or of its season, that was observed. Years without a value are left out. */
export function yearlyShares({ months }: Coverage, yearStart: number): Map<number, number> {
  const years = new Map<number, Month[]>();
  for (const month of months) {
    const year = yearOfDay(daysSinceEpoch(month.year, month.month, 1), yearStart);
    years.set(year, [...(years.get(year) ?? []), month]);
  }
  const shares = [...years].map(([year, own]) => [year, total(own, "observed") / total(own, "length")] as const);
  return new Map(shares.filter(([, share]) => share > 0));
}

/** A quarter that lacks this much more of its days than another can move the rate by about as much. */
const UNEVEN = 0.05;
/** This much more is worth a warning however many months share it. */
const VERY_UNEVEN = 0.15;

/** Warns if some three months lack clearly more of their days than some other three, and at least twice as many. */
export function seasonalGaps({ months }: Coverage): Notice[] {
  const lackOf = (chosen: readonly number[]): number => {
    const own = months.filter(({ month }) => chosen.includes(month));
    return 1 - total(own, "observed") / total(own, "within");
  };
  const quarters = ALL_MONTHS.map((month) => lackOf([month, (month % 12) + 1, ((month + 1) % 12) + 1]));
  const known = quarters.filter((lack) => !Number.isNaN(lack));
  const [least, most] = [Math.min(...known), Math.max(...known)];
  // Where most of the record is missing, it is the days with a value that differ by a factor of two.
  if (!(most - least >= UNEVEN && (most >= 2 * least || 1 - least >= 2 * (1 - most)))) return [];
  const lacking = ALL_MONTHS.filter((month) => lackOf([month]) > (least + most) / 2);
  const others = ALL_MONTHS.filter((month) => !lacking.includes(month));
  const seen = ALL_MONTHS.filter((month) => lackOf([month]) < 1);
  if (most === 1) return [notice("seasonal-gaps/never", { months: seen })];
  // One gap of nearly a year is no season.
  if (lacking.length > others.length && most - least < VERY_UNEVEN) return [];
  const [share, otherShare] = [lacking, others].map((chosen) => Math.round(100 * lackOf(chosen)));
  return [notice("seasonal-gaps", { months: lacking, share, otherShare })];
}
