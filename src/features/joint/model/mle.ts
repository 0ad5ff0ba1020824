// The highest interior maximum of the joint likelihood.

import { unlessRefused } from "../../../estimators/fitted.js";
import { maximumOf } from "../../../inference/engine/maximum.js";
import { NEGLIGIBLE_GAIN } from "../../../numeric/multistart.js";
import type { Point } from "../../../numeric/newton.js";
import { type JointLikelihood, withMarginPoint } from "./likelihood.js";

/**
 * Every combination of the margins' starts would be too many. So after the likelihood's own starts, each margin in turn
 * tries all of its own against the best point so far, until none gains.
 */
export function maximiseJointly(likelihood: JointLikelihood): Point {
  const { margins } = likelihood;
  const starts = likelihood.starts();
  const dependence = starts[0][starts[0].length - 1];
  let best = unlessRefused(() => maximumOf(likelihood, starts));
  for (let j = 0, settled = 0; settled < margins.length; j = (j + 1) % margins.length, settled++) {
    const base = (best?.point ?? starts[0]).with(-1, dependence);
    const tries = margins[j].starts().map((own) => withMarginPoint(likelihood, base, j, own));
    const found = tries.length > 1 && unlessRefused(() => maximumOf(likelihood, tries));
    if (found && (!best || found.value > best.value + NEGLIGIBLE_GAIN)) [best, settled] = [found, 0];
  }
  // With no maximum anywhere, the first search is run again for the cause of its refusal.
  return (best ?? maximumOf(likelihood, starts)).point;
}
