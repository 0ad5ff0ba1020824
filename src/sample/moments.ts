import type { Summary } from "./summary.js";

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The mean, the standard deviation and the skew with divisor n: the moments of the values taken as a population. */
export function populationMoments(values: ArrayLike<number>): Summary {
  const centre = mean(values);
  let squares = 0;
  let cubes = 0;
  for (let i = 0; i < values.length; i++) {
    const deviation = values[i] - centre;
    squares += deviation * deviation;
    cubes += deviation * deviation * deviation;
  }
  const spread = Math.sqrt(squares / values.length);
  return { centre, spread, asymmetry: cubes / (squares * spread) };
}

/** The mean, s with divisor n − 1, and Cs = n Σ(x − x̄)³/((n − 1)(n − 2) s³). */
export function sampleMoments(values: ArrayLike<number>): Summary {
  const n = values.length;
  const { centre, spread, asymmetry } = populationMoments(values);
  return { centre, spread: spread * Math.sqrt(n / (n - 1)), asymmetry: (asymmetry * Math.sqrt(n * (n - 1))) / (n - 2) };
}
