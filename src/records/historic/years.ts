// What is known of a year's flood when it may not have been measured.

/** From `lower` to `upper`, which may be infinite. A single value has both the same. */
export interface Range {
  lower: number;
  upper: number;
}

/** One year of an analysis, in the unit of the record. */
export interface FloodYear {
  year: number | null;
  /** Where the year's peak lies. */
  flow: Range;
  /** The peaks that would have been measured, had they come: 0 to infinity in a gauged year. */
  perception: Range;
  /** Known from outside the systematic record. */
  historic: boolean;
}

/** The upper end of a range that has none. */
export const OPEN = Number.POSITIVE_INFINITY;

export const isExact = ({ lower, upper }: Range): boolean => lower === upper;

type Dated = { year: number | null };

export const yearsOf = (items: readonly Dated[]): number[] => items.map(({ year }) => year ?? 0);

export const isWithin = ({ year }: Dated, { from, to }: { from: number; to: number }): boolean =>
  year !== null && from <= year && year <= to;

export const isNextYear = (before: Dated, { year }: Dated): boolean => year === null || year - 1 === before.year;

/** Neighbours in a list, grouped for as long as each `follows` the one before. */
export function groupRuns<T>(items: readonly T[], follows: (before: T, item: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const [i, item] of items.entries()) {
    if (i > 0 && follows(items[i - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}
