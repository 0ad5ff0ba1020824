// Three views of how a model meets its record: quantile against quantile, the histogram, and L-moment ratios.
// All are of the values that were fitted: zeros that were set aside have no part in them.

import { type FrequencyClass, frequencyTable, usualClasses } from "../../../diagnostics/describe.js";
import { lMomentRatios } from "../../../distributions/l-moment-ratios.js";
import { modelOf, nonZeroDistribution } from "../../../distributions/model.js";
import { findFamily } from "../../../distributions/registry.js";
import type { Fitted } from "../../../estimators/fitted.js";
import { evenGrid } from "../../../numeric/grid.js";
import type { Point } from "../../../render/plots/frequency-points.js";
import type { Extreme } from "../../../sample/extreme.js";
import { sampleLRatios } from "../../../sample/l-moments.js";
import { plottingPosition } from "../../../sample/plotting-positions.js";
import type { FitResult } from "../../fit/result.js";

/** The fitted quantile at each observation's plotting position, and the observation. */
export function quantilePairs({ model, sample: { data }, settings }: Fitted): Point[] {
  const { quantile } = nonZeroDistribution(model);
  return Array.from(data, (value, i) => [quantile(plottingPosition(i, data.length, settings.plottingPosition)), value]);
}

/** The same for the exact peaks of a fit with historic floods, at their Hirsch–Stedinger positions. */
export function peakPairs({ distribution, parameters, years = [] }: FitResult): Point[] {
  const { quantile } = nonZeroDistribution(modelOf(findFamily(distribution), parameters));
  return years
    .flatMap(({ kind, lower, probability }): Point[] =>
      (kind === "systematic" || kind === "historic") && probability !== null ? [[quantile(probability), lower]] : [],
    )
    .sort((a, b) => a[1] - b[1]);
}

export interface Histogram {
  classes: FrequencyClass[];
  /** The density, scaled to the number of values expected in a class. */
  density: Point[];
}

export function histogram({ model, sample: { data } }: Fitted): Histogram {
  const classes = frequencyTable(data, usualClasses(data.length));
  const width = classes[0].to - classes[0].from;
  const { logDensity } = nonZeroDistribution(model);
  const from = data[0] >= 0 ? Math.max(0, data[0] - width) : data[0] - width;
  const density = evenGrid(from, data[data.length - 1] + width, 241)
    .map((x): Point => [x, data.length * width * Math.exp(logDensity(x))])
    .filter(([, height]) => Number.isFinite(height));
  return { classes, density };
}

/** Points of (t3, t4). That of the fit is null if its tail is too heavy for them. */
export interface RatioDiagram {
  extreme: Extreme;
  record: Point;
  fitted: Point | null;
}

export function ratioDiagram({ model, sample: { data } }: Fitted, extreme: Extreme): RatioDiagram {
  const { t3, t4 } = sampleLRatios(data);
  return { extreme, record: [t3, t4], fitted: lMomentRatios(nonZeroDistribution(model)) };
}
