// From a file to its stations. Whatever goes wrong becomes a station's own error, and stops nothing.

import { HydrofreqError } from "../../../messages/errors.js";
import type { Notice } from "../../../messages/notice.js";
import { baseName } from "../../../records/record.js";
import { loadStations, readInput, type Station } from "../../../shell/input.js";
import type { Plan, StationRecord } from "./job.js";
import { stationsOfShard } from "./shard.js";
import type { Source } from "./sources.js";
import { holdsResults } from "./strays.js";

/** A record, or why there is none. */
export type Reading = StationRecord | Notice;

export interface BatchStation {
  name: string | null;
  source: string;
  /** Its place in the file. */
  index: number;
  /** Whether its file holds other stations too. */
  shared: boolean;
  /** One for each duration. */
  read(): Reading[];
}

export const isNotice = (reading: Reading): reading is Notice => "code" in reading;

export function noticeOf(error: unknown): Notice {
  if (error instanceof HydrofreqError) return { code: error.code, message: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  return { code: "internal-error", message: `hydrofreq failed unexpectedly (${cause}). Please report this.` };
}

function readingOf(station: Station): Reading {
  try {
    return station.read();
  } catch (error) {
    return noticeOf(error);
  }
}

function onlyStation(source: string, reading: Reading, { durations }: Plan): BatchStation[] {
  const name = baseName(source) || source;
  return [{ name, source, index: 0, shared: false, read: () => durations?.map(() => reading) ?? [reading] }];
}

async function allStations({ path: source, bytes: piped }: Source, plan: Plan): Promise<BatchStation[] | null> {
  const input = piped ? { source, bytes: piped } : readInput(source);
  if (holdsResults(input.bytes)) return null;
  const { job, durations } = plan;
  const intervals = await plan.loadIntervals?.(input, job.reading);
  if (intervals) return onlyStation(source, intervals, plan);
  const found = await loadStations(input, job.reading);
  // Its columns would pass for the stations of a wide table.
  if (found.length > 1 && /^flow[_ .-](lower|upper)/i.test(found[0].name ?? "")) {
    throw new HydrofreqError("interval-table", `${source}: this is a table of flow intervals. Fit it with --b17c.`);
  }
  const count = found.length / (durations?.length ?? 1);
  return found.slice(0, count).map((station, i) => ({
    name: station.name,
    source,
    index: i,
    shared: count > 1,
    read: () => durations?.map((_, d) => readingOf(found[d * count + i])) ?? [readingOf(station)],
  }));
}

/** The file's stations that belong to this run. Null if it holds results. */
export async function stationsOf(source: Source, plan: Plan): Promise<BatchStation[] | null> {
  let stations: BatchStation[] | null;
  try {
    stations = source.error ? onlyStation(source.path, source.error, plan) : await allStations(source, plan);
  } catch (error) {
    stations = onlyStation(source.path, noticeOf(error), plan);
  }
  return stations && stationsOfShard(stations, source, plan.job.shard);
}
