// Every station in files, folders and globs, read at once.

import { dataError, usageError } from "../../messages/errors.js";
import { type Notice, notice } from "../../messages/notice.js";
import type { AnnualRecord } from "../../records/record.js";
import type { InputFlags } from "../input.js";
import { isFailure } from "./failure.js";
import { listSources, type Source } from "./sources.js";
import { stationsIn } from "./stations.js";
import { ownFiles } from "./strays.js";

export type NetworkStation = { name: string | null; source: string } & ({ record: AnnualRecord } | { error: Notice });

export interface Network {
  /** In the order of the paths, each with its record or its own error. */
  stations: NetworkStation[];
  /** The files that gave them. */
  files: Source[];
  /** Which files were passed over as holding no record, if any were. */
  notes: Notice[];
}

export function passedOverNotes(paths: readonly string[]): Notice[] {
  return paths.length === 0 ? [] : [notice("passed-over", { paths: [...new Set(paths)] })];
}

/** Refuses paths that hold no station at all, and an `output` that is one of the inputs. */
export async function loadNetwork(paths: readonly string[], flags: InputFlags & { output?: string }): Promise<Network> {
  if (flags.days && flags.days.length > 1) throw usageError("invalid-option/network-durations");
  const { sources, passedOver } = await listSources(paths, ownFiles(flags.output === "-" ? undefined : flags.output));
  const stations: NetworkStation[] = [];
  const files: Source[] = [];
  for (const file of sources) {
    const found = await stationsIn(file, flags);
    if (!found) passedOver.push(file.path);
    else if (!file.error) files.push(file);
    for (const { name, source, read } of found ?? []) {
      const [reading] = read();
      stations.push(isFailure(reading) ? { name, source, error: reading } : { name, source, record: reading });
    }
  }
  if (stations.length === 0) throw dataError("no-files");
  return { stations, files, notes: passedOverNotes(passedOver) };
}
