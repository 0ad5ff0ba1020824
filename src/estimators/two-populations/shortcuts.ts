// What makes the climbs of a bootstrap refit cheaper than those of the fit itself. Points are in search coordinates.

import type { TwoPopulationFamily } from "../../distributions/two-populations.js";
import type { Maximum, StepControl } from "../../numeric/newton.js";

/** Over longer steps in the logarithms and the logit, Newton's parabola says little about the objective. */
const MIXTURE_REACH = [Infinity, 0.4, Infinity, 0.5, 1.5];
const PRODUCT_REACH = [Infinity, 0.4, 1, 0.5];

export const reachOf = ({ mixture }: TwoPopulationFamily): readonly number[] =>
  mixture ? MIXTURE_REACH : PRODUCT_REACH;

/** Newton's decrement before the last step. The error that it leaves is far below that of sampling. */
const TOLERANCE = 1e-5;
/** A step that lands within this share of the reach, or of the scale, from an optimum is bound for that optimum. */
const NEAR = 0.3;
/** Below this decrement a climb is settling, and is not expected to gain more than `MOST_GAIN` times as much. */
const SETTLING = 0.5;
const MOST_GAIN = 8;

/** For a climb that matters only if it beats `rival`, the best optimum so far. */
export function shortcutsOf(family: TwoPopulationFamily, rival: Maximum | null): StepControl {
  const reach = reachOf(family);
  const isFutile: StepControl["isFutile"] = (point, step, value, decrement) => {
    if (!rival || value > rival.value) return false;
    if (decrement < SETTLING && value + MOST_GAIN * decrement < rival.value) return true;
    for (let i = 0; i < point.length; i++) {
      const unit = reach[i] < Infinity ? reach[i] : Math.exp(point[1] + (i === 0 ? 0 : point[3]));
      if (Math.abs(point[i] + step[i] - rival.point[i]) > NEAR * unit) return false;
    }
    return true;
  };
  return { tolerance: TOLERANCE, reach, isFutile };
}
