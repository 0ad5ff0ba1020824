// The limits and standard errors of a fit, by the kind that was asked for.

import type { FormFamily } from "../distributions/family.js";
import { distributionOf, type Model } from "../distributions/model.js";
import { hasTwoPopulations } from "../distributions/two-populations.js";
import type { Fitted } from "../estimators/fitted.js";
import type { Sample } from "../estimators/sample.js";
import { dataError } from "../messages/errors.js";
import type { Notice } from "../messages/notice.js";
import { notice } from "../messages/notice.js";
import { isInside } from "../numeric/grid.js";
import { normalQuantile } from "../numeric/normal.js";
import type { Extreme } from "../sample/extreme.js";
import type { Band, Side } from "./band.js";
import { BOOTSTRAP_REPLICATES, refits } from "./bootstrap.js";
import { deltaErrors, type StandardErrors } from "./delta.js";
import { type Draws, drawsOf, errorsOfDraws, percentileBand } from "./draws.js";
import { FIDUCIAL_REPLICATES, fiducialDraws } from "./fiducial.js";
import { profileBand } from "./profile.js";
import { guardRareSide } from "./two-population-guard.js";

export const LIMIT_KINDS = ["profile", "fiducial", "asymptotic", "bootstrap"] as const;
export type LimitKind = (typeof LIMIT_KINDS)[number];

export interface LimitRequest {
  kind: LimitKind;
  level: number;
  /** Null for the kind's own default. */
  replicates: number | null;
  seed: number;
  /** Whether the kind was left to the program, which then guards profile limits where they are known to fall short. */
  automatic: boolean;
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
  const failures = { failed: failedReplicates, replicates };
  if (models.length < FEWEST_REFITS) {
    throw dataError("bootstrap-failed", failures);
  }
  const warnings = failedReplicates > 0 ? [notice("bootstrap-failures", failures)] : [];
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
    simulation.warnings.push(notice("bootstrap-standard-errors"));
  }
  const { quantile } = distributionOf(fitted.model);
  const { ofQuantile } = errors;
  const deviate = -normalQuantile((1 - request.level) / 2);
  return { band: (p, side) => quantile(p) + side * deviate * ofQuantile(p), errors, ...simulation };
}

/** Whether the shape bounds the tail on this side of the axis, and is over half-way to where regularity fails. */
function isNearBound({ family: { form } }: Sample<FormFamily>, shape: number, side: Side): boolean {
  const isBounded = (k: number): boolean => Number.isFinite(form.at(k).quantile((1 + side) / 2));
  return !isInside(2 * shape, form.shapes.regular) && isBounded(shape) && !isBounded(0);
}

/**
 * Near a bound the deviance is not yet χ², and profile limits miss too often on the rare side: over 4.5% of the time for
 * 30 GEV values of shape 0.15. There the automatic limit is the farther of the profile and the fiducial one.
 */
function profile(fitted: Fitted, request: LimitRequest, extreme: Extreme): Uncertainty {
  const sample = fitted.sample as Sample<FormFamily>;
  const band = profileBand(sample, fitted.theta, request.level);
  const errors = deltaErrors(fitted);
  const rare = extreme === "max" ? 1 : -1;
  if (!(request.automatic && isNearBound(sample, fitted.theta[2], sample.mirrored ? 1 : rare))) {
    return { band, errors, replicates: null, failedReplicates: null, warnings: [] };
  }
  const replicates = request.replicates ?? FIDUCIAL_REPLICATES;
  const guard = percentileBand(fiducialDraws(sample, replicates, request.seed), request.level);
  return {
    band: (p, side) => (side === rare ? side * Math.max(side * band(p, side), side * guard(p, side)) : band(p, side)),
    errors,
    replicates,
    failedReplicates: null,
    warnings: [notice("bounded-tail-limits", { minima: extreme === "min" })],
  };
}

/** `probabilities` are those whose standard errors will be wanted. Profile and fiducial limits need a standard form. */
export function uncertaintyOf(
  fitted: Fitted,
  request: LimitRequest,
  extreme: Extreme,
  probabilities: readonly number[],
): Uncertainty {
  const { kind, level, seed } = request;
  if (kind === "asymptotic") return asymptotic(fitted, request, probabilities);
  if (kind === "profile") return profile(fitted, request, extreme);
  if (kind === "bootstrap") {
    const { draws, ...simulation } = bootstrap(fitted, request);
    let band = percentileBand(draws, level);
    if (request.automatic && fitted.estimator.name === "mle" && hasTwoPopulations(fitted.model.family)) {
      band = guardRareSide(fitted, band, level);
      simulation.warnings.push(notice("two-population-limits", { minima: extreme === "min" }));
    }
    return { band, errors: errorsOfDraws(draws, "bootstrap"), ...simulation };
  }
  const replicates = request.replicates ?? FIDUCIAL_REPLICATES;
  const draws = fiducialDraws(fitted.sample as Sample<FormFamily>, replicates, seed);
  const errors = formulaErrors(fitted, probabilities) ?? errorsOfDraws(draws, "fiducial");
  return { band: percentileBand(draws, level), errors, replicates, failedReplicates: null, warnings: [] };
}
