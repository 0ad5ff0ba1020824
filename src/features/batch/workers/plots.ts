// `--plot FOLDER`: a frequency curve for each station. Loaded only when it is asked for.

import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Language } from "../../../messages/wording.js";
import { speaker } from "../../../render/language.js";
import { svgFile } from "../../../render/plots/figure.js";
import type { PaperFlags } from "../../../shell/plot-options.js";
import { paperOf } from "../../../shell/plot-options.js";
import { b17cFigure, b17cPlot } from "../../b17c/plot.js";
import { fitFigure, plotOfFits } from "../../fit/plot.js";
import type { Fit } from "./job.js";
import type { BatchStation } from "./stations.js";

export interface PlotRequest extends PaperFlags {
  folder: string;
  lang: Language;
}

export interface Plot {
  path: string;
  svg: string;
}

export type Draw = (fit: Fit, station: BatchStation, days: number | undefined) => Plot;

/** Stations may share a name, so it is followed by a code made from the station's file and its place there. */
function fileName({ name, source, index }: BatchStation, days: number | undefined): string {
  const words = (name ?? "").normalize().match(/[\p{L}\p{N}_]+/gu) ?? ["station"];
  const code = createHash("sha256").update(`${index} ${source}`).digest("hex").slice(0, 8);
  return `${[...words.join("-")].slice(0, 50).join("")}-${code}${days === undefined ? "" : `-${days}d`}.svg`;
}

export function drawer(request: PlotRequest): Draw {
  const say = speaker(request.lang);
  const paper = paperOf(request);
  return (fit, station, days) => {
    const figure =
      "quantilesAt" in fit
        ? b17cFigure(say, b17cPlot(fit.result, fit.quantilesAt, paper))
        : fitFigure(say, plotOfFits([fit], paper));
    return { path: join(request.folder, fileName(station, days)), svg: svgFile(figure) };
  };
}
