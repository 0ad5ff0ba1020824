// The record through time, with its threshold, its peaks and its gaps.

import { SECONDS_A_DAY } from "../../../records/calendar.js";
import type { Say } from "../../../render/language.js";
import { extent, padded } from "../../../render/plots/axis.js";
import { type Block, FIGURE_WIDTH, stack } from "../../../render/plots/figure.js";
import type { Point } from "../../../render/plots/frequency-points.js";
import type { Layer } from "../../../render/plots/layers.js";
import { legend } from "../../../render/plots/legend.js";
import { BLUE, observationMarker, PALE_GREY, VERMILION } from "../../../render/plots/palette.js";
import { panel } from "../../../render/plots/panel.js";
import type { Readings } from "../model/picking.js";
import type { PotAnalysis } from "../pot.js";

const SERIES_STROKE = { colour: BLUE, width: 0.7 };
export const THRESHOLD_STROKE = { colour: VERMILION, width: 1.4, dash: "6 3" };

/** Two to a unit of the page, which is as fine as a printer shows. */
const STRIPS = 2 * FIGURE_WIDTH;

/** Right to a day or two, which no plot of years can show. */
const yearAt = (seconds: number): number => 1970 + seconds / SECONDS_A_DAY / 365.2425;

/**
 * The lowest and the highest value of each narrow strip of time, so that any length of series makes a small file. There is
 * a line for each stretch between gaps that are wide enough to see.
 */
function stretches({ times, values }: Readings): Point[][] {
  const width = Math.max((times[times.length - 1] - times[0]) / STRIPS, 1);
  const lines: Point[][] = [];
  for (let start = 0, end = 0; start < times.length; start = end) {
    while (end < times.length && times[end] < times[start] + width) end++;
    if (!(times[start] - times[start - 1] <= Math.max(width, SECONDS_A_DAY))) lines.push([]);
    const strip = values.subarray(start, end);
    const places = extent(extent(strip).map((value) => strip.indexOf(value)));
    lines[lines.length - 1].push(...places.map((i): Point => [yearAt(times[start + i]), strip[i]]));
  }
  return lines;
}

export function seriesBlock(say: Say, { observed, times, data }: PotAnalysis, quantity: string, height: number): Block {
  const { threshold, peaks } = data;
  const { coverage, rule } = observed;
  const yearOfDay = (day: number): number => yearAt(day * SECONDS_A_DAY);
  const ends = coverage ? [coverage.period.from, coverage.period.to + 1].map(yearOfDay) : [];
  const across = padded(extent([...ends, ...[observed.times[0], times[times.length - 1]].map(yearAt)]), false, 0.01);
  const [least, most] = extent(observed.values);
  const [low, high] = padded([Math.min(least, threshold), most]);
  const points = peaks.map((value, i): Point => [yearAt(times[i]), value]);
  const layers: Layer[] = [
    {
      kind: "boxes",
      label: say("No record", "Sin registro"),
      fill: PALE_GREY,
      outline: "none",
      segments: (coverage?.gaps ?? [])
        .filter(({ from, to }) => yearOfDay(to + 1) - yearOfDay(from) > (across[1] - across[0]) / STRIPS)
        .map(({ from, to }) => [
          [yearOfDay(from), low],
          [yearOfDay(to + 1), high],
        ]),
    },
    ...(rule ? stretches(observed) : []).map((line): Layer => ({ kind: "line", stroke: SERIES_STROKE, points: line })),
    {
      kind: "segments",
      stroke: SERIES_STROKE,
      segments: rule ? [] : points.map((point) => [[point[0], threshold], point]),
    },
    {
      kind: "line",
      label: say("Threshold", "Umbral"),
      stroke: THRESHOLD_STROKE,
      points: across.map((x) => [x, threshold]),
    },
    { kind: "dots", label: say("Peaks", "Picos"), marker: observationMarker(peaks.length), points },
  ];
  const x = { title: say("Year", "Año"), domain: across, whole: across[1] - across[0] > 2 };
  const y = { title: quantity, domain: [low, high] as const };
  return stack([panel({ say, width: FIGURE_WIDTH, height, x, y, layers }), legend(layers, FIGURE_WIDTH)]);
}
