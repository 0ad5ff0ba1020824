// The Q–Q plot: what was observed against what the model expects.

import type { Say } from "../language.js";
import { extent, padded } from "./axis.js";
import { type Block, stack } from "./figure.js";
import type { Point } from "./frequency-points.js";
import { legend } from "./legend.js";
import { BLUE, observationMarker } from "./palette.js";
import { type Panel, panel } from "./panel.js";

export const withLegend = (plot: Panel): Block => stack([panel(plot), legend(plot.layers, plot.width)], 2);

export function quantilePlot(
  say: Say,
  pairs: readonly Point[],
  titles: { x: string; y: string },
  size: Pick<Panel, "width" | "height">,
): Block {
  const range = extent(pairs.flat());
  // On linear axes a heavy tail crowds all but a few points into one corner.
  const logarithmic = range[0] > 0 && range[1] > 20 * pairs[pairs.length >> 1][1];
  const domain = padded(range, logarithmic);
  return withLegend({
    say,
    ...size,
    x: { title: titles.x, domain, logarithmic },
    y: { title: titles.y, domain, logarithmic },
    layers: [
      {
        kind: "line",
        label: say("Perfect fit", "Ajuste perfecto"),
        points: domain.map((end): Point => [end, end]),
        stroke: { colour: BLUE, width: 1.6 },
      },
      { kind: "dots", label: say("Observed", "Observado"), points: pairs, marker: observationMarker(pairs.length) },
    ],
  });
}
