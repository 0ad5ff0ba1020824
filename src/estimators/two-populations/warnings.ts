// Reasons to distrust a fit of two populations.

import { constraintsMet, hasTwoPopulations } from "../../distributions/two-populations.js";
import type { Notice } from "../../messages/notice.js";
import { notice } from "../../messages/notice.js";
import { type Fitted, unlessRefused } from "../fitted.js";
import { twoPopulationLikelihood } from "./likelihood.js";
import { boxOf, maximumLikelihood, singleByLikelihood, type TwoPopulationSample } from "./search.js";

/**
 * The likelihood ratio against one Gumbel that 5% of Gumbel records exceed, by their length. It is not χ², since one
 * Gumbel lies on the edge of either family. Simulated by bench/two-populations.js; linear in ln n between the rows.
 */
const CRITICAL: readonly (readonly [n: number, mixture: number, product: number])[] = [
  [10, 9.69, 5.75],
  [15, 8.77, 4.89],
  [25, 7.66, 4.05],
  [50, 7.54, 3.5],
  [100, 7.31, 3.25],
  [400, 7.34, 2.92],
];

function criticalRatio({ family, z }: TwoPopulationSample): number {
  const column = family.mixture ? 1 : 2;
  const next = CRITICAL.findIndex(([n]) => n > z.length);
  if (next < 0) return CRITICAL[CRITICAL.length - 1][column];
  const [shorter, longer] = [CRITICAL[next - 1], CRITICAL[next]];
  const share = Math.log(z.length / shorter[0]) / Math.log(longer[0] / shorter[0]);
  return shorter[column] + share * (longer[column] - shorter[column]);
}

/** Tests the record, and so says the same whatever the method and whether or not p is fixed. */
function supportWarnings(sample: TwoPopulationSample, { estimator, settings, theta }: Fitted): Notice[] {
  const { family, z } = sample;
  const box = family.box(z.length);
  const highest =
    estimator.name === "mle" && settings.cyclonic === undefined
      ? twoPopulationLikelihood(family, z)(family.pointOf(theta), [], [])
      : unlessRefused(() => maximumLikelihood(sample, box).value);
  if (highest === null) return [];
  const ratio = Math.max(0, 2 * (highest - singleByLikelihood(sample, box).value));
  const critical = criticalRatio(sample);
  return ratio < critical ? [notice("one-population", { ratio, critical })] : [];
}

function constraintWarnings(sample: TwoPopulationSample, { settings, theta }: Fitted): Notice[] {
  const { family } = sample;
  const point = family.pointOf(theta);
  const equalScales = point[3] < 1e-9;
  if (equalScales && (!family.mixture || point[2] < 1e-9 * theta[1])) {
    return [notice("constraint-binds/one-gumbel")];
  }
  const met = constraintsMet(family, point, boxOf(sample, settings));
  return met.length === 0 ? [] : [notice("constraint-binds", { met, equalScales })];
}

export function twoPopulationWarnings(fitted: Fitted): Notice[] {
  const { family } = fitted.sample;
  if (!hasTwoPopulations(family)) return [];
  const sample = { ...fitted.sample, family };
  const warnings = [...supportWarnings(sample, fitted), ...constraintWarnings(sample, fitted)];
  const { cyclonic } = fitted.settings;
  if (cyclonic !== undefined) {
    warnings.push(notice("fixed-share", { cyclonic, n: sample.z.length }));
  }
  return warnings;
}
