// Flags that a run did not use. Each gets a note, since whoever gave one believes that it changed the result.

import type { Confidence } from "../inference/result.js";
import { notice } from "../messages/notice.js";
import { tell } from "./terminal.js";

/** The options of limits that played no part in these. `simulated` is whether anything else drew random numbers. */
export function idleLimitOptions(limits: readonly (Confidence | null)[], simulated = false): string[] {
  const drew = simulated || limits.some((confidence) => confidence && confidence.replicates !== null);
  return [...(drew ? [] : ["seed", "replicates"]), ...(limits.some(Boolean) ? [] : ["confidence"])];
}

/** Notes those of the `idle` options, named as in the library, that are among the flags given. */
export async function noteUnused(flags: object, idle: readonly string[]): Promise<void> {
  const options = idle.filter((name) => name in flags);
  if (options.length > 0) await tell("Note", notice("unused-option", { options }));
}
