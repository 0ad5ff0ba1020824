// The logarithms in which Bulletin 17C works.

import type { Range } from "../../../records/historic/years.js";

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
