// The record with its moving quantiles, and the Q–Q plot of its standardised residuals.

import { findFamily } from "../../distributions/registry.js";
import { designValues } from "../../inference/design-values.js";
import { evenGrid } from "../../numeric/grid.js";
import { capital, fitName, quantityName, recordSize, type Say, stationName, withUnit } from "../../render/language.js";
import { extent, padded } from "../../render/plots/axis.js";
import { type Block, FIGURE_WIDTH, type Figure, heading, stack } from "../../render/plots/figure.js";
import { bandLayers, curveLayer } from "../../render/plots/frequency-parts.js";
import type { PlottedCurve, Point } from "../../render/plots/frequency-points.js";
import { MUTED, observationMarker, strokeOf } from "../../render/plots/palette.js";
import { PAPERS } from "../../render/plots/papers.js";
import { quantilePlot, withLegend } from "../../render/plots/quantile-plot.js";
import { plottingPosition } from "../../sample/plotting-positions.js";
import { curveAt } from "./model/figures.js";
import type { TrendFit } from "./model/models.js";
import { YEAR } from "./options.js";
import { covariateName, termsName } from "./table.js";
import type { TrendAnalysis } from "./trend.js";

/** Enough for a smooth curve. Each costs two profile limits. */
const CURVE_POINTS = 16;

/** A band gets room up to this many ranges of the observations and curves, so that they stay in sight. */
const BAND_REACH = 0.6;

/** Where the quantiles are drawn: along the one covariate, or with several through the years at their own values. */
function courseOf({ result: { at, designLife }, years, names }: TrendAnalysis): { x: number; covariates: number[] }[] {
  const byYear = (year: number): number[] => names.map((name) => (name === YEAR ? year : at[name]));
  const future = names.includes(YEAR) ? [at[YEAR], ...(designLife ? [designLife.from, designLife.to] : [])] : [];
  if (names.length === 1) {
    const [from, to] = extent([...years.map(({ covariates }) => covariates[0]), at[names[0]], ...future]);
    return evenGrid(from, to, CURVE_POINTS).map((x) => ({ x, covariates: [x] }));
  }
  const last = years[years.length - 1].year;
  const beyond = Math.max(last, ...future) > last ? evenGrid(last + 1, Math.max(...future), CURVE_POINTS / 2) : [];
  return [
    ...years.map(({ year, covariates }) => ({ x: year, covariates })),
    ...beyond.map((x) => ({ x, covariates: byYear(x) })),
  ];
}

export function seriesBlock(say: Say, analysis: TrendAnalysis): Block {
  const { result, years, names, adopted, stationary } = analysis;
  const { record, extreme, confidence } = result;
  const course = courseOf(analysis);
  const trace = (fit: TrendFit, period: number, level: number | null): PlottedCurve => ({
    ...result,
    level,
    points: course.map(({ x, covariates }) => ({
      x,
      ...designValues(curveAt(fit, covariates, extreme, level), [period], [])[0],
    })),
  });
  const [rare, ...others] = extreme === "max" ? [100, 10, 2] : [10, 2];
  const main = trace(adopted, rare, confidence?.level ?? null);
  const lesser = others.map((period) => trace(adopted, period, null));
  const level = trace(stationary, rare, null);
  const observed = years.map(
    ({ year, value, covariates }): Point => [names.length === 1 ? covariates[0] : year, value],
  );
  const [low, high] = extent([
    ...observed.map(([, value]) => value),
    ...[main, level].flatMap(({ points }) => points.map(({ value }) => value)),
  ]);
  const [least, most] = extent([
    low,
    high,
    ...main.points.flatMap(({ value, lower, upper }) => [lower ?? value, upper ?? value]),
  ]);
  const reach = BAND_REACH * (high - low);
  const period = (years: number): string => `T = ${years} ${say("years", "años")}`;
  const along = names.length === 1 ? names[0] : YEAR;
  return withLegend({
    say,
    width: FIGURE_WIDTH,
    height: 340,
    x: {
      title: capital(covariateName(say, along)),
      domain: padded(extent(course.map(({ x }) => x)), false, 0.015),
      whole: along === YEAR,
    },
    y: {
      title: withUnit(quantityName(say, record, extreme), record.unit),
      domain: padded([Math.max(least, low - reach), Math.min(most, high + reach)]),
    },
    layers: [
      ...bandLayers(say, main),
      ...[main, ...lesser].map((curve, i) => curveLayer(curve, strokeOf(i), period([rare, ...others][i]))),
      curveLayer(
        level,
        { colour: MUTED, width: 1.2, dash: "2 3" },
        `${period(rare)}, ${say("stationary", "estacionario")}`,
      ),
      {
        kind: "dots",
        label: say("Observed", "Observado"),
        points: observed,
        marker: observationMarker(observed.length),
      },
    ],
  });
}

/** Each value's reduced variate under its own year's distribution: Gumbel's, or the normal's for a logarithmic family. */
export function residualBlock(say: Say, { result, years, adopted }: TrendAnalysis): Block {
  const normal = findFamily(result.distribution).lnBase !== null;
  const { variate } = PAPERS[normal ? 1 : 0];
  const residuals = years.map(({ value, covariates }) => {
    const { survival, cdf } = adopted.model.distributionAt(adopted.point, covariates);
    return variate(result.extreme === "max" ? survival(value) : cdf(value));
  });
  const pairs = residuals
    .sort((a, b) => b - a)
    .map((residual, i): Point => [variate(plottingPosition(i, years.length, "weibull")), residual]);
  const family = normal ? "normal" : "Gumbel";
  const titles = {
    x: say(`Standard ${family} quantile`, `Cuantil ${family} estándar`),
    y: say("Standardised residual", "Residuo estandarizado"),
  };
  return quantilePlot(say, pairs, titles, { width: FIGURE_WIDTH, height: 240 });
}

export const residualTitle = (say: Say): string =>
  say("Q–Q plot of the standardised residuals", "Gráfico Q–Q de los residuos estandarizados");

export function seriesNotes(say: Say, { result, names }: TrendAnalysis): string[] {
  const [model] = result.models.filter(({ adopted }) => adopted);
  return [
    `${capital(fitName(say, result))}. ${termsName(say, model)}.`,
    ...(names.length > 1
      ? [
          say(
            "Each year's quantiles are at that year's covariates.",
            "Los cuantiles de cada año corresponden a sus propias covariables.",
          ),
        ]
      : []),
    say.notice(result.verdict),
  ];
}

export function trendFigure(say: Say, analysis: TrendAnalysis): Figure {
  const { record, extreme } = analysis.result;
  return {
    title: stationName(say, record),
    subtitle: `${quantityName(say, record, extreme)}; ${recordSize(say, record)}`,
    body: stack([seriesBlock(say, analysis), heading(residualTitle(say)), residualBlock(say, analysis)], 10),
    notes: seriesNotes(say, analysis),
  };
}
