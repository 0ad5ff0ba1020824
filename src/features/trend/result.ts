// What `trend` returns and `trend --json` prints.

import type { Integer, Probability } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Confidence, Quantile, Rarity } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import type { RecordSummary } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";

/** A test of a model against the stationary one, by χ² with a degree of freedom for each slope. */
export interface LikelihoodRatio {
  statistic: number;
  df: Integer;
  pValue: Probability;
}

export interface TrendMeasures {
  logLikelihood: number;
  aic: number;
  bic: number;
}

/** One of the models that stand side by side. */
export interface TrendModel {
  /** The covariates of the location, and of the logarithm of the scale. */
  location: string[];
  scale: string[];
  /** Whether the rest of the result is this model's. */
  adopted: boolean;
  /** Null where the likelihood has no maximum. */
  fit: TrendMeasures | null;
  /** Null for the stationary model, and without a fit. */
  likelihoodRatio: LikelihoodRatio | null;
}

/** A figure with its profile limits. A limit is null when none was asked for, or when that side is open. */
export type Bounded = Pick<Quantile, "value" | "lower" | "upper">;

/** A slope in plain terms. */
export interface Change extends Bounded {
  parameter: "location" | "scale";
  covariate: string;
  /** The step of the covariate: 10 for the year, otherwise 1. */
  per: number;
  /** Whether it is a share, such as 0.05 for a rise of 5%, and not in the unit of the data. */
  relative: boolean;
}

/** The level that is passed with the chance `risk` at least once in a span of years. */
export interface DesignLifeLevel extends Bounded {
  from: Integer;
  to: Integer;
  risk: Probability;
  /** The same level by the stationary model. */
  stationary: number;
  /** The level that is passed once in the span, on average. Null for a single year. */
  oneExpectedEvent: Bounded | null;
}

export interface TrendResult {
  schemaVersion: typeof SCHEMA_VERSION;
  /** Of the years that were fitted. */
  record: RecordSummary;
  extreme: Extreme;
  distribution: string;
  method: string;
  /** The years of the record that lack a covariate. */
  yearsLeftOut: Integer[];
  /** The stationary model first. */
  models: TrendModel[];
  /** `change` or `no-change`, by the likelihood ratio at the 5% level. */
  verdict: Notice;
  /**
   * `location` and `logScale` where every covariate is 0, their slopes as `location.year` and so on, and any `shape`. For
   * a logarithmic family they describe the logarithms.
   */
  coefficients: Record<string, number>;
  coefficientStandardErrors: Record<string, number | null>;
  changes: Change[];
  fit: TrendMeasures;
  likelihoodRatio: LikelihoodRatio;
  /** The covariates at which `parameters`, `quantiles` and `rarities` hold. */
  at: Record<string, number>;
  parameters: Record<string, number>;
  parameterStandardErrors: Record<string, number | null>;
  confidence: Confidence | null;
  quantiles: Quantile[];
  rarities: Rarity[];
  /** The same years fitted without a trend. */
  stationary: { parameters: Record<string, number>; quantiles: Quantile[] };
  designLife: DesignLifeLevel | null;
  warnings: Notice[];
}
