import { logistic } from "./elementary.js";

/** The last node lies within 1e-22 of its end. */
const STEP = 1 / 8;
const NODES_A_SIDE = 28;

/**
 * ∫ f from a to b by the tanh-sinh rule, on 57 points. Good to about 1e-14 for a smooth f, and for one with a
 * logarithmic or weak power singularity at an end that is 0.
 */
export function integrate(f: (x: number) => number, a: number, b: number): number {
  let sum = (Math.PI / 4) * f((a + b) / 2);
  for (let i = 1; i <= NODES_A_SIDE; i++) {
    const near = logistic(-Math.PI * Math.sinh(i * STEP));
    const weight = Math.PI * Math.cosh(i * STEP) * near * (1 - near);
    sum += weight * (f(a + (b - a) * near) + f(b - (b - a) * near));
  }
  return sum * STEP * (b - a);
}
