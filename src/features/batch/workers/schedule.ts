// Shares the work between the main thread and any workers, and hands on the rows in the order of the input.

import { setImmediate as nextTurn } from "node:timers/promises";
import type { Source } from "../../../shell/stations/sources.js";
import { Backlog } from "./backlog.js";
import type { Plan } from "./plan.js";
import type { Rows } from "./rows.js";
import { startWorkers, type Workers } from "./workers.js";

/** The main thread works in turns of this length. Between them it writes, feeds the workers and hears signals. */
const TURN_MS = 10;
const PARCEL_MS = 20;
/** A worker must load and compile all the code again, so one is started only for each such stretch of work left. */
const WORKER_REPAID_MS = 1500;
/** The first stations are slow while their code is compiled. The pace is trusted not at all at first, then by half. */
const DISTRUSTED_MS = 100;
const HALF_TRUSTED_MS = 800;
/** With stations this slow, waiting for the workers to start costs less than leaving them idle for one. */
const SLOW_STATION_MS = 200;
/** How many turns and parcels a thread may be ahead of the output. */
const LEAD = 16;

/** Rows in their place in the output, done or not. */
interface Slot {
  rows?: Rows;
  promise?: Promise<unknown>;
  stations: number;
}

function slotFor(promise: Promise<Rows>, stations: number): Slot {
  const slot: Slot = { stations };
  slot.promise = promise.then((rows) => Object.assign(slot, { rows }));
  // A failure is thrown when its turn comes.
  slot.promise.catch(() => {});
  return slot;
}

function workersRepaid({ bytesLeft, bytesPerMs, stationsLeft, workedMs }: Backlog): number {
  if (workedMs < DISTRUSTED_MS || bytesPerMs === 0) return 0;
  const repaid = bytesLeft / bytesPerMs / WORKER_REPAID_MS;
  const trust = workedMs / (workedMs + HALF_TRUSTED_MS);
  return repaid * trust < 1 ? 0 : Math.min(Math.floor(repaid), stationsLeft - 1);
}

/** `deliver` gets the rows in order, and how many stations are thought to be left. `threads` counts the main one. */
export async function runStations(
  sources: readonly Source[],
  plan: Plan,
  threads: number,
  deliver: (rows: Rows, left: number) => void,
): Promise<void> {
  const backlog = new Backlog(sources, plan, threads);
  const slots: Slot[] = [];
  let workers: Workers | undefined;

  async function considerWorkers(): Promise<void> {
    const count = Math.min(workersRepaid(backlog), threads - 1);
    if (count < 1) return;
    workers = await startWorkers(plan.job, count);
    if (backlog.bytesLeft / backlog.bytesPerMs > SLOW_STATION_MS * backlog.stationsLeft) await workers.started;
  }

  function feedWorkers(): void {
    // The last station is left to the main thread, which would otherwise only wait.
    while (workers?.hasRoom() && backlog.stationsLeft > 1) {
      const parcel = backlog.parcel(PARCEL_MS);
      if (!parcel) return;
      slots.push(slotFor(workers.run(parcel), parcel.stations.length + parcel.sources.length));
    }
  }

  /** Delivers what is ready, and waits until no more than `most` slots are left. */
  async function drain(most: number): Promise<void> {
    while (slots.length > most || slots[0]?.rows) {
      await slots[0].promise;
      const [{ rows }] = slots.splice(0, 1);
      deliver(
        rows as Rows,
        slots.reduce((left, { stations }) => left + stations, backlog.stationsLeft),
      );
    }
  }

  try {
    while (backlog.stationsLeft > 0) {
      const rows = await backlog.work(TURN_MS);
      slots.push({ rows, stations: rows.stations });
      if (!workers) await considerWorkers();
      await nextTurn();
      feedWorkers();
      await drain(LEAD * threads);
    }
    await drain(0);
  } finally {
    await workers?.stop();
  }
}
