import { checkOptions } from "../../declarations/option.js";
import { SCHEMA_VERSION } from "../../declarations/version.js";
import { usageError } from "../../messages/errors.js";
import { fileError } from "../../records/errors.js";
import type { ReadOptions } from "../../records/options.js";
import { readRainfall } from "../../records/rain/read.js";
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

async function rainSeries(
  contents: Uint8Array | string,
  options: ReadOptions,
  durations: readonly number[],
): Promise<ExtractedSeries[]> {
  const { extreme, aggregate, days, ...reading } = options;
  const clash = days ? "days" : extreme === "min" ? "extreme" : aggregate === "mean" ? "aggregate" : null;
  if (clash) throw usageError("invalid-option/not-with-durations", { name: clash });
  const rainfall = await readRainfall(contents, { ...reading, durations });
  if (rainfall.held !== "series") throw fileError(reading.source ?? "input", null, "not-daily/maxima");
  return rainfall.durations.map(({ label, record }) => {
    const said = { notes: [...rainfall.notes, ...record.notes], warnings: [...rainfall.warnings, ...record.warnings] };
    return { label, ...seriesOf({ ...record, ...said }) };
  });
}

/** The annual maxima or minima of a file's monthly, daily or finer series, for each station named and each duration. */
export async function extract(contents: Uint8Array | string, options: ExtractOptions = {}): Promise<ExtractResult> {
  const { days, durations, ...reading } = checkOptions(EXTRACT_OPTIONS, options);
  const series = durations?.length
    ? await rainSeries(contents, { ...reading, days: days?.[0] }, durations)
    : (await readRecords(contents, reading, days)).map(seriesOf);
  return { schemaVersion: SCHEMA_VERSION, series };
}
