// The L-moment ratio diagram of the stations, and the growth curve over their scaled records.

import { evenGrid } from "../../numeric/grid.js";
import { recordOf, summariseRecord } from "../../records/summary.js";
import { capital, fitName, type Say } from "../../render/language.js";
import { FIGURE_WIDTH, type Figure, heading, stack } from "../../render/plots/figure.js";
import {
  bandLayers,
  curveLayer,
  cutNotes,
  dotLayers,
  paperNote,
  periodAxis,
  valueAxis,
} from "../../render/plots/frequency-parts.js";
import { frequencyPlot, type Point } from "../../render/plots/frequency-points.js";
import { INK, MUTED, observationMarker, strokeOf, VERMILION } from "../../render/plots/palette.js";
import type { Paper } from "../../render/plots/papers.js";
import { withLegend } from "../../render/plots/quantile-plot.js";
import { ratioPanel } from "../../render/plots/ratio-diagram.js";
import { CANDIDATES } from "./model/homogeneity.js";
import { scaledValues } from "./model/site.js";
import type { RegionalAnalysis } from "./regional.js";
import type { Ratios, RegionalResult } from "./result.js";
import { regionSize } from "./steps/region.js";
import { approachName } from "./steps/steps.js";

export type Part = Omit<Figure, "subtitle">;

export function ratioPart(say: Say, { stations, lMoments, extreme }: RegionalResult): Part {
  const pointOf = ({ t3, t4 }: Ratios): Point => [t3, t4];
  const those = (discordant: boolean): Point[] =>
    stations.filter((station) => station.discordant === discordant).map((station) => pointOf(station.lMoments));
  return {
    title: say("L-moment ratio diagram", "Diagrama de cocientes de momentos L"),
    body: ratioPanel(say, CANDIDATES, extreme, [
      {
        kind: "dots",
        label: say("Station", "Estación"),
        points: those(false),
        marker: observationMarker(stations.length),
      },
      {
        kind: "dots",
        label: say("Discordant station", "Estación discordante"),
        points: those(true),
        marker: { colour: INK, shape: "triangle", radius: 4 },
      },
      {
        kind: "dots",
        label: say("Region", "Región"),
        points: [pointOf(lMoments)],
        marker: { colour: VERMILION, shape: "star", radius: 5.5 },
      },
    ]),
    notes: [
      say(
        "A distribution suits the region if its line passes near the star.",
        "Una distribución conviene a la región si su línea pasa cerca de la estrella.",
      ),
    ],
  };
}

/** Null without a growth curve. */
export function growthPart(
  say: Say,
  { result, sites, growth, settings }: RegionalAnalysis,
  paper: Paper | null,
): Part | null {
  if (!growth) return null;
  const { distribution, estimator: method, confidence, growthCurve: quantiles, extreme } = result;
  const scaled = sites.map((site) => scaledValues([site])).filter(({ length }) => length > 0);
  // Without records, points of the curve stand in for them, to set the paper and the axis.
  const samples = scaled.length > 0 ? scaled : [evenGrid(0.05, 0.95, 19).map(growth.curve.distribution.quantile)];
  const fit = { result: { distribution, method, confidence, quantiles, zeroProbability: 0 }, curve: growth.curve };
  const record = summariseRecord(recordOf(samples[0]));
  const plot = frequencyPlot({ record, plottingPosition: settings.plottingPosition, samples, fits: [fit] }, paper);
  const [points, [curve]] = [plot.samples.flat(), plot.curves];
  const y = valueAxis(
    say("Value/station's mean", "Valor/media de la estación"),
    plot,
    points.map(([, value]) => value),
    [curve],
  );
  const marker = { ...observationMarker(points.length), colour: MUTED };
  const layers = [
    ...bandLayers(say, curve),
    ...dotLayers(say, scaled.length > 0 ? points : [], y, marker, say("Scaled records", "Registros escalados")),
    curveLayer(curve, strokeOf(0), capital(fitName(say, curve))),
  ];
  const formula = capital(settings.plottingPosition);
  const positions = say(
    `Each record stands at its own ${formula} plotting positions.`,
    `Cada registro está en sus propias posiciones de graficación de ${formula}.`,
  );
  return {
    title: say("Growth curve", "Curva regional de crecimiento"),
    body: withLegend({ say, width: FIGURE_WIDTH, height: 320, x: periodAxis(say, plot, extreme), y, layers }),
    notes: [paperNote(say, plot), ...(scaled.length > 0 ? [positions] : []), ...cutNotes(say, [curve], y)],
  };
}

export function regionalFigure(say: Say, analysis: RegionalAnalysis, paper: Paper | null): Figure {
  const { result } = analysis;
  const parts = [ratioPart(say, result), growthPart(say, analysis, paper)].flatMap((part) => part ?? []);
  return {
    title: say("Regional frequency analysis", "Análisis regional de frecuencias"),
    subtitle: `${regionSize(say, result)}; ${approachName(say, result)}`,
    body: stack(
      parts.map(({ title, body }) => stack([heading(title), body])),
      16,
    ),
    notes: parts.flatMap(({ notes }) => notes),
  };
}
