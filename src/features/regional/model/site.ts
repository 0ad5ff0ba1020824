// A station as the mathematics sees it, from its record or from its L-moments.

import { FEWEST_VALUES, type ZeroTreatment } from "../../../estimators/sample.js";
import { dataError } from "../../../messages/errors.js";
import { sortedCopy } from "../../../numeric/order.js";
import type { AnnualRecord } from "../../../records/record.js";
import { type LRatios, sampleLRatios } from "../../../sample/l-moments.js";
import type { Ratios, StationLMoments } from "../result.js";

/** A station that is known only by its L-moments. `t` is the L-CV. */
export interface SiteLMoments {
  name?: string | null;
  source?: string | null;
  unit?: string | null;
  n: number;
  mean: number;
  t: number;
  t3: number;
  t4: number;
  t5?: number | null;
}

/** t5 is NaN where it is not known. */
export interface Site extends LRatios {
  name: string;
  source: string | null;
  unit: string | null;
  /** How many values are analysed, and how many zeros were set aside. */
  n: number;
  zeros: number;
  /** Null, like the two below, for a site known by its L-moments. */
  record: AnnualRecord | null;
  values: number[] | null;
  /** Of those values. Also null if the record has none. */
  years: number[] | null;
}

export function siteOfRecord(name: string, record: AnnualRecord, treatment: ZeroTreatment): Site {
  const { source, unit, observations } = record;
  const kept = observations.filter(({ value }) => value !== 0 || treatment === "keep");
  const values = kept.map(({ value }) => value);
  const [n, zeros] = [kept.length, observations.length - kept.length];
  if (n < FEWEST_VALUES) throw dataError("too-few-values/fit", { needed: FEWEST_VALUES, n, zeros: zeros > 0 });
  const sorted = sortedCopy(values);
  if (sorted[0] < 0) throw dataError("negative-value/regional", { value: sorted[0] });
  if (sorted[0] === sorted[n - 1]) throw dataError("equal-values/fit", { n, zeros: zeros > 0, value: sorted[0] });
  const lMoments = sampleLRatios(sorted);
  if (!Object.values(lMoments).every(Number.isFinite)) throw dataError("overflow/values");
  const years = kept.flatMap(({ year }) => year ?? []);
  return { name, source, unit, n, zeros, record, values, years: years.length === n ? years : null, ...lMoments };
}

/** What each figure may be. A sample's t4 and t5 can pass the bounds of a distribution's, but never ±2 in five values. */
const POSSIBLE = {
  n: (n: number) => Number.isInteger(n) && n >= FEWEST_VALUES && n <= 1e5,
  mean: (mean: number) => mean > 0,
  t: (t: number) => t > 0 && t <= 1,
  t3: (t3: number) => Math.abs(t3) <= 1,
  t4: (t4: number) => t4 >= -1.5 && t4 <= 1,
  t5: (t5: number) => Math.abs(t5) <= 2,
};

export function siteOfLMoments(name: string, given: SiteLMoments): Site {
  for (const [figure, isPossible] of Object.entries(POSSIBLE)) {
    const value = given[figure as keyof typeof POSSIBLE] ?? null;
    if (value === null ? figure === "t5" : Number.isFinite(value) && isPossible(value)) continue;
    throw dataError("bad-l-moments/figure", { figure, value: Number.isFinite(value) ? value : null });
  }
  const { source = null, unit = null, n, mean, t, t3, t4, t5 } = given;
  const lMoments = { l1: mean, l2: t * mean, t3, t4, t5: t5 ?? Number.NaN };
  return { name, source, unit, n, zeros: 0, record: null, values: null, years: null, ...lMoments };
}

export const lCv = ({ l1, l2 }: LRatios): number => l2 / l1;

export const zeroProbabilityOf = ({ n, zeros }: Site): number => zeros / (zeros + n);

export function ratiosOf(lMoments: LRatios): Ratios {
  const { t3, t4, t5 } = lMoments;
  return { t: lCv(lMoments), t3, t4, t5: Number.isNaN(t5) ? null : t5 };
}

export const lMomentsOf = (site: Site): StationLMoments => ({ n: site.n, mean: site.l1, ...ratiosOf(site) });

/** The mean of a figure of each site, weighted by the lengths of their records. */
export function weightedMean(sites: readonly Site[], figure: (i: number) => number): number {
  let sum = 0;
  let total = 0;
  for (let i = 0; i < sites.length; i++) {
    sum += sites[i].n * figure(i);
    total += sites[i].n;
  }
  return sum / total;
}

/** The L-moments of the growth curve: of the sites themselves, or of a simulated sample for each. */
export function regionalLMoments(sites: readonly Site[], samples: readonly LRatios[] = sites): LRatios {
  return {
    l1: 1,
    l2: weightedMean(sites, (i) => lCv(samples[i])),
    t3: weightedMean(sites, (i) => samples[i].t3),
    t4: weightedMean(sites, (i) => samples[i].t4),
    t5: weightedMean(sites, (i) => samples[i].t5),
  };
}

/** The values of all sites, each divided by its site's mean. */
export function scaledValues(sites: readonly Site[]): number[] {
  return sites.flatMap(({ values, l1 }) => values?.map((value) => value / l1) ?? []);
}
