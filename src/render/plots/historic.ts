// The plot of a fit with historic floods: the frequency curve, and below it the years as they were given to the fit.

import type { Quantile } from "../../inference/result.js";
import type { HistoryResult, YearResult } from "../../records/historic/result.js";
import type { RecordSummary } from "../../records/summary.js";
import { historyLength } from "../historic.js";
import { quantityName, type Say, stationName, withUnit } from "../language.js";
import { type Axis, extent, padded } from "./axis.js";
import { FIGURE_WIDTH, type Figure, stack } from "./figure.js";
import { cutNotes, paperNote, periodAxis, valueAxis } from "./frequency-parts.js";
import { type PlottedCurve, type Sheet, sheetOf } from "./frequency-points.js";
import { type Placed, peakLayers, thresholdLayer } from "./historic-layers.js";
import type { Layer } from "./layers.js";
import { legend } from "./legend.js";
import { indentOf, panel } from "./panel.js";
import type { Paper } from "./papers.js";

const HEIGHT = 360;
const HISTORY_HEIGHT = 170;

export interface HistoricPlot extends Sheet, HistoryResult {
  record: RecordSummary;
  curves: PlottedCurve[];
  lowOutlierThreshold?: number | null;
}

/** A sheet that holds the years' plotting positions and the return periods of the quantiles. */
export function historicSheet(paper: Paper, years: readonly YearResult[], quantiles: readonly Quantile[]): Sheet {
  const chances = years.flatMap(({ probability }) => (probability === null ? [] : 1 - probability));
  return sheetOf(paper, chances, quantiles);
}

const flowsOf = (years: readonly YearResult[]): number[] =>
  years.flatMap(({ lower, upper }) => [lower, upper ?? lower]);

/** Whether all that is known of a year is that it stayed below its perception threshold. */
const isUnseen = ({ lower, upper, thresholdLower }: YearResult): boolean =>
  lower === 0 && thresholdLower > 0 && upper === thresholdLower;

function historyPanel(say: Say, plot: HistoricPlot, title: string): { x: Axis; y: Axis; layers: Layer[] } {
  const { years, thresholds, paper, lowOutlierThreshold = null } = plot;
  const inTime = years.map((year, i) => ({ ...year, x: year.year ?? i + 1 }));
  const [first, last] = extent(inTime.map((year) => year.x));
  const x: Axis = {
    title: years[0].year === null ? say("Position in the file", "Posición en el archivo") : say("Year", "Año"),
    domain: padded([first - 0.5, last + 0.5], false, 0.01),
    whole: true,
  };
  const { logarithmic } = paper;
  const flows = [...flowsOf(years), ...thresholds.map(({ lower }) => lower), lowOutlierThreshold ?? years[0].lower];
  const placeable = flows.filter((flow) => !logarithmic || flow > 0);
  const y: Axis = { title, logarithmic, domain: padded(extent(placeable), logarithmic, 0.06) };
  const seen = inTime.filter((year) => !isUnseen(year));
  return { x, y, layers: [thresholdLayer(say, thresholds), ...peakLayers(say, seen, x, y, lowOutlierThreshold)] };
}

/** `curveLayers` draw the plot's curves and bands. The peaks go over them. */
export function historicFigure(
  say: Say,
  plot: HistoricPlot,
  curveLayers: readonly Layer[],
  quantity = quantityName(say, plot.record, "max"),
): Figure {
  const { record, years, curves, paper, lowOutlierThreshold = null } = plot;
  const title = withUnit(quantity, record.unit);
  const peaks = years.flatMap((year): Placed[] =>
    year.probability === null ? [] : [{ ...year, x: paper.variate(1 - year.probability) }],
  );
  const x = periodAxis(say, plot, "max");
  const y = valueAxis(title, plot, flowsOf(peaks).concat(lowOutlierThreshold ?? []), curves);
  const layers = [...curveLayers, ...peakLayers(say, peaks, x, y, lowOutlierThreshold)];
  const history = historyPanel(say, plot, title);
  const indent = Math.max(indentOf(y, HEIGHT, say), indentOf(history.y, HISTORY_HEIGHT, say));
  return {
    title: stationName(say, record),
    subtitle: `${quantity}; ${historyLength(say, years)}`,
    body: stack([
      panel({ say, width: FIGURE_WIDTH, height: HEIGHT, x, y, layers, indent }),
      panel({ say, width: FIGURE_WIDTH, height: HISTORY_HEIGHT, ...history, indent }),
      legend([...layers, ...history.layers], FIGURE_WIDTH),
    ]),
    notes: [
      paperNote(say, plot),
      say("Peaks at Hirsch–Stedinger plotting positions.", "Gastos en posiciones de graficación de Hirsch–Stedinger."),
      ...cutNotes(say, curves, y),
    ],
  };
}
