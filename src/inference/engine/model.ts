// What a model states, so that the engine can find its maximum, its errors and its limits.

import type { Distribution } from "../../distributions/distribution.js";
import type { Message } from "../../messages/wording.js";
import { DIFFERENCE_STEP, withNumericDerivatives } from "../../numeric/differences.js";
import { type Box, type Maximum, maximise, type Objective, type Point, sumOf } from "../../numeric/newton.js";

/** Coordinates should be of order 1, as they are on standardised data. */
export interface Likelihood {
  /** One for each coordinate. */
  names: readonly string[];
  /** Equal bounds hold a coordinate fixed. A maximum may rest on a bound, unless `isRunaway` forbids it. */
  box: Box;
  /** Where the search for the maximum sets out. */
  starts(): Iterable<Point>;
  /** Without derivatives of its own, use `byDifferences`. */
  logLikelihood: Objective;
  logPrior?: Objective;
  /** The longest step worth trying in each coordinate. Without it, any. */
  reach?: readonly number[];
  /** A coarser precision than the usual 1e-8 for maxima and limits, in standard errors, where many are wanted. */
  tolerance?: number;
  /** Whether the point rests where the search merely stops, as against on a constraint that belongs to the model. */
  isRunaway?(point: Point): boolean;
  /** The cause of a refusal, from where the climbs ended. By default, a bound that closes in on the data. */
  whyNoMaximum?(reached: readonly Point[]): Message;
  /** Where some coordinates make no difference at this point, a box that holds them, so that a climb can converge. */
  identified?(point: Point): Box | null;
  /** Whether a profile that ends here was stopped by the box alone, so that its limit is open. */
  isCutShort?(point: Point): boolean;
  /** Where else to search when a profile has reached this point, if it may have another branch. */
  rivals?(point: Point): Iterable<Point>;
}

/** The likelihood of one variable. */
export interface LikelihoodModel extends Likelihood {
  /** In the unit of the data. */
  distributionAt(point: Point, covariates?: readonly number[]): Distribution;
}

/** A model at its maximum. */
export interface Estimate<M extends Likelihood = Likelihood> {
  model: M;
  point: Point;
  /** The log-likelihood, plus any log-prior. */
  value: number;
}

/** Any smooth scalar function of the coordinates, such as a design value. One that is flat at the estimate is taken as known. */
export type Figure = (point: Point) => number;

/** Gives a function the derivatives that the engine needs. It is evaluated up to a small step outside the box. */
export function byDifferences(f: Figure, { lower, upper }: Box): Objective {
  return withNumericDerivatives(
    f,
    lower.map((bound, i) => (bound < upper[i] ? DIFFERENCE_STEP : 0)),
  );
}

/** What is maximised: the log-likelihood plus any log-prior. */
export function objectiveOf({ logLikelihood, logPrior, names }: Likelihood): Objective {
  return logPrior ? sumOf(logLikelihood, logPrior, names.length) : logLikelihood;
}

/** The local maximum uphill from `start`, of the model's own objective or of one derived from it. */
export function climb(model: Likelihood, objective: Objective, start: Point): Maximum {
  const control = { reach: model.reach ?? start.map(() => Number.POSITIVE_INFINITY), tolerance: model.tolerance };
  const found = maximise(objective, start, model.box, control);
  const narrower = !found.converged && Number.isFinite(found.value) && model.identified?.(found.point);
  return narrower ? maximise(objective, found.point, narrower, control) : found;
}
