import type { Objective } from "./newton.js";

/** Near the fourth root of the rounding error, which is best for a second difference in a coordinate of order 1. */
export const DIFFERENCE_STEP = 1e-4;

type Field = (point: readonly number[]) => number;

function moved(point: readonly number[], index: number, by: number): number[] {
  const copy = [...point];
  copy[index] += by;
  return copy;
}

/** The gradient by central differences. A step of 0 skips that coordinate. */
export function numericGradient(f: Field, point: readonly number[], steps: readonly number[]): number[] {
  return steps.map((h, i) => (h === 0 ? 0 : (f(moved(point, i, h)) - f(moved(point, i, -h))) / (2 * h)));
}

/**
 * Gives f a gradient and a Hessian by central differences, for `maximise`. Coordinates should be of order 1.
 * A step of 0 marks a coordinate that is held fixed.
 */
export function withNumericDerivatives(f: Field, steps: readonly number[]): Objective {
  const size = steps.length;
  return (point, gradient, hessian) => {
    const value = f(point);
    if (!Number.isFinite(value)) return value;
    gradient.fill(0);
    hessian.fill(0);
    // Null for a coordinate that is held, or that f does not depend on here. It then has no cross terms.
    const secondDifferences = steps.map((h, i) => {
      if (h === 0) return null;
      const ahead = f(moved(point, i, h));
      const behind = f(moved(point, i, -h));
      gradient[i] = (ahead - behind) / (2 * h);
      hessian[i * size + i] = (ahead + behind - 2 * value) / (h * h);
      return ahead === value && behind === value ? null : ahead + behind - 2 * value;
    });
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) {
        const [alongI, alongJ] = [secondDifferences[i], secondDifferences[j]];
        if (alongI === null || alongJ === null) continue;
        const ahead = f(moved(moved(point, i, steps[i]), j, steps[j]));
        const behind = f(moved(moved(point, i, -steps[i]), j, -steps[j]));
        hessian[i * size + j] = (ahead + behind - 2 * value - alongI - alongJ) / (2 * steps[i] * steps[j]);
        hessian[j * size + i] = hessian[i * size + j];
      }
    }
    return hessian.every(Number.isFinite) ? value : Number.NaN;
  };
}
