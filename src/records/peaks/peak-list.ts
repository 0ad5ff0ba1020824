// Peaks that are already picked, with what it takes to know their rate.

import { dayNumber, isoDate, SECONDS_A_DAY, timeOfDayNumber } from "../calendar.js";
import { DateReader } from "../dates.js";
import { fileError } from "../errors.js";
import type { TimeSeries } from "../record.js";

/** Whole days, counted from 1970. Both ends belong to it. */
export interface Span {
  from: number;
  to: number;
}

/** What keeps two peaks apart, in days. */
export type PeakRule = { type: "separation"; separation: number; trough: number } | { type: "run"; run: number };

/** What a file says of its peaks beyond their dates and values. */
export interface Listing {
  /** No lower peak is listed. */
  threshold?: number;
  /** The length of the record, less its gaps. */
  years?: number;
  period?: Span;
  gaps?: readonly Span[];
  /** Periods whose peaks the agency does not trust. */
  rejected?: readonly Span[];
  rule?: PeakRule;
  /** The season that the peaks were taken from. */
  months?: readonly number[];
  yearStart?: number;
  /** Those of the series that the peaks were taken from. */
  annualMaxima?: readonly { year: number; value: number }[];
}

/** A daily or finer series, or with no `step` a list of peaks. */
export interface PeakSource extends TimeSeries {
  listing?: Listing;
}

export const dayAt = (seconds: number): number => Math.floor(seconds / SECONDS_A_DAY);

export const dateOfDay = (day: number): string => isoDate(timeOfDayNumber(day)) ?? "";

/** The span between two dates as a file writes them. */
export function readSpan([first = "", last = ""]: readonly string[], source: string, line: number): Span {
  const dates = new DateReader();
  const [from, to] = [first, last].map((text) => {
    const time = dates.read(text);
    return isoDate(time)?.length === 10 ? dayNumber(time) : Number.NaN;
  });
  if (from <= to) return { from, to };
  throw fileError(source, line, "bad-date/period", { first, last });
}
