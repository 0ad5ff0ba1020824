import type { Summary } from "./summary.js";

/** The weight of the value of rank i (from 0) among n in the unbiased l2, which is the mean of weight × value. */
export function secondWeight(i: number, n: number): number {
  return (2 * i - n + 1) / (n - 1);
}

/** Likewise for l3. */
export function thirdWeight(i: number, n: number): number {
  return 1 - (6 * i * (n - 1 - i)) / ((n - 1) * (n - 2));
}

/** l1, l2 and t3 = l3/l2 of ascending values: the same as from the unbiased probability-weighted moments. */
export function sampleLMoments(sorted: ArrayLike<number>): Summary {
  const n = sorted.length;
  let first = 0;
  let second = 0;
  let third = 0;
  for (let i = 0; i < n; i++) {
    first += sorted[i];
    second += secondWeight(i, n) * sorted[i];
    third += thirdWeight(i, n) * sorted[i];
  }
  return { centre: first / n, spread: second / n, asymmetry: third / second };
}

/** The first five L-moments, the last three as ratios to the second. */
export interface LRatios {
  l1: number;
  l2: number;
  t3: number;
  t4: number;
  t5: number;
}

/** Of ascending values, from the unbiased probability-weighted moments. t4 is NaN below four values, and t5 below five. */
export function sampleLRatios(sorted: ArrayLike<number>): LRatios {
  const n = sorted.length;
  const median = sorted[n >> 1];
  let b0 = 0;
  let b1 = 0;
  let b2 = 0;
  let b3 = 0;
  let b4 = 0;
  for (let i = 0; i < n; i++) {
    const value = sorted[i] - median;
    const second = value * i * (i - 1);
    b0 += value;
    b1 += value * i;
    b2 += second;
    b3 += second * (i - 2);
    b4 += second * (i - 2) * (i - 3);
  }
  b0 /= n;
  b1 /= n * (n - 1);
  b2 /= n * (n - 1) * (n - 2);
  b3 /= n * (n - 1) * (n - 2) * (n - 3);
  b4 /= n * (n - 1) * (n - 2) * (n - 3) * (n - 4);
  const l2 = 2 * b1 - b0;
  return {
    l1: median + b0,
    l2,
    t3: (6 * b2 - 6 * b1 + b0) / l2,
    t4: (20 * b3 - 30 * b2 + 12 * b1 - b0) / l2,
    t5: (70 * b4 - 140 * b3 + 90 * b2 - 20 * b1 + b0) / l2,
  };
}
