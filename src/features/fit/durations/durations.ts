// The same fit for several durations of one daily series: the table of n-day flows.

import { SCHEMA_VERSION } from "../../../declarations/version.js";
import { errorOf, HydrofreqError } from "../../../messages/errors.js";
import { messageOf, worded } from "../../../messages/notice.js";
import type { AnnualRecord } from "../../../records/record.js";
import { analyse } from "../fit.js";
import type { FitSettings } from "../options.js";
import type { DurationsResult } from "../result.js";
import { crossings } from "./crossings.js";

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
      failures.push(worded({ days, code: error.code }, messageOf(error)));
    }
  }
  if (durations.length === 0) throw errorOf(messageOf(failures[0]), "data", failures[0].code);
  return { schemaVersion: SCHEMA_VERSION, durations, failures, warnings: crossings(durations) };
}
