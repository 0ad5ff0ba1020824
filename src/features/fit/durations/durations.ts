// The same fit for several durations of one daily series: the table of n-day flows.

import { SCHEMA_VERSION } from "../../../declarations/version.js";
import { HydrofreqError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import type { AnnualRecord } from "../../../records/record.js";
import { analyse } from "../fit.js";
import type { FitSettings } from "../options.js";
import type { FitResult } from "../result.js";

export interface DurationsResult {
  schemaVersion: typeof SCHEMA_VERSION;
  /** The result of `fit` for each duration that has one, with its `days`. */
  durations: (FitResult & { days: number })[];
  failures: (Notice & { days: number })[];
  warnings: Notice[];
}

/** The return periods at which a longer duration gives a more extreme mean, or a smaller sum, than a shorter one. */
export function crossings(durations: DurationsResult["durations"]): Notice[] {
  const ordered = durations.toSorted((a, b) => a.days - b.days);
  return ordered.slice(1).flatMap((longer, i) => {
    const shorter = ordered[i];
    const rising = longer.extreme === "min" || longer.record.extraction?.aggregate === "sum";
    const crossed = longer.quantiles.find(({ value }, j) =>
      rising ? value < shorter.quantiles[j].value : value > shorter.quantiles[j].value,
    );
    if (!crossed) return [];
    const message = `The ${shorter.days}-day and ${longer.days}-day curves cross by T = ${crossed.returnPeriod}, which real flows cannot do: each is fitted on its own.`;
    return [{ code: "durations-cross", message }];
  });
}

/** A duration without a fit is listed and does not stop the others. If none has one, the first refusal is thrown. */
export function fitDurations(
  records: readonly { days: number; record: AnnualRecord }[],
  settings: FitSettings,
): DurationsResult {
  const durations: DurationsResult["durations"] = [];
  const failures: DurationsResult["failures"] = [];
  for (const { days, record } of records) {
    try {
      durations.push({ days, ...analyse(record, settings).result });
    } catch (error) {
      if (!(error instanceof HydrofreqError) || error.kind !== "data") throw error;
      failures.push({ days, code: error.code, message: error.message });
    }
  }
  if (durations.length === 0) throw new HydrofreqError(failures[0].code, failures[0].message);
  return { schemaVersion: SCHEMA_VERSION, durations, failures, warnings: crossings(durations) };
}
