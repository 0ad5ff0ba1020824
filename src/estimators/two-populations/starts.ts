// Where the searches start. The same record always gets the same starts.

import type { TwoPopulationFamily } from "../../distributions/two-populations.js";
import { EULER_GAMMA } from "../../numeric/elementary.js";
import type { Box } from "../../numeric/newton.js";
import { sampleLMoments } from "../../sample/l-moments.js";

/** The Gumbel with the L-moments of some values, whose scale is at least `least`. */
export function roughGumbel(values: Float64Array, least: number): [location: number, scale: number] {
  const { centre, spread } = sampleLMoments(values);
  const scale = Math.max(least, spread / Math.LN2 || 0);
  return [centre - EULER_GAMMA * scale, scale];
}

export function splitStart(family: TwoPopulationFamily, z: Float64Array, rare: number, least: number): number[] {
  const n = z.length;
  const [u1, a1] = roughGumbel(z.subarray(0, n - rare), least);
  const [u2, a2] = roughGumbel(z.subarray(n - rare), a1);
  return family.mixture
    ? family.pointOf([u1, a1, u2, a2, 1 - rare / n])
    : [u1, Math.log(a1), Math.log(rare / n), Math.log(Math.max(2, a2 / a1))];
}

export function startsOf(family: TwoPopulationFamily, z: Float64Array, _box: Box): number[][] {
  const n = z.length;
  const [u, a] = roughGumbel(z, 0);
  const starts = [];
  for (let rare = 2; rare <= n / 2; rare = Math.ceil(rare * 1.5)) starts.push(splitStart(family, z, rare, a / 20));
  starts.push(family.pointOf([u - a / 2, a / 4, u, a, 0.5]));
  return starts;
}
