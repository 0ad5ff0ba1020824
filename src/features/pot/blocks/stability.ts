// The mean excess, the shape and the 100-year value against the threshold, with the rate that each threshold gives.

import { hasFreeShape } from "../../../distributions/family.js";
import { clamp } from "../../../numeric/elementary.js";
import { percent } from "../../../render/figures.js";
import { type Say, withUnit } from "../../../render/language.js";
import { type Axis, extent, padded } from "../../../render/plots/axis.js";
import { type Block, beside, FIGURE_WIDTH, HALF_WIDTH, stack } from "../../../render/plots/figure.js";
import { bandLayers, curveLayer } from "../../../render/plots/frequency-parts.js";
import type { CurvePoint } from "../../../render/plots/frequency-points.js";
import type { Layer } from "../../../render/plots/layers.js";
import { legend } from "../../../render/plots/legend.js";
import { strokeOf } from "../../../render/plots/palette.js";
import { panel } from "../../../render/plots/panel.js";
import { type Ranged, TRIAL_PERIOD, type Trial, thresholdTrials } from "../model/stability.js";
import type { PotAnalysis } from "../pot.js";
import { THRESHOLD_STROKE } from "./series.js";

const INDENT = 66;

/** Estimates that differ by more than this factor get a logarithmic axis. */
const WIDE_RANGE = 15;

/** Holds every estimate. Limits get as much room as the narrower of them need, since those of few peaks are vast. */
function axisOf(title: string, points: readonly CurvePoint[]): Axis {
  const [low, high] = extent(points.map(({ value }) => value));
  const widths = points.flatMap(({ lower, upper }) => (lower === null || upper === null ? [] : [upper - lower]));
  const room = widths.sort((a, b) => a - b)[widths.length >> 2] ?? 0;
  const [least, most] = extent(points.flatMap(({ value, lower, upper }) => [lower ?? value, upper ?? value]));
  const logarithmic = least > 0 && high > WIDE_RANGE * low;
  const range = [clamp(least, low - room, low), clamp(most, high, high + room)] as const;
  return { title, logarithmic, domain: padded(range, logarithmic) };
}

export function stabilityBlock(say: Say, analysis: PotAnalysis, height: number): Block {
  const { result, observed, data, settings, source } = analysis;
  const { unit } = result.record;
  const trials = thresholdTrials(observed, data, settings, source.listing?.threshold);
  const x = {
    title: withUnit(say("Threshold", "Umbral"), unit),
    domain: padded(extent(trials.map(({ threshold }) => threshold))),
  };
  const layers: Layer[] = [];
  function against(title: string, figureOf: (trial: Trial) => Ranged | null): Block {
    const points = trials.flatMap((trial) => {
      const figure = figureOf(trial);
      return figure ? [{ ...figure, x: trial.threshold }] : [];
    });
    const hasLimits = points.some(({ lower }) => lower !== null);
    const curve = { ...result, points, level: hasLimits ? settings.confidence : null };
    const y = axisOf(title, points);
    const own: Layer[] = [
      ...bandLayers(
        say,
        curve,
        say(`${percent(settings.confidence)} limits`, `Límites del ${percent(settings.confidence)}`),
      ),
      curveLayer(curve, strokeOf(0), say("Estimate", "Estimación")),
      {
        kind: "line",
        label: say("Adopted threshold", "Umbral adoptado"),
        stroke: THRESHOLD_STROKE,
        points: y.domain.map((end) => [data.threshold, end]),
      },
    ];
    layers.push(...own);
    return panel({ say, width: HALF_WIDTH, height, x, y, layers: own, indent: INDENT });
  }
  const [rate, excess, level] = [
    against(say("Peaks a year", "Picos por año"), (trial) => ({ value: trial.rate, lower: null, upper: null })),
    against(withUnit(say("Mean excess", "Exceso medio"), unit), (trial) => trial.meanExcess),
    against(withUnit(say(`${TRIAL_PERIOD}-year value`, `Valor de ${TRIAL_PERIOD} años`), unit), (trial) => trial.level),
  ];
  const lower = hasFreeShape(data.family)
    ? beside(
        against(say("Shape k", "Forma k"), (trial) => trial.shape),
        level,
      )
    : level;
  return stack([beside(rate, excess), lower, legend(layers, FIGURE_WIDTH)]);
}

export const stabilityNote = (say: Say): string =>
  say(
    "Choose the lowest threshold above which the mean excess is about straight, and the shape and the 100-year value about level, within their limits.",
    "Elija el menor umbral a partir del cual el exceso medio es casi recto, y la forma y el valor de 100 años son casi constantes, dentro de sus límites.",
  );
