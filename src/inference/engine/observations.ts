// Exact values and intervals, made ready for one family: on its axis, standardised, and with equal intervals grouped.

import type { FormFamily } from "../../distributions/family.js";
import { NoSolution } from "../../estimators/estimator.js";
import { message } from "../../messages/message.js";
import { populationMoments } from "../../sample/moments.js";

/** A value known to lie between two bounds, which are equal for an exact one. A `lower` of 0 is no bound at all. */
export interface Observation {
  lower: number;
  upper: number;
  /** How many years were like this. By default 1. */
  count?: number;
  covariates?: readonly number[];
}

export function exactly(value: number, covariates?: readonly number[]): Observation {
  return { lower: value, upper: value, covariates };
}

/** A standardised x is (x − centre)/width. */
export interface Standardisation {
  centre: number;
  width: number;
}

export interface StandardObservations extends Standardisation {
  rows: Required<Observation>[];
  /** Those of each covariate: its mean and standard deviation. */
  covariates: Standardisation[];
  /** The exact values and the middles of closed intervals, standardised: what a search starts from. */
  typical: number[];
  /** What turns the log-likelihood of the rows into that of the values themselves. */
  logJacobian: number;
}

function standardisationOf(values: readonly number[]): Standardisation {
  // Scaled first, so that no square overflows.
  const largest = values.reduce((most, x) => Math.max(most, Math.abs(x)), Number.MIN_VALUE);
  const { centre, spread } = populationMoments(values.map((x) => x / largest));
  return { centre: centre * largest, width: spread * largest };
}

/** Whether values differ by more than rounding. */
const varies = ({ centre, width }: Standardisation): boolean => width > 1e-14 * Math.abs(centre);

/** `origin` is a known location on the axis of the fit, which becomes 0. */
export function standardise(
  observations: readonly Observation[],
  { lnBase }: FormFamily,
  mirrored: boolean,
  origin: number | undefined,
): StandardObservations {
  const onAxis = (x: number): number => (lnBase === null ? x : Math.log(Math.max(x, 0)) / lnBase);
  const rows: Required<Observation>[] = [];
  const intervals = new Map<string, Required<Observation>>();
  let logJacobian = 0;
  for (const { lower, upper, count = 1, covariates = [] } of observations) {
    const high = onAxis(upper);
    if (high === Number.NEGATIVE_INFINITY)
      throw new NoSolution(message("non-positive-value/observation", { value: upper }));
    const low = lower === upper ? high : onAxis(lower === 0 ? Number.NEGATIVE_INFINITY : lower);
    const row = { lower: mirrored ? -high : low, upper: mirrored ? -low : high, count, covariates };
    if (low === high) {
      if (lnBase !== null) logJacobian -= count * Math.log(upper * lnBase);
      rows.push(row);
    } else if (count > 0 && (Number.isFinite(low) || Number.isFinite(high))) {
      const key = `${low} ${high} ${covariates}`;
      const same = intervals.get(key);
      if (same) same.count += count;
      else intervals.set(key, row);
    }
  }
  rows.push(...intervals.values());

  let typical = rows.map(({ lower, upper }) => lower / 2 + upper / 2).filter(Number.isFinite);
  if (!varies(standardisationOf(typical)))
    typical = rows.flatMap((row) => [row.lower, row.upper]).filter(Number.isFinite);
  const own = standardisationOf(typical);
  if (!varies(own)) throw new NoSolution(message("equal-values/observations"));
  const { centre, width } = { ...own, centre: origin ?? own.centre };
  const covariates = rows[0].covariates.map((_, j) => standardisationOf(rows.map((row) => row.covariates[j])));
  for (const row of rows) {
    if (row.lower === row.upper) logJacobian -= row.count * Math.log(width);
    row.lower = (row.lower - centre) / width;
    row.upper = (row.upper - centre) / width;
    row.covariates = standardCovariates(covariates, row.covariates);
  }
  return { rows, centre, width, covariates, typical: typical.map((x) => (x - centre) / width), logJacobian };
}

/** A constant covariate becomes 0, so that its slope has no maximum. */
export function standardCovariates(scales: readonly Standardisation[], values: readonly number[]): number[] {
  return scales.map((scale, j) => (varies(scale) ? (values[j] - scale.centre) / scale.width : 0));
}
