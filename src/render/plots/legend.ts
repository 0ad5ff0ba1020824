// The key to a plot. It stands below the frame, where it can hide nothing.

import { type Markup, markup } from "../markup.js";
import { type Block, lettered } from "./figure.js";
import { isEmpty, type Layer, markOf, render, type Segment } from "./layers.js";
import { textWidth, wrapText } from "./lettering.js";

const SWATCH = 34;
const INDENT = SWATCH + 7;
const GUTTER = 20;
const ROW = 18;

/** A small piece of a layer, centred on the height `y`. */
function swatch(layer: Layer, x: number, y: number): Layer {
  const diagonal = (from: number, to: number, rise: number): Segment => [
    [x + from, y + rise],
    [x + to, y - rise],
  ];
  const middle = SWATCH / 2;
  if (layer.kind === "line") return { ...layer, points: diagonal(0, SWATCH, 0) };
  if (layer.kind === "dots") return { ...layer, points: [[x + middle, y]] };
  if (layer.kind === "band") return { ...layer, segments: [diagonal(0, 0, 6), diagonal(SWATCH, SWATCH, 6)] };
  if (layer.kind === "boxes") return { ...layer, segments: [diagonal(0, SWATCH, 5)] };
  return { ...layer, segments: [layer.capped ? diagonal(middle, middle, 6) : diagonal(0, SWATCH, 0)] };
}

/** Points first, then lines, then areas. */
const ORDER: Record<Layer["kind"], number> = { dots: 0, line: 1, segments: 2, boxes: 3, band: 4 };

/** In one row if that holds them, and otherwise in as many columns as fit, read downwards. */
export function legend(layers: readonly Layer[], width: number): Block {
  const shown = layers.filter((layer) => layer.label && !isEmpty(layer));
  const labels = [...new Set(shown.toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind]).map(({ label = "" }) => label))];
  const entries = labels.map((label) => ({ label, text: wrapText(label, width - INDENT, 1)[0] }));
  const columnsOf = (rows: number): (typeof entries)[] =>
    Array.from({ length: Math.ceil(entries.length / rows) }, (_, j) => entries.slice(j * rows, (j + 1) * rows));
  const widthOf = (column: typeof entries): number =>
    INDENT + Math.max(...column.map(({ text }) => textWidth(text))) + GUTTER;
  const breadth = (rows: number): number => columnsOf(rows).reduce((sum, column) => sum + widthOf(column), -GUTTER);
  const heights = entries.map((_, i) => Math.ceil(entries.length / (entries.length - i)));
  const rows = heights.find((height) => breadth(height) <= width) ?? Math.max(1, entries.length);

  const swatches: Layer[] = [];
  const texts: Markup[] = [];
  let x = Math.max(0, (width - breadth(rows)) / 2);
  for (const column of columnsOf(rows)) {
    for (const [i, { label, text }] of column.entries()) {
      const y = ROW * (i + 0.5);
      swatches.push(...shown.filter((layer) => layer.label === label).map((layer) => swatch(layer, x, y)));
      texts.push(lettered(text, x + INDENT, y + 4));
    }
    x += widthOf(column);
  }
  const height = ROW * rows;
  const marks = swatches.map((layer) => markOf(layer, (point) => point, false));
  return { height, content: markup`${render({ width, height, margin: 0 }, marks)}\n${texts}` };
}
