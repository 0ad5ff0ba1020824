// The joint log-likelihood, for two or three stations with any margins. It is each station's own log-likelihood,
// plus the copula's log-density for every year that two or more of them have. So no year is left out.

import { zeroVector } from "../../../numeric/floats.js";
import type { Objective } from "../../../numeric/newton.js";
import type { Copula } from "./copula.js";
import type { Margin } from "./margin.js";
import type { JointSample } from "./sample.js";

/** Room for a function of so many coordinates. */
const workspace = (size: number) => ({
  point: zeroVector(size),
  gradient: zeroVector(size),
  hessian: zeroVector(size * size),
});

/** `offsets` are where each margin's coordinates start in a point, and then the dependence parameter. */
export function logLikelihoodOf(
  margins: Margin[],
  offsets: number[],
  { z }: JointSample,
  { logDensity }: Copula,
): Objective {
  const last = offsets[margins.length];
  const size = last + 1;
  const shared = Array.from(z[0], (_, row) => ({
    row,
    present: [...z.keys()].filter((j) => !Number.isNaN(z[j][row])),
  })).filter(({ present }) => present.length > 1);
  const ofMargin = margins.map(({ box }) => workspace(box.lower.length));
  const ofYear = [workspace(3), workspace(4)];
  const [points, gradients, hessians] = (["point", "gradient", "hessian"] as const).map((part) =>
    ofMargin.map((own) => own[part]),
  );

  /** Adds a year's term by the chain rule, to the lower triangle of the Hessian. */
  function addYear(row: number, present: number[], dependence: number, gradient: number[], hessian: number[]): number {
    const d = present.length;
    const { point: variates, gradient: g, hessian: h } = ofYear[d - 2];
    for (let a = 0; a < d; a++) {
      const j = present[a];
      variates[a] = margins[j].reduced(z[j][row], points[j], gradients[j], hessians[j]);
    }
    variates[d] = dependence;
    const value = logDensity(variates, g, h);
    gradient[last] += g[d];
    hessian[last * size + last] += h[d * (d + 1) + d];
    for (let a = 0; a < d; a++) {
      const j = present[a];
      const count = gradients[j].length;
      for (let i = 0; i < count; i++) {
        const at = offsets[j] + i;
        const slope = gradients[j][i];
        gradient[at] += g[a] * slope;
        hessian[last * size + at] += h[d * (d + 1) + a] * slope;
        for (let k = 0; k <= i; k++) hessian[at * size + offsets[j] + k] += g[a] * hessians[j][i * count + k];
        for (let b = 0; b <= a; b++) {
          const other = gradients[present[b]];
          const start = at * size + offsets[present[b]];
          const factor = h[a * (d + 1) + b] * slope;
          for (let k = 0; k < other.length; k++) hessian[start + k] += factor * other[k];
        }
      }
    }
    return value;
  }

  return (point, gradient, hessian) => {
    gradient.fill(0);
    hessian.fill(0);
    let value = 0;
    for (let j = 0; j < margins.length; j++) {
      const from = offsets[j];
      const count = points[j].length;
      for (let i = 0; i < count; i++) points[j][i] = point[from + i];
      value += margins[j].likelihood(points[j], gradients[j], hessians[j]);
      for (let i = 0; i < count; i++) {
        gradient[from + i] = gradients[j][i];
        for (let k = 0; k <= i; k++) hessian[(from + i) * size + from + k] = hessians[j][i * count + k];
      }
    }
    if (!Number.isFinite(value)) return Number.NEGATIVE_INFINITY;
    for (const { row, present } of shared) value += addYear(row, present, point[last], gradient, hessian);
    for (let i = 0; i < size; i++) for (let k = 0; k < i; k++) hessian[k * size + i] = hessian[i * size + k];
    return Number.isFinite(value) ? value : Number.NEGATIVE_INFINITY;
  };
}
