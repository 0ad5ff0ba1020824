import { EULER_GAMMA } from "./elementary.js";

/** e^x E1(x) for x > 0: by the power series up to 2, and by the continued fraction beyond. */
export function scaledExponentialIntegral(x: number): number {
  if (x > 2) {
    let tail = 0;
    for (let k = 60; k >= 1; k--) tail = (k * k) / (x + 2 * k + 1 - tail);
    return 1 / (x + 1 - tail);
  }
  let sum = -EULER_GAMMA - Math.log(x);
  for (let k = 1, term = -1; k <= 25; k++) {
    term *= -x / k;
    sum += term / k;
  }
  return Math.exp(x) * sum;
}
