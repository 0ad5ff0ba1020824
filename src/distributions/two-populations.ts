// What the families of two Gumbel populations share. Theta is [location1, scale1, location2, scale2] and any weight.
//
// Their likelihood grows without limit as one population shrinks onto a single value. Bounding the ratio of the scales
// prevents that. In the search coordinates below every constraint is a side of a box, so any objective can use them:
// maximise it at `family.thetaAt(point)` inside `family.box(n)`, then ask `constraintsMet`.

import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import type { Box } from "../numeric/newton.js";
import type { Family, Theta } from "./family.js";

/** scale2/scale1 lies between 1 and this. */
export const WIDEST_RATIO = 20;
/** The second population is expected in at least this many years of the record. */
export const FEWEST_RARE = 2;

/** A probability, as its Gumbel reduced variate and as the smaller of its two tails. */
export interface Level {
  y: number;
  tail: number;
  /** Whether `tail` is the probability of being exceeded. */
  upper: boolean;
}

export function levelBelow(p: number): Level {
  return { y: -Math.log(-Math.log(p)), tail: Math.min(p, 1 - p), upper: p > 0.5 };
}

export function levelAbove(q: number): Level {
  return { y: -Math.log(-Math.log1p(-q)), tail: Math.min(q, 1 - q), upper: q < 0.5 };
}

/** Search coordinates are [location1, ln scale1, a gap between the locations, ln(scale2/scale1)] and any logit p. */
export interface TwoPopulationFamily extends Family {
  /** True if a year belongs to one population or the other; false if it takes the larger of both. */
  mixture: boolean;
  /** The constraints for a record of n values, in search coordinates. */
  box(n: number): Box;
  thetaAt(point: readonly number[]): Theta;
  pointOf(theta: Theta): number[];
  /** The point of the box at which the family is the one Gumbel given. */
  single(location: number, scale: number, box: Box): number[];
  /** For each search coordinate, what it means to rest on its lower and on its upper bound. */
  boundNames: readonly (readonly [lower: Message | null, upper: Message | null] | null)[];
  /** The quantile. A guess that is close saves work. */
  solve(theta: Theta, level: Level, guess?: number): number;
}

export function hasTwoPopulations(family: Family): family is TwoPopulationFamily {
  return "mixture" in family;
}

/** Scales within 5% of each other are taken for one population. */
const MERGED = 0.05;

/**
 * Where the two populations have merged, the likelihood is flat in their shares and Newton's method cannot confirm a
 * maximum. This is then the box that holds all but the location and the scale. Otherwise null.
 */
export function identifiedBox(point: readonly number[], { lower, upper }: Box): Box | null {
  const held = (bounds: readonly number[]): number[] => [bounds[0], bounds[1], ...point.slice(2)];
  return point[3] > MERGED ? null : { lower: held(lower), upper: held(upper) };
}

/** The constraints on which a point rests, in words. A coordinate that the box holds fixed is not among them. */
export function constraintsMet({ boundNames }: TwoPopulationFamily, point: readonly number[], box: Box): Message[] {
  return boundNames.flatMap((names, i) =>
    names && box.lower[i] < box.upper[i]
      ? names.flatMap((name, side) =>
          name && Math.abs(point[i] - (side ? box.upper : box.lower)[i]) < 1e-9 ? [name] : [],
        )
      : [],
  );
}

export const RATIO_BOUND_NAMES = [
  message("constraint/narrow"),
  message("constraint/wide", { ratio: WIDEST_RATIO }),
] as const;

export const RARE_BOUND_NAME = message("constraint/few", { count: FEWEST_RARE });

/** The part of a definition that is the same for both families. */
export const TWO_GUMBELS = {
  lnBase: null,
  anchored: false,
  mirrorsForMinima: true,
  rescale: (theta: Theta, centre: number, width: number): Theta =>
    theta.map((value, i) => (i > 3 ? value : width * value + (i % 2 ? 0 : centre))),
  toParameters: (theta: Theta): Theta => theta,
  fromParameters: (values: Theta): Theta => values,
} as const;

/** ln(e^a + e^b). */
export function logSum(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? larger + Math.log1p(Math.exp(-Math.abs(a - b))) : larger;
}
