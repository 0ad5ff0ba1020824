// What `regional` returns and `regional --json` prints.

import type { Integer, Probability } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Confidence, Quantile } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import type { RecordSummary } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";

/** The L-CV, the L-skewness, the L-kurtosis and the fifth ratio, which a table of L-moments may lack. */
export interface Ratios {
  t: number;
  t3: number;
  t4: number;
  t5: number | null;
}

/** Of the values that are analysed: without the zeros, if those are set aside. */
export interface StationLMoments extends Ratios {
  n: Integer;
  mean: number;
}

export interface StationQuantile extends Quantile {
  /** From the same distribution fitted to this station alone. Null if it has no such fit. */
  atSite: number | null;
  /** For `bayes`: the value whose expected chance of being passed is 1/T. */
  predictive?: number | null;
}

export interface RegionalStation {
  /** From a table of L-moments, only what that tells. */
  record: RecordSummary | Pick<RecordSummary, "name" | "source" | "unit" | "n" | "mean">;
  lMoments: StationLMoments;
  zeroProbability: Probability;
  /** D. Null if the stations' ratios lie in one plane. */
  discordancy: number | null;
  discordant: boolean;
  /** For `bayes`: at the mode of the station's own posterior. */
  parameters: Record<string, number> | null;
  /** Empty if its posterior could not be worked out: it is then among the `failures` too. */
  quantiles: StationQuantile[];
  warnings: Notice[];
}

export interface RegionalFailure {
  record: { name: string | null; source: string | null };
  error: Notice;
}

/** Hosking and Wallis's H, from the scatter of t, of t and t3, and of t3 and t4. */
export interface Heterogeneity {
  h1: number;
  h2: number;
  h3: number;
  /** By H1: below 1, from 1 to 2, and from 2 on. */
  verdict: "homogeneous" | "possibly-heterogeneous" | "heterogeneous";
  /** V1, V2 and V3 of the stations. */
  dispersions: number[];
  /** That of the simulated regions: the kappa, or the nearest of its special cases where there is none. */
  distribution: string;
  parameters: Record<string, number>;
  simulations: Integer;
  seed: Integer;
}

export interface RegionalCandidate {
  distribution: string;
  /** τ4 of the distribution at the regional L-skewness. */
  lKurtosis: number;
  z: number;
  /** Whether |Z| ≤ 1.645. */
  accepted: boolean;
}

export interface StationCorrelation {
  /** The mean of Pearson's r. Null without pairs. */
  mean: number | null;
  /** How many pairs of stations have ten or more years in common. */
  pairs: Integer;
  /** What the limits of a growth curve allow for: the one given, or else the mean if it is above 0. */
  used: number;
}

/** The values of all stations, each divided by its station's mean. */
export interface PooledSample {
  n: Integer;
  sd: number;
  /** The square of the largest coefficient of variation over that of the smallest. */
  varianceRatio: number;
}

/** The normal prior of the shape that the network gives. */
export interface NetworkPrior {
  /** The name of the shape. */
  parameter: string;
  mean: number;
  sd: number;
  /** How many independent stations the network is worth. */
  effectiveStations: number;
}

export interface RegionalResult {
  schemaVersion: typeof SCHEMA_VERSION;
  method: "lmoments" | "station-year" | "bayes";
  extreme: Extreme;
  /** @minItems 2 */
  stations: RegionalStation[];
  /** Stations that could not be used. */
  failures: RegionalFailure[];
  /** Those that were left out on request. */
  excluded: string[];
  /** The stations' ratios, weighted by their lengths. */
  lMoments: Ratios;
  criticalDiscordancy: number;
  correlation: StationCorrelation;
  heterogeneity: Heterogeneity;
  candidates: RegionalCandidate[];
  distribution: string;
  /** The method that fitted it. */
  estimator: string;
  /** Of the growth curve. Null for `bayes`, which has none. */
  parameters: Record<string, number> | null;
  /** Design values for a mean of 1, with limits for a station taken at random. Empty for `bayes`. */
  growthCurve: Quantile[];
  /** The site of the given `index`. Its limits take that mean as exact. */
  ungauged: { index: number; quantiles: Quantile[] } | null;
  /** For `station-year`. */
  pooled: PooledSample | null;
  /** For `bayes`. */
  prior: NetworkPrior | null;
  confidence: Confidence | null;
  /** The range of the true L-CVs that the limits allow for. */
  lcvRange: number | null;
  warnings: Notice[];
}
