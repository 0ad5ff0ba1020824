// From the contents of a file to records. The full reader is loaded only for what the short cut cannot read.

import { checkOptions } from "../declarations/option.js";
import { usageError } from "../messages/errors.js";
import { decodeText } from "./decode.js";
import { checkSize } from "./limits.js";
import type { ReadOptions } from "./options.js";
import { READ_OPTIONS } from "./options.js";
import { readPlain } from "./plain.js";
import type { AnnualRecord, Column, Station, TimeSeries } from "./record.js";
import type { Scope } from "./select-columns.js";
import { isWorkbook } from "./workbooks/signature.js";

export type { Station };

type Data = Uint8Array | string;

let fullReader: typeof import("./stations.js") | undefined;

async function loadFullReader(): Promise<typeof import("./stations.js")> {
  fullReader ??= await import("./stations.js");
  return fullReader;
}

/** The text of a file or the bytes of a workbook, and the options once they are checked. */
export function open(data: Data, given: ReadOptions): [contents: Data, options: ReadOptions] {
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) throw usageError("invalid-option/contents");
  const options = checkOptions(READ_OPTIONS, given);
  const source = options.source ?? "input";
  checkSize(data.length, source);
  return [isWorkbook(data) ? data : decodeText(data, source, options.encoding), options];
}

async function find(data: Data, given: ReadOptions, scope: Scope, durations?: readonly number[]): Promise<Station[]> {
  const [contents, options] = open(data, given);
  const plain = typeof contents === "string" && !durations ? readPlain(contents, given) : undefined;
  if (plain) return [{ name: plain.name, source: plain.source, read: () => plain }];
  return (await loadFullReader()).findStations(contents, options, scope, durations);
}

/**
 * Reads one station's annual record from the contents of a file: a table, a workbook or an agency's format.
 * A monthly, daily or finer series gives its annual extremes. Rejects with a `HydrofreqError`.
 */
export async function readRecord(contents: Uint8Array | string, options: ReadOptions = {}): Promise<AnnualRecord> {
  return (await find(contents, options, "one"))[0].read();
}

/** The stations that `station` or `column` name, in that order. With `durations`, all of them once for each. */
export async function readRecords(
  data: Data,
  options: ReadOptions,
  durations?: readonly number[],
): Promise<AnnualRecord[]> {
  return (await find(data, options, "named", durations)).map((station) => station.read());
}

/** One station's record for each duration. With no durations, the record that `readRecord` gives. */
export async function readDurations(
  data: Data,
  options: ReadOptions,
  durations?: readonly number[],
): Promise<{ days: number; record: AnnualRecord }[]> {
  const records = (await find(data, options, "one", durations)).map((station) => station.read());
  return records.map((record) => ({ days: record.extraction?.days ?? 1, record }));
}

/** Every station that the options do not rule out. With `durations`, all of them once for each, in that order. */
export function readStations(data: Data, options: ReadOptions, durations?: readonly number[]): Promise<Station[]> {
  return find(data, options, "all", durations);
}

/** The columns of one station's table: those that `column` names, or else every one that holds values. */
export async function readColumns(data: Data, options: ReadOptions = {}): Promise<Column[]> {
  return (await loadFullReader()).findColumns(...open(data, options));
}

/** Reads one station's dated values as they stand, with no annual extremes taken. */
export async function readSeries(contents: Uint8Array | string, options: ReadOptions = {}): Promise<TimeSeries> {
  return (await loadFullReader()).findSeries(...open(contents, options));
}
