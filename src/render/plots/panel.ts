// One framed plot, with its grid, ticks and the titles of its axes.

import { frame } from "@observablehq/plot";
import { clamp } from "../../numeric/elementary.js";
import type { Say } from "../language.js";
import { markup } from "../markup.js";
import { type Axis, shareOf, ticksOf } from "./axis.js";
import { type Block, lettered } from "./figure.js";
import type { Point } from "./frequency-points.js";
import { isEmpty, type Layer, markOf, render, type Segment } from "./layers.js";
import { textWidth, wrapText } from "./lettering.js";
import { GRID, MUTED } from "./palette.js";

export interface Panel {
  /** The language in which the axes mark thousands. */
  say: Say;
  width: number;
  /** Of the frame. */
  height: number;
  x: Axis;
  y: Axis;
  /** From the back to the front. */
  layers: readonly Layer[];
  /** The least room to the left of the frame, so that panels one above another line up. */
  indent?: number;
}

const LINE = 15;
const TICK = 4;
/** Whatever lies further off the plot than this many times its size is drawn as if it lay there. */
const FAR_OFF = 20;

const titleLines = (y: Axis, height: number): string[] => wrapText(y.title, height + 20, 2);

/** The room that a vertical axis needs. */
export function indentOf(y: Axis, height: number, say: Say): number {
  const widths = ticksOf(y, height, false, say).map(({ label }) => textWidth(label));
  return Math.ceil(LINE * titleLines(y, height).length + 14 + Math.max(0, ...widths));
}

export function panel({ say, width, height, x, y, layers, indent = 0 }: Panel): Block {
  const yTicks = ticksOf(y, height, false, say);
  const yTitle = titleLines(y, height);
  const left = Math.max(indent, indentOf(y, height, say));
  // How far each label would stand out to the right of the frame.
  const overhangs = ticksOf(x, width - left, true, say).map(
    ({ at, label, opposite = "" }) =>
      Math.max(textWidth(label), textWidth(opposite)) / 2 - (1 - shareOf(x, at)) * (width - left - 50),
  );
  const right = width - Math.ceil(Math.max(4, ...overhangs));
  const xTicks = ticksOf(x, right - left, true, say);
  const xTitle = wrapText(x.title, right - left, 2);
  const top = x.oppositeTitle ? 40 : 12;
  const bottom = top + height;
  const total = bottom + 26 + LINE * xTitle.length;

  const across = (value: number): number => left + clamp(shareOf(x, value), -FAR_OFF, FAR_OFF) * (right - left);
  const down = (value: number): number => bottom - clamp(shareOf(y, value), -FAR_OFF, FAR_OFF) * height;
  const rules = (reach: number, colour: string): Layer => ({
    kind: "segments",
    stroke: { colour, width: 0.8 },
    segments: [
      ...xTicks.map(
        ({ at }): Segment => [
          [across(at), top - (x.oppositeTitle ? reach : 0)],
          [across(at), bottom + reach],
        ],
      ),
      ...yTicks.map(
        ({ at }): Segment => [
          [left - reach, down(at)],
          [right, down(at)],
        ],
      ),
    ],
  });
  const drawn = layers.filter((layer) => !isEmpty(layer));
  const marksOf = (bands: boolean): ReturnType<typeof markOf>[] =>
    drawn
      .filter(({ kind }) => (kind === "band") === bands)
      .map((layer) => markOf(layer, ([a, b]): Point => [across(a), down(b)], true));
  const margins = { marginLeft: left, marginRight: width - right, marginTop: top, marginBottom: total - bottom };
  const plotted = render({ width, height: total, ...margins }, [
    ...marksOf(true),
    markOf(rules(TICK, GRID), (point) => point, false),
    frame({ stroke: MUTED }),
    ...marksOf(false),
  ]);

  const middle = (left + right) / 2;
  const upright = yTitle.map((text, i) => lettered(text, -(top + bottom) / 2, 11 + LINE * i, "middle"));
  const labels = [
    xTicks.map(({ at, label }) => lettered(label, across(at), bottom + 17, "middle")),
    xTitle.map((text, i) => lettered(text, middle, bottom + 36 + LINE * i, "middle")),
    x.oppositeTitle && [
      xTicks.map(({ at, opposite = "" }) => lettered(opposite, across(at), top - 8, "middle")),
      lettered(x.oppositeTitle, middle, top - 27, "middle"),
    ],
    yTicks.map(({ at, label }) => lettered(label, left - 7, down(at) + 4, "end")),
    markup`<g transform="rotate(-90)">${upright}</g>`,
  ];
  return { height: total, content: markup`${plotted}\n${labels}` };
}
