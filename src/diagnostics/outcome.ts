// What a test of the record takes and gives.

import type { Probability } from "../declarations/json.js";
import { SIGNIFICANCE } from "./null-distributions.js";

/** Values in order of time. `times` are rising whole numbers: years, or positions from 1 where there are no years. */
export interface TimeSeries {
  times: readonly number[];
  values: readonly number[];
}

/** `inconclusive`: the test's customary rule objects, but it does so too often by chance for that to be evidence. */
export type Verdict = "pass" | "inconclusive" | "fail" | "skipped";

export type SkipReason = "too-short" | "sorted-by-size" | "too-many-gaps" | "no-variation" | "negative-values";

export interface Outcome {
  verdict: Verdict;
  /** Why the test was skipped. */
  reason: SkipReason | null;
  statistic: number | null;
  /** The range of the statistic that the test's customary rule accepts. An open side is null. */
  lower: number | null;
  upper: number | null;
  pValue: Probability | null;
  /** Further figures, named for each test in docs/check.md. */
  details: Record<string, number | null>;
}

export function skipped(reason: SkipReason): Outcome {
  return { verdict: "skipped", reason, statistic: null, lower: null, upper: null, pValue: null, details: {} };
}

/** A test fails when its statistic is outside the customary limits and its p-value, if it has one, bears that out. */
export function judge(
  statistic: number,
  [lower, upper]: readonly [number | null, number | null],
  pValue: number | null,
  details: Outcome["details"],
): Outcome {
  const outside = statistic < (lower ?? statistic) || statistic > (upper ?? statistic);
  const verdict = !outside ? "pass" : pValue === null || pValue < SIGNIFICANCE ? "fail" : "inconclusive";
  return { verdict, reason: null, statistic, lower, upper, pValue, details };
}
