// Peaks over a threshold: from dated values to the result that `pot --json` prints.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import { logLikelihood } from "../../diagnostics/fit-errors.js";
import { nonZeroDistribution, parametersOf } from "../../distributions/model.js";
import { finiteOrNull } from "../../inference/design-values.js";
import type { Notice } from "../../messages/notice.js";
import { SECONDS_A_DAY } from "../../records/calendar.js";
import { type DatedValues, sourceOf } from "../../records/peaks/given.js";
import { dateOfDay, dayAt, type PeakSource, type Span } from "../../records/peaks/peak-list.js";
import { namingSource, recordOf } from "../../records/summary.js";
import { mean } from "../../sample/moments.js";
import { type AnnualAnalysis, annualFit } from "./model/annual.js";
import { seasonalGaps, yearlyShares, yearOfDay } from "./model/coverage.js";
import { levelsOf, raritiesOf } from "./model/design.js";
import { type Exceedances, rateOf } from "./model/likelihood.js";
import { fitPeaks, type PeakFit } from "./model/methods.js";
import { type Observed, observe } from "./model/observed.js";
import { independenceTest, poissonTest } from "./model/tests.js";
import { pick } from "./model/threshold.js";
import { potWarnings } from "./model/warnings.js";
import { type PotOptions, type PotSettings, potSettings } from "./options.js";
import type { PeakRecordSummary, Period, PotResult } from "./result.js";

/** A result with all that lies behind it, for its plots. */
export interface PotAnalysis {
  result: PotResult;
  source: PeakSource;
  settings: PotSettings;
  observed: Observed;
  /** The time of each peak, in seconds. */
  times: number[];
  data: Exceedances;
  fit: PeakFit;
  annual: AnnualAnalysis | null;
}

const periodOf = ({ from, to }: Span): Period => ({ from: dateOfDay(from), to: dateOfDay(to) });

function summarise(source: PeakSource, observed: Observed, notes: readonly Notice[]): PeakRecordSummary {
  const { rule, coverage, years, yearStart, months = null } = observed;
  const period = rule ? coverage?.period : source.listing?.period;
  return {
    name: source.name,
    source: source.source,
    unit: source.unit,
    column: source.column,
    kind: rule ? "series" : "peaks",
    period: period ? periodOf(period) : null,
    years,
    missingDays: coverage?.missingDays ?? 0,
    gaps: coverage?.gaps.map(periodOf) ?? [],
    yearStart,
    months,
    notes: [...source.notes, ...observed.notes, ...notes],
  };
}

function datesOf(times: readonly number[]): string[] {
  const divides = (seconds: number): boolean => times.every((time) => time % seconds === 0);
  const length = divides(SECONDS_A_DAY) ? "YYYY-MM-DD" : divides(60) ? "YYYY-MM-DDThh:mm" : "YYYY-MM-DDThh:mm:ss";
  return times.map((time) => new Date(1000 * time).toISOString().slice(0, length.length));
}

function describeModel({ family, threshold, peaks }: Exceedances, { model, limits }: PeakFit, settings: PotSettings) {
  const { limits: request, method, recurrence = false } = settings;
  const fitted = family.parameterNames.slice(1);
  const errors = limits?.errors?.ofParameters();
  const likelihood = logLikelihood(nonZeroDistribution(model), Float64Array.from(peaks));
  const replicates = limits?.replicates ?? null;
  return {
    distribution: family.name,
    method: method.name,
    parameters: { ...parametersOf(model), location: threshold },
    parameterStandardErrors: errors
      ? { location: null, ...Object.fromEntries(fitted.map((name) => [name, finiteOrNull(errors[name])])) }
      : null,
    fit: { logLikelihood: likelihood, aic: likelihood === null ? null : 2 * fitted.length - 2 * likelihood },
    recurrence,
    confidence: request && {
      level: request.level,
      method: request.kind,
      standardErrors: limits?.errors?.source ?? "asymptotic",
      replicates,
      failedReplicates: null,
      seed: replicates === null ? null : request.seed,
    },
  };
}

function analyseSource(source: PeakSource, settings: PotSettings): PotAnalysis {
  const observed = observe(source, settings);
  const { years, coverage, yearStart } = observed;
  const { threshold, thresholdFrom, notes, ...picked } = pick(observed, settings, source.listing);
  const [times, peaks] = [observed.times, observed.values].map((all) => picked.peaks.map((i) => all[i]));
  const data = { family: settings.distribution, threshold, peaks, years };
  const fit = fitPeaks(data, settings);
  const ofLimits: Notice[] = [];
  const quantiles = levelsOf(data, fit, settings, ofLimits);
  const periods = quantiles.map(({ returnPeriod }) => returnPeriod);
  const annual = annualFit(source, observed, settings, periods, notes);
  const peakYears = times.map((time) => yearOfDay(dayAt(time), yearStart));
  const result: PotResult = {
    schemaVersion: SCHEMA_VERSION,
    record: summarise(source, observed, notes),
    threshold,
    thresholdFrom,
    rule: observed.rule ?? source.listing?.rule ?? null,
    peakCount: peaks.length,
    rate: rateOf(data),
    rateStandardError: Math.sqrt(peaks.length) / years,
    meanExcess: mean(peaks) - threshold,
    ...describeModel(data, fit, settings),
    quantiles,
    rarities: raritiesOf(data, fit, settings, ofLimits),
    ...(fit.posterior && { prior: fit.posterior.prior, shapePosterior: fit.posterior.shapePosterior }),
    annualMaxima: annual?.fit ?? null,
    tests: {
      poisson: poissonTest(coverage ? yearlyShares(coverage, yearStart) : new Map(), peakYears),
      independence: independenceTest(peaks),
    },
    peaks: datesOf(times).map((date, i) => ({ date, value: peaks[i] })),
    warnings: [
      ...source.warnings,
      ...observed.warnings,
      ...(coverage ? seasonalGaps(coverage) : []),
      ...picked.warnings,
    ],
  };
  result.warnings.push(...potWarnings(result, fit, annual), ...fit.warnings, ...ofLimits);
  return { result, source, settings, observed, times, data, fit, annual };
}

/** As `pot`, for settings that are already checked. A refusal names the file. */
export function analysePeaks(source: PeakSource, settings: PotSettings): PotAnalysis {
  return namingSource({ ...recordOf([]), source: source.source }, () => analyseSource(source, settings));
}

/**
 * Picks the independent peaks of a daily or finer series, fits their rate and their size, and gives design values with
 * confidence limits. The data are `{ dates, values }`, or what `readPeaks` gives. Values that are further apart than a day
 * are taken as a list of peaks. Throws a `HydrofreqError` if the options are wrong or the data have no fit.
 */
export function pot(data: DatedValues | PeakSource, options: PotOptions = {}): PotResult {
  const settings = potSettings(options);
  return analysePeaks(sourceOf(data), settings).result;
}
