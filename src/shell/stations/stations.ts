// From a file to its stations. Whatever goes wrong becomes a station's own error, and stops nothing.

import { dataError } from "../../messages/errors.js";
import type { Notice } from "../../messages/notice.js";
import { type AnnualRecord, baseName } from "../../records/record.js";
import { type Input, type InputFlags, loadStations, readInput, type Station } from "../input.js";
import { failureOf } from "./failure.js";
import type { Source } from "./sources.js";
import { holdsResults } from "./strays.js";

/** A station that has been found, and is read when it is wanted. */
export interface ListedStation<R = AnnualRecord> {
  name: string | null;
  source: string;
  /** Its place in the file. */
  index: number;
  /** Whether its file holds other stations too. */
  shared: boolean;
  /** For each duration, its record or why there is none. */
  read(): (R | Notice)[];
}

/** Reads a kind of file that is one station's record and no table of annual values. Null for any other file. */
export type OtherReader<R> = (input: Input, flags: InputFlags) => Promise<R | null>;

function recordOrFailure(station: Station): AnnualRecord | Notice {
  try {
    return station.read();
  } catch (error) {
    return failureOf(error);
  }
}

/** The stations of a file that the flags allow. Null if it holds results. */
export async function stationsIn<R = never>(
  { path: source, bytes, error }: Source,
  flags: InputFlags,
  readOther?: OtherReader<R>,
): Promise<ListedStation<AnnualRecord | R>[] | null> {
  const durations = flags.days ?? [null];
  const only = (reading: R | Notice): ListedStation<R>[] => [
    { name: baseName(source) || source, source, index: 0, shared: false, read: () => durations.map(() => reading) },
  ];
  if (error) return only(error);
  try {
    const input = bytes ? { source, bytes } : readInput(source);
    if (holdsResults(input.bytes)) return null;
    const other = await readOther?.(input, flags);
    if (other) return only(other);
    const found = await loadStations(input, flags);
    // Its columns would pass for the stations of a wide table.
    if (found.length > 1 && /^flow[_ .-](lower|upper)/i.test(found[0].name ?? "")) {
      throw dataError("interval-table/among-stations", { source });
    }
    const count = found.length / durations.length;
    return found.slice(0, count).map(({ name }, index) => ({
      name,
      source,
      index,
      shared: count > 1,
      read: () => durations.map((_, d) => recordOrFailure(found[d * count + index])),
    }));
  } catch (thrown) {
    return only(failureOf(thrown));
  }
}
