// Least squares and least absolute deviations: the curve that lies closest to the plotted values, in the unit of the
// data. For one shape that is a straight line against the standard quantiles, so only the shape is searched.

import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import { message } from "../messages/message.js";
import { clamp } from "../numeric/elementary.js";
import { evenGrid, stretchedGrid } from "../numeric/grid.js";
import { type LineFit, leastAbsoluteLine, leastSquaresLine } from "../numeric/line-fit.js";
import { type GridSearch, minimiseOnGrid } from "../numeric/minimise.js";
import { plottingPositions } from "../sample/plotting-positions.js";
import { type EstimatorSettings, forForms, NoSolution } from "./estimator.js";
import type { Sample } from "./sample.js";

interface Loss {
  line: LineFit;
  search: GridSearch;
}

/** The location and scale that fit best against given standard quantiles, and the loss that remains. */
type Placement = (quantiles: Float64Array) => readonly [location: number, scale: number, loss: number];

function placeLine({ family, z }: Sample, { line }: Loss): Placement {
  return (quantiles) => {
    const { intercept, slope, loss } = line(quantiles, z, family.anchored);
    return [intercept, slope, loss];
  };
}

/** A family of logarithms is x = A e^(b q): a line through the origin inside a search over b. */
function placeExponential({ z, width }: Sample, lnBase: number, { line }: Loss): Placement {
  const top = z.length - 1;
  const lnRange = width * lnBase;
  const relative = z.map((value) => Math.exp(lnRange * (value - z[top])));
  const curve = new Float64Array(z.length);
  const logScales = evenGrid(-4, 8, 17);
  return (quantiles) => {
    const span = quantiles[top] - quantiles[0];
    const lineAt = (logScale: number): ReturnType<LineFit> => {
      const rate = (lnRange * Math.exp(logScale)) / span;
      for (let i = 0; i <= top; i++) curve[i] = Math.exp(rate * (quantiles[i] - quantiles[top]));
      return line(curve, relative, true);
    };
    const { x, value } = minimiseOnGrid((logScale) => lineAt(logScale).loss, logScales);
    const scale = x === logScales[0] ? 0 : Math.exp(x) / span;
    return [z[top] + Math.log(lineAt(x).slope) / lnRange - scale * quantiles[top], scale, value];
  };
}

function fitCurve(sample: Sample<FormFamily>, { plottingPosition }: EstimatorSettings, loss: Loss): Theta {
  const { family } = sample;
  const { form, shapeRange, lnBase } = family;
  const positions = Float64Array.from(plottingPositions(sample.z.length, plottingPosition));
  const place = lnBase === null ? placeLine(sample, loss) : placeExponential(sample, lnBase, loss);
  const placeAt = (shape: number): ReturnType<Placement> => {
    const { quantile } = form.at(shape);
    return place(positions.map((p) => quantile(p)));
  };
  let shape = shapeRange[0];
  if (hasFreeShape(family)) {
    const best = minimiseOnGrid((k) => placeAt(k)[2], stretchedGrid(shapeRange, form.shapes.unit, 41), loss.search);
    shape = best.x;
    if (shape === 0 && family.beyondZeroShape) throw new NoSolution(family.beyondZeroShape);
    // Far out, the curve no longer changes with the shape, and a minimum there is one of rounding.
    const farther = clamp(1.1 * shape, ...shapeRange);
    if (Math.abs(shape) > form.shapes.unit && !(placeAt(farther)[2] > best.value * (1 + 1e-9) + 1e-10)) {
      throw new NoSolution(message("no-solution/no-least-error"));
    }
  }
  const [location, scale] = placeAt(shape);
  const { quantile } = family.distribution([0, scale, shape]);
  const rise = quantile(positions[positions.length - 1]) - quantile(positions[0]);
  if (!(rise > 1e-6 * (sample.z[positions.length - 1] - sample.z[0])))
    throw new NoSolution(message("no-solution/flat"));
  return [location, scale, shape];
}

export const lsq = forForms({
  name: "lsq",
  aliases: ["least-squares"],
  label: message("method/lsq"),
  estimate: (sample, settings) => fitCurve(sample, settings, { line: leastSquaresLine, search: {} }),
});

export const lad = forForms({
  name: "lad",
  aliases: [],
  label: message("method/lad"),
  estimate: (sample, settings) => fitCurve(sample, settings, { line: leastAbsoluteLine, search: { zooms: 1 } }),
});
