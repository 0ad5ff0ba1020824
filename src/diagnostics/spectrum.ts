// The smoothed spectrum of Campos Aranda (2001), equations 2.4 to 2.7, against white or red noise.

import { mean } from "../sample/moments.js";
import { reducedChiSquare, SIGNIFICANCE } from "./null-distributions.js";
import { judge, type Outcome, skipped } from "./outcome.js";
import { type Lag, lackingCorrelation } from "./persistence.js";

export interface SpectrumPoint {
  /** Cycles a year, from 0 to 0.5. */
  frequency: number;
  /** In years. Null at frequency 0. */
  period: number | null;
  /** About 1 throughout for independent values. */
  density: number;
  /** The density of the noise that it is tested against. */
  noise: number;
  /** What that noise exceeds 5% of the time at this one frequency. */
  limit: number;
}

export interface Spectrum {
  /** Red, or first-order Markov, when the record has persistence at lag 1. */
  noise: "white" | "red";
  degreesOfFreedom: number;
  points: SpectrumPoint[];
}

const FEWEST_LAGS = 4;

/** The cosine transform of correlations at lags 1 to m, at the m + 1 frequencies j/2m. */
function rawDensities(correlations: readonly number[]): number[] {
  const m = correlations.length;
  return Array.from({ length: m + 1 }, (_, j) =>
    correlations.reduce((sum, r, i) => sum + (i + 1 < m ? 2 : 1) * r * Math.cos((Math.PI * (i + 1) * j) / m), 1),
  );
}

/**
 * The spectrum from the lags up to a quarter of the n values, and the test of its highest peak. By custom a peak counts
 * when it passes the limit at its own frequency; the p-value allows for having looked at them all.
 */
export function spectralAnalysis(lags: readonly Lag[], n: number): { spectrum: Spectrum | null; outcome: Outcome } {
  const used = lags.slice(0, Math.floor(n / 4));
  const m = used.length;
  if (m < FEWEST_LAGS) return { spectrum: null, outcome: skipped("too-short") };
  const lacking = used.find(({ correlation }) => correlation === null);
  if (lacking) return { spectrum: null, outcome: lackingCorrelation(lacking) };

  const correlations = used.map(({ correlation }) => correlation ?? 0);
  const raw = rawDensities(correlations);
  const level = mean(raw);
  const persistence = correlations[0] > (used[0].upper ?? 1) ? correlations[0] : 0;
  if (persistence > 1 - 1e-9 || level <= 0) return { spectrum: null, outcome: skipped("no-variation") };
  // Gaps cost pairs: this is the length of an unbroken record with as many.
  const length = mean(used.map(({ lag, pairs }) => lag + pairs));
  // The equivalent degrees of freedom of the Hann window, which is what the smoothing below amounts to.
  const degreesOfFreedom = (8 * length) / (3 * m);

  let peak = { ratio: Number.NEGATIVE_INFINITY, tail: 1, at: 0 };
  const points = raw.map((own, j) => {
    const density = (raw[j > 0 ? j - 1 : 1] + 2 * own + raw[j < m ? j + 1 : m - 1]) / 4;
    const damping = 1 + persistence ** 2 - 2 * persistence * Math.cos((Math.PI * j) / m);
    const noise = (level * (1 - persistence ** 2)) / damping;
    // The two end frequencies have a cosine and no sine, and so half the degrees of freedom.
    const scatter = reducedChiSquare(j > 0 && j < m ? degreesOfFreedom : degreesOfFreedom / 2);
    const limit = noise * scatter.upperQuantile(SIGNIFICANCE);
    if (density / limit > peak.ratio) peak = { ratio: density / limit, tail: scatter.survival(density / noise), at: j };
    return { frequency: j / (2 * m), period: j > 0 ? (2 * m) / j : null, density, noise, limit };
  });
  const { density, limit, period } = points[peak.at];
  return {
    spectrum: { noise: persistence > 0 ? "red" : "white", degreesOfFreedom, points },
    outcome: judge(density, [null, limit], -Math.expm1((m + 1) * Math.log1p(-peak.tail)), { period }),
  };
}
