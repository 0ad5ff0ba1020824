// Domínguez's maximum-entropy fit of the Bi-Gumbel. His five equations do not determine the ratio of the scales, so it
// is held at that of the stations' own entropy fits. The two means are met exactly, and the other three equations
// in least squares over the common scale and m.

import type { Theta } from "../../../distributions/family.js";
import { logSum } from "../../../distributions/two-populations.js";
import { NoSolution } from "../../../estimators/estimator.js";
import { message } from "../../../messages/message.js";
import { withNumericDerivatives } from "../../../numeric/differences.js";
import { EULER_GAMMA } from "../../../numeric/elementary.js";
import { scaledExponentialIntegral } from "../../../numeric/exponential-integral.js";
import { maximise } from "../../../numeric/newton.js";
import { mean } from "../../../sample/moments.js";
import { logisticCopula } from "./logistic.js";
import type { Columns } from "./model.js";

/** Each sample mean less its expectation. */
export interface EntropyResiduals {
  v: number;
  w: number;
  r: number;
  lnS: number;
  /** Of ln(m − 1 + r). */
  lnDensityFactor: number;
}

/** E ln(m − 1 + r). */
function expectedLogFactor(m: number): number {
  return m - 1 < 1e-14 ? 1 - EULER_GAMMA : Math.log(m - 1) + (1 + scaledExponentialIntegral(m - 1)) / m;
}

/** `z` holds the common years. */
export function entropyResiduals([x, y]: Columns, [first, second]: readonly Theta[], m: number): EntropyResiduals {
  const n = x.length;
  const sums = { v: 0, w: 0, r: 0, lnS: 0, lnFactor: 0 };
  for (let i = 0; i < n; i++) {
    const v = (x[i] - first[0]) / first[1];
    const w = (y[i] - second[0]) / second[1];
    const lnS = logSum(-m * v, -m * w);
    const r = Math.exp(lnS / m);
    sums.v += v;
    sums.w += w;
    sums.r += r;
    sums.lnS += lnS;
    sums.lnFactor += Math.log(m - 1 + r);
  }
  return {
    v: sums.v / n - EULER_GAMMA,
    w: sums.w / n - EULER_GAMMA,
    r: sums.r / n - 1 - 1 / m,
    lnS: sums.lnS / n - 1 + m * EULER_GAMMA,
    lnDensityFactor: sums.lnFactor / n - expectedLogFactor(m),
  };
}

/** Brings the sum of squares to the size of a log-likelihood, for which `maximise` sets its tolerance. */
const WEIGHT = 1000;

/** `own` has each station's entropy fit, and `start` is a first m. */
export function maximumEntropy(
  z: Columns,
  own: readonly Theta[],
  start: number,
): { thetas: Theta[]; dependence: number } {
  const means = z.map(mean);
  // The coordinates are ln of the common factor of the scales, and s with m = cosh s, which needs no bound at m = 1.
  const thetasAt = (point: readonly number[]): Theta[] =>
    own.map((theta, j) => {
      const scale = theta[1] * Math.exp(point[0]);
      return [means[j] - EULER_GAMMA * scale, scale, 0];
    });
  const objective = withNumericDerivatives(
    (point) => {
      const { r, lnS, lnDensityFactor } = entropyResiduals(z, thetasAt(point), Math.cosh(point[1]));
      return -WEIGHT * (r * r + lnS * lnS + lnDensityFactor * lnDensityFactor);
    },
    [1e-5, 1e-4],
  );
  const end = Math.acosh(logisticCopula.range[1]);
  // The common factor may be from 1/20 to 20: in practice it is within a few per cent of 1.
  const box = { lower: [-3, -end], upper: [3, end] };
  const { point, converged } = maximise(objective, [0, Math.acosh(start)], box);
  if (Math.abs(point[1]) >= end) throw new NoSolution(message("perfect-dependence"));
  if (!converged) throw new NoSolution(message("no-convergence/optimum"));
  // Within a difference step of s = 0, the search cannot tell m from 1.
  return { thetas: thetasAt(point), dependence: Math.abs(point[1]) < 1e-4 ? 1 : Math.cosh(point[1]) };
}
