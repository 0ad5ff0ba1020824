// The asymptotic covariance of (location, scale, shape): the inverse information for maximum likelihood, and for the
// other methods what follows from the covariance of the statistics that they match.

import { type FormFamily, hasForm, hasFreeShape, type Theta } from "../distributions/family.js";
import type { Form } from "../distributions/form.js";
import type { Weights } from "../estimators/estimator.js";
import type { Fitted } from "../estimators/fitted.js";
import { likelihoodOf } from "../estimators/likelihood.js";
import { bilinear, invertPositiveDefinite } from "../numeric/cholesky.js";
import { DIFFERENCE_STEP } from "../numeric/differences.js";
import { logistic } from "../numeric/elementary.js";
import { zeroVector } from "../numeric/floats.js";
import { stretchedGrid } from "../numeric/grid.js";
import type { Covariance } from "./engine/information.js";

/** The cells of a quadrature over probability: their edges and middles alternate, as logits, out to 1e-100. */
const NODES = stretchedGrid([-230, 230], 2, 1001);
/** The probability beyond each node, on its own side of the median. */
const TAILS = NODES.map((t) => logistic(-Math.abs(t)));

function nodeQuantile({ quantile, upperQuantile }: ReturnType<Form["at"]>, node: number): number {
  return NODES[node] < 0 ? quantile(TAILS[node]) : upperQuantile(TAILS[node]);
}

const cellWidth = (middle: number): number => Math.abs(TAILS[middle + 1] - TAILS[middle - 1]);

/** The information in one value of the standard form, by the midpoint rule in the logit. */
function expectedInformation(form: Form, shape: number): number[] {
  const standard = form.at(shape);
  const value = new Float64Array(1);
  const likelihood = likelihoodOf(form, value);
  const [gradient, hessian, information] = [zeroVector(3), zeroVector(9), zeroVector(9)];
  for (let i = 1; i < NODES.length; i += 2) {
    value[0] = nodeQuantile(standard, i);
    likelihood([0, 1, shape], gradient, hessian);
    const weight = TAILS[i] * (1 - TAILS[i]) * (NODES[i + 1] - NODES[i - 1]);
    for (let j = 0; j < 9; j++) information[j] -= weight * hessian[j];
  }
  return information;
}

const expectedByFamily = new Map<FormFamily, number[]>();

/** Expected information where the shape is fixed, as in the classical formulas; observed information otherwise. */
function information(family: FormFamily, z: Float64Array, theta: Theta): number[] {
  if (hasFreeShape(family) || family.startsAtLocation) {
    const hessian = zeroVector(9);
    likelihoodOf(family.form, z)(theta, zeroVector(3), hessian);
    return hessian.map((curvature) => -curvature);
  }
  const unit = expectedByFamily.get(family) ?? expectedInformation(family.form, theta[2]);
  expectedByFamily.set(family, unit);
  return unit.map((entry) => (z.length * entry) / theta[1] ** 2);
}

function fromInformation(family: FormFamily, z: Float64Array, theta: Theta, free: number[]): number[] | null {
  const full = information(family, z, theta);
  const size = free.length;
  const matrix: number[] = [];
  for (const i of free) for (const j of free) matrix.push(full[3 * i + j]);
  if (family.startsAtLocation) {
    // The smallest value is exponential about the bound, with mean scale/n, and independent of the rest in the limit.
    for (let i = 1; i < size; i++) matrix[i] = matrix[i * size] = 0;
    matrix[0] = (z.length / theta[1]) ** 2;
  }
  return invertPositiveDefinite(matrix);
}

/**
 * The sandwich (A′ V⁻¹ A)⁻¹/n. V is the covariance of the influence functions ∫ J dQ, and A = ∫ J ∂Q/∂θ dp.
 * Each tail is summed outwards from the median, until its quantiles stop changing or its terms are negligible.
 */
function fromWeights(
  form: Form,
  [, scale, shape]: Theta,
  n: number,
  free: number[],
  weights: Weights,
): number[] | null {
  const size = free.length;
  const step = free.includes(2) ? DIFFERENCE_STEP * (free.includes(0) ? form.shapes.unit : shape) : 0;
  const [standard, ahead, behind] = [shape, shape + step, shape - step].map(form.at);
  const sensitivity = free.map(() => zeroVector(size));
  const means = zeroVector(size);
  const products = zeroVector(size * size);
  const median = NODES.length >> 1;
  for (const direction of [-1, 1]) {
    const influence = zeroVector(size);
    const atMiddle = zeroVector(size);
    let inner = nodeQuantile(standard, median);
    for (let i = median + direction; i > 0 && i < NODES.length - 1; i += 2 * direction) {
      const z = nodeQuantile(standard, i);
      const outer = nodeQuantile(standard, i + direction);
      if (!(Math.abs(outer - inner) > 1e-11 * Math.abs(z))) break;
      const width = cellWidth(i);
      const J = weights(direction < 0 ? TAILS[i] : 1 - TAILS[i], z, width);
      const slopes = [1, z, step && (nodeQuantile(ahead, i) - nodeQuantile(behind, i)) / (2 * step)];
      for (let j = 0; j < size; j++) {
        atMiddle[j] = influence[j] + J[j] * (z - inner);
        influence[j] += J[j] * (outer - inner);
        means[j] += width * atMiddle[j];
        for (let k = 0; k < size; k++) sensitivity[k][j] += width * J[j] * slopes[free[k]];
        for (let k = 0; k <= j; k++) products[j * size + k] += width * atMiddle[j] * atMiddle[k];
      }
      inner = outer;
      const last = size - 1;
      if (width * atMiddle[last] ** 2 < 1e-9 * products[last * size + last] && width < 1e-9) break;
    }
  }
  const precision = invertPositiveDefinite(
    products.map((sum, at) => sum - means[Math.floor(at / size)] * means[at % size]),
  );
  if (!precision) return null;
  const units = free.map((coordinate) => (coordinate === 2 ? 1 : scale));
  return invertPositiveDefinite(
    sensitivity.flatMap((a, j) => sensitivity.map((b, k) => (n * bilinear(a, precision, b)) / (units[j] * units[k]))),
  );
}

/** On the standardised sample. Null where no formula holds. */
export function covarianceOf({ sample: { family, z }, estimator, theta }: Fitted): Covariance | null {
  if (!hasForm(family)) return null;
  const source = estimator.errors?.(family, theta[2]);
  if (!source) return null;
  const coordinates = [0, 1, 2].slice(family.anchored ? 1 : 0, hasFreeShape(family) ? 3 : 2);
  const matrix =
    source === "information"
      ? fromInformation(family, z, theta, coordinates)
      : fromWeights(family.form, theta, z.length, coordinates, source);
  return matrix && { coordinates, matrix };
}
