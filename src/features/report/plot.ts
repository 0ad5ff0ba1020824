// The Q–Q plot, the histogram and the L-moment ratio diagram.

import { hasForm } from "../../distributions/family.js";
import { gno } from "../../distributions/gno.js";
import { FAMILIES } from "../../distributions/registry.js";
import { type Say, withUnit } from "../../render/language.js";
import { extent } from "../../render/plots/axis.js";
import { type Block, HALF_WIDTH } from "../../render/plots/figure.js";
import type { Point } from "../../render/plots/frequency-points.js";
import type { Segment } from "../../render/plots/layers.js";
import { INK, MUTED, PALE_GREY, strokeOf, VERMILION } from "../../render/plots/palette.js";
import { quantilePlot, withLegend } from "../../render/plots/quantile-plot.js";
import { ratioPanel } from "../../render/plots/ratio-diagram.js";
import type { Histogram, RatioDiagram } from "./model/plot-points.js";

const SMALL = { width: HALF_WIDTH, height: 250 };

export function quantileBlock(say: Say, pairs: readonly Point[], unit: string | null): Block {
  const x = withUnit(say("Fitted quantile", "Cuantil ajustado"), unit);
  const y = withUnit(say("Observed value", "Valor observado"), unit);
  return quantilePlot(say, pairs, { x, y }, SMALL);
}

export function histogramBlock(say: Say, { classes, density }: Histogram, title: string): Block {
  const [, tallest] = extent(classes.map(({ count }) => count));
  const [, peak] = extent(density.map(([, height]) => height));
  const top = 1.06 * Math.max(tallest, Math.min(peak, 2 * tallest));
  const bars = classes.map(
    ({ from, to, count }): Segment => [
      [from, 0],
      [to, count],
    ],
  );
  return withLegend({
    say,
    ...SMALL,
    x: { title, domain: extent([...density, ...bars.flat()].map(([x]) => x)) },
    y: { title: say("Years in each class", "Años en cada clase"), domain: [0, top], whole: true },
    layers: [
      { kind: "boxes", label: say("Observed", "Observado"), segments: bars, fill: PALE_GREY, outline: MUTED },
      { kind: "line", label: say("Fitted density", "Densidad ajustada"), points: density, stroke: strokeOf(0) },
    ],
  });
}

/** Families of logarithms fill an area, the gamma lies on the line of Pearson III, and the gno on the lognormal's. */
const DRAWN = FAMILIES.filter(hasForm).filter((family) => family.lnBase === null && !family.anchored && family !== gno);

export function ratioBlock(say: Say, { extreme, record, fitted }: RatioDiagram): Block {
  return ratioPanel(say, DRAWN, extreme, [
    {
      kind: "dots",
      label: say("Adopted fit", "Ajuste adoptado"),
      points: fitted ? [fitted] : [],
      marker: { colour: INK, shape: "circle", radius: 6.5, hollow: true },
    },
    {
      kind: "dots",
      label: say("This record", "Este registro"),
      points: [record],
      marker: { colour: VERMILION, shape: "star", radius: 5.5 },
    },
  ]);
}
