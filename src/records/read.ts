import { HydrofreqError } from "../errors.js";
import { decodeText } from "./decode.js";
import type { ReadOptions } from "./options.js";
import type { AnnualRecord } from "./record.js";

type Data = Uint8Array | string;

/** One station of a file. `read` throws that station's own error. */
export interface Station {
  name: string | null;
  source: string | null;
  read(): AnnualRecord;
}

/** Reads a CSV with the header `year,flow` or `flow`. */
export async function readRecord(data: Data, options: ReadOptions = {}): Promise<AnnualRecord> {
  const source = options.source ?? null;
  const label = source ?? "input";
  const [header, ...rows] = decodeText(data, label, options.encoding).trim().split(/\r?\n/);
  if (rows.length === 0) throw new HydrofreqError("empty-file", `${label}: the file is empty.`);
  const observations = rows.map((row, index) => {
    const cells = row.split(",").map(Number.parseFloat);
    if (cells.length > 2 || cells.some(Number.isNaN)) {
      throw new HydrofreqError("not-a-number", `${label}, line ${index + 2}: expected a year and a number.`);
    }
    const year = cells.length > 1 ? cells[0] : null;
    return { value: cells[cells.length - 1], year, date: null, codes: [], line: index + 2 };
  });
  const name = source?.replace(/^.*[\\/]|\.[^.]*$/g, "") ?? null;
  const column = header.split(",").at(-1) ?? null;
  return {
    name,
    source,
    unit: null,
    column,
    yearConvention: null,
    observations,
    historic: [],
    notes: [],
    warnings: [],
  };
}

export async function readRecords(data: Data, options: ReadOptions): Promise<AnnualRecord[]> {
  return [await readRecord(data, options)];
}

export async function readDurations(
  data: Data,
  options: ReadOptions,
  durations: readonly number[] = [1],
): Promise<{ days: number; record: AnnualRecord }[]> {
  const record = await readRecord(data, options);
  return durations.map((days) => ({ days, record }));
}

export async function readStations(data: Data, options: ReadOptions): Promise<Station[]> {
  const record = await readRecord(data, options);
  return [{ name: record.name, source: record.source, read: () => record }];
}
