// Limits for the joint model. A year's maxima often come from one storm, so the years are the independent units, and
// the likelihood, which counts every intensity, holds less information than it seems to.

import { type Band, normalBand } from "../../../inference/band.js";
import { bootstrap } from "../../../inference/engine/bootstrap.js";
import { observedCovariance, sandwichCovariance, standardError } from "../../../inference/engine/information.js";
import { maximumOf } from "../../../inference/engine/maximum.js";
import type { Estimate, Figure } from "../../../inference/engine/model.js";
import { profileLimit } from "../../../inference/engine/profile.js";
import type { Confidence } from "../../../inference/result.js";
import type { LimitRequest } from "../../../inference/uncertainty.js";
import { dataError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import { polynomial } from "../../../numeric/elementary.js";
import type { Objective } from "../../../numeric/newton.js";
import { normalQuantile } from "../../../numeric/normal.js";
import { percentile } from "../../../numeric/order.js";
import type { Random } from "../../../numeric/random.js";
import { sampleMoments } from "../../../sample/moments.js";
import type { Intensities, JointModel } from "./likelihood.js";
import { pooled } from "./sample.js";

export interface JointLimits {
  confidence: Confidence;
  errorOf(figure: Figure): number;
  /** That of the depths over so many hours. */
  bandOf(hours: number): Band;
  warnings: Notice[];
}

/** Limits to a thousandth of a standard error take half the work of exact ones. */
const TOLERANCE = 1e-3;

type Years = readonly (readonly Intensities[])[];

function resampledYears({ model, point }: Estimate<JointModel>, years: Years, request: LimitRequest): JointLimits {
  const refit = (random: Random) => {
    const drawn = years.map(() => years[Math.floor(random() * years.length)]);
    return maximumOf({ ...model, logLikelihood: model.likelihoodOf(pooled(drawn)) }, [point]).point;
  };
  const { refits, warnings, ...counts } = bootstrap(refit, request);
  const { level, seed } = request;
  return {
    confidence: { level, method: "bootstrap", standardErrors: "bootstrap", ...counts, seed },
    errorOf: (figure) => sampleMoments(refits.map(figure)).spread,
    bandOf: (hours) => (p, side) =>
      percentile(Float64Array.from(refits, model.depthFigure(hours, p).figure), (1 + side * level) / 2),
    warnings,
  };
}

/**
 * Student's t for two-sided limits, by Fisher's series (Abramowitz and Stegun 26.7.5). At 95% it is within 0.2% from five
 * degrees on. Loading the exact inverse would take an eighth of the whole command.
 */
function studentDeviate(level: number, degrees: number): number {
  const z = -normalQuantile((1 - level) / 2);
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
  ];
  return polynomial(terms, 1 / degrees);
}

/** The estimate of a model whose log-likelihood is so many times as flat. */
function flattened({ model, point, value }: Estimate, times: number): Estimate {
  const logLikelihood: Objective = (at, gradient, hessian) => {
    const own = model.logLikelihood(at, gradient, hessian);
    for (let i = 0; i < gradient.length; i++) gradient[i] /= times;
    for (let i = 0; i < hessian.length; i++) hessian[i] /= times;
    return own / times;
  };
  return { model: { ...model, logLikelihood, tolerance: TOLERANCE }, point, value: value / times };
}

/**
 * The profile is that of the log-likelihood divided by the ratio of the sandwich variance to the naive one (Chandler
 * and Bate 2007). The sandwich of n years is itself an estimate: hence the factor n/(n − p), and Student's t for z.
 * In the tail it is least in just the records that missed the great storms, whose upper limits most need it, so no
 * upper limit takes a smaller ratio than the median of any measured duration.
 */
export function jointLimits(estimate: Estimate<JointModel>, years: Years, request: LimitRequest): JointLimits {
  if (request.kind === "bootstrap") return resampledYears(estimate, years, request);
  const { model, point } = estimate;
  const { kind, level } = request;
  const naive = observedCovariance(estimate);
  if (!naive) throw dataError("limits-not-applicable/singular-joint");
  const sandwich = sandwichCovariance(point, naive, years.map(model.likelihoodOf));
  const degrees = years.length - naive.coordinates.length;
  const errorOf = (figure: Figure): number =>
    standardError(point, sandwich, figure) * Math.sqrt(years.length / degrees);
  const ratioOf = (figure: Figure): number => (errorOf(figure) / standardError(point, naive, figure)) ** 2;
  const drop = studentDeviate(level, degrees) ** 2 / 2;
  const least = Math.max(...years[0].map(({ hours }) => ratioOf(model.depthFigure(hours, 0.5).figure)));
  function bandOf(hours: number): Band {
    const quantile = (p: number): Figure => model.depthFigure(hours, p).figure;
    if (kind === "asymptotic")
      return normalBand(
        (p) => quantile(p)(point),
        (p) => errorOf(quantile(p)),
        level,
      );
    return (p, side) => {
      const { figure, derivatives } = model.depthFigure(hours, p);
      return profileLimit(
        flattened(estimate, Math.max(side > 0 ? least : 0, ratioOf(figure))),
        figure,
        side,
        drop,
        derivatives,
      );
    };
  }
  const confidence = {
    level,
    method: kind,
    standardErrors: "sandwich",
    replicates: null,
    failedReplicates: null,
    seed: null,
  };
  return { confidence, errorOf, bandOf, warnings: [] };
}
