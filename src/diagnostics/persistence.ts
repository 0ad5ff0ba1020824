// Serial correlation, as in appendix 2 of Campos Aranda (2001). A pair is two years that both have a value.

import { sampleCorrelation } from "simple-statistics";
import type { Integer } from "../declarations/json.js";
import { clamp } from "../numeric/elementary.js";
import { normalCdf } from "../numeric/normal.js";
import { binomialTail, CRITICAL_Z, SIGNIFICANCE } from "./null-distributions.js";
import { judge, type Outcome, skipped, type TimeSeries } from "./outcome.js";

/** The correlation and its limits are null when there are too few pairs, or one side of them never varies. */
export interface Lag {
  lag: Integer;
  pairs: Integer;
  correlation: number | null;
  /** Anderson's 95% limits for independent values. */
  lower: number | null;
  upper: number | null;
}

export const FEWEST_PAIRS = 5;

/** Keeps the work linear in the length of the record. */
const LONGEST_LAG = 100;

const varies = (values: readonly number[]): boolean => values.some((value) => value !== values[0]);

function atLag({ times, values }: TimeSeries, lag: number): Lag {
  const earlier: number[] = [];
  const later: number[] = [];
  for (let i = 0, j = 0; j < times.length; j++) {
    while (times[i] < times[j] - lag) i++;
    if (times[i] !== times[j] - lag) continue;
    earlier.push(values[i]);
    later.push(values[j]);
  }
  const pairs = earlier.length;
  if (pairs < FEWEST_PAIRS || !varies(earlier) || !varies(later)) {
    return { lag, pairs, correlation: null, lower: null, upper: null };
  }
  const reach = CRITICAL_Z * Math.sqrt(pairs - 1);
  const correlation = clamp(sampleCorrelation(earlier, later), -1, 1);
  return { lag, pairs, correlation, lower: (-1 - reach) / pairs, upper: (-1 + reach) / pairs };
}

/** Lags from 1 to a third of the number of values. */
export function correlogram(series: TimeSeries): Lag[] {
  return Array.from({ length: Math.min(LONGEST_LAG, Math.floor(series.values.length / 3)) }, (_, i) =>
    atLag(series, i + 1),
  );
}

/** The outcome of a test that needs the correlation at this lag, when there is none. */
export function lackingCorrelation({ pairs }: Lag): Outcome {
  return skipped(pairs < FEWEST_PAIRS ? "too-many-gaps" : "no-variation");
}

export function lagOneTest([first]: readonly Lag[]): Outcome {
  const { correlation, pairs, lower, upper } = first;
  if (correlation === null) return lackingCorrelation(first);
  const z = (correlation * pairs + 1) / Math.sqrt(pairs - 1);
  return judge(correlation, [lower, upper], 2 * normalCdf(-Math.abs(z)), { pairs });
}

/** Anderson's test, which by custom lets a tenth of the lags fall outside their limits. The p-value is binomial. */
export function correlogramTest(lags: readonly Lag[]): Outcome {
  let known = 0;
  let outside = 0;
  for (const { correlation, lower, upper } of lags) {
    if (correlation === null || lower === null || upper === null) continue;
    known++;
    if (correlation < lower || correlation > upper) outside++;
  }
  if (known === 0) return lackingCorrelation(lags[0]);
  return judge(outside, [null, Math.floor(known / 10)], binomialTail(outside, known, SIGNIFICANCE), { lags: known });
}
