// The full reader: any table, workbook or agency format, to the stations that the options ask for.

import { assemble } from "./assemble.js";
import { layoutOfTable, layoutOfText } from "./formats/index.js";
import type { ReadOptions } from "./options.js";
import type { Station } from "./record.js";
import { type Scope, select } from "./select.js";
import type { Layout } from "./table/layout.js";

async function layoutOfWorkbook(bytes: Uint8Array, source: string, options: ReadOptions): Promise<Layout> {
  const { readSheet } = await import("./xlsx/workbook.js");
  const { table, notes } = readSheet(bytes, source, options.sheet);
  const layout = layoutOfTable(table, options);
  return { ...layout, notes: [...notes, ...layout.notes] };
}

function layoutOfPlainText(text: string, source: string, options: ReadOptions): Layout {
  const layout = layoutOfText(text, source, options);
  if (options.sheet !== undefined) {
    layout.notes.push({ code: "sheet-ignored", message: "--sheet changes nothing: the file is text, not a workbook." });
  }
  return layout;
}

/** The stations of a text or of a workbook's bytes, once for each duration. */
export async function findStations(
  contents: string | Uint8Array,
  options: ReadOptions,
  scope: Scope,
  durations: readonly (number | undefined)[] = [options.days],
): Promise<Station[]> {
  const source = options.source ?? "input";
  const layout =
    typeof contents === "string"
      ? layoutOfPlainText(contents, source, options)
      : await layoutOfWorkbook(contents, source, options);
  // The table is scanned once, unless it holds its durations in rows of their own.
  const selected = layout.forDuration ? undefined : select(layout, options, scope);
  return durations.flatMap((days) => {
    const own = { ...options, days };
    return (selected ?? select(layout.forDuration?.(days) ?? layout, options, scope)).map((selection) => ({
      name: selection.name,
      source: options.source ?? null,
      read: () => assemble(selection, own),
    }));
  });
}
