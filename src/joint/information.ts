// Standard errors of a joint maximum-likelihood fit: the observed information, and the delta method.

import { distributionOf } from "../distributions/model.js";
import { inverse, matrixOf, product } from "../numeric/matrix.js";
import { zeros } from "../numeric/newton.js";
import { type JointFitted, jointModelAt } from "./fitted.js";
import { type JointModel, jointParameters } from "./model.js";

/** NaN stands for an error that does not exist. */
export interface JointErrors {
  source: "asymptotic" | "bootstrap";
  ofQuantile(station: number, p: number): number;
  ofParameters(): Record<string, number>;
}

/** Derivatives are differences over this share of a standard error. */
const STEP = 1e-3;

/** A coordinate that rests on a bound is taken as known. Null if the information is singular. */
export function informationErrors({ likelihood, point }: JointFitted): JointErrors | null {
  const { objective, box } = likelihood;
  const size = point.length;
  const hessian = zeros(size * size);
  objective(point, zeros(size), hessian);
  const free = [...point.keys()].filter((i) => point[i] > box.lower[i] && point[i] < box.upper[i]);
  const covariance = inverse(matrixOf(free.length, (i, j) => -hessian[free[i] * size + free[j]]));
  if (!covariance?.every((row, i) => row[i] > 0)) return null;
  const steps = covariance.map((row, i) => STEP * Math.sqrt(row[i]));
  const [ahead, behind] = [1, -1].map((side) =>
    free.map((at, i) => jointModelAt(likelihood, point.with(at, point[at] + side * steps[i]))),
  );
  const errorOf = (figure: (model: JointModel) => number): number => {
    const gradient = steps.map((step, i) => (figure(ahead[i]) - figure(behind[i])) / (2 * step));
    // Scaled, so that no square overflows. A figure that nothing moves has no error, and comes out NaN.
    const largest = Math.max(...gradient.map(Math.abs));
    const column = gradient.map((slope) => [slope / largest]);
    return largest * Math.sqrt(product([column.flat()], product(covariance, column))[0][0]);
  };
  return {
    source: "asymptotic",
    ofQuantile: (station, p) => errorOf(({ margins }) => distributionOf(margins[station]).quantile(p)),
    ofParameters: () =>
      Object.fromEntries(
        Object.keys(jointParameters(ahead[0])).map((name) => [name, errorOf((model) => jointParameters(model)[name])]),
      ),
  };
}
