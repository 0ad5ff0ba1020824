// Maximum likelihood often gives the second population too small a scale, and a bootstrap from that fit inherits the
// error: its limit on the rare side misses one time in five. The likelihood itself shows how much wider that population
// could be, so the profile limit is taken wherever it is the farther.

import { identifiedBox, levelAbove, levelBelow } from "../distributions/two-populations.js";
import { conditionalProbability } from "../distributions/wrappers.js";
import type { Fitted } from "../estimators/fitted.js";
import { toDataUnit } from "../estimators/sample.js";
import { twoPopulationLikelihood } from "../estimators/two-populations/likelihood.js";
import { boxOf, type TwoPopulationSample } from "../estimators/two-populations/search.js";
import { reachOf } from "../estimators/two-populations/shortcuts.js";
import { startsOf } from "../estimators/two-populations/starts.js";
import { type Point, valueAt } from "../numeric/newton.js";
import { type Band, profileDrop } from "./band.js";
import type { Likelihood } from "./engine/model.js";
import { profileLimit } from "./engine/profile.js";

/** A probability within the non-zero years that is less than this is among the zeros, but for rounding. */
const LEAST_PROBABILITY = 1e-12;

/** `band`, moved out on the rare side to the profile-likelihood limit. For a fit by maximum likelihood. */
export function guardRareSide(fitted: Fitted, band: Band, confidence: number): Band {
  const sample = fitted.sample as TwoPopulationSample;
  const { family, z, mirrored } = sample;
  const rare = mirrored ? -1 : 1;
  const box = boxOf(sample, fitted.settings);
  const point = family.pointOf(fitted.theta);
  const starts = [point, ...startsOf(family, z, fitted.settings, "profile")];
  const model: Likelihood = {
    names: family.parameterNames,
    box,
    logLikelihood: twoPopulationLikelihood(family, z),
    reach: reachOf(family),
    starts: () => starts,
    rivals: () => starts,
    identified: (at) => identifiedBox(at, box),
  };
  const estimate = { model, point, value: valueAt(model.logLikelihood, point) };
  return (p, side) => {
    const own = band(p, side);
    const share = conditionalProbability(p, fitted.model.zeroProbability);
    if (side !== rare || !(share > LEAST_PROBABILITY)) return own;
    const level = mirrored ? levelAbove(share) : levelBelow(share);
    const quantile = (at: Point): number => family.solve(family.thetaAt(at), level);
    const limit = toDataUnit(sample, profileLimit(estimate, quantile, 1, profileDrop(confidence)));
    return rare * Math.max(rare * own, rare * limit);
  };
}
