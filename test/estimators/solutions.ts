// Checks that a result solves its method's own equations, working from the printed parameters alone.

import digamma from "@stdlib/math-base-special-digamma";
import { modelOf, nonZeroDistribution } from "../../src/distributions/model.js";
import { findFamily } from "../../src/distributions/registry.js";
import { sampleLMoments } from "../../src/sample/l-moments.js";
import { mean, populationMoments, sampleMoments } from "../../src/sample/moments.js";
import { sextileMeans, summariseSextiles } from "../../src/sample/sextiles.js";

const GAMMA = 0.5772156649015329;
const sum = (values) => values.reduce((a, b) => a + b, 0);

function matching(ofSample, ofForm) {
  return ({ family, theta: [location, scale, shape] }, axis) => {
    const sample = ofSample(axis);
    const standard = ofForm(family.form, shape);
    return [
      (location + scale * standard.centre - sample.centre) / sample.spread,
      (scale * standard.spread) / sample.spread - 1,
      family.parameterNames.length === 3 ? standard.asymmetry - sample.asymmetry : 0,
    ];
  };
}

function formSextiles(form, shape) {
  const upTo = (j) => (j === 0 ? 0 : j === 6 ? form.lMoments(shape).centre : form.partialMean(j / 6, shape));
  return summariseSextiles([1, 2, 3, 4, 5, 6].map((j) => 6 * (upTo(j) - upTo(j - 1))));
}

function entropy({ family, theta: [location, scale, k] }, axis) {
  const z = axis.map((x) => (x - location) / scale);
  if (family.name === "gamma") return [mean(z) - 1, mean(z.map(Math.log)) - digamma(k ** -2) + Math.log(k ** -2)];
  if (family.name.endsWith("pearson3")) {
    const gap = mean(z.map((v) => Math.log1p((k * v) / 2))) - digamma(4 / k ** 2) + Math.log(4 / k ** 2);
    // Beside the bound, one rounding of the parameters moves the logarithm far.
    const nearest = Math.min(...z.map((v) => 1 + (k * v) / 2));
    return [mean(z), populationMoments(z).spread - 1, gap * Math.min(1, 1e8 * nearest)];
  }
  const y = z.map((v) => (k === 0 ? v : -Math.log1p(-k * v) / k));
  const { centre, spread, asymmetry } = populationMoments(y);
  if (family.name.includes("normal")) return [centre, spread - 1, k === 0 ? 0 : asymmetry];
  return [centre - GAMMA, mean(y.map((v) => Math.exp(-v))) - 1, k === 0 ? 0 : spread ** 2 - Math.PI ** 2 / 6];
}

/** How much a small move along each coordinate gains, which at a maximum is nothing. */
function gains(score) {
  return (model, _axis, sorted, method) => {
    const { family, theta } = model;
    const best = score(nonZeroDistribution(model), sorted);
    const first = family.anchored || (family.startsAtLocation && method === "mle") ? 1 : 0;
    const coordinates = [0, 1, 2].slice(first, first + family.parameterNames.length - (family.anchored ? 0 : first));
    return coordinates.flatMap((i) =>
      [-1e-4, 1e-4].map((step) => {
        const moved = theta.with(i, theta[i] + step * (i === 2 ? Math.min(1, Math.abs(theta[2])) : theta[1]));
        const other = score(nonZeroDistribution({ ...model, theta: moved }), sorted);
        return Number.isFinite(best) ? 100 * Math.max(0, other - best || 0) : Number.NaN;
      }),
    );
  };
}

const residuals = ({ quantile }, x) => x.map((value, i) => value - quantile((i + 1) / (x.length + 1)));

function logSpacings({ cdf, survival, logDensity }, x) {
  const between = (a, b) => (cdf(a) < 0.5 ? cdf(b) - cdf(a) : survival(a) - survival(b));
  const inner = x.slice(1).map((b, i) => (b === x[i] ? logDensity(b) : Math.log(between(x[i], b))));
  return sum(inner) + Math.log(cdf(x[0])) + Math.log(survival(x.at(-1)));
}

/** For each method, figures that are zero at a solution. */
export const EQUATIONS = {
  moments: matching(sampleMoments, (form, shape) => form.moments(shape)),
  lmoments: matching(sampleLMoments, (form, shape) => form.lMoments(shape)),
  sextiles: matching((axis) => summariseSextiles(sextileMeans(axis)), formSextiles),
  pome: entropy,
  mle: gains(({ logDensity }, x) => sum(x.map(logDensity))),
  mps: gains(logSpacings),
  lsq: gains((distribution, x) => -Math.log(sum(residuals(distribution, x).map((r) => r * r)))),
  lad: gains((distribution, x) => -Math.log(sum(residuals(distribution, x).map(Math.abs)))),
};

/** The largest of a result's departures from its equations. */
export function departure(result, values) {
  const family = findFamily(result.distribution);
  const model = modelOf(family, result.parameters, result.extreme);
  const sorted = values.filter((x) => result.zeroProbability === 0 || x !== 0).sort((a, b) => a - b);
  const upright = family.lnBase === null ? sorted : sorted.map((x) => Math.log(x) / family.lnBase);
  const axis = model.mirrored ? upright.map((x) => -x).reverse() : upright;
  return Math.max(...EQUATIONS[result.method](model, axis, sorted, result.method).map(Math.abs));
}
