// The one algorithm behind moments, L-moments and sextiles: match an asymmetry, then a spread, then a centre.

import { type FormFamily, hasFreeShape, type Theta } from "../distributions/family.js";
import type { Form } from "../distributions/form.js";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import { intersect, isInside, outwardGrid, type Range } from "../numeric/grid.js";
import { findRoot, firstRoot } from "../numeric/roots.js";
import type { Summary } from "../sample/summary.js";
import { NoSolution } from "./estimator.js";

/** A system of measures, which describes samples and distributions alike. */
export interface Measures {
  /** What its asymmetry is called. */
  asymmetry: Message;
  /** The highest moment that must exist. */
  order: number;
  ofForm(form: Form, shape: number): Summary;
  /** The shape of a given asymmetry, where there is a faster way than a search. */
  shapeOf?(form: Form, asymmetry: number): number | undefined;
}

/** How near a search goes to the shape at which a moment becomes infinite. */
const MARGIN = 1e-7;

/** The root of a monotonic f, sought outwards from zero so that extreme shapes are tried only if they are needed. */
function solveForShape(f: (shape: number) => number, range: Range, unit: number): number {
  const [down, up] = range.map((end) => outwardGrid(end, unit, 0.6).slice(end === 0 ? 0 : 1));
  const below = f(down[0]);
  const above = f(up[0]);
  if (Math.sign(below) * Math.sign(above) <= 0) return findRoot(f, down[0], up[0], 1e-14);
  return firstRoot(f, Math.abs(below) < Math.abs(above) ? down : up);
}

function matchShape(family: FormFamily, sample: Summary, measures: Measures): number {
  const { form, anchored } = family;
  const [min, max] = intersect(family.shapeRange, form.shapes.withMoment(measures.order));
  const range: Range = [min * (1 - MARGIN), max * (1 - MARGIN)];
  const direct = anchored ? undefined : measures.shapeOf?.(form, sample.asymmetry);
  if (direct !== undefined && isInside(direct, range)) return direct;
  // A family that starts at zero has no location to fit, and its relative spread sets its shape.
  const statistic = ({ centre, spread, asymmetry }: Summary): number =>
    anchored ? spread / centre : Math.asinh(asymmetry);
  const wanted = statistic(sample);
  if (!Number.isFinite(wanted)) return Number.NaN;
  return solveForShape((shape) => statistic(measures.ofForm(form, shape)) - wanted, range, form.shapes.unit);
}

/** The member of the family that has the sample's summary, or null if none has. */
export function findMatch(family: FormFamily, sample: Summary, measures: Measures): Theta | null {
  const shape = hasFreeShape(family) ? matchShape(family, sample, measures) : family.shapeRange[0];
  if (Number.isNaN(shape)) return null;
  const standard = measures.ofForm(family.form, shape);
  if (family.anchored) return [0, sample.centre / standard.centre, shape];
  const scale = sample.spread / standard.spread;
  return [sample.centre - scale * standard.centre, scale, shape];
}

/** As `findMatch`, but says why there is none. */
export function match(family: FormFamily, sample: Summary, measures: Measures): Theta {
  const theta = findMatch(family, sample, measures);
  if (theta) return theta;
  if (family.beyondZeroShape && sample.asymmetry <= 0) throw new NoSolution(family.beyondZeroShape);
  if (family.anchored) throw new NoSolution(message("no-solution/too-wide"));
  if (!Number.isFinite(sample.asymmetry)) {
    throw new NoSolution(message("no-solution/no-asymmetry", { measure: measures.asymmetry }));
  }
  throw new NoSolution(message("no-solution/asymmetry", { measure: measures.asymmetry, value: sample.asymmetry }));
}

/** Whether the statistics of this order have a variance that quadrature can reach: not at the very edge of existing. */
export function hasVariance(form: Form, shape: number, order: number): boolean {
  const [min, max] = form.shapes.withMoment(2.1 * order);
  return shape >= min && shape <= max;
}
