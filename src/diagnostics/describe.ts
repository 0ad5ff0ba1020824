// Descriptive statistics and the frequency table of a record.

import type { Integer } from "../declarations/json.js";
import { percentile } from "../numeric/order.js";
import { sampleLRatios } from "../sample/l-moments.js";
import { mean, sampleMoments } from "../sample/moments.js";

/** Holds its lower edge and not its upper, except the last class, which holds both. */
export interface FrequencyClass {
  from: number;
  to: number;
  count: Integer;
  share: number;
  cumulativeShare: number;
}

export interface Statistics {
  n: Integer;
  mean: number;
  median: number;
  /** The fullest class of the frequency table: the lowest, if several are. */
  modalClass: { from: number; to: number };
  min: number;
  max: number;
  range: number;
  sd: number;
  /** Null unless the mean is positive. */
  cv: number | null;
  skew: number;
  /** Near 3 for long normal samples. Null for three values. */
  kurtosis: number | null;
  /** Of the base-10 logarithms of the non-zero values. Null if any is negative, or they are too few or all equal. */
  logarithms: { n: number; mean: number; sd: number; skew: number } | null;
  lMoments: { l1: number; l2: number; lCv: number | null; lSkew: number; lKurtosis: number | null };
}

/** Sturges's rule. */
export const usualClasses = (n: number): number => Math.ceil(1 + Math.log2(n));

/** Classes of equal width from the smallest to the largest of ascending values. */
export function frequencyTable(sorted: Float64Array, classes: number): FrequencyClass[] {
  const n = sorted.length;
  const width = (sorted[n - 1] - sorted[0]) / classes;
  const edge = (j: number): number => (j === classes ? sorted[n - 1] : sorted[0] + j * width);
  let passed = 0;
  return Array.from({ length: classes }, (_, j) => {
    const start = passed;
    // A value on an edge, such as 0.3 with classes of 0.1, goes above it however the edge was rounded.
    while (passed < n && (j === classes - 1 || sorted[passed] < edge(j + 1) - 1e-9 * width)) passed++;
    const count = passed - start;
    return { from: edge(j), to: edge(j + 1), count, share: count / n, cumulativeShare: passed / n };
  });
}

function logStatistics(sorted: Float64Array): Statistics["logarithms"] {
  if (sorted[0] < 0) return null;
  const logs = sorted.filter((value) => value > 0).map(Math.log10);
  if (logs.length < 3 || logs[0] === logs.at(-1)) return null;
  const { centre, spread, asymmetry } = sampleMoments(logs);
  return { n: logs.length, mean: centre, sd: spread, skew: asymmetry };
}

/** Of three or more ascending values, not all equal. Skew and kurtosis are Campos Aranda's (2001), eqs 1.7 and 1.8. */
export function describe(sorted: Float64Array, table: readonly FrequencyClass[]): Statistics {
  const n = sorted.length;
  const centre = mean(sorted);
  const range = sorted[n - 1] - sorted[0];
  const scaled = sorted.map((value) => (value - centre) / range);
  const moments = sampleMoments(scaled);
  const linear = sampleLRatios(scaled);
  const sd = range * moments.spread;
  const l2 = range * linear.l2;
  const fourthPower = mean(scaled.map((value) => (value / moments.spread) ** 4));
  const { from, to } = table.reduce((fullest, row) => (row.count > fullest.count ? row : fullest));
  return {
    n,
    mean: centre,
    median: percentile(sorted.slice(), 0.5),
    modalClass: { from, to },
    min: sorted[0],
    max: sorted[n - 1],
    range,
    sd,
    cv: centre > 0 ? sd / centre : null,
    skew: moments.asymmetry,
    kurtosis: n > 3 ? (n ** 3 * fourthPower) / ((n - 1) * (n - 2) * (n - 3)) : null,
    logarithms: logStatistics(sorted),
    lMoments: {
      l1: centre,
      l2,
      lCv: centre > 0 ? l2 / centre : null,
      lSkew: linear.t3,
      lKurtosis: n > 3 ? linear.t4 : null,
    },
  };
}
