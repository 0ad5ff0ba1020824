// Many fits of one record, ranked.

import { SCHEMA_VERSION } from "../../declarations/version.js";
import type { Fitted } from "../../estimators/fitted.js";
import { HydrofreqError } from "../../messages/errors.js";
import type { Notice } from "../../messages/notice.js";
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
    failures.push({ distribution: family.name, method: estimator.name, code: error.code, message: error.message });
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
  const [{ code, message }] = failures;
  return namingSource(record, () => {
    if (failures.every((failure) => failure.message === message)) throw new HydrofreqError(code, message);
    const shared = failures.every((failure) => failure.code === code) ? code : "no-fit";
    throw new HydrofreqError(shared, `All ${failures.length} fits failed. The first: ${message}`);
  });
}

const unrankable = (rank: RankMeasure): string =>
  `No fit can be ranked by ${rank}: each leaves an observation outside its range. Use --rank se.`;

/** The method that minimises each measure, and so wins on it within any one distribution. */
const MINIMISERS: Partial<Record<RankMeasure, readonly [method: string, measure: string]>> = {
  se: ["lsq", "standard error"],
  mae: ["lad", "mean absolute error"],
  aic: ["mle", "AIC"],
  bic: ["mle", "BIC"],
};

function rankingNotes({ rank, usual }: CompareSettings, fits: readonly FitResult[], unranked: number): Notice[] {
  const notes: Notice[] = [];
  const [method, measure] = MINIMISERS[rank] ?? [];
  if (fits.some((fit) => fit.method === method) && fits.some((fit) => fit.method !== method)) {
    const message = `Within a distribution, ${method} wins on ${measure} by construction. That does not make its design values better.`;
    notes.push({ code: "wins-by-construction", message });
  }
  if (unranked > 0) {
    const why = rank === "ad" ? "on or beyond its bound has an infinite AD" : "outside its range has no likelihood";
    notes.push({ code: "unranked", message: `A fit with an observation ${why}, and is not ranked.` });
  }
  if (fits[0].zeroProbability > 0) {
    const message =
      "The errors, likelihoods and tests are those of the non-zero years. The design values allow for the zeros.";
    notes.push({ code: "zeros-set-aside", message });
  }
  if (usual) {
    const lsq = rank === "se" ? ", including lsq, which wins on standard error by construction" : "";
    notes.push({ code: "selection", message: `This is a selection. --dist all --method all runs everything${lsq}.` });
  }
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
  if (scores[0] === null) warnings.push({ code: "unranked", message: unrankable(settings.rank) });
  const { spreadSeed, candidates } = settings;
  const result: CompareResult = {
    schemaVersion: SCHEMA_VERSION,
    record: fits[0].record,
    extreme: fits[0].extreme,
    ranking: { by: settings.rank, scores },
    fits,
    failures: [...failures, ...settings.inapplicable],
    spread: spreadSeed === null ? null : spreadOf(record, candidates[0], spreadSeed, warnings),
    notes: rankingNotes(settings, fits, scores.filter((score) => score === null).length),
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
        throw new HydrofreqError("unranked", unrankable(settings.rank));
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
