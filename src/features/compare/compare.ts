// Many fits of one record, ranked.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Fitted } from "../../estimators/fitted.js";
import { dataError, errorOf, HydrofreqError } from "../../messages/errors.js";
import { message } from "../../messages/message.js";
import { messageOf, type Notice, notice, worded } from "../../messages/notice.js";
import type { AnnualRecord } from "../../records/record.js";
import { type Data, namingSource, recordOf } from "../../records/summary.js";
import { type Analysis, andersonDarlingOf, describeFit, fitModel, measureFit } from "../fit/fit.js";
import type { FitSettings } from "../fit/options.js";
import type { FitResult } from "../fit/result.js";
import { spreadOf } from "./model/spread.js";
import { type CompareOptions, type CompareSettings, compareSettings } from "./options.js";
import type { CompareResult, FitFailure, RankMeasure } from "./result.js";

/**
 * Likelihoods can be ranked because all are of the same values in the same unit: zeros are set aside for every family
 * or for none, a family of logarithms has the density of x itself, and a fit that leaves out a value has no likelihood.
 */
const SCORES: Record<RankMeasure, (fitted: Fitted) => number | null> = {
  se: (fitted) => measureFit(fitted).standardError,
  mae: (fitted) => measureFit(fitted).meanAbsoluteError,
  aic: (fitted) => measureFit(fitted).aic,
  bic: (fitted) => measureFit(fitted).bic,
  ad: andersonDarlingOf,
};

interface Entry {
  settings: FitSettings;
  fitted: Fitted;
  score: number | null;
}

/** Runs `work`. A refusal of the data joins the failures, and gives nothing. */
function attempt<T>({ family, estimator }: FitSettings, failures: FitFailure[], work: () => T): T[] {
  try {
    return [work()];
  } catch (error) {
    if (!(error instanceof HydrofreqError) || error.kind !== "data") throw error;
    failures.push(worded({ distribution: family.name, method: estimator.name, code: error.code }, messageOf(error)));
    return [];
  }
}

/** The models, best first. Equal scores keep the order in which the fits were asked for. */
function rankModels(record: AnnualRecord, { candidates, rank }: CompareSettings, failures: FitFailure[]): Entry[] {
  const entries = candidates.flatMap((settings) =>
    attempt(settings, failures, (): Entry => {
      const fitted = fitModel(record, settings);
      return { settings, fitted, score: SCORES[rank](fitted) };
    }),
  );
  return entries.sort((a, b) => (a.score ?? Number.MAX_VALUE) - (b.score ?? Number.MAX_VALUE));
}

function noFit(record: AnnualRecord, failures: readonly FitFailure[]): never {
  const first = messageOf(failures[0]);
  const alike = (field: keyof Notice): boolean => failures.every((failure) => failure[field] === failures[0][field]);
  const said = alike("message") ? first : message("no-fit/compare", { count: failures.length, first });
  return namingSource(record, () => {
    throw errorOf(said, "data", alike("code") ? failures[0].code : "no-fit");
  });
}

/** The method that minimises each measure, and so wins on it within any one distribution. */
const MINIMISERS: Partial<Record<RankMeasure, string>> = { se: "lsq", mae: "lad", aic: "mle", bic: "mle" };

function rankingNotes({ rank, usual }: CompareSettings, fits: readonly FitResult[], unranked: boolean): Notice[] {
  const notes: Notice[] = [];
  const method = MINIMISERS[rank];
  if (method && fits.some((fit) => fit.method === method) && fits.some((fit) => fit.method !== method)) {
    notes.push(notice("wins-by-construction", { method, measure: message(`measure/${rank}`) }));
  }
  if (unranked) notes.push(notice(rank === "ad" ? "unranked/ad" : "unranked/likelihood"));
  if (fits[0].zeroProbability > 0) notes.push(notice("zeros-set-aside/compare"));
  if (usual) notes.push(notice("selection", { byStandardError: rank === "se" }));
  return notes;
}

/** The warnings that every fit has. */
function commonWarnings([first, ...others]: readonly FitResult[]): Notice[] {
  return first.warnings.filter(({ message }) =>
    others.every(({ warnings }) => warnings.some((own) => own.message === message)),
  );
}

/** A result, with the model and curve behind each of its `fits`, in the same order. */
export interface Comparison {
  result: CompareResult;
  analyses: Analysis[];
}

/** As `compare`, for settings that are already checked. `onProgress` counts fits as their limits and tests are done. */
export function compareRecord(
  record: AnnualRecord,
  settings: CompareSettings,
  onProgress?: (done: number, total: number) => void,
): Comparison {
  const failures: FitFailure[] = [];
  const described = rankModels(record, settings, failures).flatMap((entry, done, { length }) => {
    onProgress?.(done, length);
    return attempt(entry.settings, failures, () => ({
      ...entry,
      ...describeFit(record, entry.fitted, entry.settings),
    }));
  });
  if (described.length === 0) noFit(record, failures);
  const fits = described.map(({ result }) => result);
  const scores = described.map(({ score }) => score);
  const warnings = commonWarnings(fits);
  if (scores[0] === null) warnings.push(notice("unranked/all", { rank: settings.rank }));
  const { spreadSeed, candidates } = settings;
  const result: CompareResult = {
    schemaVersion: SCHEMA_VERSION,
    record: fits[0].record,
    extreme: fits[0].extreme,
    ranking: { by: settings.rank, scores },
    fits,
    failures: [...failures, ...settings.inapplicable],
    spread: spreadSeed === null ? null : spreadOf(record, candidates[0], spreadSeed, warnings),
    notes: rankingNotes(settings, fits, scores.includes(null)),
    warnings,
  };
  return { result, analyses: described };
}

/** The fit that `compare` would put first. Limits and tests are computed for that one alone. */
export function bestFit(record: AnnualRecord, settings: CompareSettings): Analysis {
  const failures: FitFailure[] = [];
  for (const entry of rankModels(record, settings, failures)) {
    if (entry.score === null) {
      namingSource(record, () => {
        throw dataError("unranked/all", { rank: settings.rank });
      });
    }
    const [analysis] = attempt(entry.settings, failures, () => describeFit(record, entry.fitted, entry.settings));
    if (analysis) return analysis;
  }
  return noFit(record, failures);
}

/**
 * Fits many distributions by many methods, and ranks the fits. One that fails is listed and does not stop the rest.
 * Throws a `HydrofreqError` if the options are wrong or every fit fails.
 */
export function compare(data: Data, options: CompareOptions = {}): CompareResult {
  const settings = compareSettings(options);
  return compareRecord(recordOf(data), settings).result;
}
