import type { AnnualRecord } from "../../../records/record.js";
import { fitName, quantityName, type Say } from "../../../render/language.js";
import type { Figure } from "../../../render/plots/figure.js";
import { frequencyFigure } from "../../../render/plots/frequency.js";
import { bandName, bandSegments, curveLayer, dotLayers } from "../../../render/plots/frequency-parts.js";
import type { FrequencyPlot } from "../../../render/plots/frequency-points.js";
import type { Layer } from "../../../render/plots/layers.js";
import { markerOf, strokeOf } from "../../../render/plots/palette.js";
import type { Paper } from "../../../render/plots/papers.js";
import { analyse } from "../fit.js";
import type { FitSettings } from "../options.js";
import { plotOfFits } from "../plot.js";
import type { DurationsResult } from "../result.js";

export function durationsPlot(
  { durations }: DurationsResult,
  records: readonly { days: number; record: AnnualRecord }[],
  settings: FitSettings,
  paper: Paper | null,
): FrequencyPlot {
  const fitted = records.filter(({ days }) => durations.some((duration) => duration.days === days));
  return plotOfFits(
    fitted.map(({ record }) => analyse(record, { ...settings, goodness: null })),
    paper,
    true,
  );
}

/** More bands than this overlap into mud. */
const MOST_BANDS = 3;

/** `days` has the duration of each curve. */
export function durationsFigure(say: Say, whole: FrequencyPlot, days: readonly number[]): Figure {
  const { level, method } = whole.curves[0];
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
        `Shaded: each curve's ${bandName(say, level, method)}.`,
        `Sombreado: ${bandName(say, level, method).toLowerCase()} de cada curva.`,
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
