// The growth curve of the index flood, and the same fit at one site.

import type { Family } from "../../../distributions/family.js";
import { isMirrored, type Model } from "../../../distributions/model.js";
import { matchLRatios } from "../../../estimators/lmoments.js";
import type { Extreme } from "../../../sample/extreme.js";
import type { LRatios } from "../../../sample/l-moments.js";

/** The model that has these L-moments. Throws `NoSolution` if there is none. */
export function modelOfLMoments(family: Family, lMoments: LRatios, extreme: Extreme): Model {
  const { l1, l2, t3, t4, t5 } = lMoments;
  const mirrored = isMirrored(family, extreme);
  const theta = matchLRatios(family, mirrored ? { l1: -l1, l2, t3: -t3, t4, t5: -t5 } : lMoments);
  return { family, theta, mirrored, zeroProbability: 0 };
}
