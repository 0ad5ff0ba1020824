// What either model gives.

import type { Quantile } from "../../../inference/result.js";
import type { Notice } from "../../../messages/notice.js";
import { HOUR } from "../../../records/rain/duration.js";
import type { DesignDuration, IdfResult, RainQuantile } from "../result.js";

export interface Curves
  extends Pick<IdfResult, "parameters" | "parameterStandardErrors" | "logLikelihood" | "confidence"> {
  durations: DesignDuration[];
  /** Per hour. Separate fits have it for the measured durations only. */
  intensity(minutes: number, returnPeriod: number): number;
  warnings: Notice[];
}

export function withIntensities(depths: readonly Quantile[], minutes: number): RainQuantile[] {
  const perHour = (depth: number): number => (depth * HOUR) / minutes;
  return depths.map((depth) => ({
    ...depth,
    intensity: perHour(depth.value),
    intensityLower: depth.lower && perHour(depth.lower),
    intensityUpper: depth.upper && perHour(depth.upper),
  }));
}
