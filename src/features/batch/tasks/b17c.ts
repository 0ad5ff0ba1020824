// `--b17c`: each station by USGS Bulletin 17C.

import { logpearson3 } from "../../../distributions/logpearson3.js";
import { usageError } from "../../../messages/errors.js";
import { fixed } from "../../../render/figures.js";
import type { Say } from "../../../render/language.js";
import { loadIntervalTable } from "../../../shell/peaks.js";
import { b17c } from "../../b17c/b17c.js";
import { type B17cOptions, b17cSettings } from "../../b17c/options.js";
import type { B17cResult } from "../../b17c/result.js";
import { MEASURE_COLUMNS, parameterColumns, unitColumn } from "./columns.js";
import type { CsvColumns, StationRecord, Task } from "./task.js";

const BULLETIN_COLUMNS: CsvColumns<B17cResult> = {
  headings: ["lowOutliers", "lowOutlierThreshold", "stationSkew", "yearsFitted"],
  cells: ({ lowOutliers, skew, years }) => [lowOutliers.count, lowOutliers.threshold, skew.station, years.length],
};

export function prepare(
  { extreme, ...options }: B17cOptions & { extreme?: string },
  say: Say,
): Task<{ result: B17cResult; record: StationRecord }> {
  if (extreme === "min")
    throw usageError("invalid-option/not-for-task", { option: "extreme", value: "min", task: "b17c" });
  const { returnPeriods, values, level } = b17cSettings(options);
  return {
    outline: {
      title: say("log-Pearson III by Bulletin 17C", "log-Pearson III según el Boletín 17C"),
      extreme: "max",
      returnPeriods,
      values,
      level,
      table: [
        { heading: say("Skew", "Asim."), width: 6, cell: ({ parameters }) => fixed(parameters.skewlog10, 3) },
        { heading: say("Low", "Bajos"), width: say(3, 5), cell: ({ lowOutliers }) => String(lowOutliers.count) },
        unitColumn(say),
      ],
      csv: [parameterColumns(logpearson3.parameterNames), MEASURE_COLUMNS, BULLETIN_COLUMNS],
    },
    fit: (record) => ({ result: b17c(record, options), record }),
    oneDuration: true,
    readOther: loadIntervalTable,
    async loadDrawing() {
      const { b17cFigure, b17cPlot } = await import("../../b17c/plot.js");
      return {
        draw: ({ result, record }, paper) =>
          b17cFigure(
            say,
            b17cPlot(result, (returnPeriods) => b17c(record, { ...options, returnPeriods }).quantiles, paper),
          ),
      };
    },
  };
}
