import { untranslatedUsageError } from "../messages/errors.js";
import { decodeText, startsWith } from "./decode.js";
import { checkSize } from "./limits.js";
import { dataError } from "./messages.js";
import { checkOptions, type ReadOptions } from "./options.js";
import { readPlain } from "./plain.js";
import type { AnnualRecord, ExtractedRecord, Station } from "./record.js";
import type { Scope } from "./select.js";

export type { Station };

type Data = Uint8Array | string;

let fullReader: typeof import("./stations.js") | undefined;

async function open(data: Data, options: ReadOptions, scope: Scope, durations?: readonly number[]): Promise<Station[]> {
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
    throw untranslatedUsageError("Give the contents of the file, as a string or a Uint8Array.");
  }
  checkOptions(options);
  const source = options.source ?? "input";
  checkSize(data.length, source);
  const isWorkbook = typeof data !== "string" && startsWith(data, "PK\x03\x04");
  const contents = isWorkbook ? data : decodeText(data, source, options.encoding);
  const plain = typeof contents === "string" && !durations ? readPlain(contents, options) : undefined;
  if (plain) return [{ name: plain.name, source: plain.source, read: () => plain }];
  fullReader ??= await import("./stations.js");
  return fullReader.findStations(contents, options, scope, durations);
}

/** The one station that the file holds or the options choose. A daily or finer series gives its annual extremes. */
export async function readRecord(data: Data, options: ReadOptions = {}): Promise<AnnualRecord> {
  return (await open(data, options, "one"))[0].read();
}

/** The stations that `station` or `column` name, in that order. */
export async function readRecords(data: Data, options: ReadOptions): Promise<AnnualRecord[]> {
  return (await open(data, options, "named")).map((station) => station.read());
}

/** One station's record for each duration. With no durations, the record that `readRecord` gives. */
export async function readDurations(
  data: Data,
  options: ReadOptions,
  durations?: readonly number[],
): Promise<{ days: number; record: AnnualRecord }[]> {
  const records = (await open(data, options, "one", durations)).map((station) => station.read());
  return records.map((record) => ({ days: record.extraction?.days ?? 1, record }));
}

/** The extremes of each station named, for each duration. Refuses values that were not drawn from a daily series. */
export async function readExtracts(
  data: Data,
  options: ReadOptions,
  durations?: readonly number[],
): Promise<ExtractedRecord[]> {
  return (await open(data, options, "named", durations)).map((station) => {
    const { extraction, ...record } = station.read();
    if (extraction) return { ...record, extraction };
    const cause =
      record.observations[0]?.year === null
        ? "the values have no dates. Give each daily value its date."
        : "it has one value a year already, so there is nothing to extract. Give it to hydrofreq fit as it is.";
    throw dataError("not-daily", options.source ?? "input", null, cause);
  });
}

/** Every station that the options do not rule out. With `durations`, all of them once for each, in that order. */
export function readStations(data: Data, options: ReadOptions, durations?: readonly number[]): Promise<Station[]> {
  return open(data, options, "all", durations);
}
