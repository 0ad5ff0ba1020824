// The bootstrap of any model: draw a record, fit it, and count the records that have no fit.

import { unlessRefused } from "../../estimators/fitted.js";
import { dataError } from "../../messages/errors.js";
import { type Notice, notice } from "../../messages/notice.js";
import { createRandom, type Random } from "../../numeric/random.js";

/** This leaves 25 refits beyond each 95% limit. */
export const BOOTSTRAP_REPLICATES = 1000;
/** With fewer, a 5% tail holds no refit at all. */
const FEWEST_REFITS = 20;

export interface BootstrapRequest {
  /** Null for the default. */
  replicates: number | null;
  seed: number;
}

export interface Bootstrap<T> {
  refits: T[];
  replicates: number;
  failedReplicates: number;
  warnings: Notice[];
}

/** What `refit` returns for each replicate, or null where it refuses its data. Each has a random stream of its own. */
export function* replicatesOf<T>(refit: (random: Random) => T, count: number, seed: number): Generator<T | null> {
  for (let replicate = 0; replicate < count; replicate++)
    yield unlessRefused(() => refit(createRandom(seed, replicate)));
}

/** `refit` draws one record, from the model or from the data, and returns its fit. */
export function bootstrap<T>(
  refit: (random: Random) => T,
  request: BootstrapRequest,
  progress?: (done: number, total: number) => void,
): Bootstrap<T> {
  const replicates = request.replicates ?? BOOTSTRAP_REPLICATES;
  const refits: T[] = [];
  let done = 0;
  for (const found of replicatesOf(refit, replicates, request.seed)) {
    if (found !== null) refits.push(found);
    done++;
    progress?.(done, replicates);
  }
  const failed = replicates - refits.length;
  if (refits.length < FEWEST_REFITS) throw dataError("bootstrap-failed", { failed, replicates });
  const warnings = failed > 0 ? [notice("bootstrap-failures", { failed, replicates })] : [];
  return { refits, replicates, failedReplicates: failed, warnings };
}
