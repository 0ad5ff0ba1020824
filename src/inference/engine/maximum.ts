// The highest interior maximum of a likelihood, or with a prior the posterior mode.

import { NoSolution } from "../../estimators/estimator.js";
import { message } from "../../messages/message.js";
import { highestMaximum } from "../../numeric/multistart.js";
import type { Maximum, Point } from "../../numeric/newton.js";
import { climb, type Estimate, type Likelihood, objectiveOf } from "./model.js";

/** Throws `NoSolution` if no climb ends at a checked maximum. A refit may give the original's point as its `starts`. */
export function maximumOf<M extends Likelihood>(model: M, starts: Iterable<Point> = model.starts()): Estimate<M> {
  const objective = objectiveOf(model);
  const reached: Point[] = [];
  const interiorMaximum = (start: Point): Maximum | null => {
    const found = climb(model, objective, start);
    reached.push(found.point);
    return found.converged && !model.isRunaway?.(found.point) ? found : null;
  };
  const best = highestMaximum(starts, interiorMaximum, null);
  if (best) return { model, point: best.point, value: best.value };
  const ranAway = reached.some((point) => model.isRunaway?.(point));
  throw new NoSolution(
    model.whyNoMaximum?.(reached) ?? message(ranAway ? "no-maximum/bound" : "no-convergence/maximum"),
  );
}
