// The options of a report: those of the adopted fit, and the order of the fits that it is set against.

import { type Given, optionsIn } from "../../declarations/option.js";
import type { Paper } from "../../render/plots/papers.js";
import { COMPARE_OPTIONS, type CompareSettings, compareSettings } from "../compare/options.js";
import { FIT_OPTIONS, type FitSettings, fitSettings } from "../fit/options.js";

export const REPORT_OPTIONS = { ...FIT_OPTIONS, rank: COMPARE_OPTIONS.rank };

export type ReportOptions = Given<typeof REPORT_OPTIONS>;

export interface StudySettings {
  fit: FitSettings;
  comparison: CompareSettings;
  paper: Paper | null;
}

/** The comparison is the usual selection of `compare`, and the adopted fit if that is not among them. */
export function studySettings(options: ReportOptions, paper: Paper | null): StudySettings {
  const fit = fitSettings(optionsIn(FIT_OPTIONS, options));
  const { extreme, plottingPosition, zeros, returnPeriods, rank } = options;
  const usual = compareSettings({ extreme, plottingPosition, zeros, returnPeriods, rank });
  const others = usual.candidates.filter(
    ({ family, estimator }) => family !== fit.family || estimator !== fit.estimator,
  );
  const [{ history }] = usual.candidates;
  const candidates = [{ ...fit, limits: null, goodness: null, values: [], history }, ...others];
  return { fit, comparison: { ...usual, candidates, usual: false }, paper };
}
