// Derivatives are simplest in the plain coordinates [location1, ln scale1, location2, ln scale2, logit p].
// This carries them over to a family's search coordinates, in which the constraints form a box.

import type { Theta } from "../../distributions/family.js";
import type { TwoPopulationFamily } from "../../distributions/two-populations.js";
import type { Objective } from "../../numeric/newton.js";

export const PLAIN = 5;

/** Returns its value, and fills in its gradient and the lower triangle of its Hessian, in the plain coordinates. */
export type PlainObjective = (theta: Theta, gradient: Float64Array, hessian: Float64Array) => number;

const g = new Float64Array(PLAIN);
const h = new Float64Array(PLAIN * PLAIN);

/** The chain rule, for a coordinate `to` that also moves the coordinate `from`, by `factor` times as much. */
function applyChainRule(from: number, to: number, factor: number): void {
  g[to] += factor * g[from];
  for (let i = 0; i < PLAIN; i++) h[to * PLAIN + i] += factor * h[from * PLAIN + i];
  for (let i = 0; i < PLAIN; i++) h[i * PLAIN + to] += factor * h[i * PLAIN + from];
}

export function inSearchCoordinates(family: TwoPopulationFamily, objective: PlainObjective): Objective {
  return (point, gradient, hessian) => {
    const theta = family.thetaAt(point);
    const value = objective(theta, g, h);
    for (let i = 0; i < PLAIN; i++) for (let j = 0; j < i; j++) h[j * PLAIN + i] = h[i * PLAIN + j];
    applyChainRule(2, 0, 1);
    if (!family.mixture) {
      // location2 = location1 + gap × scale2.
      const slope = g[2];
      const distance = theta[2] - theta[0];
      applyChainRule(2, 3, distance);
      g[2] *= theta[3];
      for (let i = 0; i < PLAIN; i++) h[2 * PLAIN + i] *= theta[3];
      for (let i = 0; i < PLAIN; i++) h[i * PLAIN + 2] *= theta[3];
      h[3 * PLAIN + 3] += slope * distance;
      h[2 * PLAIN + 3] += slope * theta[3];
      h[3 * PLAIN + 2] += slope * theta[3];
    }
    applyChainRule(3, 1, 1);
    const size = point.length;
    for (let i = 0; i < size; i++) {
      gradient[i] = g[i];
      for (let j = 0; j < size; j++) hessian[i * size + j] = h[i * PLAIN + j];
    }
    return value;
  };
}
