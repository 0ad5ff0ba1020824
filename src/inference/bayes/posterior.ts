// The posterior of a family's parameters, by quadrature that is refined until two grids agree.

import type { PriorChoice } from "../../estimators/estimator.js";
import { unlessRefused } from "../../estimators/fitted.js";
import { type FormModel, type FormSpecification, formModel } from "../engine/form-model.js";
import { maximumOf } from "../engine/maximum.js";
import type { Estimate } from "../engine/model.js";
import { coordinatesOf } from "./coordinates.js";
import { frameOf, type Grid, gridOf, notConverged } from "./grid.js";
import { shapePriorOf } from "./prior.js";
import { type Summaries, summariesOf } from "./summaries.js";

/** The observations of one distribution, without covariates. */
export type Evidence = Pick<FormSpecification, "family" | "observations" | "extreme" | "origin">;

export interface Posterior extends Summaries {
  grid: Grid;
  /** The longest return period for which the integrals were checked. */
  reach: number;
}

function modelWith(evidence: Evidence, prior: PriorChoice): FormModel {
  return formModel({ ...evidence, shapePrior: shapePriorOf(evidence.family, prior) });
}

/**
 * The maximum of ln L + ln prior(shape): the generalised maximum-likelihood estimate. Where none lies inside the prior's
 * range it rests on an end, since there the prior is cut and the posterior is none the worse for it.
 */
export function posteriorMode(evidence: Evidence, prior: PriorChoice): Estimate<FormModel> {
  const model = modelWith(evidence, prior);
  return unlessRefused(() => maximumOf(model)) ?? maximumOf({ ...model, isRunaway: undefined });
}

/** Every posterior is good to this return period and this level, so that asking for less changes no figure. */
const [USUAL_REACH, USUAL_LEVEL] = [10_000, 0.95];
/** A grid reaches densities this much lower, as a logarithm, than the rarest event's probability. */
const MARGIN = 2;
/** In standard deviations. Each grid is finer than the last by the same ratio. */
const [FIRST_SPACING, REFINEMENT] = [1.4, 1.3];
/** Of that probability. A few hundred weights of this size make a thousandth of the tail beyond a limit. */
const NEGLIGIBLE = 2e-3;
const MOST_GRIDS = 8;
/** The share by which the results of two grids may differ. The finer one's error is about half of their difference. */
const AGREEMENT = 0.015;
/** A limit so far out in a tail that it moves more than that is still right if its probability moves less than this. */
const CLOSE_AGREEMENT = 0.005;
const TAIL = (1 - USUAL_LEVEL) / 2;

/** Whether two grids give the same limits and predictive value to the rarest event, which has probability p. */
function agree(coarse: Summaries, fine: Summaries, p: number): boolean {
  const [rough, exact] = [coarse, fine].map(({ quantile }) => quantile([{ value: p, weight: 1 }]));
  const median = fine.predictive.quantile(0.5);
  function agreeAt(level: number): boolean {
    const limit = exact.percentile(level);
    const slack = AGREEMENT * Math.min(Math.abs(limit), Math.abs(limit - median));
    return (
      rough.cdf(limit - slack) < level + CLOSE_AGREEMENT * TAIL &&
      rough.cdf(limit + slack) > level - CLOSE_AGREEMENT * TAIL
    );
  }
  const error = coarse.predictive.cdf(fine.predictive.quantile(p)) - p;
  return Math.abs(error) < AGREEMENT * Math.min(p, 1 - p) && agreeAt(TAIL) && agreeAt(1 - TAIL);
}

/**
 * `longest` is the longest return period that will be asked for, and `level` that of the widest limits.
 * Throws `NoSolution` if the grids never agree.
 */
export function posteriorOf(
  evidence: Evidence,
  prior: PriorChoice,
  longest = USUAL_REACH,
  level = USUAL_LEVEL,
): Posterior {
  const { family, extreme } = evidence;
  const model = modelWith(evidence, prior);
  const coordinates = coordinatesOf(family, model, shapePriorOf(family, prior));
  const frame = frameOf(coordinates);
  const reach = Math.max(longest, USUAL_REACH);
  const rarest = Math.min(1 / reach, (1 - level) / (1 - USUAL_LEVEL) / USUAL_REACH);
  let coarse: Summaries | undefined;
  for (let i = 0; i < MOST_GRIDS; i++) {
    const grid = gridOf(coordinates, frame, FIRST_SPACING / REFINEMENT ** i, MARGIN - Math.log(rarest));
    const fine = summariesOf(family, model, grid, NEGLIGIBLE * rarest);
    if (coarse && agree(coarse, fine, extreme === "min" ? 1 / reach : 1 - 1 / reach)) return { ...fine, grid, reach };
    coarse = fine;
  }
  throw notConverged();
}

/** With the shape held, this spacing and depth give the integral to about four digits. */
const [SLICE_SPACING, SLICE_DEPTH] = [0.9, 9];

/** ln of the likelihood of a shape, with location and ln scale integrated out, up to a constant. Not for the gamma. */
export function marginalLikelihood(evidence: Evidence): (shape: number) => number {
  const model = formModel(evidence);
  return (shape) => {
    const coordinates = coordinatesOf(evidence.family, model, { range: [shape, shape], logDensity: () => 0 });
    return gridOf(coordinates, frameOf(coordinates), SLICE_SPACING, SLICE_DEPTH).logIntegral;
  };
}
