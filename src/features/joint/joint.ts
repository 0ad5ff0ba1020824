// Two or three stations fitted together: from their records to the result that `joint --json` prints.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { trendWarning } from "../../diagnostics/trend.js";
import { parametersOf } from "../../distributions/model.js";
import { prepareSample, type Sample } from "../../estimators/sample.js";
import { type Curve, designValues, finiteOrNull } from "../../inference/design-values.js";
import { dataError, HydrofreqError, usageError } from "../../messages/errors.js";
import { messageOf, type Notice, notice } from "../../messages/notice.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Data, extremeOf, namingSource, recordOf, summariseRecord, valuesOf } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";
import { type Analysis, describeFit, fitModel, measureFit } from "../fit/fit.js";
import type { FitSettings } from "../fit/options.js";
import { checkOverlap, pairRecords, stationLabels } from "./model/pairing.js";
import { type JointSettings, jointSettings } from "./model/settings.js";
import { fitColumns } from "./model/stations.js";
import { eventsOf, modelFields, uncertaintyFields } from "./model/summary.js";
import type { Progress } from "./model/uncertainty.js";
import { aloneWarnings, byStation, dependenceWarnings, marginWarnings, profileWarnings } from "./model/warnings.js";
import type { JointOptions } from "./options.js";
import type { JointEvent, JointResult, JointStation } from "./result.js";

// What a simulation needs: to name a true model, draw records from it, and fit them without describing the fit.
export {
  byJointName,
  type Columns,
  drawColumns,
  type JointModel,
  jointParameters,
  marginParameterNames,
  stationParameter,
} from "./model/model.js";
export { chosenModel } from "./model/settings.js";
export { fitColumns, type JointSettings, jointSettings, stationLabels };

/** A result, with what a plot needs. */
export interface JointAnalysis {
  result: JointResult;
  /** Every year that any station has, with null where one has no value. Paired by row, `year` is the row from 1. */
  years: { year: number; values: (number | null)[] }[];
  /** The joint return periods of one value a station. Cheap enough for a grid. */
  eventAt(values: readonly number[]): JointEvent;
  stations: { record: AnnualRecord; curve: Curve; alone: Analysis | null }[];
}

/** The station's whole record, checked as a fit of it alone would check it. */
function wholeSample(record: AnnualRecord, { family, zeros }: FitSettings, extreme: Extreme): Sample {
  return namingSource(record, () => {
    const sample = prepareSample(valuesOf(record), { family, zeros, extreme });
    if (sample.zeros > 0) throw dataError("zeros-in-joint", { zeros: sample.zeros });
    return sample;
  });
}

/** A station with no fit of its own may still have a joint one, so the refusal becomes a warning. */
function fitAlone(record: AnnualRecord, settings: FitSettings, warnings: Notice[]): Analysis | null {
  try {
    return describeFit(record, fitModel(record, settings), settings);
  } catch (error) {
    if (!(error instanceof HydrofreqError && error.kind === "data")) throw error;
    warnings.push(notice("no-fit-alone", { cause: messageOf(error) }));
    return null;
  }
}

/** As `joint`, for settings that are already checked. `progress` hears of each bootstrap sample. */
export function analyseJointly(
  records: readonly AnnualRecord[],
  settings: JointSettings,
  progress?: Progress,
): JointAnalysis {
  const { plan, limits, commonYearsOnly, pairByRow } = settings;
  const labels = stationLabels(records);
  const stated = records.reduce(
    (asked, record) => (record.extraction ? extremeOf(record, asked) : asked),
    settings.alone[0].extreme,
  );
  const extreme = stated ?? "max";
  const samples = records.map((record, j) => wholeSample(record, settings.alone[j], extreme));
  const pairing = pairRecords(records, pairByRow);
  checkOverlap(pairing, labels, commonYearsOnly);
  const { fitted, uncertainty, curves } = fitColumns(pairing.columns, settings, extreme, labels, progress);

  const warnings = records.map((record) => [...record.warnings, ...[trendWarning(record.observations) ?? []].flat()]);
  const alone = records.map((record, j) => fitAlone(record, { ...settings.alone[j], extreme }, warnings[j]));
  const stations = fitted.stations.map((station, j): JointStation => {
    const quantiles = designValues(curves[j], settings.alone[j].returnPeriods, warnings[j]);
    warnings[j].push(...marginWarnings(station, quantiles));
    if (limits?.kind === "profile") warnings[j].push(...profileWarnings(fitted, j));
    if (alone[j]) warnings[j].push(...aloneWarnings(alone[j].result, quantiles, warnings[j]));
    return {
      record: summariseRecord(records[j]),
      distribution: station.model.family.name,
      yearsUsed: station.sample.z.length,
      parameters: parametersOf(station.model),
      fit: measureFit({ ...station, sample: samples[j] }),
      quantiles,
      alone: alone[j]?.result ?? null,
    };
  });
  const eventAt = eventsOf(fitted.model);
  const result: JointResult = {
    schemaVersion: SCHEMA_VERSION,
    extreme,
    model: plan.copula.name,
    margins: plan.families.map(({ name }) => name),
    method: plan.estimator.name,
    pairedBy: pairByRow ? "row" : "year",
    commonYearsOnly,
    ...modelFields(fitted),
    ...uncertaintyFields(settings, uncertainty),
    stations,
    events: settings.at.map(eventAt),
    warnings: [
      ...pairing.warnings,
      ...dependenceWarnings(fitted),
      ...(uncertainty?.warnings ?? []),
      ...byStation(labels, warnings),
    ],
  };
  return {
    result,
    years: pairing.keys.map((year, row) => ({ year, values: pairing.columns.map((own) => finiteOrNull(own[row])) })),
    eventAt,
    stations: records.map((record, j) => ({ record, curve: curves[j], alone: alone[j] })),
  };
}

/**
 * Fits two or three stations together, and gives each one's design values beside those of the station alone.
 * Records are lined up by year; bare values need `pairByRow`. Throws a `HydrofreqError` if there is no fit.
 */
export function joint(stations: readonly Data[], options: JointOptions = {}): JointResult {
  if (!Array.isArray(stations)) throw usageError("invalid-input/stations");
  const records = stations.map((data) => recordOf(data));
  return analyseJointly(records, jointSettings(options, records.length)).result;
}
