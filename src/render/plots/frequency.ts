// Curves and observations on probability paper.

import { capital, quantityName, recordSize, type Say, stationName, withUnit } from "../language.js";
import type { Axis } from "./axis.js";
import { FIGURE_WIDTH, type Figure, stack } from "./figure.js";
import { cutNotes, dotLayers, paperNote, periodAxis, valueAxis } from "./frequency-parts.js";
import type { FrequencyPlot, Point } from "./frequency-points.js";
import type { Layer } from "./layers.js";
import { legend } from "./legend.js";
import { observationMarker } from "./palette.js";
import { panel } from "./panel.js";

const HEIGHT = 400;

/** `layersOn` gives the layers once the axis of values is known. */
export function frequencyFigure(
  say: Say,
  plot: FrequencyPlot,
  layersOn: (y: Axis) => Layer[],
  height = HEIGHT,
): Figure {
  const { record, extreme, samples, curves } = plot;
  const quantity = quantityName(say, record, extreme);
  const observed = samples.flat().map(([, value]: Point) => value);
  const y = valueAxis(withUnit(quantity, record.unit), plot, observed, curves, samples.length);
  const layers = layersOn(y);
  const formula = capital(plot.plottingPosition);
  return {
    title: stationName(say, record),
    subtitle: `${quantity}; ${recordSize(say, record)}`,
    body: stack([
      panel({ say, width: FIGURE_WIDTH, height, x: periodAxis(say, plot, extreme), y, layers }),
      legend(layers, FIGURE_WIDTH),
    ]),
    notes: [
      paperNote(say, plot),
      say(
        `Observations at ${formula} plotting positions.`,
        `Observaciones en posiciones de graficación de ${formula}.`,
      ),
      ...cutNotes(say, curves, y),
    ],
  };
}

export function observations(say: Say, { samples: [points] }: FrequencyPlot, y: Axis): Layer[] {
  return dotLayers(say, points, y, observationMarker(points.length), say("Observed", "Observado"));
}
