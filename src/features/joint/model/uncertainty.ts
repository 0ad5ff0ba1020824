// The limits and standard errors of a joint fit, by the kind that was asked for.

import { distributionOf, type Model } from "../../../distributions/model.js";
import { type Band, normalBand } from "../../../inference/band.js";
import { drawsOf, errorsOfDraws, percentileBand } from "../../../inference/draws.js";
import { bootstrap } from "../../../inference/engine/bootstrap.js";
import { deltaMethod, observedCovariance } from "../../../inference/engine/information.js";
import { type LimitRequest, type Uncertainty, uncertaintyOf } from "../../../inference/uncertainty.js";
import { notice } from "../../../messages/notice.js";
import { valueAt } from "../../../numeric/newton.js";
import type { Random } from "../../../numeric/random.js";
import { sampleMoments } from "../../../sample/moments.js";
import { areAllGumbel, fitJointly, type JointFitted, jointModelAt } from "./fitted.js";
import { byJointName, drawColumns, type JointModel, jointParameters } from "./model.js";
import { jointProfileBand } from "./profile.js";
import { jointSampleOf } from "./sample.js";

/** NaN stands for an error that does not exist. */
interface JointErrors {
  source: "asymptotic" | "bootstrap";
  ofQuantile(station: number, p: number): number;
  ofParameters(): Record<string, number>;
}

export interface JointUncertainty extends Omit<Uncertainty, "band" | "errors"> {
  /** One a station. */
  bands: Band[];
  errors: JointErrors | null;
  /** Whether the bootstrap's errors were measured in each refit's own scale. */
  studentised: boolean;
}

export type Progress = (done: number, total: number) => void;

/** Null if the information is singular. A parameter that rests on a bound has no error. */
function informationErrors({ likelihood, point, model }: JointFitted): JointErrors | null {
  const covariance = observedCovariance({ model: likelihood, point, value: valueAt(likelihood.logLikelihood, point) });
  if (!covariance) return null;
  const errorOf = deltaMethod(point, covariance, (moved) => jointModelAt(likelihood, moved));
  const ofParameter = (name: string) => [name, errorOf((moved) => jointParameters(moved)[name]) || Number.NaN];
  return {
    source: "asymptotic",
    ofQuantile: (station, p) => errorOf(({ margins }) => distributionOf(margins[station]).quantile(p)),
    ofParameters: () => Object.fromEntries(Object.keys(jointParameters(model)).map(ofParameter)),
  };
}

/**
 * The model that stands to the fit as the fit stands to a refit. With only a location and a scale, a refit's error
 * in units of its own scale is a pivot, so percentiles of these models are the bootstrap-t limits.
 */
function reflected(fit: Model, refit: Model): Model {
  const ratio = fit.theta[1] / refit.theta[1];
  return { ...fit, theta: fit.family.rescale(fit.theta, fit.theta[0] - ratio * refit.theta[0], ratio) };
}

/** Draws records with the same pattern of years from the fit, and fits each by the same method. */
function byBootstrap(fitted: JointFitted, request: LimitRequest, progress?: Progress): JointUncertainty {
  const { model, sample, plan } = fitted;
  const { margins, copula } = model;
  const refit = (random: Random): JointModel => {
    const drawn = jointSampleOf(drawColumns(model, sample.columns, random), plan.families, margins[0].mirrored);
    return fitJointly(drawn, { ...plan, resampled: true }).model;
  };
  const { refits, ...counts } = bootstrap(refit, request, progress);
  const studentised = areAllGumbel(plan.families);
  const models = margins.map((_, j) => refits.map((refit) => refit.margins[j]));
  const errors = models.map((own) => errorsOfDraws(drawsOf(own), "bootstrap"));
  const behindLimits = studentised ? models.map((own, j) => own.map((refit) => reflected(margins[j], refit))) : models;
  return {
    ...counts,
    studentised,
    bands: behindLimits.map((own) => percentileBand(drawsOf(own), request.level)),
    errors: {
      source: "bootstrap",
      ofQuantile: (station, p) => errors[station].ofQuantile(p),
      ofParameters: () => ({
        ...byJointName(errors.map((own) => own.ofParameters())),
        [copula.parameterName]: sampleMoments(refits.map(({ dependence }) => dependence)).spread,
      }),
    },
  };
}

const UNSIMULATED = { studentised: false, replicates: null, failedReplicates: null, warnings: [] };

function asymptotic(fitted: JointFitted, request: LimitRequest, progress?: Progress): JointUncertainty {
  const errors = fitted.plan.method.name === "mle" ? informationErrors(fitted) : null;
  const found = errors ? { ...UNSIMULATED, errors } : byBootstrap(fitted, request, progress);
  const bands = fitted.model.margins.map((model, j) =>
    normalBand(distributionOf(model).quantile, (p) => found.errors?.ofQuantile(j, p) ?? Number.NaN, request.level),
  );
  const warnings = errors ? [] : [...found.warnings, notice("bootstrap-standard-errors")];
  return { ...found, bands, studentised: false, warnings };
}

/** Profile limits need `mle`. Fiducial limits need a method that leaves each margin as that station's own fit. */
export function jointUncertainty(fitted: JointFitted, request: LimitRequest, progress?: Progress): JointUncertainty {
  const { kind, level } = request;
  if (kind === "asymptotic") return asymptotic(fitted, request, progress);
  if (kind === "bootstrap") return byBootstrap(fitted, request, progress);
  if (kind === "profile") {
    const bands = fitted.stations.map((_, j) => jointProfileBand(fitted, j, level));
    return { ...UNSIMULATED, bands, errors: informationErrors(fitted) };
  }
  const own = fitted.stations.map((station) =>
    uncertaintyOf(station, request, station.model.mirrored ? "min" : "max", []),
  );
  const simulated = byBootstrap(fitted, { ...request, replicates: own[0].replicates }, progress);
  return { ...simulated, bands: own.map(({ band }) => band), studentised: false };
}
