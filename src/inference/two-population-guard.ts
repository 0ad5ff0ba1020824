// Maximum likelihood often gives the second population too small a scale, and a bootstrap from that fit inherits the
// error: its limit on the rare side misses one time in five. The likelihood itself shows how much wider that population
// could be, so the profile limit is taken wherever it is the farther.

import { levelAbove, levelBelow } from "../distributions/two-populations.js";
import { conditionalProbability } from "../distributions/wrappers.js";
import type { Fitted } from "../estimators/fitted.js";
import { toDataUnit } from "../estimators/sample.js";
import { likelihoodOf } from "../estimators/two-populations/likelihood.js";
import { boxOf, type TwoPopulationSample } from "../estimators/two-populations/search.js";
import { squaresOf } from "../estimators/two-populations/squares.js";
import { startsOf } from "../estimators/two-populations/starts.js";
import { maximise, type Objective, zeros } from "../numeric/newton.js";
import { findRoot } from "../numeric/roots.js";
import { type Band, profileDrop } from "./band.js";

/** The weight that draws the quantile to a trial limit, in units of the distance from the estimate to that limit. */
const PULL = 100;
/** A limit this many doublings beyond the bootstrap's is open. */
const DOUBLINGS = 12;

interface Trial {
  limit: number;
  margin: number;
}

function sumOf(first: Objective, second: Objective, size: number): Objective {
  const [slopes, bends] = [zeros(size), zeros(size * size)];
  return (point, gradient, hessian) => {
    const value = first(point, gradient, hessian) + second(point, slopes, bends);
    for (let i = 0; i < size; i++) gradient[i] += slopes[i];
    for (let i = 0; i < size * size; i++) hessian[i] += bends[i];
    return value;
  };
}

/** `band`, moved out on the rare side to the profile-likelihood limit. For a fit by maximum likelihood. */
export function guardRareSide(fitted: Fitted, band: Band, confidence: number): Band {
  const { theta, model, settings } = fitted;
  const sample = fitted.sample as TwoPopulationSample;
  const { family, z, mirrored, spread } = sample;
  const rare = mirrored ? -1 : 1;
  const box = boxOf(sample, settings);
  const likelihood = likelihoodOf(family, z);
  const peak = family.pointOf(theta);
  const floor = likelihood(peak, zeros(peak.length), zeros(peak.length ** 2)) - profileDrop(confidence);
  const starts = [peak, ...startsOf(family, z, settings, "profile")];

  return (p, side) => {
    const own = band(p, side);
    const share = conditionalProbability(p, model.zeroProbability);
    if (side !== rare || !(share > 1e-12)) return own;
    const level = mirrored ? levelAbove(share) : levelBelow(share);
    const estimate = family.solve(theta, level);
    /** The quantile drawn e^t beyond the estimate, and how far the likelihood then stays above the floor. */
    const draw = (t: number): Trial => {
      const target = estimate + Math.exp(t);
      const pull = squaresOf(family, Float64Array.of(target), [level], PULL * Math.exp(-2 * t));
      const objective = sumOf(likelihood, pull, peak.length);
      const best = starts.map((start) => maximise(objective, start, box)).reduce((a, b) => (b.value > a.value ? b : a));
      // The quantile stops short of the target, and the pull costs what the profile would lose over half of the gap.
      return { limit: (family.solve(family.thetaAt(best.point), level) + target) / 2, margin: best.value - floor };
    };
    const trials = new Map<number, Trial>();
    const trialAt = (t: number): Trial => {
      const trial = trials.get(t) ?? draw(t);
      trials.set(t, trial);
      return trial;
    };
    const margin = (t: number): number => trialAt(t).margin;
    const reach = (rare * (own - toDataUnit(sample, estimate))) / spread;
    let inside = Math.log(Math.max(reach, 1e-3 * theta[1]));
    if (!(margin(inside) > 0)) return own;
    for (let doublings = 0; margin(inside + Math.LN2) > 0; inside += Math.LN2) {
      if (++doublings === DOUBLINGS) return rare * Number.POSITIVE_INFINITY;
    }
    const { limit } = trialAt(findRoot(margin, inside, inside + Math.LN2, 1e-4));
    return rare * Math.max(rare * own, rare * toDataUnit(sample, limit));
  };
}
