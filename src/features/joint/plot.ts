// The plot of `joint`: pairs of values among contours of joint return period, and each station joint against alone.

import { percent } from "../../render/figures.js";
import { familyName, methodName, quantityName, type Say, withUnit } from "../../render/language.js";
import type { Axis } from "../../render/plots/axis.js";
import {
  type Block,
  beside,
  FIGURE_WIDTH,
  type Figure,
  HALF_WIDTH,
  heading,
  stack,
} from "../../render/plots/figure.js";
import { observations } from "../../render/plots/frequency.js";
import {
  bandEdges,
  bandLayers,
  curveLayer,
  cutNotes,
  paperNote,
  periodAxis,
  valueAxis,
} from "../../render/plots/frequency-parts.js";
import type { FrequencyPlot } from "../../render/plots/frequency-points.js";
import type { Layer } from "../../render/plots/layers.js";
import { legend } from "../../render/plots/legend.js";
import { wrapText } from "../../render/plots/lettering.js";
import { INK, observationMarker, strokeOf, VERMILION } from "../../render/plots/palette.js";
import { panel } from "../../render/plots/panel.js";
import { stationLabels } from "./model/pairing.js";
import type { JointPlot, PairPlot } from "./model/plot-points.js";

const HEIGHT = 250;

/** A name cut to one line, so that what follows it is not lost. */
const brief = (name: string, width: number): string => wrapText(name, width, 1)[0] ?? "";

function pairLayers(say: Say, pair: PairPlot, kind: "both" | "either"): Layer[] {
  return [
    ...pair[kind].map(({ returnPeriod, points }, i): Layer => {
      return { kind: "line", label: `T = ${returnPeriod} ${say("years", "años")}`, points, stroke: strokeOf(i) };
    }),
    {
      kind: "dots",
      label: say("Common years", "Años comunes"),
      points: pair.points,
      marker: observationMarker(pair.points.length),
    },
    {
      kind: "dots",
      label: say("Values asked about", "Valores consultados"),
      points: pair.asked,
      marker: { colour: INK, shape: "star", radius: 4.5 },
    },
  ];
}

function pairBlock(say: Say, { result }: JointPlot, labels: readonly string[], pair: PairPlot): Block {
  const [x, y] = pair.stations.map(
    (j, side): Axis => ({
      title: withUnit(brief(labels[j], HEIGHT), result.stations[j].record.unit),
      domain: pair.ranges[side],
    }),
  );
  const titles =
    result.extreme === "max"
      ? [
          say("Both values exceeded", "Se exceden ambos valores"),
          say("Either value exceeded", "Se excede alguno de los dos"),
        ]
      : [
          say("Both fall below their values", "Ambas bajan de su valor"),
          say("Either falls below its value", "Alguna baja de su valor"),
        ];
  const [left, right] = (["both", "either"] as const).map((kind, i) =>
    stack(
      [
        heading(titles[i]),
        panel({ say, width: HALF_WIDTH, height: HEIGHT, x, y, layers: pairLayers(say, pair, kind) }),
      ],
      0,
    ),
  );
  return beside(left, right);
}

function stationPanel(
  say: Say,
  plot: FrequencyPlot,
  label: string,
): { block: Block; layers: Layer[]; notes: string[] } {
  const { record, extreme, samples, curves } = plot;
  const [jointly, alone] = curves;
  const title = withUnit(quantityName(say, record, extreme), record.unit);
  const y = valueAxis(
    title,
    plot,
    samples[0].map(([, value]) => value),
    curves,
    curves.length,
  );
  const band = percent(jointly.level ?? 0);
  const edge = { colour: VERMILION, width: 1.1, dash: "2 3" };
  const layers = [
    ...bandLayers(say, jointly, say(`Joint, ${band} band`, `Conjunto, banda del ${band}`)),
    curveLayer(jointly, strokeOf(0), say("Joint fit", "Ajuste conjunto")),
    ...(alone ? [curveLayer(alone, strokeOf(1), say("Station alone", "Estación sola"))] : []),
    ...(alone ? bandEdges(alone, edge, say(`Alone, ${band} limits`, `Sola, límites del ${band}`)) : []),
    ...observations(say, plot, y),
  ];
  const name = `${brief(label, 0.6 * HALF_WIDTH)}, ${record.n} ${say("years", "años")}`;
  const x = periodAxis(say, plot, extreme);
  return {
    block: stack([heading(name, HALF_WIDTH), panel({ say, width: HALF_WIDTH, height: HEIGHT, x, y, layers })], 2),
    layers,
    notes: [paperNote(say, plot), ...cutNotes(say, curves, y)],
  };
}

export function jointFigure(say: Say, plot: JointPlot): Figure {
  const { result, pairs } = plot;
  const labels = stationLabels(result.stations.map(({ record }) => record)).map(say.message);
  const stations = plot.stations.map((station, j) => stationPanel(say, station, labels[j]));
  const rows = stations.flatMap(({ block }, j) =>
    j % 2 ? [] : stations[j + 1] ? beside(block, stations[j + 1].block) : block,
  );
  const model =
    result.model === "mixed" ? say("Mixed model", "Modelo mixto") : say("Logistic model", "Modelo logístico");
  const margins = result.margins.map((name) => familyName(say, name)).join(", ");
  const [symbol, strength] = Object.entries(result.parameters).at(-1) ?? ["m", 1];
  return {
    title: labels.map((label) => brief(label, 0.6 * FIGURE_WIDTH)).join(" · "),
    subtitle: [
      `${model} ${say("by", "por")} ${methodName(say, result.method)}, ${symbol} = ${strength.toFixed(2)}`,
      `${say("margins", "marginales")} ${margins}`,
      `${say("common years", "años comunes")}: ${result.commonYears}`,
    ].join("; "),
    body: stack([
      ...pairs.map((pair) => pairBlock(say, plot, labels, pair)),
      legend(
        pairs.flatMap((pair) => pairLayers(say, pair, "both")),
        FIGURE_WIDTH,
      ),
      { height: 4, content: null },
      ...rows,
      legend(
        stations.flatMap(({ layers }) => layers),
        FIGURE_WIDTH,
      ),
    ]),
    notes: [
      say(
        "Contours join values of equal joint return period T.",
        "Las curvas de nivel unen valores de igual periodo de retorno conjunto T.",
      ),
      ...new Set(stations.flatMap(({ notes }) => notes)),
    ],
  };
}

export { jointPlot } from "./model/plot-points.js";
