// A Bulletin 17C curve on probability paper.

import type { Quantile } from "../../../inference/result.js";
import {
  curvePoints,
  type PlottedCurve,
  periodsAcross,
  type Sheet,
  sheetOf,
} from "../../../render/plots/frequency-points.js";
import { PAPERS, type Paper } from "../../../render/plots/papers.js";
import type { B17cResult, B17cYear } from "../result.js";

export interface B17cPlot extends Sheet {
  result: B17cResult;
  curve: PlottedCurve;
  /** The years that have a plotting position. */
  peaks: (B17cYear & { x: number })[];
}

/** `quantilesAt` gives the same fit at other return periods. */
export function b17cPlot(
  result: B17cResult,
  quantilesAt: (returnPeriods: readonly number[]) => readonly Quantile[],
  asked: Paper | null,
): B17cPlot {
  const { distribution, method, confidence, quantiles, years } = result;
  const paper = asked ?? (PAPERS.find(({ name }) => name === "lognormal") as Paper);
  const placed = years.flatMap((year) => (year.probability === null ? [] : [{ year, chance: 1 - year.probability }]));
  const chances = placed.map(({ chance }) => chance);
  const sheet = sheetOf(paper, chances, quantiles);
  const points = curvePoints(sheet, quantilesAt(periodsAcross(sheet)));
  const level = confidence && points.some(({ upper }) => upper !== null) ? confidence.level : null;
  return {
    ...sheet,
    result,
    curve: { distribution, method, level, points },
    peaks: placed.map(({ year, chance }) => ({ ...year, x: paper.variate(chance) })),
  };
}
