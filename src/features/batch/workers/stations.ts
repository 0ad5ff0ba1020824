// The stations of a file that belong to this run.

import type { Notice } from "../../../messages/notice.js";
import type { Source } from "../../../shell/stations/sources.js";
import { type ListedStation, stationsIn } from "../../../shell/stations/stations.js";
import type { Plan, StationRecord } from "./job.js";
import { stationsOfShard } from "./shard.js";

export type Reading = StationRecord | Notice;
export type BatchStation = ListedStation<StationRecord>;

/** Null if the file holds results. */
export async function stationsOf(source: Source, { job, loadIntervals }: Plan): Promise<BatchStation[] | null> {
  const stations = await stationsIn(source, job.reading, loadIntervals);
  return stations && stationsOfShard(stations, source, job.shard);
}
