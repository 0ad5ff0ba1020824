// The usual task: the same distribution and method for every station.

import { usageError } from "../../../messages/errors.js";
import { fitName, type Say } from "../../../render/language.js";
import { forExtremes } from "../../../render/parameters.js";
import { loadIntervalTable } from "../../../shell/peaks.js";
import { type Analysis, analyse } from "../../fit/fit.js";
import { type FitOptions, type FitSettings, fitSettings, takesHistory } from "../../fit/options.js";
import { bayesianColumns, MEASURE_COLUMNS, parameterColumns, TEST_COLUMNS, unitColumn } from "./columns.js";
import type { Task } from "./task.js";

/** All but `fit` of a task that gives each station one of these fits. */
export function amongFits(say: Say, name: string, candidates: readonly FitSettings[]): Omit<Task<Analysis>, "fit"> {
  const [{ returnPeriods, values, limits, goodness }] = candidates;
  const extreme = candidates[0].extreme ?? "max";
  const parameters = [...new Set(candidates.flatMap(({ family }) => family.parameterNames))];
  const isBayesian = candidates.some(({ estimator }) => estimator.name === "bayes");
  return {
    outline: {
      title: `${name}, ${forExtremes(say, extreme)}`,
      extreme,
      returnPeriods,
      values,
      level: limits?.level ?? null,
      table: [unitColumn(say)],
      csv: [
        parameterColumns(parameters),
        MEASURE_COLUMNS,
        ...(goodness ? [TEST_COLUMNS] : []),
        ...(isBayesian ? [bayesianColumns(returnPeriods)] : []),
      ],
    },
    keepsTables: candidates.some((candidate) => candidate.limits?.kind === "fiducial"),
    async loadDrawing() {
      const { fitFigure, plotOfFits } = await import("../../fit/plot.js");
      return { draw: (analysis, paper) => fitFigure(say, plotOfFits([analysis], paper)) };
    },
  };
}

export function prepare(options: FitOptions, say: Say): Task<Analysis> {
  if ([options.distribution, options.method].some((name) => name === "all" || name?.includes(","))) {
    throw usageError("invalid-option/several-fits-in-batch");
  }
  const settings = fitSettings(options);
  const name = fitName(say, { distribution: settings.family.name, method: settings.estimator.name });
  return {
    ...amongFits(say, name, [settings]),
    fit: (record) => analyse(record, settings),
    readOther: takesHistory(settings) ? loadIntervalTable : undefined,
  };
}
