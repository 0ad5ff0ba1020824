// From a posterior to a year's extreme. The share of zero years, or the rate of peaks, is uncertain too and independent
// of the rest, so the probability that belongs to a return period is a weighted set of probabilities.

import gammaln from "@stdlib/math-base-special-gammaln";
import { massAtZero } from "../../distributions/wrappers.js";
import { logistic } from "../../numeric/elementary.js";
import { evenGrid } from "../../numeric/grid.js";
import { normalCdf } from "../../numeric/normal.js";
import type { Band } from "../band.js";
import type { Predictive, Summaries, Weighted } from "./summaries.js";

export interface Yearly {
  /** The posterior percentiles of the quantile at a non-exceedance probability. */
  percentilesAt(p: number): (level: number) => number;
  /** The distribution of a future year's extreme, with the error of the parameters allowed for. */
  predictive: Predictive;
}

/** Beyond these log-odds, and below this weight, nothing moves a limit. */
const [FARTHEST_ODDS, LEAST_WEIGHT] = [20, 1e-6];

/** The trapezoidal rule in the log-odds of a share. `count` is the number of events that tell its density. */
function sharesOf(logDensity: (share: number) => number, count: number): Weighted[] {
  const step = Math.min(0.5, 0.7 / Math.sqrt(count));
  const odds = evenGrid(-FARTHEST_ODDS, FARTHEST_ODDS, Math.ceil((2 * FARTHEST_ODDS) / step));
  return odds
    .map(logistic)
    .map((value) => ({ value, weight: Math.exp(logDensity(value)) * value * (1 - value) * (odds[1] - odds[0]) }))
    .filter(({ weight }) => weight > LEAST_WEIGHT);
}

/** What weight the probabilities lack belongs to `floor`, the least value. */
function percentilesAbove(floor: number, posterior: Summaries, probabilities: readonly Weighted[]) {
  const share = probabilities.reduce((sum, { weight }) => sum + weight, 0);
  const above = share > 0 ? posterior.quantile(probabilities) : null;
  return (level: number): number =>
    above && 1 - level < share ? Math.max(floor, above.percentile(1 - (1 - level) / share)) : floor;
}

/** For annual values, of which `zeros` were set aside and `others` fitted. The share of zeros has Jeffreys's prior. */
export function annualValues(posterior: Summaries, zeros: number, others: number): Yearly {
  const { predictive } = posterior;
  if (zeros === 0)
    return { percentilesAt: (p) => posterior.quantile([{ value: p, weight: 1 }]).percentile, predictive };
  const [a, b] = [zeros + 0.5, others + 0.5];
  const constant = gammaln(a + b) - gammaln(a) - gammaln(b);
  return {
    percentilesAt(p) {
      // The quantile is zero unless the share of zeros is less than p: say, s times p.
      const logDensity = (s: number): number =>
        constant + a * Math.log(s * p) - Math.log(s) + (b - 1) * Math.log1p(-s * p);
      const shares = sharesOf(logDensity, Math.min(a, b));
      const within = shares.map(({ value: s, weight }) => ({ value: (p - s * p) / (1 - s * p), weight }));
      return percentilesAbove(0, posterior, within);
    },
    predictive: massAtZero({ ...predictive, logDensity: () => Number.NaN }, a / (a + b)),
  };
}

export interface PoissonPeaks {
  peaks: number;
  years: number;
  /** Whether return periods are average intervals between peaks. */
  recurrence: boolean;
}

/** For the largest of a year's peaks over a threshold. The prior is flat in ln rate, so the rate's posterior is a gamma. */
export function annualPeaks(
  posterior: Summaries,
  threshold: number,
  { peaks, years, recurrence }: PoissonPeaks,
): Yearly {
  // The mean of e^(−rate × S) over the rate; or, for intervals, e to the mean number of exceedances.
  const survival = (x: number): number =>
    recurrence
      ? -Math.expm1((-peaks / years) * posterior.predictive.survival(x))
      : posterior.meanOfSurvival(x, (s) => -Math.expm1(-peaks * Math.log1p(s / years)));
  const cdf = (x: number): number => 1 - survival(x);
  const inverse = posterior.inverse(cdf);
  const quantile = (p: number): number => (p > cdf(threshold) ? inverse(p) : threshold);
  return {
    percentilesAt(p) {
      // The level is exceeded −ln p times a year, which is a share s of the rate.
      const expected = (s: number): number => (-Math.log(p) * years) / s;
      const logDensity = (s: number): number =>
        peaks * Math.log(expected(s)) - expected(s) - gammaln(peaks) - Math.log(s);
      const within = sharesOf(logDensity, peaks).map(({ value, weight }) => ({ value: 1 - value, weight }));
      return percentilesAbove(threshold, posterior, within);
    },
    predictive: { cdf, survival, quantile, upperQuantile: (q) => quantile(1 - q) },
  };
}

/** Half the range of the central 68%: the standard deviation of a normal, but finite in any tail. */
export function centralSpread(percentile: (level: number) => number): number {
  return (percentile(normalCdf(1)) - percentile(normalCdf(-1))) / 2;
}

/** The credible limits and the standard errors of a curve. */
export function credibleBand(
  { percentilesAt }: Yearly,
  level: number,
): { band: Band; standardError(p: number): number } {
  // Both limits and the error are asked for in turn.
  let last: { p: number; percentile(level: number): number } | undefined;
  function at(p: number): (level: number) => number {
    if (last?.p !== p) last = { p, percentile: percentilesAt(p) };
    return last.percentile;
  }
  return { band: (p, side) => at(p)((1 + side * level) / 2), standardError: (p) => centralSpread(at(p)) };
}
