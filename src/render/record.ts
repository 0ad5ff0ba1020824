import { counted } from "../messages/counted.js";
import type { Notice } from "../messages/notice.js";
import { notice } from "../messages/notice.js";
import type { RecordSummary } from "../records/summary.js";
import { yearConventionMessage } from "../records/year-convention.js";
import { commonFormat } from "./figures.js";
import type { Say } from "./language.js";
import { wrap } from "./text.js";

/** The width of the labels that head a table, enough for "Registro". */
const labelWidth = (say: Say): number => say(8, 10);

export function labelled(say: Say, label: string, text: string): string {
  return wrap(text, `${label} `.padEnd(labelWidth(say)));
}

export function recordOrigin(
  say: Say,
  { name, source, column }: Pick<RecordSummary, "name" | "source" | "column">,
): string {
  const origin = [source, column === null ? null : `${say("column", "columna")} "${column}"`]
    .filter(Boolean)
    .join(", ");
  return labelled(say, say("Record", "Registro"), name && origin ? `${name} (${origin})` : (name ?? origin));
}

/** How the years are bounded, and what was done to the file's contents: a labelled line each. */
export function readingLines(
  say: Say,
  { yearConvention, notes }: Pick<RecordSummary, "yearConvention" | "notes">,
): string[] {
  return [
    ...(yearConvention
      ? [labelled(say, say("Years", "Años"), say.message(yearConventionMessage(yearConvention)))]
      : []),
    ...notes.map((note) => labelled(say, say("Note", "Nota"), say.notice(note))),
  ];
}

/** The record in brief: where it came from, what it holds, and what was left out. */
export function recordBrief(say: Say, record: RecordSummary): string {
  const { unit, n, firstYear, lastYear, zeros } = record;
  const [mean, sd, min, max] = [record.mean, record.sd, record.min, record.max].map(
    commonFormat([record.mean, record.min, record.max]),
  );
  const size = [
    say(counted(n, "value"), counted(n, "valor", "valores")) +
      (zeros > 0 ? ` (${counted(zeros, say("zero", "cero"))})` : ""),
    firstYear === null ? null : `${firstYear} ${say("to", "a")} ${lastYear}`,
    unit === null ? null : `${say("in", "en")} ${unit}`,
  ];
  const statistics = say(
    `mean ${mean}, sd ${sd}, from ${min} to ${max}`,
    `media ${mean}, desv. est. ${sd}, de ${min} a ${max}`,
  );
  return [
    recordOrigin(say, record),
    labelled(say, say("Values", "Valores"), `${size.filter(Boolean).join(", ")}; ${statistics}`),
    ...readingLines(say, record),
  ].join("\n");
}

/** The column that was read and what was left out, for formats that have no room for them. */
export function readingNotes({ source, column, n, notes }: RecordSummary): Notice[] {
  return [notice("column-read/values", { n, column, source }), ...notes];
}
