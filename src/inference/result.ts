// The parts that the results of all models share.

import type { PlottingPosition } from "../sample/plotting-positions.js";

/** A design value. A limit is null when none was asked for, or when that side is open. */
export interface Quantile {
  returnPeriod: number;
  /** The probability of not being exceeded in a year. */
  probability: number;
  value: number;
  lower: number | null;
  upper: number | null;
  standardError: number | null;
}

/** How rare a given value is. A return period is null when it is infinite: the value lies beyond the fitted range. */
export interface Rarity {
  value: number;
  /** The probability of not being exceeded in a year. */
  probability: number;
  returnPeriod: number | null;
  /** Confidence limits of the return period. */
  lower: number | null;
  upper: number | null;
}

export interface FitMeasures {
  /** The standard error of fit, in the unit of the data. */
  standardError: number;
  meanAbsoluteError: number;
  /** Null when the fitted range leaves out an observation. */
  logLikelihood: number | null;
  aic: number | null;
  bic: number | null;
  /** The formula behind the two errors. */
  plottingPosition: PlottingPosition;
}

export interface Confidence {
  level: number;
  /** How the limits were found. */
  method: string;
  /** Where the standard errors come from: `asymptotic`, `bootstrap` or `fiducial`. */
  standardErrors: string;
  /** The number of simulated samples, if any were drawn. */
  replicates: number | null;
  /** How many of those could not be refitted. */
  failedReplicates: number | null;
  seed: number | null;
}

/** What was fitted, and how. */
export interface FitName {
  distribution: string;
  method: string;
}
