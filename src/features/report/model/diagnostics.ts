// Three views of how a model meets its record: quantile against quantile, the histogram, and L-moment ratios.
// All are of the values that were fitted: zeros that were set aside have no part in them.

import { describe, type FrequencyClass, frequencyTable, usualClasses } from "../../../diagnostics/describe.js";
import type { Distribution } from "../../../distributions/distribution.js";
import { type FormFamily, hasForm, hasFreeShape } from "../../../distributions/family.js";
import { isMirrored, nonZeroDistribution } from "../../../distributions/model.js";
import { FAMILIES } from "../../../distributions/registry.js";
import type { Fitted } from "../../../estimators/fitted.js";
import { clamp } from "../../../numeric/elementary.js";
import { evenGrid, intersect, type Range } from "../../../numeric/grid.js";
import { integrate } from "../../../numeric/quadrature.js";
import { findRoot } from "../../../numeric/roots.js";
import type { Point } from "../../../render/plots/frequency-points.js";
import type { Extreme } from "../../../sample/extreme.js";
import { plottingPosition } from "../../../sample/plotting-positions.js";

/** The fitted quantile at each observation's plotting position, and the observation. */
export function quantilePairs({ model, sample: { data }, settings }: Fitted): Point[] {
  const { quantile } = nonZeroDistribution(model);
  return Array.from(data, (value, i) => [quantile(plottingPosition(i, data.length, settings.plottingPosition)), value]);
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

/** τ3 and τ4: the quantile function against the shifted Legendre polynomials. Null if the tail is too heavy for them. */
function lMomentRatios({ quantile, upperQuantile }: Distribution): Point | null {
  const median = quantile(0.5);
  const moment = (polynomial: (u: number) => number): number =>
    integrate(
      (q) => (upperQuantile(q) - median) * polynomial(1 - 2 * q) + (quantile(q) - median) * polynomial(2 * q - 1),
      0,
      0.5,
    );
  const scale = moment((u) => u);
  const beyondReach = 1e-20 * (upperQuantile(1e-20) - quantile(1e-20));
  if (!(beyondReach < 1e-3 * scale)) return null;
  return [moment((u) => (3 * u * u - 1) / 2) / scale, moment((u) => (u * (5 * u * u - 3)) / 2) / scale];
}

export interface RatioDiagram {
  /** The range of L-skewness that is shown. */
  span: Range;
  /** A line for each family with a shape, and a single point for each without. */
  families: { distribution: string; points: Point[] }[];
  record: Point;
  fitted: Point | null;
}

/** Families of logarithms fill an area, and the gamma lies on the line of Pearson III. */
const DRAWN = FAMILIES.filter(hasForm).filter(({ lnBase, anchored }) => lnBase === null && !anchored);

function ratiosOf(family: FormFamily, extreme: Extreme, span: Range): Point[] {
  const { form, shapeRange } = family;
  const sign = isMirrored(family, extreme) ? -1 : 1;
  const [from, to] = intersect(shapeRange, form.shapes.withMoment(1.001));
  const shapeAt = (lSkew: number): number => findRoot((k) => sign * form.lMoments(k).asymmetry - lSkew, from, to, 1e-9);
  const shapes = hasFreeShape(family) ? evenGrid(...span, 41).map(shapeAt) : [shapeRange[0]];
  return shapes.flatMap((shape): Point[] => {
    const ratios = Number.isNaN(shape) ? null : lMomentRatios(form.at(shape));
    return ratios ? [[sign * ratios[0], ratios[1]]] : [];
  });
}

export function ratioDiagram({ model, sample: { data } }: Fitted, extreme: Extreme): RatioDiagram {
  const { lSkew, lKurtosis } = describe(data, frequencyTable(data, 1)).lMoments;
  const fitted = lMomentRatios(nonZeroDistribution(model));
  const shown = [lSkew, fitted?.[0] ?? lSkew];
  const tenths = (value: number): number => clamp(Math.round(10 * value) / 10, -1, 1);
  const span: Range = [
    tenths(Math.min(extreme === "min" ? -0.2 : 0, ...shown) - 0.1),
    tenths(Math.max(0.45, ...shown) + 0.12),
  ];
  return {
    span,
    families: DRAWN.map((family) => ({ distribution: family.name, points: ratiosOf(family, extreme, span) })),
    record: [lSkew, lKurtosis ?? 0],
    fitted,
  };
}
