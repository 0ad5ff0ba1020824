// Readings at fixed intervals cut storms in two, so their maxima are below those of a window that may start at any time.

import { usageError } from "../../../messages/errors.js";
import { type Notice, notice } from "../../../messages/notice.js";
import { DAY } from "../../../records/rain/duration.js";
import type { DurationRecord } from "../../../records/rain/rainfall.js";
import type { IdfSettings } from "../options.js";

/** Weiss (1964), for a window of n readings. */
const weissFactor = (n: number): number => 1 / (1 - 1 / (8 * n));

/**
 * The factor of each duration, and what must be said of it. Where only some durations are known to be of fixed
 * readings, as a column of days among others of minutes, the rest are left alone.
 */
export function intervalFactors(
  durations: readonly DurationRecord[],
  asked: IdfSettings["intervalFactor"],
): { factors: number[]; notes: Notice[]; warnings: Notice[] } {
  const fixed = durations.filter(({ step }) => step !== null);
  if (asked === null) {
    // A table with nothing under 24 hours is likely to come from a daily gauge, however it is headed.
    const daily = durations
      .filter(({ step }) => step === DAY || (step === null && durations[0].minutes >= DAY))
      .map(({ label }) => label);
    return {
      factors: durations.map(() => 1),
      notes: [],
      warnings: daily.length > 0 ? [notice("fixed-interval", { durations: daily })] : [],
    };
  }
  if (asked === "weiss" && fixed.length === 0) throw usageError("invalid-option/weiss");
  const factors = durations.map(({ minutes, step }) => {
    if (step === null && fixed.length > 0) return 1;
    return asked === "weiss" ? weissFactor(minutes / (step ?? minutes)) : asked;
  });
  const applied = durations
    .map(({ label }, i) => ({ label, factor: Number(factors[i].toFixed(3)) }))
    .filter(({ factor }) => factor > 1);
  const several = fixed.filter(({ minutes, step }) => minutes !== step).map(({ label }) => label);
  return {
    factors,
    notes: applied.length > 0 ? [notice("interval-factor", { applied })] : [],
    warnings:
      asked !== "weiss" && asked > 1 && several.length > 0
        ? [notice("interval-factor-too-large", { durations: several })]
        : [],
  };
}
