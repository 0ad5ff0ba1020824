// A fit of its own for each duration.

import { distributionOf, returnLevel } from "../../../distributions/model.js";
import { errorOf, HydrofreqError, usageError } from "../../../messages/errors.js";
import { about, messageOf, type Notice, notice } from "../../../messages/notice.js";
import { HOUR } from "../../../records/rain/duration.js";
import { type DurationRecord, mergedNotices } from "../../../records/rain/rainfall.js";
import { analyse, fitModel } from "../../fit/fit.js";
import type { FitSettings } from "../../fit/options.js";
import type { DesignDuration, RainQuantile } from "../result.js";
import { type Curves, withIntensities } from "./curves.js";

/** Where a longer duration has less rain than the one before it, or a higher intensity. */
function crossings(durations: readonly DesignDuration[]): Notice[] {
  return durations.slice(1).flatMap((longer, i) => {
    const shorter = durations[i];
    const warn = (depths: boolean, crosses: (long: RainQuantile, short: RainQuantile) => boolean): Notice[] => {
      const returnPeriods = longer.quantiles
        .filter((one, j) => crosses(one, shorter.quantiles[j]))
        .map((one) => one.returnPeriod);
      const facts = { shorter: shorter.label, longer: longer.label, returnPeriods, depths };
      return returnPeriods.length > 0 ? [notice("durations-cross/rain", facts)] : [];
    };
    return [
      ...warn(true, (long, short) => long.value < short.value),
      ...warn(false, (long, short) => long.intensity > short.intensity),
    ];
  });
}

export function separateCurves(
  measured: readonly DurationRecord[],
  wanted: readonly { minutes: number; label: string }[],
  settings: FitSettings,
): Curves {
  /** Runs `work` on a duration's record. A refusal is headed with the duration. */
  function onRecord<T>(minutes: number, label: string, work: (record: DurationRecord["record"]) => T): T {
    const own = measured.find((duration) => duration.minutes === minutes);
    if (!own)
      throw usageError("duration-not-measured/separate", {
        duration: label,
        measured: measured.map((one) => one.label),
      });
    try {
      return work({ ...own.record, source: null });
    } catch (error) {
      throw error instanceof HydrofreqError
        ? errorOf(messageOf(about(own.label, error)), error.kind, error.code)
        : error;
    }
  }
  const fits = wanted.map(({ minutes, label }) => ({
    minutes,
    label,
    ...onRecord(minutes, label, (record) => analyse(record, settings)),
  }));
  const durations = fits.map(({ minutes, label, result }) => ({
    minutes,
    label,
    parameters: result.parameters,
    quantiles: withIntensities(result.quantiles, minutes),
  }));
  const distributions = new Map(fits.map(({ minutes, curve }) => [minutes, curve.distribution]));
  function intensity(minutes: number, returnPeriod: number): number {
    const depths =
      distributions.get(minutes) ?? onRecord(minutes, "", (record) => distributionOf(fitModel(record, settings).model));
    distributions.set(minutes, depths);
    return (returnLevel(depths, returnPeriod, "max") * HOUR) / minutes;
  }
  return {
    parameters: null,
    parameterStandardErrors: null,
    logLikelihood: null,
    confidence: fits[0].result.confidence,
    durations,
    intensity,
    // The remedies that `fit` names for wide limits are those of floods.
    warnings: [
      ...mergedNotices(fits, ({ result }) => result.warnings.filter(({ code }) => code !== "wide-limits")),
      ...crossings(durations),
    ],
  };
}
