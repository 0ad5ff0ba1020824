// The sure way to a profile limit, for one shape: follow the profile log-likelihood of the quantile outwards until it
// has fallen far enough.

import type { FormFamily, Theta } from "../distributions/family.js";
import { likelihoodOf } from "../estimators/likelihood.js";
import type { Sample } from "../estimators/sample.js";
import { zeroVector } from "../numeric/floats.js";
import { maximise, type Objective } from "../numeric/newton.js";
import { findRoot } from "../numeric/roots.js";
import type { Side } from "./band.js";
import type { Limit } from "./profile-newton.js";

/** A side that has not closed this many standard errors away is open. */
const FARTHEST = 1e12;

/** A model and its log-likelihood. */
interface Height {
  theta: Theta;
  value: number;
}

/** The best of the models of the shape of `theta` that have a given quantile at p. */
function profileOf({ family, z }: Sample<FormFamily>, theta: Theta, p: number): (quantile: number) => Height {
  const likelihood = likelihoodOf(family.form, z);
  const standard = family.form.at(theta[2]).quantile(p);
  const [g, h] = [zeroVector(3), zeroVector(9)];
  const known = [{ quantile: theta[0] + theta[1] * standard, scale: theta[1] }];
  return (quantile) => {
    const withScale = (scale: number): Theta => {
      const location = family.anchored ? 0 : quantile - scale * standard;
      return [family.startsAtLocation ? Math.min(location, z[0]) : location, scale, theta[2]];
    };
    if (family.anchored) return { theta, value: likelihood(withScale(quantile / standard), g, h) };
    // With the quantile held, the scale is the one coordinate left.
    const objective: Objective = ([scale], gradient, hessian) => {
      const value = likelihood(withScale(scale), g, h);
      gradient[0] = g[1] - standard * g[0];
      hessian[0] = h[4] - 2 * standard * h[1] + standard * standard * h[0];
      return value;
    };
    const least = family.startsAtLocation ? Math.max(0, (quantile - z[0]) / standard) : 0;
    const box = { lower: [least], upper: [Number.POSITIVE_INFINITY] };
    const [near, next] = known.sort((a, b) => Math.abs(a.quantile - quantile) - Math.abs(b.quantile - quantile));
    const slope =
      next && next.quantile !== near.quantile ? (next.scale - near.scale) / (next.quantile - near.quantile) : 0;
    let start = Math.max(near.scale + slope * (quantile - near.quantile), near.scale / 10);
    let found = maximise(objective, [start], box);
    // A larger scale moves any bound away from the data.
    for (let widening = 1e-3; !Number.isFinite(found.value) && widening < 1e20; widening *= 4) {
      start *= 1 + widening;
      found = maximise(objective, [start], box);
    }
    if (!Number.isFinite(found.value)) return { theta, value: Number.NEGATIVE_INFINITY };
    known.push({ quantile, scale: found.point[0] });
    return { theta: withScale(found.point[0]), value: found.value };
  };
}

/**
 * The standardised quantile at which the profile falls to `least`, or an infinity if it never does.
 * `theta` is the best model of its shape, and `top` its log-likelihood.
 */
export function limitAtShape(
  sample: Sample<FormFamily>,
  { theta, value: top }: Height,
  p: number,
  side: Side,
  least: number,
): Limit {
  const { family, z } = sample;
  const { quantile } = family.distribution(theta);
  const centre = quantile(p);
  // A rough standard error: the quantile's move when its tail probability changes by the share 1/√n.
  const beside = quantile(p - (p < 0.5 ? -p : 1 - p) / Math.sqrt(z.length));
  // Above a bound at zero the distance is measured in logarithms.
  const unit = Math.abs(family.anchored ? Math.log(beside / centre) : beside - centre);
  const drop = top - least;
  // At the edge of a region no drop is left, but for the error of the climbs.
  if (!(drop > 1e-8 && unit > 0)) return { value: centre, theta };
  const quantileAt = (distance: number): number =>
    family.anchored ? centre * Math.exp(side * unit * distance) : centre + side * unit * distance;
  const profile = profileOf(sample, theta, p);
  let latest = { theta, value: top };
  const misses = new Map([[0, -1]]);
  // The root of the deviance is nearly linear in the distance. This is its share of the goal, less 1.
  const miss = (distance: number): number => {
    if (!misses.has(distance)) latest = profile(quantileAt(distance));
    const excess = misses.get(distance) ?? Math.sqrt(Math.max(0, top - latest.value) / drop) - 1;
    misses.set(distance, excess);
    return Math.abs(excess) < 1e-6 ? 0 : excess;
  };
  for (let inside = 0, distance = Math.sqrt(2 * drop); distance < FARTHEST; ) {
    const excess = miss(distance);
    if (excess >= 0)
      return { value: quantileAt(findRoot(miss, inside, distance, 1e-8 * distance)), theta: latest.theta };
    inside = distance;
    // Aim a little beyond the limit, so that the next distance brackets it.
    distance *= Math.min(4, 1.15 / (1 + excess));
  }
  return { value: side * Number.POSITIVE_INFINITY, theta };
}
