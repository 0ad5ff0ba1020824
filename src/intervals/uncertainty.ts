// The limits and standard errors of a fit, by the kind that was asked for.

import type { FormFamily } from "../distributions/family.js";
import { distributionOf, type Model } from "../distributions/model.js";
import { HydrofreqError, type Notice } from "../errors.js";
import type { Fitted } from "../estimators/fitted.js";
import type { Sample } from "../estimators/sample.js";
import { normalQuantile } from "../numeric/normal.js";
import type { Band } from "./band.js";
import { BOOTSTRAP_REPLICATES, refits } from "./bootstrap.js";
import { deltaErrors, type StandardErrors } from "./delta.js";
import { type Draws, drawsOf, errorsOfDraws, percentileBand } from "./draws.js";
import { FIDUCIAL_REPLICATES, fiducialDraws } from "./fiducial.js";
import { profileBand } from "./profile.js";

export const LIMIT_KINDS = ["profile", "fiducial", "asymptotic", "bootstrap"] as const;
export type LimitKind = (typeof LIMIT_KINDS)[number];

export interface LimitRequest {
  kind: LimitKind;
  level: number;
  /** Null for the kind's own default. */
  replicates: number | null;
  seed: number;
}

export interface Uncertainty {
  band: Band;
  errors: StandardErrors | null;
  /** Null if nothing was simulated. */
  replicates: number | null;
  failedReplicates: number | null;
  warnings: Notice[];
}

type Simulation = Pick<Uncertainty, "replicates" | "failedReplicates" | "warnings"> & { draws: Draws };

const FEWEST_REFITS = 20;

function bootstrap(fitted: Fitted, request: LimitRequest): Simulation {
  const replicates = request.replicates ?? BOOTSTRAP_REPLICATES;
  const models: Model[] = [];
  for (const refit of refits(fitted, replicates, request.seed)) if (refit) models.push(refit.model);
  const failedReplicates = replicates - models.length;
  const failures = `${failedReplicates} of ${replicates} bootstrap samples had no fit`;
  if (models.length < FEWEST_REFITS) {
    throw new HydrofreqError("bootstrap-failed", `${failures}, which leaves too few. Choose another --ci or --method.`);
  }
  const message = `${failures}. The limits rest on the others, and may be too narrow.`;
  const warnings = failedReplicates > 0 ? [{ code: "bootstrap-failures", message }] : [];
  return { draws: drawsOf(models), replicates, failedReplicates, warnings };
}

/** The delta method, if it holds at every one of the probabilities. */
function formulaErrors(fitted: Fitted, probabilities: readonly number[]): StandardErrors | null {
  const errors = deltaErrors(fitted);
  const holds = (p: number): boolean => Number.isFinite(errors?.ofQuantile(p));
  return fitted.sample.zeros === 0 || probabilities.every(holds) ? errors : null;
}

function asymptotic(fitted: Fitted, request: LimitRequest, probabilities: readonly number[]): Uncertainty {
  let errors = formulaErrors(fitted, probabilities);
  let simulation: Omit<Simulation, "draws"> = { replicates: null, failedReplicates: null, warnings: [] };
  if (!errors) {
    const { draws, ...rest } = bootstrap(fitted, request);
    errors = errorsOfDraws(draws, "bootstrap");
    simulation = rest;
    simulation.warnings.push({
      code: "bootstrap-standard-errors",
      message: "No asymptotic formula holds for this fit, so the standard errors are those of a bootstrap.",
    });
  }
  const { quantile } = distributionOf(fitted.model);
  const { ofQuantile } = errors;
  const deviate = -normalQuantile((1 - request.level) / 2);
  return { band: (p, side) => quantile(p) + side * deviate * ofQuantile(p), errors, ...simulation };
}

/** `probabilities` are those whose standard errors will be wanted. Profile and fiducial limits need a standard form. */
export function uncertaintyOf(fitted: Fitted, request: LimitRequest, probabilities: readonly number[]): Uncertainty {
  const { kind, level, seed } = request;
  if (kind === "asymptotic") return asymptotic(fitted, request, probabilities);
  if (kind === "bootstrap") {
    const { draws, ...simulation } = bootstrap(fitted, request);
    return { band: percentileBand(draws, level), errors: errorsOfDraws(draws, "bootstrap"), ...simulation };
  }
  const sample = fitted.sample as Sample<FormFamily>;
  if (kind === "profile") {
    const band = profileBand(sample, fitted.theta, level);
    return { band, errors: deltaErrors(fitted), replicates: null, failedReplicates: null, warnings: [] };
  }
  const replicates = request.replicates ?? FIDUCIAL_REPLICATES;
  const draws = fiducialDraws(sample, replicates, seed);
  const errors = formulaErrors(fitted, probabilities) ?? errorsOfDraws(draws, "fiducial");
  return { band: percentileBand(draws, level), errors, replicates, failedReplicates: null, warnings: [] };
}
