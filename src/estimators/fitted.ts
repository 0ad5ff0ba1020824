import { type Family, hasForm, type Theta } from "../distributions/family.js";
import type { Model } from "../distributions/model.js";
import { errorOf, HydrofreqError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Notice } from "../messages/notice.js";
import { messageOf } from "../messages/notice.js";
import { type Estimator, type EstimatorSettings, type Method, NoSolution } from "./estimator.js";
import { lmoments } from "./lmoments.js";
import { mps } from "./mps.js";
import { ESTIMATORS } from "./registry.js";
import { modelAt, type Sample } from "./sample.js";

/** A model, with all that is needed to fit it again. */
export interface Fitted {
  sample: Sample;
  estimator: Estimator;
  settings: EstimatorSettings;
  /** The coordinates on the standardised sample. */
  theta: Theta;
  model: Model;
  warnings: Notice[];
}

/** How many parameters were estimated from the values. */
export function parameterCount({ sample, settings }: Fitted): number {
  return sample.family.parameterNames.length - (settings.cyclonic === undefined ? 0 : 1);
}

/** Nearer zero than this, a family that ends at shape zero has parameters that are mostly rounding. */
const LEAST_SHAPE = 1e-6;

/** Runs an estimator and checks what it returns. Throws the bare `NoSolution`: see `fitOrExplain`. */
export function fitSample(sample: Sample, estimator: Estimator, settings: EstimatorSettings): Fitted {
  const { family } = sample;
  const warnings: Notice[] = [];
  const theta = estimator.estimate(sample, settings, warnings);
  if (hasForm(family) && family.beyondZeroShape && Math.abs(theta[2]) < LEAST_SHAPE) {
    throw new NoSolution(family.beyondZeroShape);
  }
  const model = modelAt(sample, theta);
  if (!(model.theta.every(Number.isFinite) && model.theta[1] > 0)) {
    throw new NoSolution(message("overflow/parameters"));
  }
  return { sample, estimator, settings, theta, model, warnings };
}

/** Null where the sample has no fit. */
export function unlessRefused<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof HydrofreqError && error.kind === "data") return null;
    throw error;
  }
}

/** Runs `work`. A refusal names the fit, and any method that `alternative` finds to work instead. */
export function explained<T>(family: Family, method: Method, work: () => T, alternative?: () => Method | undefined): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NoSolution)) throw error;
    const working = alternative?.()?.name ?? null;
    const facts = { family: family.label, method: method.label, cause: messageOf(error), working };
    throw errorOf(message("no-solution/explained", facts), "data", error.code);
  }
}

/** As `fitSample`, but a refusal names the fit, and a method that was tried on this sample and works. */
export function fitOrExplain(sample: Sample, estimator: Estimator, settings: EstimatorSettings): Fitted {
  const works = (other: Estimator): boolean =>
    other !== estimator && other.applies(sample.family) && !!unlessRefused(() => fitSample(sample, other, settings));
  return explained(
    sample.family,
    estimator,
    () => fitSample(sample, estimator, settings),
    () => [...new Set([lmoments, mps, ...ESTIMATORS])].find(works),
  );
}
