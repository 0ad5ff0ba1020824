// Standard errors of a joint maximum-likelihood fit: the observed information, and the delta method.

import { distributionOf } from "../../../distributions/model.js";
import { bilinear, invertPositiveDefinite } from "../../../numeric/cholesky.js";
import { zeros } from "../../../numeric/newton.js";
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
  const covariance = invertPositiveDefinite(free.flatMap((i) => free.map((j) => -hessian[i * size + j])));
  if (!covariance) return null;
  const steps = free.map((_, i) => STEP * Math.sqrt(covariance[i * free.length + i]));
  const [ahead, behind] = [1, -1].map((side) =>
    free.map((at, i) => jointModelAt(likelihood, point.with(at, point[at] + side * steps[i]))),
  );
  const errorOf = (figure: (model: JointModel) => number): number => {
    const gradient = steps.map((step, i) => (figure(ahead[i]) - figure(behind[i])) / (2 * step));
    // Scaled, so that no square overflows. A figure that nothing moves has no error, and comes out NaN.
    const largest = Math.max(...gradient.map(Math.abs));
    const scaled = gradient.map((slope) => slope / largest);
    return largest * Math.sqrt(bilinear(scaled, covariance, scaled));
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
