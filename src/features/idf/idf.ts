// Rainfall intensity, duration and frequency: from annual maxima by duration to the result that `idf --json` prints.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { dataError } from "../../messages/errors.js";
import { type Notice, notice } from "../../messages/notice.js";
import { fileError } from "../../records/errors.js";
import { DAY, durationLabel } from "../../records/rain/duration.js";
import { type DurationRecord, mergedNotices, type Rainfall, rowOf, scaled } from "../../records/rain/rainfall.js";
import { namingSource, summariseRecord } from "../../records/summary.js";
import type { Curves } from "./model/curves.js";
import { type MaximaByDuration, rainfallOf } from "./model/data.js";
import { equationOf, powerLaws } from "./model/equation.js";
import { intervalFactors } from "./model/fixed-intervals.js";
import { jointCurves } from "./model/joint.js";
import { separateCurves } from "./model/separate.js";
import { type IdfOptions, type IdfSettings, idfSettings, USUAL_PERIODS } from "./options.js";
import type { IdfResult, RainfallSummary } from "./result.js";

export type { MaximaByDuration };

/** A result with what its plot needs. */
export interface IdfAnalysis {
  result: IdfResult;
  /** After any interval factor. */
  measured: readonly DurationRecord[];
  intensity: Curves["intensity"];
}

/** The joint curves of real gauges are followed to under this share from T = 2 to 100. */
const ROUGH_EQUATION = 0.15;

const ascending = (...lists: readonly (readonly number[])[]): number[] =>
  [...new Set(lists.flat())].sort((a, b) => a - b);

/** The durations of the design table. None may be shorter than the readings. */
function wantedDurations(
  measured: readonly DurationRecord[],
  asked: readonly number[] | null,
): Pick<DurationRecord, "minutes" | "label">[] {
  const [{ step, record }] = measured;
  if (asked && step !== null && asked[0] < step)
    throw fileError(record.source ?? "input", null, "duration-not-measured/shorter", {
      duration: durationLabel(asked[0]),
      step: durationLabel(step, true),
    });
  const labelOf = (minutes: number): string =>
    measured.find((one) => one.minutes === minutes)?.label ?? durationLabel(minutes, step === DAY);
  return (asked ?? measured.map(({ minutes }) => minutes)).map((minutes) => ({ minutes, label: labelOf(minutes) }));
}

function outsideWarnings(measured: readonly DurationRecord[], wanted: IdfResult["durations"]): Notice[] {
  const [first, last] = [measured[0], measured[measured.length - 1]];
  const durations = wanted
    .filter(({ minutes }) => minutes < first.minutes || minutes > last.minutes)
    .map(({ label }) => label);
  return durations.length > 0 ? [notice("duration-outside", { durations, first: first.label, last: last.label })] : [];
}

function summaryOf(
  rainfall: Rainfall,
  measured: readonly DurationRecord[],
  factors: readonly number[],
  more: readonly Notice[],
): RainfallSummary {
  const { name, source, unit, held } = rainfall;
  const observations = measured.flatMap(({ record }) => record.observations);
  const years = ascending(observations.flatMap(({ year }) => year ?? []));
  return {
    name,
    source,
    unit,
    held,
    n: new Set(observations.map(rowOf)).size,
    firstYear: years[0] ?? null,
    lastYear: years.at(-1) ?? null,
    yearConvention: measured[0].record.yearConvention,
    durations: measured.map(({ minutes, label, record }, i) => ({
      minutes,
      label,
      intervalFactor: factors[i],
      record: summariseRecord(record),
    })),
    notes: [...rainfall.notes, ...mergedNotices(measured, ({ record }) => record.notes), ...more],
  };
}

function analysisOf(rainfall: Rainfall, { model, durations: asked, intervalFactor, fit }: IdfSettings): IdfAnalysis {
  if (rainfall.durations.length < 2) throw dataError("too-few-durations", { duration: rainfall.durations[0].label });
  const { factors, notes, warnings: ofIntervals } = intervalFactors(rainfall.durations, intervalFactor);
  const measured = rainfall.durations.map((one, i) => ({ ...one, record: scaled(one.record, factors[i]) }));
  const wanted = wantedDurations(measured, asked);
  const { intensity, warnings, ...curves } = (model === "joint" ? jointCurves : separateCurves)(measured, wanted, fit);
  // A table too small to fix the equation's four constants is filled out with the usual rows and columns.
  const minutes = ascending([...wanted, ...(wanted.length < 3 ? measured : [])].map((one) => one.minutes));
  const periods = ascending(fit.returnPeriods, fit.returnPeriods.length < 2 ? USUAL_PERIODS : []);
  const result: IdfResult = {
    schemaVersion: SCHEMA_VERSION,
    record: summaryOf(rainfall, measured, factors, notes),
    model,
    distribution: fit.family.name,
    method: fit.estimator.name,
    ...curves,
    equation: equationOf(intensity, minutes, periods),
    powerLaws: powerLaws(intensity, minutes, fit.returnPeriods),
    warnings: [...rainfall.warnings, ...ofIntervals, ...outsideWarnings(measured, curves.durations), ...warnings],
  };
  if (!result.equation) result.warnings.push(notice("no-equation"));
  else if (Math.abs(result.equation.largestDeparture.share) > ROUGH_EQUATION) {
    const percent = Math.round(100 * Math.abs(result.equation.largestDeparture.share));
    result.warnings.push(notice("rough-equation", { percent }));
  }
  return { result, measured, intensity };
}

/** As `idf`, for settings that are already checked. A refusal names the file. */
export function analyseRainfall(rainfall: Rainfall, settings: IdfSettings): IdfAnalysis {
  return namingSource(rainfall.durations[0].record, () => analysisOf(rainfall, settings));
}

/**
 * Design depths and intensities of rain by duration and return period, with limits and an equation. The data are annual
 * maxima under their durations, or what `readRainfall` gives. Throws a `HydrofreqError` if they have no fit.
 */
export function idf(data: Rainfall | MaximaByDuration, options: IdfOptions = {}): IdfResult {
  const settings = idfSettings(options);
  return analyseRainfall(rainfallOf(data), settings).result;
}
