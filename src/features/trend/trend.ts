// Design values of a record that changes with time or with other covariates, by maximum likelihood.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { designValues, rarityOf } from "../../inference/design-values.js";
import type { Notice } from "../../messages/notice.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Data, extremeOf, namingSource, recordOf, summariseRecord } from "../../records/summary.js";
import { changesOf, coefficientsOf, curveAt, designLifeOf, parametersAt } from "./model/figures.js";
import { likelihoodRatio, measuresOf, type Selection, selectModel } from "./model/models.js";
import { trendWarnings, verdictOf } from "./model/warnings.js";
import { covariateIn, joinYears, type Year } from "./model/years.js";
import { type TrendOptions, type TrendSettings, trendSettings, YEAR } from "./options.js";
import type { TrendResult } from "./result.js";

/** A result, with the models and the years behind it. */
export interface TrendAnalysis extends Selection {
  result: TrendResult;
  years: readonly Year[];
  /** The covariates, in the order in which the models take them. */
  names: readonly string[];
}

/** Those asked for. Any other is as it was in the year asked for, or else in the last. */
function covariatesAt(last: Year, settings: TrendSettings): number[] {
  const asked = new Map(Object.entries(settings.at ?? {}));
  const year = asked.get(YEAR) ?? last.year;
  return settings.names.map((name, j) => asked.get(name) ?? covariateIn(year, name, settings) ?? last.covariates[j]);
}

function describe(given: AnnualRecord, settings: TrendSettings): TrendAnalysis {
  const { names, level, returnPeriods, values = [] } = settings;
  const extreme = extremeOf(given, settings.extreme);
  const { record, years, leftOut, warnings: joinWarnings } = joinYears(given, settings);
  const selection = selectModel(years, settings, extreme);
  const { stationary, adopted, models } = selection;
  const at = covariatesAt(years[years.length - 1], settings);
  const [coefficients, coefficientStandardErrors] = coefficientsOf(adopted, settings);
  const [parameters, parameterStandardErrors] = parametersAt(adopted, at);
  const ratio = likelihoodRatio(adopted, stationary);
  const curve = curveAt(adopted, at, extreme, level);
  const limitWarnings: Notice[] = [];
  const figures: Omit<TrendResult, "warnings"> = {
    schemaVersion: SCHEMA_VERSION,
    record: summariseRecord(record),
    extreme,
    distribution: settings.distribution.name,
    method: "mle",
    yearsLeftOut: leftOut,
    models,
    verdict: verdictOf(ratio, names),
    coefficients,
    coefficientStandardErrors,
    changes: changesOf(adopted, settings),
    fit: measuresOf(adopted, years.length),
    likelihoodRatio: ratio,
    at: Object.fromEntries(names.map((name, j) => [name, at[j]])),
    parameters,
    parameterStandardErrors,
    confidence:
      level === null
        ? null
        : {
            level,
            method: "profile",
            standardErrors: "asymptotic",
            replicates: null,
            failedReplicates: null,
            seed: null,
          },
    quantiles: designValues(curve, returnPeriods, limitWarnings),
    rarities: values.map((value) => rarityOf(curve, value, limitWarnings)),
    stationary: {
      parameters: parametersAt(stationary, at)[0],
      quantiles: designValues(curveAt(stationary, at, extreme, level), returnPeriods, []),
    },
    designLife: designLifeOf(selection, at, extreme, settings),
  };
  const warnings = [
    ...record.warnings,
    ...joinWarnings,
    ...trendWarnings(figures, years, selection, settings),
    ...limitWarnings,
  ];
  return { ...selection, result: { ...figures, warnings }, years, names };
}

/** As `trend`, for settings that are already checked. A refusal names the record's file. */
export function analyseTrend(record: AnnualRecord, settings: TrendSettings): TrendAnalysis {
  return namingSource(record, () => describe(record, settings));
}

/**
 * Fits a distribution whose location and scale follow the year or other covariates, tests it against the stationary one,
 * and gives design values with profile limits. Throws a `HydrofreqError` if the options are wrong or the data have no fit.
 */
export function trend(data: Data, options: TrendOptions = {}): TrendResult {
  const settings = trendSettings(options);
  return analyseTrend(recordOf(data), settings).result;
}
