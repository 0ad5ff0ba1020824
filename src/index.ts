// The public library. Everything exported here is kept in later releases.

export { b17c } from "./analysis/b17c.js";
export type { B17cOptions, GivenFlood, PerceptionThreshold } from "./analysis/b17c-options.js";
export type { B17cResult, B17cYear } from "./analysis/b17c-result.js";
export { compare } from "./analysis/compare.js";
export type { CompareOptions } from "./analysis/compare-options.js";
export type { CompareResult } from "./analysis/compare-result.js";
export { type Estimate, estimate } from "./analysis/estimate.js";
export { fit } from "./analysis/fit.js";
export type { GoodnessOfFit } from "./analysis/goodness-result.js";
export { joint } from "./analysis/joint.js";
export type { JointOptions } from "./analysis/joint-options.js";
export type { JointResult } from "./analysis/joint-result.js";
export type { EstimateOptions, FitOptions } from "./analysis/options.js";
export { readRecord } from "./analysis/read-record.js";
export type { Data, RecordSummary } from "./analysis/record-summary.js";
export type { Confidence, FitMeasures, FitResult, Quantile, Rarity } from "./analysis/result.js";
export { type CheckOptions, screen as check } from "./analysis/screen.js";
export type { CheckResult } from "./analysis/screen-result.js";
export { simulate } from "./analysis/simulate.js";
export type { SimulateOptions } from "./analysis/simulate-options.js";
export type { SimulateResult } from "./analysis/simulate-result.js";
export { HydrofreqError, type Notice } from "./errors.js";
export { type FlowInterval, type IntervalRecord, readIntervalTable } from "./records/interval-table.js";
export type { ReadOptions } from "./records/options.js";
export type { AnnualRecord, Extreme, Observation } from "./records/record.js";
