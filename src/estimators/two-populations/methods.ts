// Extends `mle` and `lsq` to the families of two populations.

import { hasTwoPopulations } from "../../distributions/two-populations.js";
import type { Box, Maximum } from "../../numeric/newton.js";
import type { Estimator, EstimatorSettings } from "../estimator.js";
import { boxOf, type TwoPopulationSample } from "./search.js";

type Search = (sample: TwoPopulationSample, box: Box, settings: EstimatorSettings) => Maximum;

export function withTwoPopulations(estimator: Estimator, search: Search): Estimator {
  return {
    ...estimator,
    applies: (family) => hasTwoPopulations(family) || estimator.applies(family),
    estimate(sample, settings, warnings) {
      const { family, z } = sample;
      if (!hasTwoPopulations(family)) return estimator.estimate(sample, settings, warnings);
      const ofTwo = { ...sample, family };
      const theta = family.thetaAt(search(ofTwo, boxOf(ofTwo, settings), settings).point);
      return settings.cyclonic === undefined ? theta : theta.with(4, 1 - settings.cyclonic / z.length);
    },
  };
}
