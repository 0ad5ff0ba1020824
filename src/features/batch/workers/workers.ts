// The worker threads, as the main thread sees them.

import type { Job } from "./job.js";
import { EMPTY_PARCEL, type Parcel } from "./parcel.js";
import type { Rows } from "./rows.js";

/** A worker has its next parcel in hand, so that it does not wait while the main thread is busy with a station. */
const PARCELS_EACH = 2;

export interface Workers {
  /** Settles when every thread has started, or failed to. */
  started: Promise<unknown>;
  /** Whether a parcel would be taken up without delay. None is while the threads are starting. */
  hasRoom(): boolean;
  run(parcel: Parcel): Promise<Rows>;
  stop(): Promise<void>;
}

export async function startWorkers(job: Job, count: number): Promise<Workers> {
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({
    // Relative to the built command.
    filename: new URL("../worker.js", import.meta.url).href,
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: PARCELS_EACH,
    // Nothing of a station outlives it, so a small nursery serves.
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  let room = 0;
  async function run(parcel: Parcel): Promise<Rows> {
    room--;
    const rows: Rows = await pool.run({ job, parcel });
    room++;
    return rows;
  }
  // An empty parcel comes back when a thread is ready. Where none can start, the main thread does all the work.
  pool.on("error", () => {});
  const open = (): void => {
    room += PARCELS_EACH;
  };
  const greetings = Array.from({ length: count }, () => pool.run({ job, parcel: EMPTY_PARCEL }).then(open));
  return { started: Promise.allSettled(greetings), hasRoom: () => room > 0, run, stop: () => pool.destroy() };
}
