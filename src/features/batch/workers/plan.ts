// What each thread makes of a job.

import { usageError } from "../../../messages/errors.js";
import { SHELL_VOICES } from "../../../messages/voice.js";
import { type Say, speaker } from "../../../render/language.js";
import type { Source } from "../../../shell/stations/sources.js";
import { stationsIn } from "../../../shell/stations/stations.js";
import { batchCsv } from "../csv.js";
import type { BatchFormat, BatchOutline } from "../formats/format.js";
import { jsonDocument, jsonLines } from "../formats/json.js";
import { TASKS } from "../tasks/registry.js";
import type { Task } from "../tasks/task.js";
import type { BatchStation, Job } from "./job.js";
import type { Draw } from "./plots.js";
import { stationsOfShard } from "./shard.js";

/** A job that is ready to run. */
export interface Plan {
  job: Job;
  task: Task;
  format: BatchFormat;
  draw: Draw | null;
  /** Null unless there are several. */
  durations: readonly number[] | null;
}

async function formatOf({ format, language }: Job, say: Say, outline: BatchOutline): Promise<BatchFormat> {
  if (format === "table") return (await import("../table.js")).batchTable(say, outline);
  if (format === "csv") return batchCsv(say, outline);
  return (format === "json" ? jsonDocument : jsonLines)(SHELL_VOICES[language]);
}

/** Refuses wrong options, before any file is read. */
export async function planOf(job: Job): Promise<Plan> {
  const say = speaker(job.language);
  const task = (await TASKS[job.task.name].load()).prepare(job.task.options, say);
  const { days = [] } = job.reading;
  const severalDurations = days.length > 1;
  if (severalDurations && task.oneDuration) throw usageError("invalid-option/network-durations");
  const format = await formatOf(job, say, { ...task.outline, severalDurations, plots: job.plots !== null });
  const draw = job.plots && (await (await import("./plots.js")).drawer(task, job.plots));
  return { job, task, format, draw, durations: severalDurations ? days : null };
}

/** The file's stations that belong to this run. Null if it holds results. */
export async function stationsOf(source: Source, { job, task }: Plan): Promise<BatchStation[] | null> {
  const stations = await stationsIn(source, job.reading, task.readOther);
  return stations && stationsOfShard(stations, source, job.shard);
}
