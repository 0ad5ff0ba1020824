import { capital, fitName, type Say } from "../../render/language.js";
import type { Figure } from "../../render/plots/figure.js";
import { frequencyFigure, observations } from "../../render/plots/frequency.js";
import { bandLayers, curveLayer } from "../../render/plots/frequency-parts.js";
import { type FrequencyPlot, frequencyPlot } from "../../render/plots/frequency-points.js";
import { strokeOf } from "../../render/plots/palette.js";
import type { Paper } from "../../render/plots/papers.js";
import type { Analysis } from "./fit.js";

/** The values behind a fit, zeros included. */
function observed({ fitted: { sample } }: Analysis): number[] {
  return [...new Array<number>(sample.zeros).fill(0), ...sample.data];
}

/** Fits of one record, or with `apart` of a record each. */
export function plotOfFits(fits: readonly Analysis[], paper: Paper | null, apart = false): FrequencyPlot {
  const { record, fit } = fits[0].result;
  const samples = (apart ? fits : [fits[0]]).map(observed);
  return frequencyPlot({ record, plottingPosition: fit.plottingPosition, samples, fits }, paper);
}

export function fitFigure(say: Say, plot: FrequencyPlot): Figure {
  const [curve] = plot.curves;
  return frequencyFigure(say, plot, (y) => [
    ...bandLayers(say, curve),
    curveLayer(curve, strokeOf(0), capital(fitName(say, curve))),
    ...observations(say, plot, y),
  ]);
}
