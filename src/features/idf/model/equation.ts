// Formulas that stand in for the design table, by least squares in ln i.

import { outwardGrid } from "../../../numeric/grid.js";
import { leastSquaresLine } from "../../../numeric/line-fit.js";
import { minimiseOnGrid } from "../../../numeric/minimise.js";
import { HOUR } from "../../../records/rain/duration.js";
import { mean } from "../../../sample/moments.js";
import type { Equation, PowerLaw } from "../result.js";
import type { Curves } from "./curves.js";

const logs = (values: readonly number[]): Float64Array => Float64Array.from(values, Math.log);

/**
 * i = K Tᵐ/(d + c)ⁿ, for two or more of both, in ascending order. Every duration has every return period, so the
 * regression falls into two lines, of the table's means on ln T and on ln(d + c). Null if some i has no logarithm.
 */
export function equationOf(
  intensity: Curves["intensity"],
  minutes: number[],
  returnPeriods: number[],
): Equation | null {
  const cells = minutes.flatMap((d) => returnPeriods.map((T) => ({ d, T, i: intensity(d, T) })));
  if (!cells.every(({ i }) => i > 0)) return null;
  const meanLog = (those: typeof cells): number => mean(those.map(({ i }) => Math.log(i)));
  const ofDurations = Float64Array.from(minutes, (at) => meanLog(cells.filter(({ d }) => d === at)));
  const ofPeriods = Float64Array.from(returnPeriods, (at) => meanLog(cells.filter(({ T }) => T === at)));
  const lineAt = (c: number) => leastSquaresLine(logs(minutes.map((d) => d + c)), ofDurations, false);
  // A line passes through two durations whatever c is.
  const c =
    minutes.length > 2
      ? minimiseOnGrid((at) => lineAt(at).loss, outwardGrid(minutes[minutes.length - 1], minutes[0], 0.25)).x
      : 0;
  const m = leastSquaresLine(logs(returnPeriods), ofPeriods, false).slope;
  const { intercept, slope } = lineAt(c);
  const [K, n] = [Math.exp(intercept - m * mean(logs(returnPeriods))), -slope];
  const largestDeparture = cells
    .map(({ d, T, i }) => ({ share: (K * T ** m) / (d + c) ** n / i - 1, minutes: d, returnPeriod: T }))
    .reduce((most, one) => (Math.abs(one.share) > Math.abs(most.share) ? one : most));
  return { K, m, n, c, minutes, returnPeriods, largestDeparture };
}

/** i = A d^B for each return period whose intensities are above zero. */
export function powerLaws(
  intensity: Curves["intensity"],
  minutes: readonly number[],
  returnPeriods: readonly number[],
): PowerLaw[] {
  return returnPeriods.flatMap((returnPeriod) => {
    const intensities = minutes.map((d) => intensity(d, returnPeriod));
    const { intercept, slope } = leastSquaresLine(logs(minutes.map((d) => d / HOUR)), logs(intensities), false);
    return Number.isFinite(slope) ? { returnPeriod, A: Math.exp(intercept), B: slope } : [];
  });
}
