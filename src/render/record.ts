import type { Notice } from "../messages/notice.js";
import type { RecordSummary } from "../records/summary.js";
import { commonFormat } from "./figures.js";
import { counted, wrap } from "./text.js";

/** The width of the labels that head a report. */
const LABEL = 8;

export function labelled(label: string, text: string): string {
  return wrap(text, label.padEnd(LABEL));
}

export function recordOrigin({ name, source, column }: RecordSummary): string {
  const origin = [source, column === null ? null : `column "${column}"`].filter(Boolean).join(", ");
  return labelled("Record", name && origin ? `${name} (${origin})` : (name ?? origin));
}

/** The record in brief: where it came from, what it holds, and what was left out. */
export function recordBrief(record: RecordSummary): string {
  const { unit, n, firstYear, lastYear, zeros, yearConvention } = record;
  const figure = commonFormat([record.mean, record.min, record.max]);
  const size = [
    counted(n, "value") + (zeros > 0 ? ` (${counted(zeros, "zero")})` : ""),
    firstYear === null ? null : `${firstYear} to ${lastYear}`,
    unit === null ? null : `in ${unit}`,
  ];
  const statistics = `mean ${figure(record.mean)}, sd ${figure(record.sd)}, from ${figure(record.min)} to ${figure(record.max)}`;
  return [
    recordOrigin(record),
    labelled("Values", `${size.filter(Boolean).join(", ")}; ${statistics}`),
    ...(yearConvention ? [labelled("Years", yearConvention)] : []),
    ...record.notes.map((note) => labelled("Note", note.message)),
  ].join("\n");
}

/** The column that was read and what was left out, for formats that have no room for them. */
export function readingNotes({ source, column, n, notes }: RecordSummary): Notice[] {
  const from = [column === null ? null : `column "${column}"`, source].filter(Boolean).join(" of ");
  return [{ code: "column-read", message: `Read ${counted(n, "value")} from ${from}.` }, ...notes];
}
