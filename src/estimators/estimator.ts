import { type Family, type FormFamily, hasForm, type Theta } from "../distributions/family.js";
import { HydrofreqError } from "../messages/errors.js";
import { codeOf, message } from "../messages/message.js";
import type { Notice } from "../messages/notice.js";
import { worded } from "../messages/notice.js";
import type { Message } from "../messages/wording.js";
import type { PlottingPosition } from "../sample/plotting-positions.js";
import type { Sample } from "./sample.js";

/** A prior of the shape: normal, the beta of Martins and Stedinger, or flat. */
export type PriorChoice = { mean: number; sd: number } | "beta" | "flat";

/** The options that can change an estimate. */
export interface EstimatorSettings {
  plottingPosition: PlottingPosition;
  /** The number of values from the rarer of two populations, if that is known. It fixes the parameter p. */
  cyclonic?: number;
  /** For a Bayesian fit. Without it, the family's default. */
  shapePrior?: PriorChoice;
  /** Set for a bootstrap sample, where a search of two populations uses fewer starts. */
  resampled?: boolean;
}

/**
 * To first order, an estimator that matches statistics solves ∫ J(p) (sample quantile − Q(p)) dp = 0, for one weight
 * function J a parameter. This gives the weights on a slice of probability around p, whose standard quantile is z.
 */
export type Weights = (p: number, z: number, width: number) => readonly number[];

/** A method of fitting, as users name it. */
export interface Method {
  name: string;
  aliases: readonly string[];
  /** The name in running text. */
  label: Message;
  applies(family: Family): boolean;
}

/** A method that needs only the values, written once for all families. */
export interface Estimator extends Method {
  /** The coordinates that fit the standardised sample. Throws `NoSolution` if there are none, and may add warnings. */
  estimate(sample: Sample, settings: EstimatorSettings, warnings: Notice[]): Theta;
  /** Whence the asymptotic covariance comes at this shape. Null where no formula holds. */
  errors?(family: FormFamily, shape: number): Weights | "information" | null;
}

export const isEstimator = (method: Method): method is Estimator => "estimate" in method;

type FormEstimator = Omit<Estimator, "applies" | "estimate"> & {
  applies?(family: FormFamily): boolean;
  estimate(sample: Sample<FormFamily>, settings: EstimatorSettings, warnings: Notice[]): Theta;
};

/** An estimator for families that have a standard form: by default, for all of them. */
export function forForms(estimator: FormEstimator): Estimator {
  return { ...estimator, applies: (family) => hasForm(family) && (estimator.applies?.(family) ?? true) };
}

/** An estimator's refusal. Its message completes "There is no fit of this family by this method: …". */
export class NoSolution extends HydrofreqError {
  constructor(cause: Message) {
    super(codeOf(cause), "");
    worded(this, cause);
  }
}

/** Refuses a zero under a method that needs the density there. */
export function refuseZeroAtBound({ family, z }: Sample): void {
  if (family.anchored && z[0] === 0) {
    throw new NoSolution(message("no-solution/zero-on-bound"));
  }
}
