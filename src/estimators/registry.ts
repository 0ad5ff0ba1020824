import { findNamed } from "../declarations/names.js";
import { bayes } from "./bayes.js";
import { lad, lsq } from "./curve-fit.js";
import { directMoments } from "./direct-moments.js";
import type { Estimator, Method } from "./estimator.js";
import { incompleteMeans } from "./incomplete-means.js";
import { lmoments } from "./lmoments.js";
import { mixedMoments } from "./mixed-moments.js";
import { mle } from "./mle.js";
import { moments } from "./moments.js";
import { mps } from "./mps.js";
import { pome } from "./pome.js";
import { sextiles } from "./sextiles.js";
import { withTwoPopulations } from "./two-populations/methods.js";
import { leastSquares, maximumLikelihood } from "./two-populations/search.js";

/** Every method that needs only the values. The shared property tests read this list. */
export const ESTIMATORS: readonly Estimator[] = [
  moments,
  lmoments,
  sextiles,
  withTwoPopulations(mle, maximumLikelihood),
  pome,
  withTwoPopulations(lsq, leastSquares),
  lad,
  mps,
  mixedMoments,
  directMoments,
  incompleteMeans,
];

export const findEstimator = (name: unknown): Estimator => findNamed(ESTIMATORS, name, "method");

/** Every method of `fit`. */
export const METHODS: readonly Method[] = [...ESTIMATORS, bayes];
