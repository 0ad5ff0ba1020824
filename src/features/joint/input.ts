// The stations of a joint fit: a file each, or several chosen from one table.

import { HydrofreqError, untranslatedUsageError } from "../../messages/errors.js";
import type { AnnualRecord } from "../../records/record.js";
import { type InputFlags, loadRecord, loadRecords, loadStations } from "../../shell/input.js";

/** With nothing chosen, a table of just two stations can mean only those two. */
async function stationsOfTable(file: string, flags: InputFlags): Promise<AnnualRecord[]> {
  try {
    return await loadRecords(file, flags);
  } catch (error) {
    if (!(error instanceof HydrofreqError && /^(column|station)-needed$/.test(error.code))) throw error;
    const stations = await loadStations(file, flags);
    if (stations.length !== 2) throw error;
    return stations.map((station) => station.read());
  }
}

/** A choice given once for each file is dealt out among them. Otherwise it holds for all. */
function choiceFor(given: InputFlags["column"], index: number, files: number): InputFlags["column"] {
  const names = [given ?? []].flat();
  const each = names.length === 1 ? String(names[0]).split(",") : names;
  return each.length === files ? each[index] : given;
}

export async function loadJointRecords(files: readonly string[], flags: InputFlags): Promise<AnnualRecord[]> {
  if (files.length === 1) {
    const records = await stationsOfTable(files[0], flags);
    if (records.length > 1) return records;
    throw untranslatedUsageError(
      `A joint fit needs two or three stations, and only one was read from ${files[0]}. Name a second file, or choose two with --station or --column.`,
    );
  }
  const records: AnnualRecord[] = [];
  for (const [index, file] of files.entries()) {
    const [column, station] = [flags.column, flags.station].map((given) => choiceFor(given, index, files.length));
    records.push(await loadRecord(file, { ...flags, column, station }));
  }
  return records;
}
