// Where a record came from, and what was done to it.

import type { RecordSummary } from "../../records/summary.js";
import { yearConventionMessage } from "../../records/year-convention.js";
import { recordSize, type Say } from "../language.js";
import type { Markup } from "../markup.js";
import { bullets, type Fact, facts } from "./parts.js";

/** Any further facts stand before the notes. */
export function recordFacts(say: Say, record: RecordSummary, ...more: readonly Fact[]): Markup {
  const { source, column, unit, zeros, yearConvention } = record;
  const ofThemZero = zeros > 0 && `; ${zeros} ${say("of them zero", zeros > 1 ? "son cero" : "es cero")}`;
  const notes = record.notes.map(say.notice);
  return facts([
    [say("File", "Archivo"), source],
    [say("Column", "Columna"), column?.replace(/^column (?=\d+$)/, "") ?? null],
    [say("Unit", "Unidad"), unit ?? say("not given in the file", "no se indica en el archivo")],
    [say("Length", "Longitud"), [recordSize(say, record), ofThemZero]],
    [say("Years", "Años"), yearConvention && say.message(yearConventionMessage(yearConvention))],
    ...more,
    [say("Notes", "Notas"), notes.length > 1 ? bullets(notes) : (notes[0] ?? null)],
  ]);
}
