// What the joint likelihood needs of one station's distribution, in that family's own search coordinates.

import { type FormFamily, hasFreeShape, type Theta } from "../../../distributions/family.js";
import { gumbel } from "../../../distributions/gumbel.js";
import { hasTwoPopulations, identifiedBox } from "../../../distributions/two-populations.js";
import type { EstimatorSettings } from "../../../estimators/estimator.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import { lastShape, likelihoodBox, likelihoodOf, likelihoodShapes } from "../../../estimators/likelihood.js";
import { maximiseLikelihood } from "../../../estimators/mle.js";
import type { Sample } from "../../../estimators/sample.js";
import { twoPopulationLikelihood } from "../../../estimators/two-populations/likelihood.js";
import {
  boxOf,
  maximumLikelihood,
  singleByLikelihood,
  type TwoPopulationSample,
} from "../../../estimators/two-populations/search.js";
import { startsOf } from "../../../estimators/two-populations/starts.js";
import type { Box, Objective, Point } from "../../../numeric/newton.js";
import { type Reduced, reducedGev, reducedTwoPopulations } from "./reduced.js";

/** The first two coordinates place and scale the distribution. The others shape it. */
export interface Margin {
  sample: Sample;
  names: readonly string[];
  box: Box;
  /** Of the station alone. */
  likelihood: Objective;
  reduced: Reduced;
  thetaAt(point: Point): Theta;
  pointOf(theta: Theta): Point;
  /** The station's own maximum first, where it has one; then other places to search from. */
  starts(): Point[];
  /** Points near which a profile may have another branch. */
  rivals(): Point[];
  /** Whether the point rests where the search merely stops, as against on a constraint that belongs to the model. */
  isRunaway(point: Point): boolean;
  /** Whether it rests on the heaviest tail that is searched, beyond which a profile would be higher. */
  isCutShort(point: Point): boolean;
  /** Whether two populations are nearly one, so that the likelihood is flat in the shape and has no checked maximum. */
  isMerged(point: Point): boolean;
}

/** Short records can have a second maximum near one of these shapes. */
const OTHER_SHAPES = [-0.6, 0.4];
/** A start's bound lies this many times as far from the location as the last value, so that its density is not tiny. */
const CLEARANCE = 1.2;

/** Starts cost a fit of the station alone, and the search asks for them repeatedly. */
function once<T>(find: () => T): () => T {
  let found: T | undefined;
  return () => (found ??= find());
}

function gevMargin(sample: Sample<FormFamily>): Margin {
  const { family, z } = sample;
  const [min, max] = likelihoodShapes(family).map((end) => lastShape(family, end));
  const free = hasFreeShape(family);
  /** The scale is widened until the support holds the sample. */
  const withShape = ([location, scale]: Theta, k: number): Theta => [
    location,
    Math.max(scale, CLEARANCE * k * (z[k < 0 ? 0 : z.length - 1] - location)),
    k,
  ];
  return {
    sample,
    names: ["location", "scale", "shape"],
    box: likelihoodBox(sample, [min, max]),
    likelihood: likelihoodOf(family.form, z),
    reduced: reducedGev,
    thetaAt: (point) => point,
    pointOf: (theta) => theta,
    starts: once(() => {
      const ofGumbel = maximiseLikelihood({ ...sample, family: gumbel });
      if (!free) return [ofGumbel];
      const own = unlessRefused(() => maximiseLikelihood(sample));
      return [...(own ? [own] : []), ofGumbel, ...OTHER_SHAPES.map((k) => withShape(ofGumbel, k))];
    }),
    rivals: () => [],
    isRunaway: (point) => free && (point[2] <= min || point[2] >= max),
    isCutShort: (point) => free && point[2] <= min,
    isMerged: () => false,
  };
}

function twoPopulationMargin(sample: TwoPopulationSample, settings: EstimatorSettings): Margin {
  const { family, z } = sample;
  const box = boxOf(sample, settings);
  return {
    sample,
    names: family.parameterNames,
    box,
    likelihood: twoPopulationLikelihood(family, z),
    reduced: reducedTwoPopulations(family),
    thetaAt: family.thetaAt,
    pointOf: family.pointOf,
    starts: once(() => {
      const own = unlessRefused(() => maximumLikelihood(sample, box, settings));
      const others = startsOf(family, z, settings, "likelihood");
      return [...(own ? [own.point] : []), singleByLikelihood(sample, box).point, ...others];
    }),
    rivals() {
      const few = startsOf(family, z, { resampled: true }, "likelihood");
      // For the product those are only two, and can miss a branch.
      return family.mixture ? few : [...few, ...startsOf(family, z, {}, "profile")];
    },
    isRunaway: () => false,
    isCutShort: () => false,
    isMerged: (point) => identifiedBox(point, box) !== null,
  };
}

/** The sample's family is the Gumbel, the GEV or one of two populations. */
export function marginOf(sample: Sample, settings: EstimatorSettings): Margin {
  const { family } = sample;
  return hasTwoPopulations(family)
    ? twoPopulationMargin({ ...sample, family }, settings)
    : gevMargin(sample as Sample<FormFamily>);
}
