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

/** Every posterior is good to this return period, so that asking for fewer changes no figure. */
const USUAL_REACH = 10_000;
/** A grid reaches densities this much lower, as a logarithm, than the rarest event's probability. */
const MARGIN = 3;
/** In standard deviations. Each grid is finer than the last by the same ratio. */
const [FIRST_SPACING, REFINEMENT] = [1.3, 1.3];
const MOST_GRIDS = 8;
/**
 * The shares by which the tail probabilities of two grids may differ; the finer one's error is about half of that. On the
 * common side of a rare value the posterior falls so steeply that a larger share moves the limit as little.
 */
const [RARE_SIDE, COMMON_SIDE] = [0.03, 0.12];
const TAIL = 0.025;

/** Whether two grids give the same probabilities to the limits and the predictive value of the rarest event. */
function agree(coarse: Summaries, fine: Summaries, p: number): boolean {
  const isNear = (found: number, wanted: number): boolean => {
    const share = wanted > 0.5 === p > 0.5 ? RARE_SIDE : COMMON_SIDE;
    return Math.abs(found - wanted) < share * Math.min(wanted, 1 - wanted);
  };
  const [rough, exact] = [coarse, fine].map(({ quantile }) => quantile([{ value: p, weight: 1 }]));
  return (
    [TAIL, 1 - TAIL].every((level) => isNear(rough.cdf(exact.percentile(level)), level)) &&
    isNear(coarse.predictive.cdf(fine.predictive.quantile(p)), p)
  );
}

/** `longest` is the longest return period that will be asked for. Throws `NoSolution` if the grids never agree. */
export function posteriorOf(evidence: Evidence, prior: PriorChoice, longest = USUAL_REACH): Posterior {
  const { family, extreme } = evidence;
  const model = modelWith(evidence, prior);
  const coordinates = coordinatesOf(family, model, shapePriorOf(family, prior));
  const frame = frameOf(coordinates);
  const reach = Math.max(longest, USUAL_REACH);
  let coarse: Summaries | undefined;
  for (let i = 0; i < MOST_GRIDS; i++) {
    const grid = gridOf(coordinates, frame, FIRST_SPACING / REFINEMENT ** i, Math.log(reach) + MARGIN);
    const fine = summariesOf(family, model, grid);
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
