// The curves on logarithmic axes, over the annual maxima.

import { evenGrid } from "../../numeric/grid.js";
import { DAY, durationLabel, HOUR } from "../../records/rain/duration.js";
import { percent } from "../../render/figures.js";
import type { Say } from "../../render/language.js";
import { headlineIndex } from "../../render/page/design-values.js";
import { type Axis, along, extent, padded } from "../../render/plots/axis.js";
import { FIGURE_WIDTH, type Figure, stack } from "../../render/plots/figure.js";
import type { Point } from "../../render/plots/frequency-points.js";
import type { Layer, Segment } from "../../render/plots/layers.js";
import { legend } from "../../render/plots/legend.js";
import { INK, MUTED, observationMarker, strokeOf } from "../../render/plots/palette.js";
import { panel } from "../../render/plots/panel.js";
import type { IdfAnalysis } from "./idf.js";
import type { IdfResult } from "./result.js";
import { modelTitle, quantityTitle, recordLength } from "./table.js";

const CURVE_POINTS = 60;
/** The ticks that fill the axis between the durations of the study. */
const ROUND_MINUTES = [1, 5, 10, 30, HOUR, 2 * HOUR, 6 * HOUR, 12 * HOUR, DAY];

export const curvesTitle = (say: Say): string =>
  say("Intensity–duration–frequency curves", "Curvas intensidad–duración–periodo de retorno");

/** The measured durations are the ticks most worth keeping. */
function durationAxis(say: Say, { record, durations }: IdfResult): Axis {
  const own = [...record.durations, ...durations].map(({ minutes, label }) => ({ at: minutes, label }));
  const [min, max] = extent(own.map(({ at }) => at));
  const round = ROUND_MINUTES.filter((at) => at > min && at < max).map((at) => ({ at, label: durationLabel(at) }));
  return {
    title: say("Duration", "Duración"),
    domain: padded([min, max], true),
    logarithmic: true,
    ticks: [...own, ...round],
  };
}

/** The limits of one return period only, as those of all would hide each other. */
function limitLayers(say: Say, { durations, confidence }: IdfResult): Layer[] {
  if (!confidence) return [];
  const index = headlineIndex({ quantiles: durations[0].quantiles, extreme: "max" });
  const segments = durations.map(({ minutes, quantiles }): Segment => {
    const { intensityLower, intensityUpper } = quantiles[index];
    return [
      [minutes, intensityLower ?? 0],
      [minutes, intensityUpper ?? Number.POSITIVE_INFINITY],
    ];
  });
  const [level, period] = [percent(confidence.level), durations[0].quantiles[index].returnPeriod];
  const label = say(`${level} limits, T = ${period}`, `Límites del ${level}, T = ${period}`);
  return [{ kind: "segments", label, segments, capped: true, stroke: { colour: INK, width: 1 } }];
}

/** An upper limit more than this many times the highest curve or observation runs off the plot. */
const HEADROOM = 2;

export function idfFigure(say: Say, { result, measured, intensity }: IdfAnalysis): Figure {
  const { record, durations } = result;
  const isJoint = result.model === "joint";
  const span = extent([...measured, ...durations].map(({ minutes }) => minutes));
  const abscissas = isJoint
    ? evenGrid(0, 1, CURVE_POINTS).map((share) => along(span, share, true))
    : measured.map(({ minutes }) => minutes);
  const periods = durations[0].quantiles.map(({ returnPeriod }) => returnPeriod).sort((a, b) => b - a);
  const curves = periods.map((period) => abscissas.map((minutes): Point => [minutes, intensity(minutes, period)]));
  const all = measured.flatMap(({ minutes, record }) =>
    record.observations.map(({ value }): Point => [minutes, (value * HOUR) / minutes]),
  );
  const observed = all.filter(([, value]) => value > 0);
  const [low, high] = extent([...observed, ...curves.flat()].map(([, value]) => value).filter((value) => value > 0));
  const limits = limitLayers(say, result);
  const uppers = limits.flatMap((layer) => ("segments" in layer ? layer.segments.map(([, [, upper]]) => upper) : []));
  const top = Math.min(Math.max(high, ...uppers), HEADROOM * high);
  const marker = { ...observationMarker(observed.length), colour: MUTED };
  const layers: Layer[] = [
    { kind: "dots", label: say("Annual maxima", "Máximos anuales"), points: observed, marker },
    ...curves.map(
      (points, i): Layer => ({
        kind: "line",
        label: `T = ${periods[i]} ${say("years", "años")}`,
        points,
        stroke: strokeOf(i),
      }),
    ),
    ...limits,
  ];
  const y = {
    title: quantityTitle(say, "intensity", record.unit),
    domain: padded([low, top], true),
    logarithmic: true,
  };
  const notes = [
    say("Both axes are logarithmic.", "Ambos ejes son logarítmicos."),
    !isJoint &&
      say(
        "Straight lines join the fits of the measured durations.",
        "Las rectas unen los ajustes de las duraciones medidas.",
      ),
    observed.length < all.length && say("Maxima of zero are not shown.", "No se muestran los máximos iguales a cero."),
    record.durations.some(({ intervalFactor }) => intervalFactor !== 1) &&
      say("The maxima include the interval factor.", "Los máximos incluyen el factor por intervalo fijo."),
  ];
  return {
    title: `${record.name}: ${curvesTitle(say).toLowerCase()}`,
    subtitle: `${modelTitle(say, result)}; ${recordLength(say, record)}`,
    body: stack([
      panel({ say, width: FIGURE_WIDTH, height: 400, x: durationAxis(say, result), y, layers }),
      legend(layers, FIGURE_WIDTH),
    ]),
    notes: notes.filter((note) => note !== false),
  };
}
