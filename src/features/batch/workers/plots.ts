// `--plot FOLDER`: a frequency curve for each station. Loaded only when it is asked for.

import { createHash } from "node:crypto";
import { join } from "node:path";
import { svgFile } from "../../../render/plots/figure.js";
import { paperOf } from "../../../shell/plot-options.js";
import type { Task } from "../tasks/task.js";
import type { BatchStation, PlotRequest } from "./job.js";

export interface Plot {
  path: string;
  svg: string;
}

export type Draw = (fit: ReturnType<Task["fit"]>, station: BatchStation, days: number | undefined) => Plot;

/** Stations may share a name, so it is followed by a code made from the station's file and its place there. */
function fileName({ name, source, index }: BatchStation, days: number | undefined): string {
  const words = (name ?? "").normalize().match(/[\p{L}\p{N}_]+/gu) ?? ["station"];
  const code = createHash("sha256").update(`${index} ${source}`).digest("hex").slice(0, 8);
  return `${[...words.join("-")].slice(0, 50).join("")}-${code}${days === undefined ? "" : `-${days}d`}.svg`;
}

export async function drawer(task: Task, request: PlotRequest): Promise<Draw> {
  const paper = paperOf(request);
  const { draw } = await task.loadDrawing();
  return (fit, station, days) => ({
    path: join(request.folder, fileName(station, days)),
    svg: svgFile(draw(fit, paper)),
  });
}
