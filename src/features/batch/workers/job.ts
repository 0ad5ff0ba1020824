// A run as plain data, which every thread gets.

import type { Notice } from "../../../messages/notice.js";
import type { Language } from "../../../messages/wording.js";
import type { InputFlags } from "../../../shell/input.js";
import type { Format } from "../../../shell/output.js";
import type { PaperFlags } from "../../../shell/plot-options.js";
import type { ListedStation } from "../../../shell/stations/stations.js";
import type { TaskChoice } from "../options.js";
import type { StationRecord } from "../tasks/task.js";
import type { Shard } from "./shard.js";

export interface PlotRequest extends PaperFlags {
  folder: string;
}

export interface Job {
  task: TaskChoice;
  reading: InputFlags;
  language: Language;
  format: Format;
  plots: PlotRequest | null;
  shard: Shard | null;
}

export type BatchStation = ListedStation<StationRecord>;

/** A record, or why there is none. */
export type Reading = StationRecord | Notice;
