// What every plot on probability paper has: its two axes, curves with their bands, and notes on what is cut off.

import { clamp } from "../../numeric/elementary.js";
import type { Extreme } from "../../sample/extreme.js";
import { percent } from "../figures.js";
import { chanceName, type Say } from "../language.js";
import { type Axis, along, extent, padded } from "./axis.js";
import type { PlottedCurve, Point, Sheet } from "./frequency-points.js";
import type { Layer, Segment } from "./layers.js";
import { type Marker, PALE_BLUE, type Stroke } from "./palette.js";

export function periodAxis(say: Say, { span, rulings }: Sheet, extreme: Extreme): Axis {
  return {
    title: say("Return period (years)", "Periodo de retorno (años)"),
    oppositeTitle: `${chanceName(say, extreme)} (%)`,
    domain: padded(span, false, 0.015),
    ticks: rulings.map(({ x, chance, returnPeriod }) => ({
      at: x,
      label:
        returnPeriod >= 1e6
          ? `1e${Math.round(Math.log10(returnPeriod))}`
          : String(Number(returnPeriod.toPrecision(chance > 0.99 ? 4 : 3))),
      opposite: percent(chance).slice(0, -1),
    })),
  };
}

/** The most that the axis spans for a curve, and for a band or a lesser curve, in ranges of the observations: they keep a third of it. */
const CURVE_REACH = 2.6;
const BAND_REACH = 2;

/**
 * An axis that holds every observation and the rare end of the `main` curves. Bands and other curves get room within
 * reason: a limit a hundred times the largest flood would leave nothing else to see.
 */
export function valueAxis(
  title: string,
  { paper: { logarithmic } }: Sheet,
  observed: readonly number[],
  curves: readonly PlottedCurve[],
  main = 1,
): Axis {
  const placeable = (value: number | null): value is number => value !== null && (!logarithmic || value > 0);
  const seen = extent(observed.filter(placeable));
  const ends = curves.slice(0, main).map(({ points }) => points[points.length - 1].value);
  const needed = [seen[0], clamp(Math.max(...ends), seen[1], along(seen, CURVE_REACH, logarithmic))] as const;
  const all = curves.flatMap(({ points }) => points.flatMap(({ value, lower, upper }) => [value, lower, upper]));
  const wanted = extent(all.filter(placeable));
  const falling = curves[0].points[0].value > ends[0];
  const floor = along(needed, falling ? -0.6 : -0.1, logarithmic);
  const min = clamp(wanted[0], seen[0] >= 0 ? Math.max(0, floor) : floor, needed[0]);
  const ceiling = Math.max(along(needed, 1.08, logarithmic), along(seen, falling ? 1.2 : BAND_REACH, logarithmic));
  const max = clamp(wanted[1], needed[1], ceiling);
  const fromZero = !logarithmic && min > 0 && min < 0.1 * max;
  return { title, logarithmic, domain: padded([fromZero ? 0 : min, max], logarithmic) };
}

export function curveLayer({ points }: PlottedCurve, stroke: Stroke, label: string): Layer {
  return { kind: "line", label, stroke, points: points.map(({ x, value }): Point => [x, value]) };
}

export function bandName(say: Say, level: number, method = ""): string {
  const kind = method === "bayes" ? say("credible", "credibilidad") : say("confidence", "confianza");
  return say(`${percent(level)} ${kind} band`, `Banda de ${kind} del ${percent(level)}`);
}

/** The two edges of a band. An open limit lies beyond any edge of the plot. */
export function bandSegments({ points }: PlottedCurve): Segment[] {
  return points.map(({ x, lower, upper }) => [
    [x, lower ?? Number.NEGATIVE_INFINITY],
    [x, upper ?? Number.POSITIVE_INFINITY],
  ]);
}

export function bandEdges(curve: PlottedCurve, stroke: Stroke, label?: string): Layer[] {
  const segments = curve.level === null ? [] : bandSegments(curve);
  return [0, 1].map((side) => ({ kind: "line", label, stroke, points: segments.map((segment) => segment[side]) }));
}

/** A pale area with fine edges, which keep it in sight on a printer that drops pale tints. */
export function bandLayers(say: Say, curve: PlottedCurve, label?: string): Layer[] {
  if (curve.level === null) return [];
  return [
    {
      kind: "band",
      label: label ?? bandName(say, curve.level, curve.method),
      fill: PALE_BLUE,
      segments: bandSegments(curve),
    },
    ...bandEdges(curve, { colour: "#7fb0d1", width: 0.7 }),
  ];
}

/** A logarithmic axis has no zero, so zeros stand on its lower edge under a marker of their own. */
export function dotLayers(say: Say, points: readonly Point[], y: Axis, marker: Marker, label: string): Layer[] {
  const isOff = ([, value]: Point): boolean => y.logarithmic === true && value <= 0;
  return [
    { kind: "dots", label, marker, points: points.filter((point) => !isOff(point)) },
    {
      kind: "dots",
      label: say("Zero (drawn on the lower edge)", "Cero (dibujado en el borde inferior)"),
      marker: { ...marker, shape: "triangle", hollow: false },
      points: points.filter(isOff).map(([x]): Point => [x, y.domain[0]]),
    },
  ];
}

export function paperNote(say: Say, { paper }: Sheet): string {
  const name = { gumbel: "Gumbel", normal: "normal", lognormal: "log-normal", loggumbel: "log-Gumbel" }[paper.name];
  return say(`Drawn on ${name} probability paper.`, `Papel de probabilidad ${name}.`);
}

/** Says so if the rarer half of a curve or band leaves the plot. */
export function cutNotes(say: Say, curves: readonly PlottedCurve[], { domain: [min, max] }: Axis): string[] {
  const isOff = (value: number | null): boolean => value === null || value < min || value > max;
  const rare = ({ points }: PlottedCurve): PlottedCurve["points"] => points.slice(points.length >> 1);
  const curveOff = curves.some((curve) => rare(curve).some(({ value }) => isOff(value)));
  const bandOff = curves.some(
    (curve) => curve.level !== null && rare(curve).some(({ lower, upper }) => isOff(lower) || isOff(upper)),
  );
  if (!curveOff && !bandOff) return [];
  const curve = curves.length > 1 ? say("A curve", "Alguna curva") : say("The curve", "La curva");
  if (curveOff && bandOff)
    return [say(`${curve} and the band go on beyond the frame.`, `${curve} y la banda continúan fuera del marco.`)];
  const what = curveOff ? curve : say("The band", "La banda");
  return [say(`${what} goes on beyond the frame.`, `${what} continúa fuera del marco.`)];
}
