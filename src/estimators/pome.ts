// The principle of maximum entropy: the sample averages of the family's entropy constraints equal their expectations.

import type { FormFamily, Theta } from "../distributions/family.js";
import { message } from "../messages/message.js";
import { EULER_GAMMA, logRemainder, unwarp, warp } from "../numeric/elementary.js";
import { isInside, outwardGrid } from "../numeric/grid.js";
import { findRoot, firstRoot } from "../numeric/roots.js";
import { stirlingError } from "../numeric/stirling.js";
import { mean, populationMoments } from "../sample/moments.js";
import { forForms, NoSolution, type Weights } from "./estimator.js";
import { maximiseLikelihood } from "./mle.js";
import type { Sample } from "./sample.js";

interface Constraints {
  solve(sample: Sample<FormFamily>): Theta;
  /** The derivatives in z of the constraint functions. */
  weights(shape: number): Weights | "information";
}

/** Searches move a bound in from infinity to e^−30 of the range from the data, in steps of this exponent. */
const NEARNESS = outwardGrid(30, 1, 0.1);

const NO_ROOT = message("no-solution/entropy-root");

/** The mean of e^(−y), less 1, where y is the Gumbel variate of the given scale whose mean is γ. */
function gumbelExcess(values: Float64Array, centre: number, scale: number): number {
  let sum = 0;
  for (const value of values) sum += Math.exp((centre - value) / scale - EULER_GAMMA);
  return sum / values.length - 1;
}

function solveGumbel({ z }: Sample): Theta {
  const centre = mean(z);
  const depth = centre - z[0];
  // The smallest value alone makes the excess positive at the first scale; at the second no term reaches 1.
  const scale = findRoot((s) => gumbelExcess(z, centre, s), depth / (1 + Math.log(z.length)), 2 * depth);
  return [centre - EULER_GAMMA * scale, scale, 0];
}

/**
 * Solves for a family that is a warped Gumbel or normal. A trial bound undoes the warp; `fit` then gives the location
 * and scale of the unwarped values, and the residual of the one constraint that is left. `side` is the sign of k.
 */
function solveWarped(z: Float64Array, side: number, fit: (w: Float64Array) => readonly number[]): Theta {
  const bend = (nearness: number): number => -Math.expm1(-side * nearness);
  const fitAt = (b: number): readonly number[] => fit(z.map((value) => unwarp(value - z[0], b)));
  const b = bend(firstRoot((nearness) => fitAt(bend(nearness))[2], NEARNESS));
  const [location, scale] = fitAt(b);
  return [z[0] + warp(location, b), scale * Math.exp(-b * location), b * scale];
}

function solveGev({ z }: Sample): Theta {
  const fit = (w: Float64Array): number[] => {
    const { centre, spread } = populationMoments(w);
    const scale = (spread * Math.sqrt(6)) / Math.PI;
    return [centre - EULER_GAMMA * scale, scale, gumbelExcess(w, centre, scale)];
  };
  const roots = [-1, 1].map((side) => solveWarped(z, side, fit)).filter((theta) => Number.isFinite(theta[2]));
  if (roots.length === 0) throw new NoSolution(NO_ROOT);
  return roots.reduce((a, b) => (Math.abs(b[2]) < Math.abs(a[2]) ? b : a));
}

function solveLognormal3({ family, z }: Sample<FormFamily>): Theta {
  if (populationMoments(z).asymmetry <= 0) throw new NoSolution(family.beyondZeroShape ?? NO_ROOT);
  const theta = solveWarped(z, -1, (w) => {
    const { centre, spread, asymmetry } = populationMoments(w);
    return [centre, spread, asymmetry];
  });
  if (Number.isNaN(theta[2])) throw new NoSolution(NO_ROOT);
  return theta;
}

/** With c = g/2, the third equation is divided by c³, which removes its root at zero. */
function solvePearson({ z }: Sample): Theta {
  const { centre, spread, asymmetry } = populationMoments(z);
  // A skew this small leaves the third equation nothing but rounding.
  if (Math.abs(asymmetry) < 1e-7) return [centre, spread, 0];
  const u = z.map((value) => (value - centre) / spread);
  const residual = (c: number): number =>
    c === 0 ? asymmetry / 3 : mean(u.map((v) => v * v * (logRemainder(c * v) + 0.5))) / c + stirlingError(c)[1] / 2;
  const halfSkew = (nearness: number): number => Math.expm1(-nearness) / u[asymmetry > 0 ? 0 : u.length - 1];
  const c = halfSkew(firstRoot((nearness) => residual(halfSkew(nearness)), NEARNESS));
  if (Number.isNaN(c)) throw new NoSolution(message("no-solution/entropy-bound"));
  return [centre, spread, 2 * c];
}

function warpedWeights(k: number, others: (y: number) => readonly [number, number]): Weights {
  return (_p, z) => [1, ...others(unwarp(z, k))].map((weight) => weight / (1 - k * z));
}

const gumbelWeights = (k: number): Weights => warpedWeights(k, (y) => [Math.exp(-y), y]);
const likelihood: Constraints = { solve: maximiseLikelihood, weights: () => "information" };
const pearson: Constraints = {
  solve: solvePearson,
  weights: (g) => (_p, z) => [1, z, (z * z) / (1 + (g * z) / 2)],
};

const CONSTRAINTS: Record<string, Constraints> = {
  gumbel: { solve: solveGumbel, weights: gumbelWeights },
  gev: { solve: solveGev, weights: gumbelWeights },
  normal: likelihood,
  lognormal: likelihood,
  gamma: likelihood,
  lognormal3: { solve: solveLognormal3, weights: (k) => warpedWeights(k, (y) => [y, y * y]) },
  pearson3: pearson,
  logpearson3: pearson,
};

export const pome = forForms({
  name: "pome",
  aliases: ["entropy"],
  label: message("method/pome"),
  applies: ({ name }) => name in CONSTRAINTS,
  estimate: (sample) => CONSTRAINTS[sample.family.name].solve(sample),
  errors: ({ name, form }, shape) => (isInside(shape, form.shapes.regular) ? CONSTRAINTS[name].weights(shape) : null),
});
