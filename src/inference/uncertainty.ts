// The limits and standard errors of a fit, by the kind that was asked for.

import type { FormFamily } from "../distributions/family.js";
import { distributionOf } from "../distributions/model.js";
import { hasTwoPopulations } from "../distributions/two-populations.js";
import type { Fitted } from "../estimators/fitted.js";
import type { Sample } from "../estimators/sample.js";
import { type Notice, notice } from "../messages/notice.js";
import type { Extreme } from "../sample/extreme.js";
import { type Band, normalBand } from "./band.js";
import { refitOf } from "./bootstrap.js";
import { deltaErrors, type StandardErrors } from "./delta.js";
import { type Draws, drawsOf, errorsOfDraws, percentileBand } from "./draws.js";
import { bootstrap } from "./engine/bootstrap.js";
import { FIDUCIAL_REPLICATES, fiducialDraws } from "./fiducial.js";
import { profileBand } from "./profile.js";
import { guardedProfile } from "./profile-guard.js";
import { guardRareSide } from "./two-population-guard.js";

export const LIMIT_KINDS = ["profile", "fiducial", "asymptotic", "bootstrap"] as const;
export type LimitKind = (typeof LIMIT_KINDS)[number];

export interface LimitRequest {
  /** Credible limits are those of a posterior, and are found in bayes/. */
  kind: LimitKind | "credible";
  level: number;
  /** Null for the kind's own default. */
  replicates: number | null;
  seed: number;
  /** Whether the kind was left to the program, which then guards profile limits where they are known to fall short. */
  automatic: boolean;
}

export interface Uncertainty {
  band: Band;
  errors: (Omit<StandardErrors, "source"> & { source: StandardErrors["source"] | "posterior" }) | null;
  /** Null if nothing was simulated. */
  replicates: number | null;
  failedReplicates: number | null;
  warnings: Notice[];
}

type Simulation = Pick<Uncertainty, "replicates" | "failedReplicates" | "warnings"> & { draws: Draws };

function bootstrapDraws(fitted: Fitted, request: LimitRequest): Simulation {
  const refit = refitOf(fitted);
  const { refits, ...counts } = bootstrap((random) => refit(random).model, request);
  return { draws: drawsOf(refits), ...counts };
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
    const { draws, ...rest } = bootstrapDraws(fitted, request);
    errors = errorsOfDraws(draws, "bootstrap");
    simulation = rest;
    simulation.warnings.push(notice("bootstrap-standard-errors"));
  }
  const band = normalBand(distributionOf(fitted.model).quantile, errors.ofQuantile, request.level);
  return { band, errors, ...simulation };
}

function limitsOf(
  fitted: Fitted,
  request: LimitRequest,
  extreme: Extreme,
  probabilities: readonly number[],
): Uncertainty {
  const { kind, level, seed } = request;
  if (kind === "asymptotic") return asymptotic(fitted, request, probabilities);
  const sample = fitted.sample as Sample<FormFamily>;
  if (kind === "profile") {
    const limits = request.automatic
      ? guardedProfile(sample, fitted.theta, request, extreme)
      : { band: profileBand(sample, fitted.theta, level), replicates: null, warnings: [] };
    return { ...limits, errors: deltaErrors(fitted), failedReplicates: null };
  }
  if (kind === "bootstrap") {
    const { draws, ...simulation } = bootstrapDraws(fitted, request);
    let band = percentileBand(draws, level);
    if (request.automatic && fitted.estimator.name === "mle" && hasTwoPopulations(fitted.model.family)) {
      band = guardRareSide(fitted, band, level);
      simulation.warnings.push(notice("two-population-limits", { minima: extreme === "min" }));
    }
    if (fitted.model.family.matchLMoments) simulation.warnings.push(notice("narrow-limits"));
    return { band, errors: errorsOfDraws(draws, "bootstrap"), ...simulation };
  }
  const replicates = request.replicates ?? FIDUCIAL_REPLICATES;
  const draws = fiducialDraws(sample, replicates, seed);
  const errors = formulaErrors(fitted, probabilities) ?? errorsOfDraws(draws, "fiducial");
  return { band: percentileBand(draws, level), errors, replicates, failedReplicates: null, warnings: [] };
}

/**
 * `probabilities` are those whose standard errors will be wanted. Profile and fiducial limits need a standard form.
 * With zero years, limits of every kind stop at zero, as the quantiles do.
 */
export function uncertaintyOf(
  fitted: Fitted,
  request: LimitRequest,
  extreme: Extreme,
  probabilities: readonly number[],
): Uncertainty {
  const found = limitsOf(fitted, request, extreme, probabilities);
  return fitted.sample.zeros === 0 ? found : { ...found, band: (p, side) => Math.max(0, found.band(p, side)) };
}
