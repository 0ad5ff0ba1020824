// Coordinates in which the posterior is nearly normal and has no edges.
//
// In location and scale, the bound of a distribution cuts the posterior off, and its tails are long. So a member of the
// family is named instead by the normal scores Φ⁻¹(F(x)) that it gives to the smallest and the largest observation: any
// two scores make a member that holds the whole record. The coordinates are the normal score of the shape within its
// range, the logarithm of the gap between the two scores, and their middle. A known location leaves only the upper score.

import type { Distribution } from "../../distributions/distribution.js";
import { type FormFamily, hasFreeShape } from "../../distributions/family.js";
import { massBetween } from "../../distributions/interval.js";
import type { Range } from "../../numeric/grid.js";
import type { Point } from "../../numeric/newton.js";
import { normalCdf, normalLogDensity, normalQuantile } from "../../numeric/normal.js";
import { LOCATION, SHAPE } from "../engine/form-likelihood.js";
import type { FormModel, ShapePrior } from "../engine/form-model.js";
import type { StandardObservations } from "../engine/observations.js";

/** A member of the family, on standardised values. */
export interface Member {
  location: number;
  scale: number;
  shape: number;
  /** The family's standard form at this shape. */
  standard: Distribution;
  /** Of the posterior, per unit of the coordinates and up to a constant. −∞ or NaN where it underflows. */
  logDensity: number;
}

export interface Coordinates {
  /** Near the bulk of the posterior. */
  start: Point;
  /** Those that vary. */
  free: readonly number[];
  memberAt(point: Point): Member;
}

/** The engine's likelihood without its derivatives, which would triple the cost of every node. */
function plainLikelihood({ rows }: StandardObservations) {
  const exact = rows.filter(({ lower, upper }) => lower === upper);
  const values = new Float64Array(exact.flatMap(({ lower, count }) => new Array<number>(count).fill(lower)));
  const intervals = rows.filter(({ lower, upper }) => lower !== upper);
  return (location: number, scale: number, standard: Distribution): number => {
    const inverse = 1 / scale;
    let sum = -values.length * Math.log(scale);
    for (let i = 0; i < values.length; i++) sum += standard.logDensity((values[i] - location) * inverse);
    for (const { lower, upper, count } of intervals) {
      sum += count * Math.log(massBetween(standard, (lower - location) * inverse, (upper - location) * inverse));
    }
    return sum;
  };
}

const variateOf = (standard: Distribution, score: number): number =>
  score > 0 ? standard.upperQuantile(normalCdf(-score)) : standard.quantile(normalCdf(score));

/** ln of the slope of the variate z in its score. */
const logSlope = (standard: Distribution, score: number, z: number): number =>
  normalLogDensity(score) - standard.logDensity(z);

/** About the score of the largest of twenty values. */
const USUAL_SCORE = 2;

/** A `prior` whose range is one point holds the shape there. */
export function coordinatesOf(family: FormFamily, model: FormModel, prior: ShapePrior | undefined): Coordinates {
  const { data, box } = model;
  // The support must reach from below the one to above the other.
  const smallest = data.rows.reduce((least, { upper }) => Math.min(least, upper), Number.POSITIVE_INFINITY);
  const largest = data.rows.reduce((most, { lower }) => Math.max(most, lower), Number.NEGATIVE_INFINITY);
  const hasLocation = box.lower[LOCATION] < box.upper[LOCATION];
  const [from, to]: Range = prior?.range ?? family.shapeRange;
  const isScale = hasFreeShape(family) && !prior;
  const logLikelihood = plainLikelihood(data);

  function sliceAt(score: number) {
    const shape = from + (to - from) * normalCdf(score);
    const standard = family.form.at(shape);
    const logPrior = isScale ? -Math.log(shape) : (prior?.logDensity(shape) ?? 0);
    return { shape, standard, logWeight: logPrior + normalLogDensity(score) };
  }
  const slices = new Map<number, ReturnType<typeof sliceAt>>();

  function memberAt([shapeScore, logGap, middle]: Point): Member {
    const slice = slices.get(shapeScore) ?? sliceAt(shapeScore);
    slices.set(shapeScore, slice);
    const { shape, standard } = slice;
    const halfGap = hasLocation ? Math.exp(logGap) / 2 : 0;
    const top = variateOf(standard, middle + halfGap);
    let [location, scale] = [0, largest / top];
    let logJacobian = logSlope(standard, middle + halfGap, top);
    if (hasLocation) {
      const bottom = variateOf(standard, middle - halfGap);
      scale = (largest - smallest) / (top - bottom);
      location = smallest - scale * bottom;
      logJacobian += logSlope(standard, middle - halfGap, bottom) + logGap + 2 * Math.log(scale);
    } else logJacobian -= Math.log(top);
    const logDensity = logLikelihood(location, scale, standard) + slice.logWeight + logJacobian;
    return { location, scale, shape, standard, logDensity: logDensity < Infinity ? logDensity : Number.NaN };
  }

  const [start] = model.starts();
  return {
    start: [
      isScale ? normalQuantile((start[SHAPE] - from) / (to - from)) : 0,
      Math.log(2 * USUAL_SCORE),
      hasLocation ? 0 : USUAL_SCORE,
    ],
    free: [...(from < to ? [0] : []), ...(hasLocation ? [1] : []), 2],
    memberAt,
  };
}
