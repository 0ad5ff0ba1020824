// The frequency plots of `fit` and `compare`.

import type { ComparisonPlot } from "../../analysis/plot-comparison.js";
import type { FrequencyPlot, Point } from "../../analysis/plot-frequency.js";
import {
  capital,
  fitName,
  measureName,
  quantityName,
  recordSize,
  type Say,
  stationName,
  withUnit,
} from "../language.js";
import type { Axis } from "./axis.js";
import { FIGURE_WIDTH, type Figure, stack } from "./figure.js";
import type { Layer } from "./layers.js";
import { legend } from "./legend.js";
import { markerOf, observationMarker, strokeOf } from "./palette.js";
import { panel } from "./panel.js";
import {
  bandLayers,
  bandName,
  bandSegments,
  curveLayer,
  cutNotes,
  dotLayers,
  paperNote,
  periodAxis,
  valueAxis,
} from "./paper.js";

const HEIGHT = 400;

/** `layersOn` gives the layers once the axis of values is known. */
function frequencyFigure(say: Say, plot: FrequencyPlot, layersOn: (y: Axis) => Layer[], height = HEIGHT): Figure {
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
      panel({ width: FIGURE_WIDTH, height, x: periodAxis(say, plot, extreme), y, layers }),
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

export function fitFigure(say: Say, plot: FrequencyPlot): Figure {
  const [curve] = plot.curves;
  return frequencyFigure(say, plot, (y) => [
    ...bandLayers(say, curve),
    curveLayer(curve, strokeOf(0), capital(fitName(say, curve))),
    ...observations(say, plot, y),
  ]);
}

export function comparisonFigure(say: Say, plot: ComparisonPlot, height = HEIGHT): Figure {
  const { curves, ranks, total, rankedBy } = plot;
  const [lead] = curves;
  const numbered = (i: number): string =>
    `${ranks[i] === null ? "" : `${ranks[i]}. `}${capital(fitName(say, curves[i]))}`;
  const whose = ranks[0] === null ? "" : say(` of no. ${ranks[0]}`, ` del n.º ${ranks[0]}`);
  const figure = frequencyFigure(
    say,
    plot,
    (y) => [
      ...bandLayers(say, lead, bandName(say, lead.level ?? 0) + whose),
      ...curves.map((curve, i) => curveLayer(curve, strokeOf(i), numbered(i))),
      ...observations(say, plot, y),
    ],
    height,
  );
  const measure = measureName(say, rankedBy);
  const ranking = say(`Fits are numbered by ${measure}.`, `Los ajustes se numeran por ${measure}.`);
  const some = say(
    `${curves.length} of ${total} are drawn, each distribution once before any is repeated.`,
    `Se dibujan ${curves.length} de ${total}, cada distribución una vez antes de repetir alguna.`,
  );
  return { ...figure, notes: [ranking, ...(curves.length < total ? [some] : []), ...figure.notes] };
}

/** More bands than this overlap into mud. */
const MOST_BANDS = 3;

/** `days` has the duration of each curve. */
export function durationsFigure(say: Say, whole: FrequencyPlot, days: readonly number[]): Figure {
  const { level } = whole.curves[0];
  const banded = level !== null && days.length <= MOST_BANDS;
  const curves = whole.curves.map((curve) =>
    banded
      ? curve
      : { ...curve, level: null, points: curve.points.map((point) => ({ ...point, lower: null, upper: null })) },
  );
  const plot = { ...whole, curves, record: { ...whole.record, extraction: null } };
  const figure = frequencyFigure(say, plot, (y) =>
    curves.flatMap((curve, i): Layer[] => {
      const label = `${days[i]} ${days[i] === 1 ? say("day", "día") : say("days", "días")}`;
      const stroke = strokeOf(i);
      return [
        { kind: "band", label, fill: stroke.colour, opacity: 0.13, segments: banded ? bandSegments(curve) : [] },
        curveLayer(curve, stroke, label),
        ...dotLayers(say, plot.samples[i], y, markerOf(i, 2.4), label),
      ];
    }),
  );
  const window =
    whole.record.extraction?.aggregate === "sum"
      ? say("total over each duration", "suma en cada duración")
      : say("mean over each duration", "media en cada duración");
  const bands = banded
    ? say(
        `Shaded: each curve's ${bandName(say, level)}.`,
        `Sombreado: ${bandName(say, level).toLowerCase()} de cada curva.`,
      )
    : say(
        `Confidence bands are drawn for up to ${MOST_BANDS} durations.`,
        `Las bandas de confianza se dibujan hasta para ${MOST_BANDS} duraciones.`,
      );
  return {
    ...figure,
    subtitle: `${quantityName(say, plot.record, plot.extreme)}, ${window}; ${fitName(say, curves[0])}`,
    notes: level === null ? figure.notes : [bands, ...figure.notes],
  };
}
