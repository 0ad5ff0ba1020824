// What `simulate` returns and `simulate --json` prints.

import type { Integer, Probability } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Notice } from "../../messages/notice.js";
import type { Extreme } from "../../sample/extreme.js";

/** A figure found by simulation, with the standard error that comes from the finite number of samples. */
export interface Simulated {
  value: number;
  monteCarloError: number | null;
}

/** How near the estimates come to the truth, over the samples that had a fit. Null where a figure does not exist. */
export interface Accuracy {
  trueValue: number;
  /** The mean estimate less the true value. */
  bias: Simulated | null;
  /** As a share of the size of the true value. */
  relativeBias: Simulated | null;
  rmse: Simulated | null;
  relativeRmse: Simulated | null;
  /** The mean squared error of the reference method over this one's, on the samples that both fitted. */
  efficiency: Simulated | null;
}

/** Shares of the samples that had a fit. The first three add up to 1. */
export interface Coverage {
  covered: Simulated;
  /** The true value lay below the lower limit. */
  belowLower: Simulated;
  /** The true value lay above the upper limit. */
  aboveUpper: Simulated;
  /** A limit was open. An open limit never misses. */
  open: Simulated;
}

/** The true yearly chance of going beyond an estimate, on average over the samples. Ideally it is 1/T. */
export interface Exceedance {
  value: Simulated | null;
  /** Null for a method without predictive values. */
  predictive: Simulated | null;
}

export interface MethodAccuracy {
  method: string;
  /** True if the stations were fitted together, false if each was fitted alone. */
  joint: boolean;
  /** Null without limits. */
  confidence: { level: Probability; method: string; replicates: Integer | null } | null;
  /** The number of samples that had a fit. */
  fitted: Integer;
  failures: { count: Integer; share: Simulated; causes: { code: string; count: Integer }[] };
  parameters: ({ name: string } & Accuracy)[];
  /** `station` counts from 1. `exceedance` is there when one of the methods is `bayes`. */
  quantiles: ({ station: Integer; returnPeriod: number } & Accuracy & {
      coverage: Coverage | null;
      exceedance?: Exceedance;
    })[];
}

export interface SimulateResult {
  schemaVersion: typeof SCHEMA_VERSION;
  /** Null for several stations. */
  distribution: string | null;
  /** The joint model and the distribution of each station. Null for one station. */
  model: string | null;
  margins: string[] | null;
  extreme: Extreme;
  parameters: Record<string, number>;
  zeroProbability: Probability;
  /** The length of each station's record. */
  n: Integer[];
  samples: Integer;
  seed: Integer;
  /** The method, with each station fitted alone, against which efficiency is measured. */
  referenceMethod: string;
  methods: MethodAccuracy[];
  warnings: Notice[];
}
