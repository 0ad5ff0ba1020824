// The limits and standard errors of a joint fit, by the kind that was asked for.

import { gumbel } from "../../../distributions/gumbel.js";
import { distributionOf, type Model } from "../../../distributions/model.js";
import { unlessRefused } from "../../../estimators/fitted.js";
import type { Band } from "../../../inference/band.js";
import { BOOTSTRAP_REPLICATES } from "../../../inference/bootstrap.js";
import { drawsOf, errorsOfDraws, percentileBand } from "../../../inference/draws.js";
import { type LimitRequest, uncertaintyOf } from "../../../inference/uncertainty.js";
import { HydrofreqError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import { normalQuantile } from "../../../numeric/normal.js";
import { createRandom } from "../../../numeric/random.js";
import { sampleMoments } from "../../../sample/moments.js";
import { fitJointly, type JointFitted } from "./fitted.js";
import { informationErrors, type JointErrors } from "./information.js";
import { byJointName, drawColumns, type JointModel } from "./model.js";
import { jointProfileBand } from "./profile.js";

export interface JointUncertainty {
  /** One a station. */
  bands: Band[];
  errors: JointErrors | null;
  /** Whether the bootstrap's errors were measured in each refit's own scale. */
  studentised: boolean;
  /** Null if nothing was simulated. */
  replicates: number | null;
  failedReplicates: number | null;
  warnings: Notice[];
}

export type Progress = (done: number, total: number) => void;

const FEWEST_REFITS = 20;

/** Draws records with the same pattern of years from the fit, and fits each by the same method. */
function refitsOf({ model, sample, plan }: JointFitted, replicates: number, seed: number, progress?: Progress) {
  const refits: JointModel[] = [];
  for (let replicate = 0; replicate < replicates; replicate++) {
    const columns = drawColumns(model, sample.columns, createRandom(seed, replicate));
    const refit = unlessRefused(() => fitJointly(columns, { ...plan, resampled: true }, model.margins[0].mirrored));
    if (refit) refits.push(refit.model);
    progress?.(replicate + 1, replicates);
  }
  return refits;
}

/**
 * The model that stands to the fit as the fit stands to a refit. With only a location and a scale, a refit's error
 * in units of its own scale is a pivot, so percentiles of these models cover at their nominal rate.
 */
function reflected(fit: Model, refit: Model): Model {
  const ratio = fit.theta[1] / refit.theta[1];
  return { ...fit, theta: fit.family.rescale(fit.theta, fit.theta[0] - ratio * refit.theta[0], ratio) };
}

function bootstrap(fitted: JointFitted, request: LimitRequest, progress?: Progress): JointUncertainty {
  const { margins, dependence } = fitted.model;
  const replicates = request.replicates ?? BOOTSTRAP_REPLICATES;
  const refits = refitsOf(fitted, replicates, request.seed, progress);
  const failedReplicates = replicates - refits.length;
  const lost = `${failedReplicates} of ${replicates} bootstrap samples had no joint fit`;
  if (refits.length < FEWEST_REFITS) {
    throw new HydrofreqError("bootstrap-failed", `${lost}, which leaves too few. Choose another --ci or --method.`);
  }
  const studentised = margins.every(({ family }) => family === gumbel);
  const models = margins.map((_, j) => refits.map((refit) => refit.margins[j]));
  const errors = models.map((own) => errorsOfDraws(drawsOf(own), "bootstrap"));
  const behindLimits = studentised ? models.map((own, j) => own.map((refit) => reflected(margins[j], refit))) : models;
  return {
    bands: behindLimits.map((own) => percentileBand(drawsOf(own), request.level)),
    errors: {
      source: "bootstrap",
      ofQuantile: (station, p) => errors[station].ofQuantile(p),
      ofParameters: () => ({
        ...byJointName(errors.map((own) => own.ofParameters())),
        [dependence.parameterName]: sampleMoments(refits.map(({ strength }) => strength)).spread,
      }),
    },
    studentised,
    replicates,
    failedReplicates,
    warnings:
      failedReplicates > 0 ? [{ code: "bootstrap-failures", message: `${lost}. The limits rest on the others.` }] : [],
  };
}

const UNSIMULATED = { studentised: false, replicates: null, failedReplicates: null, warnings: [] };

function asymptotic(fitted: JointFitted, request: LimitRequest, progress?: Progress): JointUncertainty {
  const errors = fitted.plan.estimator.name === "mle" ? informationErrors(fitted) : null;
  const found = errors ? { ...UNSIMULATED, errors } : bootstrap(fitted, request, progress);
  const message = "No asymptotic formula holds for this joint fit, so the standard errors are those of a bootstrap.";
  const deviate = -normalQuantile((1 - request.level) / 2);
  const bands = fitted.model.margins.map((model, j): Band => {
    const { quantile } = distributionOf(model);
    return (p, side) => quantile(p) + side * deviate * (found.errors?.ofQuantile(j, p) ?? Number.NaN);
  });
  const warnings = errors ? [] : [...found.warnings, { code: "bootstrap-standard-errors", message }];
  return { ...found, bands, studentised: false, warnings };
}

/** Profile limits need `mle`. Fiducial limits need a method that leaves each margin as that station's own fit. */
export function jointUncertainty(fitted: JointFitted, request: LimitRequest, progress?: Progress): JointUncertainty {
  const { kind, level } = request;
  if (kind === "asymptotic") return asymptotic(fitted, request, progress);
  if (kind === "profile") {
    const bands = fitted.stations.map((_, j) => jointProfileBand(fitted, j, level));
    return { ...UNSIMULATED, bands, errors: informationErrors(fitted) };
  }
  if (kind === "bootstrap") return bootstrap(fitted, request, progress);
  const own = fitted.stations.map((station) =>
    uncertaintyOf(station, request, station.model.mirrored ? "min" : "max", []),
  );
  const simulated = bootstrap(fitted, { ...request, replicates: own[0].replicates }, progress);
  return { ...simulated, bands: own.map(({ band }) => band), studentised: false };
}
