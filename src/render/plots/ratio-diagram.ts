// The L-moment ratio diagram: a line for each family with a shape, a point for each without, and the data over them.

import { type FormFamily, hasFreeShape } from "../../distributions/family.js";
import { lMomentRatios } from "../../distributions/l-moment-ratios.js";
import { isMirrored } from "../../distributions/model.js";
import { clamp } from "../../numeric/elementary.js";
import { evenGrid, intersect, type Range } from "../../numeric/grid.js";
import { findRoot } from "../../numeric/roots.js";
import type { Extreme } from "../../sample/extreme.js";
import { capital, type Say } from "../language.js";
import { extent, padded } from "./axis.js";
import { type Block, FIGURE_WIDTH } from "./figure.js";
import type { Point } from "./frequency-points.js";
import type { Layer } from "./layers.js";
import { INK, type Shape, strokeOf } from "./palette.js";
import { withLegend } from "./quantile-plot.js";

const POINT_SHAPES: readonly Shape[] = ["square", "triangle", "diamond", "cross", "wye"];

/** The family's (τ3, τ4) across a span of τ3, or its one point. */
export function ratiosOf(family: FormFamily, extreme: Extreme, span: Range): Point[] {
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

/** `data` holds points of (t3, t4). */
export function ratioPanel(
  say: Say,
  families: readonly FormFamily[],
  extreme: Extreme,
  data: readonly Extract<Layer, { kind: "dots" }>[],
): Block {
  const [least, most] = extent(data.flatMap(({ points }) => points.map(([lSkew]) => lSkew)));
  const tenths = (value: number): number => clamp(Math.round(10 * value) / 10, -1, 1);
  const span: Range = [
    tenths(Math.min(extreme === "min" ? -0.2 : 0, least) - 0.1),
    tenths(Math.max(0.45, most) + 0.12),
  ];
  const traced = (family: FormFamily) => ({
    label: capital(say.message(family.label)),
    points: ratiosOf(family, extreme, span),
  });
  const layers = [
    ...families.filter(hasFreeShape).map((family, i) => {
      return { ...traced(family), kind: "line" as const, stroke: { ...strokeOf(i), width: 1.6 } };
    }),
    ...families
      .filter((family) => !hasFreeShape(family))
      .map((family, i) => {
        const marker = { colour: INK, shape: POINT_SHAPES[i % POINT_SHAPES.length], radius: 3.4 };
        return { ...traced(family), kind: "dots" as const, marker };
      }),
    ...data,
  ];
  const heights = layers.flatMap(({ points }) => points.map(([, lKurtosis]) => lKurtosis));
  const x = { title: say("L-skewness, τ3", "Asimetría L, τ3"), domain: span };
  const y = { title: say("L-kurtosis, τ4", "Curtosis L, τ4"), domain: padded(extent([0, ...heights]), false, 0.05) };
  return withLegend({ say, width: FIGURE_WIDTH, height: 270, x, y, layers });
}
