// What Bulletin 17C knows about a year, and the logarithms in which it works.

/** From `lower` to `upper`, which may be infinite. A single value has both the same. */
export interface Range {
  lower: number;
  upper: number;
}

/** One year of the analysis, in the unit of the record. */
export interface FloodYear {
  year: number | null;
  /** Where the year's peak lies. */
  flow: Range;
  /** The peaks that would have been measured, had they come: 0 to infinity in a gauged year. */
  perception: Range;
  /** Known from outside the systematic record, and so left out of the test for low outliers. */
  historic: boolean;
}

/** The mean, variance and skew of the logarithms. */
export interface Moments {
  mean: number;
  variance: number;
  skew: number;
}

/** A range of logarithms, and the number of years that share it. */
export interface Group extends Range {
  count: number;
}

export const isExact = ({ lower, upper }: Range): boolean => lower === upper;

/** The distinct ranges, in logarithms. Centuries below one threshold then cost no more than a single year. */
export function logGroups(ranges: readonly Range[]): Group[] {
  const groups = new Map<string, Group>();
  for (const { lower, upper } of ranges) {
    const key = `${lower} ${upper}`;
    const group = groups.get(key) ?? { lower: Math.log10(lower), upper: Math.log10(upper), count: 0 };
    group.count++;
    groups.set(key, group);
  }
  return [...groups.values()];
}

export function countOf(groups: readonly Group[]): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}

/** A range of logarithms in standard deviations from the mean. */
export function standardised({ lower, upper }: Range, { mean, variance }: Moments): Range {
  const sd = Math.sqrt(variance);
  return { lower: (lower - mean) / sd, upper: (upper - mean) / sd };
}
