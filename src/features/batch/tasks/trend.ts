// `--trend`: which stations of a network are changing?

import type { AnnualRecord } from "../../../records/record.js";
import { fixed, pValueText, significant } from "../../../render/figures.js";
import { fitName, type Say } from "../../../render/language.js";
import { type TrendOptions, trendSettings } from "../../trend/options.js";
import type { TrendResult } from "../../trend/result.js";
import { designLifeSentences } from "../../trend/table.js";
import { analyseTrend, type TrendAnalysis } from "../../trend/trend.js";
import { unitColumn } from "./columns.js";
import type { CsvColumns, Task } from "./task.js";

const changeIn = ({ changes }: TrendResult, wanted: string) => changes.find(({ parameter }) => parameter === wanted);

/** The change of the location in a decade: a percentage for a logarithmic family. */
function decadeCell(result: TrendResult): string {
  const change = changeIn(result, "location");
  return change?.relative ? `${fixed(100 * change.value, 1)}%` : significant(change?.value ?? null, 3);
}

const TREND_COLUMNS: CsvColumns<TrendResult> = {
  headings: [
    "atYear",
    "likelihoodRatio",
    "df",
    "pValue",
    "locationPerDecade",
    "locationPerDecadeLower",
    "locationPerDecadeUpper",
    "scalePerDecade",
  ],
  cells(result) {
    const { statistic, df, pValue } = result.likelihoodRatio;
    const location = changeIn(result, "location");
    return [
      result.at.year,
      statistic,
      df,
      pValue,
      location?.value,
      location?.lower,
      location?.upper,
      changeIn(result, "scale")?.value,
    ];
  },
};

const DESIGN_LIFE_COLUMNS: CsvColumns<TrendResult> = {
  headings: ["designLife", "designLifeLower", "designLifeUpper"],
  cells: ({ designLife }) => [designLife?.value, designLife?.lower, designLife?.upper],
};

export function prepare(options: TrendOptions, say: Say): Task<TrendAnalysis> {
  const settings = trendSettings(options);
  const { distribution, extreme = "max", returnPeriods, values = [], level, designLife } = settings;
  const fit = fitName(say, { distribution: distribution.name, method: "mle" });
  const at = settings.at?.year ?? say("its last year", "su último año");
  return {
    outline: {
      title: say(`${fit} with a trend, each station in ${at}`, `${fit} con tendencia, cada estación en ${at}`),
      extreme,
      returnPeriods,
      values,
      level,
      table: [
        { heading: say("A decade", "Por déc."), width: 8, cell: decadeCell },
        { heading: "p", width: 5, cell: ({ likelihoodRatio }) => pValueText(likelihoodRatio.pValue) },
        unitColumn(say),
      ],
      remarks: (result) =>
        designLifeSentences(say, result)
          .slice(0, 1)
          .map((sentence) => [say("life", "vida"), sentence]),
      csv: [
        TREND_COLUMNS,
        {
          headings: returnPeriods.map((period) => `stationary${period}`),
          cells: ({ stationary }) => stationary.quantiles.map(({ value }) => value),
        },
        ...(designLife ? [DESIGN_LIFE_COLUMNS] : []),
      ],
    },
    fit: (record) => analyseTrend(record as AnnualRecord, settings),
    async loadDrawing() {
      const { trendFigure } = await import("../../trend/plot.js");
      return { draw: (analysis) => trendFigure(say, analysis) };
    },
  };
}
