// Peaks, flow intervals and perception thresholds as the layers of a plot.

import type { ThresholdPeriod, YearKind, YearResult } from "../../records/historic/result.js";
import { significant } from "../figures.js";
import type { Say } from "../language.js";
import type { Axis } from "./axis.js";
import { dotLayers } from "./frequency-parts.js";
import type { Point } from "./frequency-points.js";
import type { Layer, Segment } from "./layers.js";
import { GREEN, INK, MUTED, observationMarker, PALE_GREY, VERMILION } from "./palette.js";

/** A year at its place on the horizontal axis. */
export type Placed = YearResult & { x: number };

const isExact = ({ lower, upper }: YearResult): boolean => lower === upper;

const level = (value: number, { domain }: Axis): Segment => [
  [domain[0], value],
  [domain[1], value],
];

/** Each kind of year under its own marker, and the low-outlier threshold. */
export function peakLayers(say: Say, years: readonly Placed[], x: Axis, y: Axis, threshold: number | null): Layer[] {
  const exact = (kind: YearKind): Point[] =>
    years.filter((year) => year.kind === kind && isExact(year)).map((year) => [year.x, year.lower]);
  const ranges = (low: boolean): Segment[] =>
    years
      .filter((year) => !isExact(year) && (year.kind === "low-outlier") === low)
      .map((year) => [
        [year.x, year.lower],
        [year.x, year.upper ?? Number.POSITIVE_INFINITY],
      ]);
  const gauged = observationMarker(years.length);
  const low = { ...gauged, colour: VERMILION, shape: "diamond", hollow: false, radius: gauged.radius + 0.3 } as const;
  return [
    {
      kind: "segments",
      label: `${say("Low-outlier threshold", "Umbral de atípicos bajos")}, ${Number(significant(threshold ?? 0))}`,
      segments: threshold === null ? [] : [level(threshold, x)],
      stroke: { colour: VERMILION, width: 1.3, dash: "7 4" },
    },
    ...dotLayers(say, exact("systematic"), y, gauged, say("Gauged peak", "Gasto aforado")),
    {
      kind: "dots",
      label: say("Historic peak", "Avenida histórica"),
      marker: { colour: GREEN, shape: "square", radius: 3.4 },
      points: exact("historic"),
    },
    ...dotLayers(say, exact("low-outlier"), y, low, say("Low outlier", "Atípico bajo")),
    {
      kind: "segments",
      label: say("Peak known as an interval", "Gasto conocido como intervalo"),
      segments: ranges(false),
      stroke: { colour: INK, width: 1.3 },
      capped: true,
    },
    {
      kind: "segments",
      label: say("Low outlier known as an interval", "Atípico bajo conocido como intervalo"),
      segments: ranges(true),
      stroke: { colour: VERMILION, width: 0.8 },
      capped: true,
    },
  ];
}

/** The flows that would have gone unrecorded, shaded over their years. */
export function thresholdLayer(say: Say, thresholds: readonly ThresholdPeriod[]): Layer {
  const box = (from: number, to: number, lower: number, upper: number): Segment => [
    [from - 0.5, lower],
    [to + 0.5, upper],
  ];
  return {
    kind: "boxes",
    label: say("Outside the perception threshold", "Fuera del umbral de percepción"),
    segments: thresholds.flatMap(({ from, to, lower, upper }) => [
      ...(lower > 0 ? [box(from, to, 0, lower)] : []),
      ...(upper === null ? [] : [box(from, to, upper, Number.POSITIVE_INFINITY)]),
    ]),
    fill: PALE_GREY,
    outline: MUTED,
  };
}
