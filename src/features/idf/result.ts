// What `idf` returns and `idf --json` prints.

import type { Integer } from "../../declarations/json.js";
import type { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Confidence, Quantile } from "../../inference/result.js";
import type { Notice } from "../../messages/notice.js";
import type { RecordSummary } from "../../records/summary.js";

/** `value`, its limits and its standard error are depths. Intensities are per hour. */
export interface RainQuantile extends Quantile {
  intensity: number;
  intensityLower: number | null;
  intensityUpper: number | null;
}

/** A row of the design table. */
export interface DesignDuration {
  minutes: number;
  /** Such as `10 min`, `24 h` or `2 d`. */
  label: string;
  /** Those of the distribution of this duration's depth, named as by `fit`. */
  parameters: Record<string, number>;
  quantiles: RainQuantile[];
}

/** A duration that was measured. */
export interface MeasuredDuration {
  minutes: number;
  label: string;
  /** What its depths were multiplied by: 1 unless an interval factor was asked for. */
  intervalFactor: number;
  /** Of those depths. */
  record: RecordSummary;
}

export interface RainfallSummary {
  name: string | null;
  source: string | null;
  /** Of depth. */
  unit: string | null;
  /** What was read: a table of annual maxima of either kind, or a series of readings. */
  held: "depths" | "intensities" | "series";
  /** The number of years with a value for some duration. */
  n: Integer;
  firstYear: Integer | null;
  lastYear: Integer | null;
  yearConvention: string | null;
  durations: MeasuredDuration[];
  notes: Notice[];
}

/** The intensity over d hours is GEV with scale sigma0/(d + thetaHours)^eta, location muTilde × scale, and shape k. */
export type JointParameters = Record<"muTilde" | "sigma0" | "k" | "thetaHours" | "eta", number>;

/** i = K T^m/(d + c)^n, with i per hour, T in years, and d and c in minutes. */
export interface Equation {
  K: number;
  m: number;
  n: number;
  c: number;
  /** The durations and the return periods that it was fitted to, in ascending order. */
  minutes: number[];
  returnPeriods: number[];
  /** Where it is farthest from the model. `share` is positive where the equation gives more. */
  largestDeparture: { share: number; minutes: number; returnPeriod: number };
}

/** i = A d^B for one return period, with i per hour and d in hours, as Environment Canada gives it. */
export interface PowerLaw {
  returnPeriod: number;
  A: number;
  B: number;
}

export interface IdfResult {
  schemaVersion: typeof SCHEMA_VERSION;
  record: RainfallSummary;
  model: "joint" | "separate";
  distribution: string;
  method: string;
  /** Null for separate fits, whose parameters are with each duration. */
  parameters: JointParameters | null;
  /** Null for a parameter that is fixed or rests on a bound. */
  parameterStandardErrors: Record<keyof JointParameters, number | null> | null;
  /** Of the joint model: the summed log-density of all the intensities. */
  logLikelihood: number | null;
  confidence: Confidence | null;
  /** From the shortest to the longest. */
  durations: DesignDuration[];
  /** Null if some design value is not above zero. */
  equation: Equation | null;
  powerLaws: PowerLaw[];
  warnings: Notice[];
}
