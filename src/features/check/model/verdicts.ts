// The verdicts of `check` in plain words.

import type { Outcome, SkipReason } from "../../../diagnostics/outcome.js";
import { type Conclusion, type RecordTest, type TestCode, TIME_TESTS } from "../result.js";

const SKIPPED: Record<SkipReason, string> = {
  "too-short": "Not tested: there are too few values.",
  "sorted-by-size": "Not tested: the values are sorted by size.",
  "too-many-gaps": "Not tested: the record has too many gaps.",
  "no-variation": "Not tested: the values vary too little.",
  "negative-values": "Not tested: a negative value has no logarithm.",
};

/** `unit` heads a time: nothing for a year, "value " for a position. */
type Wording = { pass: string; inconclusive?: string; fail(outcome: Outcome, unit: string): string };

function shift({ details: { after, meanBefore, meanAfter } }: Outcome, unit: string): string {
  return `The mean is ${Number(meanAfter) > Number(meanBefore) ? "higher" : "lower"} after ${unit}${after}.`;
}

const isPositive = ({ statistic }: Outcome): boolean => Number(statistic) > 0;

function outliers(side: string): Wording {
  return {
    pass: `No ${side} outlier.`,
    fail: ({ details: { count } }) => `${count} unusually ${side} value${count === 1 ? "" : "s"}.`,
  };
}

const WORDINGS: Record<TestCode, Wording> = {
  "lag-1": {
    pass: "No persistence.",
    fail: (outcome) => (isPositive(outcome) ? "Each year resembles the last." : "High and low years alternate."),
  },
  correlogram: {
    pass: "The years look independent.",
    inconclusive: "Over the limit, within chance.",
    fail: () => "The years are not independent.",
  },
  spectrum: {
    pass: "No cycle.",
    inconclusive: "A peak, but within chance.",
    fail: ({ details: { period } }) =>
      period ? `A cycle of about ${Number(period.toFixed(1))} years.` : "A slow drift.",
  },
  "mann-kendall": {
    pass: "No trend.",
    fail: (outcome) => `The values ${isPositive(outcome) ? "rise" : "fall"} with time.`,
  },
  pettitt: {
    pass: "No abrupt change.",
    fail: ({ details }, unit) => `The level shifts after ${unit}${details.after}.`,
  },
  helmert: {
    pass: "Homogeneous.",
    inconclusive: "Over the limit, within chance.",
    fail: (outcome) => (isPositive(outcome) ? "High and low years come in runs." : "High and low years alternate."),
  },
  student: { pass: "The two halves agree.", fail: shift },
  "cramer-60": { pass: "The last 60% is like the rest.", fail: shift },
  "cramer-30": { pass: "The last 30% is like the rest.", fail: shift },
  "high-outliers": outliers("high"),
  "low-outliers": outliers("low"),
};

export function worded(code: TestCode, outcome: Outcome, dated: boolean): RecordTest {
  const { pass, inconclusive = pass, fail } = WORDINGS[code];
  if (outcome.reason) return { code, ...outcome, message: SKIPPED[outcome.reason] };
  if (outcome.verdict === "fail") return { code, ...outcome, message: fail(outcome, dated ? "" : "value ") };
  return { code, ...outcome, message: outcome.verdict === "pass" ? pass : inconclusive };
}

const CONCLUSIONS: Record<Conclusion["code"], string> = {
  random:
    "No test finds a trend, a shift, persistence or a cycle: on those counts the record suits frequency analysis.",
  doubtful:
    "The record fails at the 5% level but not at 1%. With this many tests that often happens by chance: look in the " +
    "station's history for a cause before setting any years aside.",
  "not-random":
    "The record fails at the 1% level, so its years are unlikely to be independent draws from one distribution, as a " +
    "fit assumes. Look for a dam, a diversion, a change of land use or a new rating, and fit the years that stand for " +
    "the present.",
  untested: "Whether the years are independent and alike could not be tested.",
};

const STRONG_EVIDENCE = 0.01;

export function conclude(tests: readonly RecordTest[]): Conclusion {
  const run = tests.filter(({ code, verdict }) => verdict !== "skipped" && TIME_TESTS.some((name) => name === code));
  const failures = run.filter(({ verdict }) => verdict === "fail");
  let code: Conclusion["code"] = run.length > 0 ? "random" : "untested";
  if (failures.length > 0)
    code = failures.some(({ pValue }) => Number(pValue) < STRONG_EVIDENCE) ? "not-random" : "doubtful";
  const failed = TIME_TESTS.filter((name) => failures.some((test) => test.code === name));
  return { code, failed, message: CONCLUSIONS[code] };
}
