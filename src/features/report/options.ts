// The options of a report: those of the adopted fit, and the order of the fits that it is set against.

import { SWITCH, TEXT } from "../../declarations/kinds.js";
import { type Given, option, optionsIn } from "../../declarations/option.js";
import { usageError } from "../../messages/errors.js";
import type { Paper } from "../../render/plots/papers.js";
import { B17C_OPTIONS, type B17cOptions, BULLETIN_OPTIONS, b17cSettings } from "../b17c/options.js";
import { COMPARE_OPTIONS, type CompareSettings, compareSettings } from "../compare/options.js";
import { FIT_OPTIONS, fitSettings } from "../fit/options.js";
import type { Adoption } from "./model/adopted.js";

export const REPORT_OPTIONS = {
  ...FIT_OPTIONS,
  // Each procedure has its own kinds of limits, and checks them itself.
  ci: { ...FIT_OPTIONS.ci, parse: TEXT.parse as typeof FIT_OPTIONS.ci.parse },
  rank: COMPARE_OPTIONS.rank,
  b17c: option(SWITCH, { help: "adopt the fit of USGS Bulletin 17C", group: "Bulletin 17C" }),
  ...BULLETIN_OPTIONS,
};

export type ReportOptions = Given<typeof REPORT_OPTIONS>;

export interface StudySettings {
  adoption: Adoption;
  comparison: CompareSettings;
  paper: Paper | null;
}

/** Refuses an option of the one procedure under the other. */
function adoptionOf(options: ReportOptions): Adoption {
  const [own, other] = options.b17c ? [B17C_OPTIONS, FIT_OPTIONS] : [FIT_OPTIONS, B17C_OPTIONS];
  const option = Object.keys(options).find((name) => name in other && !(name in own));
  if (option) throw usageError(`invalid-option/${options.b17c ? "not-for" : "needs"}-task`, { option, task: "b17c" });
  if (!options.b17c) return { fit: fitSettings(optionsIn(FIT_OPTIONS, options)) };
  const b17c = optionsIn(B17C_OPTIONS, options as B17cOptions);
  b17cSettings(b17c);
  return { b17c };
}

/** The comparison is the usual selection of `compare`, and an adopted fit of `fit`'s if that is not among them. */
export function studySettings(options: ReportOptions, paper: Paper | null): StudySettings {
  const adoption = adoptionOf(options);
  const { extreme, plottingPosition, zeros, returnPeriods, rank } = options;
  const usual = compareSettings({ extreme, plottingPosition, zeros, returnPeriods, rank });
  let { candidates } = usual;
  if ("fit" in adoption) {
    const { fit } = adoption;
    const others = candidates.filter(({ family, estimator }) => family !== fit.family || estimator !== fit.estimator);
    candidates = [{ ...fit, limits: null, goodness: null, values: [], history: candidates[0].history }, ...others];
  }
  return { adoption, comparison: { ...usual, candidates, usual: false }, paper };
}
