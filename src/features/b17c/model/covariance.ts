// The sampling covariance of the moments that the Expected Moments Algorithm estimates from the station alone.
// The work is done on the standardised variable, and "raw" moments are E z, E z² and E z³.

import { clamp } from "../../../numeric/elementary.js";
import { inverse, type Matrix, matrixOf, product, sandwich } from "../../../numeric/matrix.js";
import type { Range } from "../../../records/historic/years.js";
import { covarianceOver, gridAround } from "./grid.js";
import { countOf, type Group, type Moments, standardised } from "./moments.js";
import { LOWEST_SKEW } from "./settings.js";
import { shiftMoments, truncated } from "./truncated.js";

/** The skew of a gamma distribution of shape 1000. PeakFQ computes no covariance nearer to zero. */
export const SMALLEST_SKEW = 0.06324555;

export interface Covariance {
  /** Of the mean, the variance and the skew. */
  matrix: Matrix;
  /** False if the search ended short of meeting the equations. Like PeakFQ, it then keeps the last matrix it reached. */
  solved: boolean;
}

/** Of the central differences: their error, about its square, is far below the digits that PeakFQ prints. */
const STEP = 1e-4;
/** PeakFQ takes no derivative over a range less likely than this. */
const NEGLIGIBLE = 1e-6;
const INFINITY = Number.POSITIVE_INFINITY;

function rawOf({ mean, variance, skew }: Moments): number[] {
  return shiftMoments([1, 0, variance, skew * variance ** 1.5], mean).slice(1);
}

function fromRaw(raw: readonly number[]): Moments {
  const [, , variance, third] = shiftMoments([1, ...raw], -raw[0]);
  return { mean: raw[0], variance, skew: third / variance ** 1.5 };
}

/** How the raw moments expected of a range move with those of the distribution: a row for each of the latter. */
function sensitivity(range: Range, centre: Moments): Matrix {
  const raw = rawOf(centre);
  const expected = (moved: number, by: number): number[] => {
    const fit = fromRaw(raw.map((moment, k) => (k === moved ? moment + by : moment)));
    return shiftMoments(truncated(range, fit, 3).moments, fit.mean).slice(1);
  };
  return raw.map((_, j) => {
    const behind = expected(j, -STEP);
    return expected(j, STEP).map((ahead, i) => (ahead - behind[i]) / (2 * STEP));
  });
}

const outside = ({ lower, upper }: Range): Range[] => [
  { lower: -INFINITY, upper: lower },
  { lower: upper, upper: INFINITY },
];

function add(sum: Matrix, weight: number, entry: (i: number, j: number) => number): void {
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) sum[i][j] += weight * entry(i, j);
}

/** The expected derivative of one EMA step in the raw moments, at a given skew. Only censored years add to it. */
export function censoringJacobian(perceptions: readonly Group[], fit: Moments, skew: number): Matrix {
  const centre = { mean: 0, variance: 1, skew };
  const n = countOf(perceptions);
  const jacobian = matrixOf(3, () => 0);
  for (const group of perceptions) {
    for (const unseen of outside(standardised(group, fit))) {
      const { probability } = truncated(unseen, centre, 0);
      if (probability <= NEGLIGIBLE) continue;
      const slopes = sensitivity(unseen, centre);
      add(jacobian, (group.count / n) * probability, (i, j) => slopes[j][i]);
    }
  }
  return jacobian;
}

/** The large-sample covariance of the raw moments, when each group of years measures only the peaks in its range. */
function rawCovariance(perceptions: readonly Group[], fit: Moments): Matrix | null {
  const skew = (fit.skew < 0 ? -1 : 1) * clamp(Math.abs(fit.skew), SMALLEST_SKEW, -LOWEST_SKEW);
  const centre = { mean: 0, variance: 1, skew };
  const raw = rawOf(centre);
  const n = countOf(perceptions);
  const ofOneYear = matrixOf(3, (i, j) => -raw[i] * raw[j]);
  for (const group of perceptions) {
    const share = group.count / n;
    const seen = standardised(group, fit);
    const inside = truncated(seen, centre, 6);
    add(ofOneYear, share * inside.probability, (i, j) => inside.moments[i + j + 2]);
    for (const unseen of outside(seen)) {
      const { probability, moments } = truncated(unseen, centre, 3);
      if (probability > 0) add(ofOneYear, share * probability, (i, j) => moments[i + 1] * moments[j + 1]);
    }
  }
  const jacobian = censoringJacobian(perceptions, fit, skew);
  const bread = inverse(matrixOf(3, (i, j) => Number(i === j) - jacobian[i][j]));
  return bread && sandwich(bread, ofOneYear).map((row) => row.map((entry) => entry / n));
}

/** The six distinct entries of a symmetric matrix. The variance of the skew comes last. */
const ENTRIES = [
  [0, 0],
  [1, 0],
  [1, 1],
  [2, 0],
  [2, 1],
  [2, 2],
];
const packed = (matrix: Matrix): number[] => ENTRIES.map(([i, j]) => matrix[i][j]);
const unpacked = (entries: readonly number[]): Matrix =>
  matrixOf(3, (i, j) => entries[(Math.max(i, j) * (Math.max(i, j) + 1)) / 2 + Math.min(i, j)]);

/** A step is halved until the matrix stays positive definite. */
const SHARES = Array.from({ length: 20 }, (_, halvings) => 2 ** -halvings);

/** PeakFQ stops when the variance of the skew moves by no more than this. */
const SETTLED = 1e-4;
/** That one entry can pause by chance. Another that still moves a hundred times as much shows a false stop. */
const FAR_FROM_SETTLED = 100 * SETTLED;

function newtonStep(misfit: (at: readonly number[]) => number[] | null, at: number[], here: number[]): number[] | null {
  const nudge = 1e-7 * at[0];
  const nudged = at.map((_, j) => misfit(at.map((entry, k) => (k === j ? entry + nudge : entry))));
  const undo = inverse(matrixOf(at.length, (i, j) => ((nudged[j]?.[i] ?? Number.NaN) - here[i]) / nudge));
  const column = here.map((error) => [error]);
  return undo && product(undo, column).flat();
}

/** The covariance of (mean, variance, skew) whose grid has the given raw covariance, by Newton from the linear answer. */
function centralCovariance(raw: Matrix, skew: number): Covariance | null {
  const target = packed(raw);
  const misfit = (entries: readonly number[]): number[] | null => {
    const grid = gridAround({ mean: 0, variance: 1, skew }, unpacked(entries));
    if (!grid) return null;
    const points = grid.points.map(rawOf);
    const moments = [0, 1, 2].map((k) => points.map((point) => point[k]));
    return ENTRIES.map(([i, j], k) => covarianceOver(grid, moments[i], moments[j]) - target[k]);
  };
  const linear = [
    [1, 0, 0],
    [0, 1, 0],
    [-3, -1.5 * skew, 1],
  ];
  let entries = packed(sandwich(linear, raw));
  let here = misfit(entries);
  if (!here) return null;
  for (let iteration = 0; iteration < 100; iteration++) {
    const step = newtonStep(misfit, entries, here);
    if (!step) break;
    const moved = (share: number): number[] => entries.map((entry, k) => entry - share * step[k]);
    const share = SHARES.find((tried) => misfit(moved(tried)));
    if (!share) break;
    entries = moved(share);
    if (share === 1 && Math.abs(step[5]) <= SETTLED) {
      return { matrix: unpacked(entries), solved: step.every((change) => Math.abs(change) <= FAR_FROM_SETTLED) };
    }
    here = misfit(entries) ?? here;
  }
  return { matrix: unpacked(entries), solved: false };
}

/** Given the years' perception ranges. Null if they leave the moments undetermined. */
export function stationCovariance(perceptions: readonly Group[], fit: Moments): Covariance | null {
  const raw = rawCovariance(perceptions, fit);
  const standard = raw && centralCovariance(raw, fit.skew);
  const units = [Math.sqrt(fit.variance), fit.variance, 1];
  return standard && { ...standard, matrix: matrixOf(3, (i, j) => standard.matrix[i][j] * units[i] * units[j]) };
}
