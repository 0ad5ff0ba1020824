// The frequency curve. Its axis is −ln(exceedances a year): Gumbel paper, or the logarithm of an average interval.

import { designValues } from "../../../inference/design-values.js";
import type { Quantile } from "../../../inference/result.js";
import { evenGrid, type Range } from "../../../numeric/grid.js";
import { capital, fitName, type Say } from "../../../render/language.js";
import { padded } from "../../../render/plots/axis.js";
import { type Block, FIGURE_WIDTH, stack } from "../../../render/plots/figure.js";
import { bandLayers, curveLayer, cutNotes, valueAxis } from "../../../render/plots/frequency-parts.js";
import type { PlottedCurve, Point } from "../../../render/plots/frequency-points.js";
import type { Layer } from "../../../render/plots/layers.js";
import { legend } from "../../../render/plots/legend.js";
import { observationMarker, strokeOf } from "../../../render/plots/palette.js";
import { panel } from "../../../render/plots/panel.js";
import { suitedPaper } from "../../../render/plots/papers.js";
import { plottingPosition } from "../../../sample/plotting-positions.js";
import { frequencyAt, levelsOf, periodAt } from "../model/design.js";
import type { PotAnalysis } from "../pot.js";

const CURVE_POINTS = 48;
/** However short the return periods asked for, the curve runs to this one. */
const LEAST_REACH = 100;
/** The curve starts where a level is exceeded this often in a year, if not at the threshold. */
const MOST_FREQUENT = 20;
/** Those most worth a label first. */
const TICKS = [100, 10, 2, 1000, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1, 0.5, 5, 50, 25, 500, 200, 0.1, 0.2, 1.1, 1.01];

export function curveBlock(say: Say, analysis: PotAnalysis, quantity: string, height: number): [Block, string[]] {
  const { result, data, fit, annual, settings } = analysis;
  const { rate, recurrence, distribution, method, confidence } = result;
  const xOf = (period: number): number => -Math.log(frequencyAt(period, recurrence));
  const observed = data.peaks
    .toSorted((a, b) => b - a)
    .map(
      (value, i, { length }): Point => [
        -Math.log(rate * plottingPosition(i, length, settings.plottingPosition)),
        value,
      ],
    );
  const longest = Math.max(LEAST_REACH, ...result.quantiles.map(({ returnPeriod }) => returnPeriod));
  const span: Range = [-Math.log(rate), Math.max(xOf(longest), observed[0][0])];
  const start = -Math.log(Math.min(0.999 * rate, MOST_FREQUENT));
  const returnPeriods = evenGrid(start, span[1], CURVE_POINTS).map((x) => periodAt(Math.exp(-x), recurrence));
  const plotted = (quantiles: readonly Quantile[], level: number | null): PlottedCurve => ({
    ...{ distribution, method, level },
    points: quantiles.map((own) => ({ ...own, x: xOf(own.returnPeriod), lower: own.lower ?? data.threshold })),
  });
  const levels = levelsOf(data, fit, { returnPeriods, recurrence }, []);
  const curve = plotted(levels, confidence?.level ?? null);
  const yearly = returnPeriods.filter((period) => xOf(period) >= 0);

  const values = observed.map(([, value]) => value);
  const end = levels[levels.length - 1].value;
  const paper = suitedPaper({ distribution, min: data.threshold, max: values[0], end });
  const y = valueAxis(quantity, { paper, span, rulings: [] }, values, [curve]);
  const layers: Layer[] = [
    ...bandLayers(say, curve),
    curveLayer(curve, strokeOf(0), capital(fitName(say, result))),
    {
      kind: "line",
      label: say("Predictive curve", "Curva predictiva"),
      stroke: strokeOf(2),
      points: levels.flatMap(({ returnPeriod, predictive }): Point[] =>
        predictive ? [[xOf(returnPeriod), predictive]] : [],
      ),
    },
    curveLayer(
      plotted(annual ? designValues({ ...annual.analysis.curve, band: null, recurrence }, yearly, []) : [], null),
      strokeOf(1),
      say("Fit of the annual maxima", "Ajuste de los máximos anuales"),
    ),
    { kind: "dots", label: say("Peaks", "Picos"), marker: observationMarker(observed.length), points: observed },
  ];
  const x = {
    title: recurrence
      ? say("Average interval (years)", "Intervalo medio (años)")
      : say("Return period (years)", "Periodo de retorno (años)"),
    domain: padded(span, false, 0.015),
    ticks: TICKS.filter((period) => xOf(period) >= span[0] && xOf(period) <= span[1] + 1e-9).map((period) => ({
      at: xOf(period),
      label: period < 1e6 ? String(period) : `1e${Math.log10(period)}`,
    })),
  };
  const formula = capital(settings.plottingPosition);
  return [
    stack([panel({ say, width: FIGURE_WIDTH, height, x, y, layers }), legend(layers, FIGURE_WIDTH)]),
    [
      say(`Peaks at ${formula} plotting positions.`, `Picos en posiciones de graficación de ${formula}.`),
      ...cutNotes(say, [curve], y),
    ],
  ];
}
