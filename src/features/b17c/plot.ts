// The plot of `b17c`: the frequency curve, and below it the years as they were given to the fit.

import { significant } from "../../render/figures.js";
import { capital, fitName, type Say, stationName, withUnit } from "../../render/language.js";
import { type Axis, extent, padded } from "../../render/plots/axis.js";
import { FIGURE_WIDTH, type Figure, stack } from "../../render/plots/figure.js";
import {
  bandLayers,
  curveLayer,
  cutNotes,
  dotLayers,
  paperNote,
  periodAxis,
  valueAxis,
} from "../../render/plots/frequency-parts.js";
import type { Point } from "../../render/plots/frequency-points.js";
import type { Layer, Segment } from "../../render/plots/layers.js";
import { legend } from "../../render/plots/legend.js";
import { GREEN, INK, MUTED, observationMarker, PALE_GREY, strokeOf, VERMILION } from "../../render/plots/palette.js";
import { indentOf, panel } from "../../render/plots/panel.js";
import type { B17cPlot } from "./model/plot-points.js";
import type { B17cYear, YearKind } from "./result.js";

const HEIGHT = 360;
const HISTORY_HEIGHT = 170;

type Placed = B17cYear & { x: number };

const isExact = ({ lower, upper }: B17cYear): boolean => lower === upper;

const level = (value: number, { domain }: Axis): Segment => [
  [domain[0], value],
  [domain[1], value],
];

/** Each kind of year under its own marker, and the low-outlier threshold. */
function peakLayers(say: Say, years: readonly Placed[], x: Axis, y: Axis, threshold: number | null): Layer[] {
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
    { kind: "dots", label: say("Gauged peak", "Gasto aforado"), marker: gauged, points: exact("systematic") },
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

/** Whether all that is known of a year is that it stayed below its perception threshold. */
const isUnseen = ({ lower, upper, thresholdLower }: B17cYear): boolean =>
  lower === 0 && thresholdLower > 0 && upper === thresholdLower;

export function b17cFigure(say: Say, plot: B17cPlot): Figure {
  const { result, curve, peaks, paper } = plot;
  const { record, years, thresholds, lowOutliers, skew, parameters } = result;
  const title = withUnit(say("Annual peak flow", "Gasto máximo anual"), record.unit);
  const flowsOf = (all: readonly B17cYear[]): number[] => all.flatMap(({ lower, upper }) => [lower, upper ?? lower]);
  const cut = lowOutliers.threshold === null ? [] : [lowOutliers.threshold];
  const x = periodAxis(say, plot, "max");
  const y = valueAxis(title, plot, [...flowsOf(peaks), ...cut], [curve]);
  const layers = [
    ...bandLayers(say, curve),
    curveLayer(curve, strokeOf(0), capital(fitName(say, curve))),
    ...peakLayers(say, peaks, x, y, lowOutliers.threshold),
  ];

  const dated = years.every(({ year }) => year !== null);
  const inTime = years.map((year, i) => ({ ...year, x: year.year ?? i + 1 }));
  const [first, last] = extent(inTime.map((year) => year.x));
  const time: Axis = {
    title: dated ? say("Year", "Año") : say("Position in the file", "Posición en el archivo"),
    domain: padded([first - 0.5, last + 0.5], false, 0.01),
    whole: true,
  };
  const { logarithmic } = paper;
  const levels = [...flowsOf(years), ...cut, ...thresholds.map(({ lower }) => lower)];
  const placeable = levels.filter((flow) => !logarithmic || flow > 0);
  const flows: Axis = { title, logarithmic, domain: padded(extent(placeable), logarithmic, 0.06) };
  const box = (from: number, to: number, lower: number, upper: number): Segment => [
    [from - 0.5, lower],
    [to + 0.5, upper],
  ];
  const unseen: Layer = {
    kind: "boxes",
    label: say("Outside the perception threshold", "Fuera del umbral de percepción"),
    segments: thresholds.flatMap(({ from, to, lower, upper }) => [
      ...(lower > 0 ? [box(from, to, 0, lower)] : []),
      ...(upper === null ? [] : [box(from, to, upper, Number.POSITIVE_INFINITY)]),
    ]),
    fill: PALE_GREY,
    outline: MUTED,
  };
  const seen = inTime.filter((year) => !isUnseen(year));
  const history = [unseen, ...peakLayers(say, seen, time, flows, lowOutliers.threshold)];

  const indent = Math.max(indentOf(y, HEIGHT), indentOf(flows, HISTORY_HEIGHT));
  const option = {
    station: say("station skew", "asimetría de la estación"),
    weighted: say("weighted skew", "asimetría ponderada"),
    regional: say("regional skew", "asimetría regional"),
  }[skew.option];
  const period = `${years.length} ${say("years", "años")}${dated ? `, ${first} ${say("to", "a")} ${last}` : ""}`;
  return {
    title: stationName(say, record),
    subtitle: `${say("Bulletin 17C", "Boletín 17C")}; ${period}; ${option} ${parameters.skewlog10.toFixed(3)}`,
    body: stack([
      panel({ width: FIGURE_WIDTH, height: HEIGHT, x, y, layers, indent }),
      panel({ width: FIGURE_WIDTH, height: HISTORY_HEIGHT, x: time, y: flows, layers: history, indent }),
      legend([...layers, ...history], FIGURE_WIDTH),
    ]),
    notes: [
      paperNote(say, plot),
      say("Peaks at Hirsch–Stedinger plotting positions.", "Gastos en posiciones de graficación de Hirsch–Stedinger."),
      ...cutNotes(say, [curve], y),
    ],
  };
}

export { b17cPlot } from "./model/plot-points.js";
