// The plots of `check`: the series with its trend, the correlogram and the spectrum.

import type { Lag } from "../../diagnostics/persistence.js";
import type { Spectrum } from "../../diagnostics/spectrum.js";
import { message } from "../../messages/message.js";
import { significant } from "../../render/figures.js";
import { quantityName, recordSize, type Say, stationName, withUnit } from "../../render/language.js";
import { extent, padded } from "../../render/plots/axis.js";
import {
  type Block,
  beside,
  FIGURE_WIDTH,
  type Figure,
  HALF_WIDTH,
  heading,
  paragraph,
  stack,
} from "../../render/plots/figure.js";
import type { Point } from "../../render/plots/frequency-points.js";
import type { Layer, Segment } from "../../render/plots/layers.js";
import { legend } from "../../render/plots/legend.js";
import { BLUE, INK, MUTED, observationMarker, type Stroke, VERMILION } from "../../render/plots/palette.js";
import { panel } from "../../render/plots/panel.js";
import type { CheckResult, SeriesPoint, TestCode } from "./result.js";

const LIMIT: Stroke = { colour: VERMILION, width: 1.4, dash: "6 3" };
const SMALL_HEIGHT = 125;
/** In a longer series, lines from year to year only blacken the plot. */
const MOST_JOINED = 300;

function seriesBlock(say: Say, { series, record, extreme, trend, gaps }: CheckResult): Block {
  const point = ({ time, value }: SeriesPoint): Point => [time, value];
  const marker = observationMarker(series.length);
  const steps = series
    .slice(1, series.length > MOST_JOINED ? 0 : undefined)
    .flatMap((later, i): Segment[] => (later.time - series[i].time === 1 ? [[point(series[i]), point(later)]] : []));
  const ends = trend ? [series[0], series[series.length - 1]].map((end): Point => [end.time, end.trend ?? 0]) : [];
  const slope = `${significant(trend?.slope ?? 0, 3)} ${gaps ? say("a year", "por año") : say("a step", "por paso")}`;
  const layers: Layer[] = [
    { kind: "segments", segments: steps, stroke: { colour: "#8fb4cf", width: 1 } },
    {
      kind: "dots",
      label: say("Observed", "Observado"),
      points: series.filter(({ outlier }) => !outlier).map(point),
      marker: { ...marker, colour: BLUE, radius: marker.radius - 0.6, hollow: false },
    },
    {
      kind: "dots",
      label: say("Outlier (Grubbs–Beck)", "Valor atípico (Grubbs–Beck)"),
      points: series.filter(({ outlier }) => outlier).map(point),
      marker: { colour: VERMILION, shape: "diamond", radius: 3.4 },
    },
    {
      kind: "line",
      label: `${say("Sen's slope", "Pendiente de Sen")}: ${slope}`,
      points: ends,
      stroke: { colour: INK, width: 1.6, dash: "9 4" },
    },
  ];
  const x = {
    title: gaps ? say("Year", "Año") : say("Position in the file", "Posición en el archivo"),
    domain: padded([series[0].time, series[series.length - 1].time], false, 0.015),
    whole: true,
  };
  const y = {
    title: withUnit(quantityName(say, record, extreme), record.unit),
    domain: padded(extent([record.min, record.max, ...ends.map(([, value]) => value)]), false, 0.05),
  };
  return stack([panel({ say, width: FIGURE_WIDTH, height: 175, x, y, layers }), legend(layers, FIGURE_WIDTH)], 2);
}

function correlogramBlock(say: Say, lags: readonly Lag[]): Block {
  const along = (key: "correlation" | "lower" | "upper"): Point[] =>
    lags.flatMap((lag): Point[] => (lag[key] === null ? [] : [[lag.lag, lag[key]]]));
  const [correlations, ...limits] = [along("correlation"), along("lower"), along("upper")];
  const last = lags[lags.length - 1].lag;
  const label = say("Anderson's 95% limits", "Límites de Anderson al 95%");
  const layers: Layer[] = [
    { kind: "line", points: [0, last + 1].map((lag): Point => [lag, 0]), stroke: { colour: MUTED, width: 0.8 } },
    {
      kind: "segments",
      segments: correlations.map((top): Segment => [[top[0], 0], top]),
      stroke: { colour: BLUE, width: Math.max(0.4, Math.min(7, 150 / last)) },
    },
    ...limits.map((points): Layer => ({ kind: "line", label, points, stroke: LIMIT })),
  ];
  const [, reach] = extent([0.1, ...[correlations, ...limits].flat().map(([, r]) => Math.abs(r))]);
  const x = { title: say("Lag (years)", "Desfase (años)"), domain: [0.3, last + 0.7] as const, whole: true };
  const y = { title: say("Correlation", "Correlación"), domain: padded([-reach, reach], false, 0.06) };
  return stack([panel({ say, width: HALF_WIDTH, height: SMALL_HEIGHT, x, y, layers }), legend(layers, HALF_WIDTH)], 2);
}

function spectrumBlock(say: Say, { noise, points }: Spectrum): Block {
  const along = (key: "density" | "noise" | "limit"): Point[] => points.map((point) => [point.frequency, point[key]]);
  const layers: Layer[] = [
    { kind: "line", points: along("density"), stroke: { colour: BLUE, width: points.length > 100 ? 0.8 : 2 } },
    {
      kind: "line",
      label: noise === "red" ? say("Red noise", "Ruido rojo") : say("White noise", "Ruido blanco"),
      points: along("noise"),
      stroke: { colour: INK, width: 1.4, dash: "2 3" },
    },
    { kind: "line", label: say("95% limit", "Límite al 95%"), points: along("limit"), stroke: LIMIT },
  ];
  const [least, most] = extent([0, ...points.flatMap(({ density, limit }) => [density, limit])]);
  const x = { title: say("Frequency (cycles a year)", "Frecuencia (ciclos por año)"), domain: [0, 0.5] as const };
  const y = { title: say("Spectral density", "Densidad espectral"), domain: [least, 1.06 * most] as const };
  return stack([panel({ say, width: HALF_WIDTH, height: SMALL_HEIGHT, x, y, layers }), legend(layers, HALF_WIDTH)], 2);
}

export function checkFigure(say: Say, result: CheckResult): Figure {
  const { record, extreme, correlogram, spectrum, tests } = result;
  const titled = (title: string, code: TestCode, block: Block | null): Block => {
    const reason = tests.find((test) => test.code === code)?.reason ?? "too-short";
    const absent = `${say("Not drawn", "No se dibuja")}: ${say.message(message(`skipped/${reason}`))}.`;
    return stack([heading(title, HALF_WIDTH), block ?? paragraph(absent, HALF_WIDTH, { colour: MUTED })], 0);
  };
  const lags = correlogram?.some(({ correlation }) => correlation !== null) ? correlogram : null;
  const cycles = beside(
    titled(say("Correlogram", "Correlograma"), "correlogram", lags && correlogramBlock(say, lags)),
    titled(say("Spectrum", "Espectro"), "spectrum", spectrum && spectrumBlock(say, spectrum)),
  );
  return {
    title: stationName(say, record),
    subtitle: `${quantityName(say, record, extreme)}; ${recordSize(say, record)}`,
    body: stack([seriesBlock(say, result), cycles], 14),
    notes: [],
  };
}
