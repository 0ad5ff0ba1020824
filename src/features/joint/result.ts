// What `joint` returns and `joint --json` prints.

import type { Integer, Probability } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Confidence, FitMeasures, Quantile } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import type { RecordSummary } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";
import type { FitResult } from "../fit/result.js";
import type { EntropyResiduals } from "./model/pome.js";

export interface JointStation {
  record: RecordSummary;
  distribution: string;
  /** How many of its values the joint fit used. */
  yearsUsed: Integer;
  /** Its margin's parameters, under the names that `fit` gives them. */
  parameters: Record<string, number>;
  /** Of its margin, against its whole record. */
  fit: FitMeasures;
  quantiles: Quantile[];
  /** What `fit` gives for its whole record by the same distribution and method. Null if that has no fit. */
  alone: FitResult | null;
}

/** How two stations move together in the years that both have. */
export interface JointPair {
  /** From 1. */
  stations: [Integer, Integer];
  commonYears: Integer;
  correlation: number | null;
  kendallTau: number | null;
}

/** The return period is null when the probability is 0. */
export interface Chance {
  /** In a year. */
  probability: Probability;
  returnPeriod: number | null;
}

/** One value a station. To pass it is to exceed it, or for minima to fall below it. */
export interface JointEvent {
  values: number[];
  /** Each station passes its value, whatever the others do. */
  each: Chance[];
  /** All pass theirs in the same year. */
  all: Chance;
  /** At least one does. */
  any: Chance;
  /** For each station, the probability that all the others pass their values in a year in which it passes its own. */
  conditional: (number | null)[];
}

export interface JointResult {
  schemaVersion: typeof SCHEMA_VERSION;
  extreme: Extreme;
  /** `logistic` or `mixed`. */
  model: string;
  margins: string[];
  method: string;
  pairedBy: "year" | "row";
  /** Whether the fit used only the years that all stations have. */
  commonYearsOnly: boolean;
  /** The number of years that all stations have. */
  commonYears: Integer;
  /** Each margin's, with the number of its station; then `m`, or `a` for the mixed model. */
  parameters: Record<string, number>;
  parameterStandardErrors: Record<string, number | null> | null;
  /** Null when the fitted range leaves out an observation. */
  logLikelihood: number | null;
  aic: number | null;
  /** Pearson's, over the common years of two stations. Null for three: see `pairs`. */
  correlation: number | null;
  pairs: JointPair[];
  /** What the model implies. The correlation is that of the Gumbel reduced variates. */
  modelDependence: { correlation: number; kendallTau: number };
  /** Null unless the method is `pome`. */
  entropyResiduals: EntropyResiduals | null;
  /** `studentised`: bootstrap errors were measured in each refit's own scale. */
  confidence: (Confidence & { studentised: boolean }) | null;
  stations: JointStation[];
  /** One for each set of values asked about. */
  events: JointEvent[];
  warnings: Notice[];
}
