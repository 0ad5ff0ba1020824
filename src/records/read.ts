import { usageError } from "../errors.js";
import { assemble } from "./assemble.js";
import { decodeText, startsWith } from "./decode.js";
import { layoutOfTable, layoutOfText } from "./formats/index.js";
import { checkSize } from "./limits.js";
import { dataError } from "./messages.js";
import { checkOptions, type ReadOptions } from "./options.js";
import type { AnnualRecord, ExtractedRecord } from "./record.js";
import { type Scope, select } from "./select.js";
import type { Layout } from "./table/layout.js";

type Data = Uint8Array | string;

/** One station of a file. `read` throws that station's own error. */
export interface Station {
  name: string | null;
  source: string | null;
  read(): AnnualRecord;
}

async function open(data: Data, options: ReadOptions): Promise<Layout> {
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
    throw usageError("Give the contents of the file, as a string or a Uint8Array.");
  }
  checkOptions(options);
  const source = options.source ?? "input";
  checkSize(data.length, source);
  if (typeof data !== "string" && startsWith(data, "PK\x03\x04")) {
    const { readSheet } = await import("./workbook.js");
    const { table, notes } = await readSheet(data, source, options.sheet);
    const layout = layoutOfTable(table, options);
    return { ...layout, notes: [...notes, ...layout.notes] };
  }
  return layoutOfText(decodeText(data, source, options.encoding), source, options);
}

/**
 * Reads one station's annual record from the contents of a file: a table, a workbook or an agency's format.
 * A daily or finer series gives its annual extremes. Rejects with a `HydrofreqError`.
 */
export async function readRecord(data: Data, options: ReadOptions = {}): Promise<AnnualRecord> {
  return assemble(select(await open(data, options), options, "one")[0], options);
}

/** The stations that `station` or `column` name, in that order. */
export async function readRecords(data: Data, options: ReadOptions): Promise<AnnualRecord[]> {
  return select(await open(data, options), options, "named").map((selection) => assemble(selection, options));
}

/** The table is scanned once, unless it holds its durations in rows of their own. */
function forDurations(
  layout: Layout,
  options: ReadOptions,
  scope: Scope,
  durations: readonly (number | undefined)[] = [undefined],
): AnnualRecord[] {
  const selected = layout.forDuration ? undefined : select(layout, options, scope);
  return durations.flatMap((days) =>
    (selected ?? select(layout.forDuration?.(days) ?? layout, options, scope)).map((selection) =>
      assemble(selection, { ...options, days }),
    ),
  );
}

/** One station's record for each duration. With no durations, the record that `readRecord` gives. */
export async function readDurations(
  data: Data,
  options: ReadOptions,
  durations?: readonly number[],
): Promise<{ days: number; record: AnnualRecord }[]> {
  const records = forDurations(await open(data, options), options, "one", durations);
  return records.map((record) => ({ days: record.extraction?.days ?? 1, record }));
}

/** The extremes of each station named, for each duration. Refuses values that were not drawn from a daily series. */
export async function readExtracts(
  data: Data,
  options: ReadOptions,
  durations?: readonly number[],
): Promise<ExtractedRecord[]> {
  return forDurations(await open(data, options), options, "named", durations).map(({ extraction, ...record }) => {
    if (extraction) return { ...record, extraction };
    const cause =
      record.observations[0]?.year === null
        ? "the values have no dates. Give each daily value its date."
        : "it has one value a year already, so there is nothing to extract. Give it to hydrofreq fit as it is.";
    throw dataError("not-daily", options.source ?? "input", null, cause);
  });
}

/** Every station that the options do not rule out. */
export async function readStations(data: Data, options: ReadOptions): Promise<Station[]> {
  return select(await open(data, options), options, "all").map((selection) => ({
    name: selection.name,
    source: options.source ?? null,
    read: () => assemble(selection, options),
  }));
}
