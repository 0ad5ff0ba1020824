// What can be drawn, and its drawing by Observable Plot.

import { areaY, dot, line, link, type Markish, type PlotOptions, plot, rect } from "@observablehq/plot";
import { DOMParser } from "linkedom";
import { Markup } from "../markup.js";
import type { Point } from "./frequency-points.js";
import type { Marker, Stroke } from "./palette.js";

export type Segment = readonly [from: Point, to: Point];

/** `label` is the layer's entry in the legend. Layers of one label share an entry. */
export type Layer = { label?: string } & (
  | { kind: "line"; points: readonly Point[]; stroke: Stroke }
  | { kind: "dots"; points: readonly Point[]; marker: Marker }
  /** Each segment runs from the band's lower edge to its upper. */
  | { kind: "band"; segments: readonly Segment[]; fill: string; opacity?: number }
  | { kind: "segments"; segments: readonly Segment[]; stroke: Stroke; capped?: boolean }
  /** Each segment is the diagonal of a box. */
  | { kind: "boxes"; segments: readonly Segment[]; fill: string; outline: string }
);

export const isEmpty = (layer: Layer): boolean => ("points" in layer ? layer.points : layer.segments).length === 0;

const pen = ({ colour, width, dash }: Stroke): object => ({
  stroke: colour,
  strokeWidth: width,
  strokeDasharray: dash,
  strokeLinecap: "butt",
});

/** Points that fall on one spot of the page are drawn once, which keeps the file small for any length of record. */
function distinct(points: readonly Point[]): Point[] {
  return [...new Map(points.map((point) => [`${Math.round(point[0])},${Math.round(point[1])}`, point])).values()];
}

const CAP = 3;

const withCaps = ([from, to]: Segment): Segment[] => [
  [from, to],
  ...[from, to].map(
    ([x, y]): Segment => [
      [x - CAP, y],
      [x + CAP, y],
    ],
  ),
];

/** `place` takes a point of the layer to the page. */
export function markOf(layer: Layer, place: (point: Point) => Point, clip: boolean): Markish {
  if (layer.kind === "line") return line(layer.points.map(place), { ...pen(layer.stroke), clip });
  if (layer.kind === "dots") {
    const { colour, shape, radius, hollow } = layer.marker;
    const paint = { stroke: colour, strokeWidth: radius < 2 ? 0.7 : 1.1, fill: hollow ? "none" : colour };
    return dot(distinct(layer.points.map(place)), { ...paint, symbol: shape, r: radius });
  }
  const placed = layer.segments.map(([from, to]): Segment => [place(from), place(to)]);
  const segments = layer.kind === "segments" && layer.capped ? placed.flatMap(withCaps) : placed;
  const [x1, y1, x2, y2] = [0, 1].flatMap((end) => [0, 1].map((j) => segments.map((segment) => segment[end][j])));
  if (layer.kind === "segments") return link(segments, { x1, y1, x2, y2, ...pen(layer.stroke), clip });
  if (layer.kind === "band")
    return areaY(segments, { x: x1, y1, y2, fill: layer.fill, fillOpacity: layer.opacity, clip });
  return rect(segments, { x1, y1, x2, y2, fill: layer.fill, stroke: layer.outline, strokeWidth: 0.8, clip });
}

/** Marks in the coordinates of the page, without Plot's own `<svg>` and style sheet, which office programs misread. */
export function render(size: PlotOptions, marks: Markish[]): Markup {
  const document = new DOMParser().parseFromString("<html></html>", "text/html") as unknown as Document;
  const scale = { type: "identity", axis: null } as const;
  const svg = plot({ ...size, document, x: scale, y: scale, marks });
  const parts = [...svg.children].filter(({ localName }) => localName !== "style").map(({ outerHTML }) => outerHTML);
  const source = parts.join("\n").replace(/ aria-label="[^"]*"/g, "");
  return new Markup(source.replace(/(\.\d\d)\d+(?!\d*e)/g, "$1"));
}
