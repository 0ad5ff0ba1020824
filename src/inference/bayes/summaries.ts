// What is read from a grid: the percentiles of design values and of parameters, and the predictive distribution.

import type { Distribution } from "../../distributions/distribution.js";
import type { FormFamily } from "../../distributions/family.js";
import type { Model } from "../../distributions/model.js";
import { LOCATION } from "../engine/form-likelihood.js";
import type { FormModel } from "../engine/form-model.js";
import type { Member } from "./coordinates.js";
import type { Grid } from "./grid.js";
import { inverseOf, normalScore } from "./inverse.js";
import { marginalsOf } from "./marginal.js";

/** A figure's posterior distribution. */
export interface Marginal {
  cdf(x: number): number;
  /** The value below which the figure lies with this probability. */
  percentile(level: number): number;
}

/** A distribution of future values. Nothing needs its density. */
export type Predictive = Omit<Distribution, "logDensity">;

/** A probability that is itself uncertain takes each of several values with a weight. */
export interface Weighted {
  value: number;
  weight: number;
}

export interface Summaries {
  /** Of the quantile at a non-exceedance probability. */
  quantile(probabilities: readonly Weighted[]): Marginal;
  /** Of a smooth figure, from its value at each node. */
  figure(values: readonly number[]): Marginal;
  /** The model at each node, in the unit of the data. */
  models(): Model[];
  /** The mean over the posterior of a function of the probability that x is exceeded. */
  meanOfSurvival(x: number, f: (survival: number) => number): number;
  /** The mean over the posterior of the distribution itself. */
  predictive: Predictive;
  /** The value at which a rising function, such as a predictive probability, has this value. */
  inverse(probability: (x: number) => number): (p: number) => number;
}

/** A scale of the values that rises with them. It is logarithmic in long tails, where they then vary smoothly. */
function evenScale({ lnBase }: FormFamily, model: FormModel, mirrored: boolean, { location, scale }: Member) {
  const { centre, width } = model.data;
  const sign = mirrored ? -1 : 1;
  const fromOrigin = model.box.lower[LOCATION] === model.box.upper[LOCATION];
  const standardised = (x: number): number =>
    (sign * (lnBase === null ? x : Math.log(Math.max(x, 0)) / lnBase) - centre) / width;
  const ofStandardised = (z: number): number =>
    fromOrigin ? Math.log(Math.max(z / scale, Number.MIN_VALUE)) : sign * Math.asinh((z - location) / scale);
  function toValue(t: number): number {
    const onAxis = sign * (centre + width * (location + scale * (fromOrigin ? Math.exp(t) : Math.sinh(sign * t))));
    return lnBase === null ? onAxis : Math.exp(lnBase * onAxis);
  }
  return { standardised, ofStandardised, toValue };
}

/** `leastWeight` is too little to move a percentile. */
export function summariesOf(family: FormFamily, model: FormModel, grid: Grid, leastWeight: number): Summaries {
  const { members, weights } = grid;
  const modelOf = ({ location, scale, shape }: Member): Model => model.modelAt([location, Math.log(scale), shape]);
  const { mirrored } = modelOf(members[0]);
  const { standardised, ofStandardised, toValue } = evenScale(family, model, mirrored, members[0]);
  const marginalOf = marginalsOf(grid, leastWeight);

  /** The distribution of a mixture of figures. */
  function mixture(figures: readonly Float64Array[], shares: readonly number[]): Marginal {
    const chief = figures[shares.indexOf(Math.max(...shares))];
    let deviation = 0;
    for (let i = 0; i < weights.length; i++) deviation += weights[i] * Math.abs(chief[i] - chief[0]);
    const parts = figures.map((figure) => marginalOf(figure, deviation));
    const total = shares.reduce((sum, share) => sum + share, 0);
    const cdf = (x: number): number => parts.reduce((sum, part, j) => sum + shares[j] * part(x), 0) / total;
    const inverse = inverseOf((x) => normalScore(cdf(x)), chief[0], 1.5 * deviation);
    return { cdf, percentile: (level) => (deviation > 0 ? inverse(normalScore(level)) : chief[0]) };
  }

  function quantilesAt(p: number): Float64Array {
    const variates = new Map<Distribution, number>();
    const values = new Float64Array(members.length);
    for (let i = 0; i < members.length; i++) {
      const { location, scale, standard } = members[i];
      let variate = variates.get(standard);
      if (variate === undefined) {
        variate = mirrored ? standard.upperQuantile(p) : standard.quantile(p);
        variates.set(standard, variate);
      }
      values[i] = ofStandardised(location + scale * variate);
    }
    return values;
  }

  function meanOfTail(x: number, upper: boolean, f?: (tail: number) => number): number {
    const z = standardised(x);
    let sum = 0;
    for (let i = 0; i < members.length; i++) {
      const { location, scale, standard } = members[i];
      const variate = (z - location) / scale;
      const tail = upper === mirrored ? standard.cdf(variate) : standard.survival(variate);
      sum += weights[i] * (f ? f(tail) : tail);
    }
    return sum;
  }

  function inverseOfScore(scoreAt: (x: number) => number): (score: number) => number {
    const inverse = inverseOf((t) => scoreAt(toValue(t)), 0, 1);
    return (score) => toValue(inverse(score));
  }

  const middle = toValue(0);
  // The smaller tail keeps its digits.
  const atScore = inverseOfScore((x) => (x > middle ? -1 : 1) * normalScore(meanOfTail(x, x > middle)));
  return {
    quantile(probabilities) {
      const { cdf, percentile } = mixture(
        probabilities.map(({ value }) => quantilesAt(value)),
        probabilities.map(({ weight }) => weight),
      );
      return { cdf: (x) => cdf(ofStandardised(standardised(x))), percentile: (level) => toValue(percentile(level)) };
    },
    figure: (values) => mixture([new Float64Array(values)], [1]),
    models: () => members.map(modelOf),
    meanOfSurvival: (x, f) => meanOfTail(x, true, f),
    predictive: {
      cdf: (x) => meanOfTail(x, false),
      survival: (x) => meanOfTail(x, true),
      quantile: (p) => atScore(normalScore(p)),
      upperQuantile: (q) => atScore(-normalScore(q)),
    },
    inverse(probability) {
      const inverse = inverseOfScore((x) => normalScore(probability(x)));
      return (p) => inverse(normalScore(p));
    },
  };
}
