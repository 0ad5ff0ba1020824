// Profile-likelihood limits of any figure of the coordinates: steps along the profile until the root of the deviance,
// which is nearly linear in u, reaches its goal.

import type { Objective } from "../../numeric/newton.js";
import { type Band, profileDrop, type Side } from "../band.js";
import { byDifferences, type Estimate, type Figure, type LikelihoodModel } from "./model.js";
import { type Node, profileOf } from "./profile-nodes.js";

/** The longest step in u. It multiplies a distance by 4.5 at most, which keeps the search on its branch. */
const LONGEST_STEP = 1.5;
/** Over a step in u shorter than this, the tangent should foretell the profile well. */
const SHORT_STEP = 0.1;
/** A side that has not closed by this u, 1e12 standard errors away, is open. */
const FARTHEST = 28;
/** From a root this near its goal, a last step along the tangent is right to the square of this. */
const NEAR_GOAL = 1e-4;
/** A step in u this short means that the figure can go no farther: it has met a bound, or the likelihood a cliff. */
const SHORTEST_STEP = 1e-10;
/** Enough to bisect from the farthest u to the shortest step several times. A regular limit takes three. */
const MOST_NODES = 200;

/**
 * The value of the figure, on one side of its estimate, at which the profile has fallen by `drop`. Infinite if that side
 * is open. `derivatives` is the same figure with its gradient and Hessian, where differences would be slow.
 */
export function profileLimit(
  estimate: Estimate,
  figure: Figure,
  side: Side,
  drop: number,
  derivatives: Objective = byDifferences(figure, estimate.model.box),
): number {
  const { model } = estimate;
  const profile = drop > 0 && profileOf(estimate, figure, derivatives, side);
  if (!profile) return figure(estimate.point);
  const { top, nodeNear, figureAt } = profile;
  const goal = Math.sqrt(2 * drop);
  const nearGoal = model.tolerance ? Math.sqrt(model.tolerance) : NEAR_GOAL;
  const onTangent = ({ u, root, slope }: Node): number => u + (goal - root) / slope;

  /** The node at which the root meets its goal, between a node within the limits and any beyond them. Null if open. */
  function follow(within: Node, beyond: Node | null): Node | null {
    let [inside, outside] = [within, beyond];
    let [longest, firmness] = [LONGEST_STEP, 1];
    let isConfirmed = false;
    for (let nodes = 0; nodes < MOST_NODES && inside.u < FARTHEST; nodes++) {
      const from: Node = outside && outside.root - goal < goal - inside.root ? outside : inside;
      const foretold = onTangent(from);
      if (Math.abs(goal - from.root) < nearGoal) return { ...from, u: foretold, root: goal };
      const between = outside && !(foretold > inside.u && foretold < outside.u) ? (inside.u + outside.u) / 2 : foretold;
      const u = Math.min(between, inside.u + longest);
      // A search that is stuck because its climbs fail has not bounded the figure.
      if (u - inside.u < SHORTEST_STEP) return inside.isSound && isConfirmed ? inside : null;
      const node = nodeNear(u, from, from === inside ? [] : [inside.point], firmness);
      isConfirmed ||= node.isSound;
      // Where the profile curves up about as much as the penalty down, nodes land far from where they were wanted.
      const step = Math.abs(u - from.u);
      const isAstray = !(node.u > inside.u && node.u < (outside?.u ?? Number.POSITIVE_INFINITY));
      if (isAstray || (step < SHORT_STEP && Math.abs(node.u - u) > step / 2)) firmness *= 4;
      // An unsound climb proves that the profile is at least so high, but never that it is so low.
      if (isAstray || !(node.root < goal || node.isSound)) longest = (u - inside.u) / 2;
      else if (node.root >= goal) outside = node;
      else {
        [inside, longest] = [node, Math.min(LONGEST_STEP, 2 * longest)];
        // A long step may have fallen to a lower branch, so a node that this one contradicts is tried afresh.
        if (outside && onTangent(inside) > outside.u + NEAR_GOAL) outside = null;
      }
    }
    return null;
  }

  /** A farther limit on another branch, sought at this one and at twice its distance. Otherwise the same node. */
  function onOtherBranch(limit: Node): Node | null {
    for (const offset of model.rivals ? [0, Math.LN2] : []) {
      const rival = nodeNear(limit.u + offset, limit, model.rivals?.(limit.point) ?? [], 1);
      if (!(onTangent(rival) > limit.u + NEAR_GOAL && (offset === 0 || rival.root < goal))) continue;
      const other = rival.root < goal ? follow(rival, null) : follow({ ...limit, root: -Infinity }, rival);
      if (!other || other.u > limit.u + NEAR_GOAL) return other;
    }
    return limit;
  }

  let limit = follow(top, null);
  while (limit && !model.isCutShort?.(limit.point)) {
    const farther = onOtherBranch(limit);
    if (farther === limit) return figureAt(limit.u);
    limit = farther;
  }
  return side * Number.POSITIVE_INFINITY;
}

/** Both limits of a figure at a confidence level. An open side is null. */
export function profileLimits(
  estimate: Estimate,
  figure: Figure,
  level: number,
): { lower: number | null; upper: number | null } {
  const [lower, upper] = ([-1, 1] as const).map((side) => profileLimit(estimate, figure, side, profileDrop(level)));
  return { lower: Number.isFinite(lower) ? lower : null, upper: Number.isFinite(upper) ? upper : null };
}

/** The profile limits of every quantile of a model, at given covariates. */
export function quantileBand(estimate: Estimate<LikelihoodModel>, level: number, covariates?: readonly number[]): Band {
  const { model } = estimate;
  const drop = profileDrop(level);
  return (p, side) =>
    profileLimit(estimate, (point) => model.distributionAt(point, covariates).quantile(p), side, drop);
}
