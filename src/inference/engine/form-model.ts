// The ready model of any family with a standard form. A point is [location, ln scale, shape, …slopes], on standardised
// values and covariates. A coordinate that the family lacks is held by the box.

import { type FormFamily, hasFreeShape } from "../../distributions/family.js";
import { isMirrored, type Model, nonZeroDistribution } from "../../distributions/model.js";
import { isSingularEnd, lastShape, likelihoodShapes } from "../../estimators/likelihood.js";
import { clamp } from "../../numeric/elementary.js";
import { intersect, type Range } from "../../numeric/grid.js";
import { type Box, type Objective, type Point, valueAt } from "../../numeric/newton.js";
import type { Extreme } from "../../sample/extreme.js";
import { mean } from "../../sample/moments.js";
import { formLikelihood, LOCATION, LOG_SCALE, linearPredictor, SHAPE, type Slope } from "./form-likelihood.js";
import { byDifferences, type LikelihoodModel } from "./model.js";
import { type Observation, type StandardObservations, standardCovariates, standardise } from "./observations.js";

export interface ShapePrior {
  /** Where it is cut. */
  range: Range;
  /** Up to a constant. It is asked a little beyond the range too. */
  logDensity(shape: number): number;
}

export interface FormSpecification {
  family: FormFamily;
  observations: readonly Observation[];
  /** By default `max`. */
  extreme?: Extreme;
  /** The covariates, by their place in an observation's list, in which the location is linear. */
  location?: readonly number[];
  /** Those in which ln scale is. */
  scale?: readonly number[];
  /** A location that is known, such as the threshold of a Pareto. */
  origin?: number;
  shapePrior?: ShapePrior;
}

/** On the axis of the fit, that is after any logarithm, and per unit of each covariate. Minima have their sign back. */
export interface Coefficients {
  /** The intercept, where all covariates are 0, and then the slopes in the order of the specification. */
  location: number[];
  logScale: number[];
  shape: number;
}

export interface FormModel extends LikelihoodModel {
  data: StandardObservations;
  /** The member of the family at given covariates, by default their means, in the unit of the data. */
  modelAt(point: Point, covariates?: readonly number[]): Model;
  coefficientsAt(point: Point): Coefficients;
}

/** Short records can have a second maximum near one of these shapes, in the form's own unit. */
const OTHER_SHAPES = [-1.2, 0.8];
/** Over a longer step in ln scale, or in units of the shape, Newton's parabola says little about the likelihood. */
const [SCALE_REACH, SHAPE_REACH] = [1, 0.5];
/** A start's scale is doubled until its support holds the data. No finite data need more. */
const MOST_DOUBLINGS = 60;

function boxOf(family: FormFamily, data: StandardObservations, size: number, fixed: boolean, shapes: Range): Box {
  const [lower, upper] = [-1, 1].map((side) => new Array<number>(size).fill(side * Number.POSITIVE_INFINITY));
  if (fixed) lower[LOCATION] = upper[LOCATION] = 0;
  else if (family.startsAtLocation)
    upper[LOCATION] = data.rows.reduce((least, row) => Math.min(least, row.upper), Infinity);
  [lower[SHAPE], upper[SHAPE]] = shapes;
  return { lower, upper };
}

/** The point with its scale widened until the likelihood is finite. */
function feasible(likelihood: Objective, point: Point): Point {
  const widened = [...point];
  for (let i = 0; i < MOST_DOUBLINGS && !Number.isFinite(valueAt(likelihood, widened)); i++)
    widened[LOG_SCALE] += Math.LN2;
  return widened;
}

/** Covariates are for families whose location is free of the support: not the gamma, nor a Pareto's location. */
export function formModel(specification: FormSpecification): FormModel {
  const { family, observations, extreme = "max", location = [], scale = [], shapePrior } = specification;
  const { form, anchored } = family;
  const mirrored = isMirrored(family, extreme);
  const origin = anchored ? 0 : specification.origin;
  const data = standardise(observations, family, mirrored, origin);
  const slopes: Slope[] = [
    ...location.map((covariate) => ({ of: LOCATION, covariate })),
    ...scale.map((covariate) => ({ of: LOG_SCALE, covariate })),
  ];
  const free = hasFreeShape(family);
  const ends = likelihoodShapes(family);
  const searched: Range = [lastShape(family, ends[0]), lastShape(family, ends[1])];
  const shapes = free && shapePrior ? intersect(searched, shapePrior.range) : searched;
  const box = boxOf(family, data, 3 + slopes.length, origin !== undefined, shapes);
  const logLikelihood = formLikelihood(family, data, slopes);
  const otherShapes =
    free && !anchored
      ? OTHER_SHAPES.map((k) => clamp(clamp(k * form.shapes.unit, ...form.shapes.regular), ...shapes))
      : [];

  /** The member of a shape that has about the mean and the standard deviation of the data, which is 1, and no trend. */
  function startAt(shape: number): Point {
    const centre = mean(data.typical);
    const standard = form.lMoments(shape);
    // The L-scale of a normal is its standard deviation over √π.
    const matched = 1 / Math.sqrt(Math.PI) / standard.spread;
    // A location that is the bound of the support starts clear of the smallest value.
    const start = Math.max(
      box.lower[LOCATION],
      Math.min(centre - matched * standard.centre, box.upper[LOCATION] - 0.1),
    );
    const width = anchored || family.startsAtLocation ? (centre - start) / standard.centre : matched;
    return feasible(logLikelihood, [start, Math.log(width), shape, ...slopes.map(() => 0)]);
  }

  function modelAt(point: Point, covariates?: readonly number[]): Model {
    const at = covariates ? standardCovariates(data.covariates, covariates) : data.covariates.map(() => 0);
    const [centre, logScale] = [LOCATION, LOG_SCALE].map((of) => linearPredictor(of, point, slopes, at));
    const theta = family.rescale([centre, Math.exp(logScale), point[SHAPE]], data.centre, data.width);
    return { family, theta, mirrored, zeroProbability: 0 };
  }

  function coefficientsAt(point: Point): Coefficients {
    const origins = data.covariates.map(({ centre, width }) => -centre / width);
    const lineOf = (parameter: number, shift: number, factor: number): number[] => [
      shift + factor * linearPredictor(parameter, point, slopes, origins),
      ...slopes.flatMap(({ of, covariate }, j) =>
        of === parameter ? [(factor * point[3 + j]) / data.covariates[covariate].width] : [],
      ),
    ];
    const sign = mirrored ? -1 : 1;
    return {
      location: lineOf(LOCATION, sign * data.centre, sign * data.width),
      logScale: lineOf(LOG_SCALE, Math.log(data.width), 1),
      shape: point[SHAPE],
    };
  }

  const endAt = (point: Point): number | undefined => (free ? ends[searched.indexOf(point[SHAPE])] : undefined);
  return {
    names: [
      "location",
      "logScale",
      "shape",
      ...slopes.map(({ of, covariate }) => `${of === LOCATION ? "location" : "logScale"}${covariate}`),
    ],
    box,
    data,
    logLikelihood,
    logPrior: free && shapePrior ? byDifferences((point) => shapePrior.logDensity(point[SHAPE]), box) : undefined,
    reach: [
      Infinity,
      SCALE_REACH,
      SHAPE_REACH * form.shapes.unit,
      ...slopes.map(({ of }) => (of === LOCATION ? Infinity : SCALE_REACH)),
    ],
    // The gamma's shape is its coefficient of variation.
    starts: () => [clamp(anchored ? 1 / mean(data.typical) : 0, ...shapes), ...otherShapes].map(startAt),
    rivals: (point) => otherShapes.map((shape) => feasible(logLikelihood, point.with(SHAPE, shape))),
    isRunaway: (point) => endAt(point) !== undefined,
    isCutShort(point) {
      const end = endAt(point);
      return !!end && !isSingularEnd(family, end);
    },
    modelAt,
    coefficientsAt,
    distributionAt: (point, covariates) => nonZeroDistribution(modelAt(point, covariates)),
  };
}
