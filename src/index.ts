// The public library. Everything exported here is kept in later releases.

export type { GoodnessOfFit } from "./diagnostics/goodness-result.js";
export { b17c } from "./features/b17c/b17c.js";
export type { B17cOptions, GivenFlood, PerceptionThreshold } from "./features/b17c/options.js";
export type { B17cResult, B17cYear } from "./features/b17c/result.js";
export { type CheckOptions, check } from "./features/check/check.js";
export type { CheckResult } from "./features/check/result.js";
export { compare } from "./features/compare/compare.js";
export type { CompareOptions } from "./features/compare/options.js";
export type { CompareResult } from "./features/compare/result.js";
export { type Estimate, estimate } from "./features/fit/estimate.js";
export { fit } from "./features/fit/fit.js";
export type { EstimateOptions, FitOptions } from "./features/fit/options.js";
export type { FitResult } from "./features/fit/result.js";
export { joint } from "./features/joint/joint.js";
export type { JointOptions } from "./features/joint/options.js";
export type { JointResult } from "./features/joint/result.js";
export type { SimulateOptions } from "./features/simulate/options.js";
export type { SimulateResult } from "./features/simulate/result.js";
export { simulate } from "./features/simulate/simulate.js";
export type { Confidence, FitMeasures, Quantile, Rarity } from "./inference/result.js";
export { HydrofreqError, type Notice } from "./messages/errors.js";
export { type FlowInterval, type IntervalRecord, readIntervalTable } from "./records/interval-table.js";
export { readRecord } from "./records/library.js";
export type { ReadOptions } from "./records/options.js";
export type { AnnualRecord, Observation } from "./records/record.js";
export type { Data, RecordSummary } from "./records/summary.js";
export type { Extreme } from "./sample/extreme.js";
