// Two or three stations fitted together: from their records to the result that `joint --json` prints.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { trendWarning } from "../../diagnostics/trend.js";
import { parametersOf } from "../../distributions/model.js";
import { prepareSample, type Sample } from "../../estimators/sample.js";
import { type Curve, designValues, finiteOrNull } from "../../inference/design-values.js";
import { HydrofreqError, untranslatedUsageError } from "../../messages/errors.js";
import type { Notice } from "../../messages/notice.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Data, extremeOf, namingSource, recordOf, summariseRecord, valuesOf } from "../../records/summary.js";
import type { Extreme } from "../../sample/extreme.js";
import { type Analysis, describeFit, fitModel, measureFit } from "../fit/fit.js";
import type { FitSettings } from "../fit/options.js";
import { type JointFitted, jointLogLikelihood } from "./model/fitted.js";
import { chancesOf, type JointModel, jointParameters } from "./model/model.js";
import { checkOverlap, pairRecords, stationLabels } from "./model/pairing.js";
import { entropyResiduals } from "./model/pome.js";
import { commonRows } from "./model/sample.js";
import { fitColumns, jointCurves } from "./model/stations.js";
import { type JointUncertainty, jointUncertainty, type Progress } from "./model/uncertainty.js";
import { aloneWarnings, byStation, dependenceWarnings, marginWarnings, profileWarnings } from "./model/warnings.js";
import { type JointOptions, type JointSettings, jointSettings } from "./options.js";
import type { Chance, JointEvent, JointResult, JointStation } from "./result.js";

/** A result, with what a plot needs. */
export interface JointAnalysis {
  result: JointResult;
  fitted: JointFitted;
  /** Every year that any station has, with null where one has no value. Paired by row, `year` is the row from 1. */
  years: { year: number; values: (number | null)[] }[];
  /** The joint return periods of one value a station. Cheap enough for a grid. */
  eventAt(values: readonly number[]): JointEvent;
  stations: { label: string; record: AnnualRecord; curve: Curve; alone: Analysis | null }[];
}

function eventsOf(model: JointModel): JointAnalysis["eventAt"] {
  const chancesAt = chancesOf(model);
  const chance = (probability: number): Chance => ({ probability, returnPeriod: finiteOrNull(1 / probability) });
  return (values) => {
    const { each, all, any } = chancesAt(values);
    const conditional = each.map((own) => finiteOrNull(all / own));
    return { values: [...values], each: each.map(chance), all: chance(all), any: chance(any), conditional };
  };
}

/** The station's whole record, checked as a fit of it alone would check it. */
function wholeSample(record: AnnualRecord, { family, zeros }: FitSettings, extreme: Extreme): Sample {
  return namingSource(record, () => {
    const sample = prepareSample(valuesOf(record), { family, zeros, extreme });
    if (sample.zeros === 0) return sample;
    throw new HydrofreqError(
      "zeros-in-joint",
      `${sample.zeros} of the values ${sample.zeros === 1 ? "is" : "are"} zero, and a joint model has no probability of a dry year. Use --zeros keep to fit zeros as values, or --missing 0 if they mark gaps.`,
    );
  });
}

/** A station with no fit of its own may still have a joint one, so the refusal becomes a warning. */
function fitAlone(record: AnnualRecord, settings: FitSettings, warnings: Notice[]): Analysis | null {
  try {
    return describeFit(record, fitModel(record, settings), settings);
  } catch (error) {
    if (!(error instanceof HydrofreqError && error.kind === "data")) throw error;
    warnings.push({ code: "no-fit-alone", message: `It cannot be shown alone. ${error.message}` });
    return null;
  }
}

function uncertaintyFields(
  { limits }: JointSettings,
  uncertainty: JointUncertainty | null,
): Pick<JointResult, "parameterStandardErrors" | "confidence"> {
  if (!limits || !uncertainty) return { parameterStandardErrors: null, confidence: null };
  const { errors, replicates, failedReplicates, studentised } = uncertainty;
  const entries = Object.entries(errors?.ofParameters() ?? {}).map(([name, error]) => [name, finiteOrNull(error)]);
  return {
    parameterStandardErrors: errors && Object.fromEntries(entries),
    confidence: {
      level: limits.level,
      method: limits.kind,
      standardErrors: errors?.source ?? "asymptotic",
      replicates,
      failedReplicates,
      seed: replicates === null ? null : limits.seed,
      studentised,
    },
  };
}

function modelFields(fitted: JointFitted) {
  const { model, sample, associations, stations, plan } = fitted;
  const { dependence, strength } = model;
  const parameters = jointParameters(model);
  const logLikelihood = finiteOrNull(jointLogLikelihood(fitted));
  const pairs = associations.map(({ stations: [i, j], commonYears, correlation, kendallTau }) => ({
    stations: [i + 1, j + 1] as [number, number],
    commonYears,
    correlation: finiteOrNull(correlation),
    kendallTau: finiteOrNull(kendallTau),
  }));
  const thetas = stations.map(({ theta }) => theta);
  return {
    commonYears: commonRows(sample.z)[0].length,
    parameters,
    logLikelihood,
    aic: logLikelihood === null ? null : 2 * Object.keys(parameters).length - 2 * logLikelihood,
    correlation: pairs.length === 1 ? pairs[0].correlation : null,
    pairs,
    modelDependence: { correlation: dependence.correlation(strength), kendallTau: dependence.kendallTau(strength) },
    entropyResiduals: plan.estimator.name === "pome" ? entropyResiduals(sample.z, thetas, strength) : null,
  };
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
  const fitted = fitColumns(pairing.columns, settings, extreme, labels);
  const uncertainty = limits && jointUncertainty(fitted, limits, progress);
  const curves = jointCurves(fitted, uncertainty);

  const warnings = records.map((record) => [...record.warnings, ...[trendWarning(record.observations) ?? []].flat()]);
  const alone = records.map((record, j) => fitAlone(record, { ...settings.alone[j], extreme }, warnings[j]));
  const stations = fitted.stations.map((station, j): JointStation => {
    const quantiles = designValues(curves[j], settings.alone[j].returnPeriods, warnings[j]);
    warnings[j].push(...marginWarnings(station, quantiles));
    if (limits?.kind === "profile") warnings[j].push(...profileWarnings(fitted, j));
    warnings[j].push(...aloneWarnings(alone[j]?.result, quantiles, warnings[j]));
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
    model: plan.dependence.name,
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
    fitted,
    years: pairing.keys.map((year, row) => ({ year, values: pairing.columns.map((own) => finiteOrNull(own[row])) })),
    eventAt,
    stations: records.map((record, j) => ({ label: labels[j], record, curve: curves[j], alone: alone[j] })),
  };
}

/**
 * Fits two or three stations together, and gives each one's design values beside those of the station alone.
 * Records are lined up by year; bare values need `pairByRow`. Throws a `HydrofreqError` if there is no fit.
 */
export function joint(stations: readonly Data[], options: JointOptions = {}): JointResult {
  if (!Array.isArray(stations))
    throw untranslatedUsageError("Give the stations as a list of two or three records.", "invalid-input");
  const records = stations.map((data) => recordOf(data));
  return analyseJointly(records, jointSettings(options, records.length)).result;
}
