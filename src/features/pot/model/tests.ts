// The two things that the model assumes: peaks come at random, and the size of one says nothing of the next.

import { reducedChiSquare, SIGNIFICANCE } from "../../../diagnostics/null-distributions.js";
import { kendallTau } from "../../../diagnostics/trend.js";
import { normalCdf } from "../../../numeric/normal.js";
import type { PeakTest } from "../result.js";

const SKIPPED: PeakTest = { verdict: "skipped", statistic: null, pValue: null };

/** `below` is the chance of a smaller statistic. */
function twoSided(statistic: number, below: number): PeakTest {
  const pValue = 2 * Math.min(below, 1 - below);
  return { verdict: pValue >= SIGNIFICANCE ? "pass" : below > 0.5 ? "high" : "low", statistic, pValue };
}

/** A year with less of its days may have missed its flood season. */
const LEAST_SHARE = 0.75;
const FEWEST_YEARS = 5;

/**
 * The dispersion test (Cunnane 1979): Σ (count − expected)²/expected is χ² with one degree of freedom less than there are
 * years. `shares` says how much of each year was observed, and `peakYears` has the year of each peak.
 */
export function poissonTest(shares: ReadonlyMap<number, number>, peakYears: readonly number[]): PeakTest {
  const counts = new Map<number, number>();
  for (const year of peakYears) counts.set(year, (counts.get(year) ?? 0) + 1);
  const years = [...shares]
    .filter(([, share]) => share >= LEAST_SHARE)
    .map(([year, share]) => ({ share, count: counts.get(year) ?? 0 }));
  const sum = (term: (year: (typeof years)[number]) => number): number => years.reduce((s, year) => s + term(year), 0);
  const rate = sum(({ count }) => count) / sum(({ share }) => share);
  if (years.length < FEWEST_YEARS || rate === 0) return SKIPPED;
  const degrees = years.length - 1;
  const dispersion = sum(({ count, share }) => (count - rate * share) ** 2 / (rate * share)) / degrees;
  return twoSided(dispersion, reducedChiSquare(degrees).cdf(dispersion));
}

/** Kendall's τ at lag one, with its exact mean and variance under independence (Ferguson, Genest and Hallin 2000). */
export function independenceTest(values: readonly number[]): PeakTest {
  const n = values.length;
  const tau = kendallTau(values.slice(0, -1), values.slice(1));
  if (Number.isNaN(tau)) return SKIPPED;
  const mean = -2 / (3 * (n - 1));
  const variance = (20 * n ** 3 - 74 * n ** 2 + 54 * n + 148) / (45 * (n - 1) ** 2 * (n - 2) ** 2);
  return twoSided(tau, normalCdf((tau - mean) / Math.sqrt(variance)));
}
