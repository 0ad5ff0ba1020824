// What the joint likelihood needs of one station's distribution, in that family's own search coordinates.

import { type Family, type FormFamily, hasFreeShape, type Theta } from "../../../distributions/family.js";
import { gev } from "../../../distributions/gev.js";
import { gumbel } from "../../../distributions/gumbel.js";
import { gumbel2 } from "../../../distributions/gumbel2.js";
import { tcev } from "../../../distributions/tcev.js";
import { hasTwoPopulations } from "../../../distributions/two-populations.js";
import type { EstimatorSettings } from "../../../estimators/estimator.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import { lastShape, likelihoodBox, likelihoodOf, likelihoodShapes } from "../../../estimators/likelihood.js";
import { maximiseLikelihood } from "../../../estimators/mle.js";
import type { Sample } from "../../../estimators/sample.js";
import { likelihoodOf as twoPopulationLikelihood } from "../../../estimators/two-populations/likelihood.js";
import {
  boxOf,
  maximumLikelihood,
  singleByLikelihood,
  type TwoPopulationSample,
} from "../../../estimators/two-populations/search.js";
import { startsOf } from "../../../estimators/two-populations/starts.js";
import type { Box, Objective } from "../../../numeric/newton.js";
import { type Reduced, reducedGev, reducedTwoPopulations } from "./reduced.js";

export const MARGINS: readonly Family[] = [gumbel, gev, gumbel2, tcev];

/** The first two coordinates place and scale the distribution. The others shape it. */
export interface Margin {
  sample: Sample;
  box: Box;
  /** Of the station alone. */
  likelihood: Objective;
  reduced: Reduced;
  thetaAt(point: readonly number[]): Theta;
  pointOf(theta: Theta): readonly number[];
  /** The station's own maximum first, where it has one; then other places to search from. */
  starts(): (readonly number[])[];
  /** Points near which a profile may have another branch. */
  rivals(): (readonly number[])[];
  /** Whether the point rests where the search merely stops, as against on a constraint that belongs to the model. */
  isRunaway(point: readonly number[]): boolean;
}

/** Short records can have a second maximum near one of these shapes. */
const OTHER_SHAPES = [-0.6, 0.4];

function gevMargin(sample: Sample<FormFamily>): Margin {
  const { family, z } = sample;
  const [min, max] = likelihoodShapes(family).map((end) => lastShape(family, end));
  const free = hasFreeShape(family);
  /** The scale is widened until the support holds the sample. */
  const withShape = ([location, scale]: Theta, k: number): Theta => [
    location,
    Math.max(scale, 1.2 * k * (z[k < 0 ? 0 : z.length - 1] - location)),
    k,
  ];
  return {
    sample,
    box: likelihoodBox(sample, [min, max]),
    likelihood: likelihoodOf(family.form, z),
    reduced: reducedGev,
    thetaAt: (point) => point,
    pointOf: (theta) => theta,
    starts() {
      const straight = maximiseLikelihood({ ...sample, family: gumbel });
      if (!free) return [straight];
      const own = unlessRefused(() => maximiseLikelihood(sample));
      return [...(own ? [own] : []), straight, ...OTHER_SHAPES.map((k) => withShape(straight, k))];
    },
    rivals: () => [],
    isRunaway: (point) => free && (point[2] <= min || point[2] >= max),
  };
}

function twoPopulationMargin(sample: TwoPopulationSample, settings: EstimatorSettings): Margin {
  const { family, z } = sample;
  const box = boxOf(sample, settings);
  return {
    sample,
    box,
    likelihood: twoPopulationLikelihood(family, z),
    reduced: reducedTwoPopulations(family),
    thetaAt: family.thetaAt,
    pointOf: family.pointOf,
    starts() {
      const own = unlessRefused(() => maximumLikelihood(sample, box, settings));
      const others = startsOf(family, z, settings, "likelihood");
      return [...(own ? [own.point] : []), singleByLikelihood(sample, box).point, ...others];
    },
    rivals: () => startsOf(family, z, { resampled: true }, "likelihood"),
    isRunaway: () => false,
  };
}

/** The sample's family is one of `MARGINS`. */
export function marginOf(sample: Sample, settings: EstimatorSettings): Margin {
  const { family } = sample;
  return hasTwoPopulations(family)
    ? twoPopulationMargin({ ...sample, family }, settings)
    : gevMargin(sample as Sample<FormFamily>);
}
