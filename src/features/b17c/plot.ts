// The plot of `b17c`: its curve on probability paper, above the years that were fitted.

import type { Quantile } from "../../inference/result.js";
import { historyLength } from "../../render/historic.js";
import { capital, fitName, type Say } from "../../render/language.js";
import type { Figure } from "../../render/plots/figure.js";
import { bandLayers, curveLayer } from "../../render/plots/frequency-parts.js";
import { curvePoints, periodsAcross } from "../../render/plots/frequency-points.js";
import { type HistoricPlot, historicFigure, historicSheet } from "../../render/plots/historic.js";
import { strokeOf } from "../../render/plots/palette.js";
import { PAPERS, type Paper } from "../../render/plots/papers.js";
import type { B17cResult } from "./result.js";

export interface B17cPlot extends HistoricPlot {
  result: B17cResult;
}

/** `quantilesAt` gives the same fit at other return periods. */
export function b17cPlot(
  result: B17cResult,
  quantilesAt: (returnPeriods: readonly number[]) => readonly Quantile[],
  asked: Paper | null,
): B17cPlot {
  const { record, distribution, method, confidence, quantiles, years, thresholds, lowOutliers } = result;
  const paper = asked ?? (PAPERS.find(({ name }) => name === "lognormal") as Paper);
  const sheet = historicSheet(paper, years, quantiles);
  const points = curvePoints(sheet, quantilesAt(periodsAcross(sheet)));
  const level = confidence && points.some(({ upper }) => upper !== null) ? confidence.level : null;
  const curves = [{ distribution, method, level, points }];
  return { ...sheet, result, record, years, thresholds, curves, lowOutlierThreshold: lowOutliers.threshold };
}

export function b17cFigure(say: Say, plot: B17cPlot): Figure {
  const { years, skew, parameters } = plot.result;
  const [curve] = plot.curves;
  const layers = [...bandLayers(say, curve), curveLayer(curve, strokeOf(0), capital(fitName(say, curve)))];
  const option = {
    station: say("station skew", "asimetría de la estación"),
    weighted: say("weighted skew", "asimetría ponderada"),
    regional: say("regional skew", "asimetría regional"),
  }[skew.option];
  return {
    ...historicFigure(say, plot, layers, say("Annual peak flow", "Gasto máximo anual")),
    subtitle: `${say("Bulletin 17C", "Boletín 17C")}; ${historyLength(say, years)}; ${option} ${parameters.skewlog10.toFixed(3)}`,
  };
}
