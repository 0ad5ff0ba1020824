import { designValues } from "../../inference/design-values.js";
import type { HistoryResult } from "../../records/historic/result.js";
import { capital, fitName, type Say } from "../../render/language.js";
import type { Figure } from "../../render/plots/figure.js";
import { frequencyFigure, observations } from "../../render/plots/frequency.js";
import { bandLayers, curveLayer } from "../../render/plots/frequency-parts.js";
import {
  curvePoints,
  type FrequencyPlot,
  frequencyPlot,
  type Point,
  periodsAcross,
} from "../../render/plots/frequency-points.js";
import { historicFigure, historicSheet } from "../../render/plots/historic.js";
import type { Layer } from "../../render/plots/layers.js";
import { strokeOf } from "../../render/plots/palette.js";
import type { Paper } from "../../render/plots/papers.js";
import type { Analysis } from "./fit.js";

export interface FitPlot extends FrequencyPlot {
  /** The predictive curve of a Bayesian fit. */
  predictive?: Point[];
  /** The years of a fit with historic floods, which take the place of `samples`. */
  history?: HistoryResult;
}

/** The values behind a fit, zeros included. */
function observed({ fitted: { sample } }: Analysis): number[] {
  return [...new Array<number>(sample.zeros).fill(0), ...sample.data];
}

/** Fits of one record, or with `apart` of a record each. */
export function plotOfFits(fits: readonly Analysis[], paper: Paper | null, apart = false): FitPlot {
  const [{ result, curve, predictive }] = fits;
  const { record, fit, quantiles, years, thresholds = [] } = result;
  const samples = (apart ? fits : [fits[0]]).map(observed);
  const subject = { record, plottingPosition: fit.plottingPosition, samples };
  let plot = frequencyPlot({ ...subject, fits: years ? [{ result, curve: { ...curve, band: null } }] : fits }, paper);
  if (years) {
    // Historic floods have other plotting positions, so the sheet is cut anew.
    const sheet = historicSheet(plot.paper, years, quantiles);
    const points = curvePoints(sheet, designValues(curve, periodsAcross(sheet), []));
    plot = { ...plot, ...sheet, curves: [{ ...plot.curves[0], points }] };
  }
  const { chance } = plot.paper;
  return {
    ...plot,
    predictive: predictive ? plot.curves[0].points.map(({ x }): Point => [x, predictive(1 / chance(x))]) : [],
    history: years && { years, thresholds },
  };
}

export function fitFigure(say: Say, plot: FitPlot): Figure {
  const { curves, predictive = [], history } = plot;
  const [curve] = curves;
  const name = capital(fitName(say, curve));
  const isBayesian = predictive.length > 0;
  const layers: Layer[] = [
    ...bandLayers(say, curve),
    curveLayer(curve, strokeOf(0), isBayesian ? `${name}: ${say("mode", "moda")}` : name),
    { kind: "line", label: say("Predictive curve", "Curva predictiva"), stroke: strokeOf(1), points: predictive },
  ];
  if (history) return historicFigure(say, { ...plot, ...history }, layers);
  return frequencyFigure(say, plot, (y) => [...layers, ...observations(say, plot, y)]);
}
