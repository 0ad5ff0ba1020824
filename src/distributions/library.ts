// A distribution with given parameters, for the library's callers.

import { numberFrom, oneOf, wholeNumber } from "../declarations/kinds.js";
import { checkOptions, type Given, option } from "../declarations/option.js";
import { createRandom, DEFAULT_SEED } from "../numeric/random.js";
import { givenModel, namedParameters } from "./given.js";
import { distributionOf } from "./model.js";
import { findFamily } from "./registry.js";

const PROBABILITY = numberFrom(0, 1);
const SEED = wholeNumber(0, 2 ** 32 - 1);
const COUNT = wholeNumber(0, 1e8);

const DISTRIBUTION_OPTIONS = {
  /** Default `max`. Parameters fitted to minima need `min`, since some families are then mirrored. */
  extreme: option(oneOf(["max", "min"]), { default: "max" }),
  /** The probability of a zero year. Default 0. */
  zeroProbability: option(PROBABILITY, { default: 0 }),
};

export interface DistributionOptions extends Given<typeof DISTRIBUTION_OPTIONS> {}

export interface Distribution {
  /** The probability of a value of x or less. */
  cdf(x: number): number;
  /** The value not exceeded with probability p. At 0 and 1, the bounds of the support. */
  quantile(p: number): number;
  /** With zero years, that of the continuous part. */
  density(x: number): number;
  /** Random values. The same seed, by default 1, gives the same values. */
  sample(count: number, seed?: number): number[];
}

/** A family by name or alias, with its parameters as `fit` gives them: by name, or in that order. */
export function distribution(
  name: string,
  parameters: Readonly<Record<string, number>> | readonly number[],
  options: DistributionOptions = {},
): Distribution {
  const { extreme, zeroProbability } = checkOptions(DISTRIBUTION_OPTIONS, options);
  const family = findFamily(name);
  const model = givenModel(family, namedParameters(parameters, family.parameterNames), extreme, zeroProbability);
  const { cdf, quantile, logDensity } = distributionOf(model);
  return {
    cdf: (x) => cdf(x),
    quantile: (p) => quantile(PROBABILITY.check(p, "p")),
    density: (x) => (x < 0 && zeroProbability > 0 ? 0 : Math.exp(logDensity(x))),
    sample(count, seed = DEFAULT_SEED) {
      const random = createRandom(SEED.check(seed, "seed"));
      return Array.from({ length: COUNT.check(count, "count") }, () => quantile(random()));
    },
  };
}
