import { checkOptions } from "../../declarations/option.js";
import { SCHEMA_VERSION } from "../../declarations/version.js";
import { fileError } from "../../records/errors.js";
import { readRecords } from "../../records/read.js";
import type { AnnualRecord } from "../../records/record.js";
import { summariseRecord } from "../../records/summary.js";
import type { ExtractOptions } from "./options.js";
import { EXTRACT_OPTIONS } from "./options.js";
import type { ExtractedSeries, ExtractResult } from "./result.js";

function seriesOf(record: AnnualRecord): ExtractedSeries {
  const { extraction, observations, droppedYears = [], warnings, source } = record;
  if (!extraction)
    throw fileError(source ?? "input", null, observations[0]?.year === null ? "not-daily/undated" : "not-daily/annual");
  const values = observations.map(({ year, value, date, codes }) => ({ year, value, date, codes }));
  return { record: { ...summariseRecord(record), extraction }, values, droppedYears, warnings };
}

/** The annual maxima or minima of a file's monthly, daily or finer series, for each station named and each duration. */
export async function extract(contents: Uint8Array | string, options: ExtractOptions = {}): Promise<ExtractResult> {
  const { days, ...reading } = checkOptions(EXTRACT_OPTIONS, options);
  return { schemaVersion: SCHEMA_VERSION, series: (await readRecords(contents, reading, days)).map(seriesOf) };
}
