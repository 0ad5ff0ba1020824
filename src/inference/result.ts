// The parts that the results of all models share.

import type { Integer, Probability } from "../declarations/json.js";
import type { PlottingPosition } from "../sample/plotting-positions.js";

/** A design value. A limit is null when none was asked for, or when that side is open. */
export interface Quantile {
  returnPeriod: number;
  /** The probability of not being exceeded in a year. */
  probability: Probability;
  value: number;
  lower: number | null;
  upper: number | null;
  standardError: number | null;
  /** For a Bayesian fit: the value with this return period once the error of the parameters is allowed for. */
  predictive?: number | null;
}

/** How rare a given value is. A return period is null when it is infinite: the value lies beyond the fitted range. */
export interface Rarity {
  value: number;
  /** The probability of not being exceeded in a year. */
  probability: Probability;
  returnPeriod: number | null;
  /** Confidence limits of the return period. */
  lower: number | null;
  upper: number | null;
  /** For a Bayesian fit: the return period once the error of the parameters is allowed for. Null if it is too long to tell. */
  predictive?: number | null;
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
  /** Where the standard errors come from: `asymptotic`, `bootstrap`, `fiducial` or `posterior`. */
  standardErrors: string;
  /** The number of simulated samples, if any were drawn. */
  replicates: Integer | null;
  /** How many of those could not be refitted. */
  failedReplicates: Integer | null;
  seed: Integer | null;
}

/** A distribution of the shape. `lower` and `upper` are its central limits. */
export interface ShapeBelief {
  mean: number;
  sd: number;
  median: number;
  lower: number;
  upper: number;
}

/** The prior of the shape. For a normal one, `mean` and `sd` are those before it is cut. */
export interface Prior extends ShapeBelief {
  type: "normal" | "beta" | "flat";
  /** Hosking's k, or the skew. For lognormal3, k is −sdlog. */
  parameter: "k" | "skew";
  /** Where it is cut. */
  min: number;
  max: number;
  /** That of `lower` and `upper`, here and in the posterior. */
  level: number;
}

/** What was fitted, and how. */
export interface FitName {
  distribution: string;
  method: string;
}
