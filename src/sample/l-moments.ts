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
