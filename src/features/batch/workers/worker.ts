// The entry point of a worker thread.

import type { Job } from "./job.js";
import { type Parcel, unpack } from "./parcel.js";
import { type Plan, planOf, stationsOf } from "./plan.js";
import { addStation, noRows, type Rows } from "./rows.js";

let planned: Promise<Plan> | undefined;

export default async function work({ job, parcel }: { job: Job; parcel: Parcel }): Promise<Rows> {
  planned ??= planOf(job);
  const plan = await planned;
  const rows = noRows();
  for (const station of unpack(parcel)) addStation(rows, station, plan);
  for (const source of parcel.sources) {
    const stations = await stationsOf(source, plan);
    if (!stations) rows.passedOver.push(source.path);
    for (const station of stations ?? []) addStation(rows, station, plan);
  }
  return rows;
}
