// What a file's qualification codes do to its record.

import { codeOf, message } from "../messages/message.js";
import { notice, worded } from "../messages/notice.js";
import type { Message } from "../messages/wording.js";
import { withoutLabels } from "./labels.js";
import type { AnnualRecord, Observation } from "./record.js";
import type { Remarks, Series } from "./series.js";
import { rowsOf, splitCodes, whenOf } from "./series.js";
import type { CodeWarning, Layout } from "./table/layout.js";
import { fold } from "./table/names.js";

/** Whether one of a value's codes is, or stands for, one of those wanted. */
function carries({ meaningOf }: Layout, codes: readonly string[], wanted: readonly (string | undefined)[]): boolean {
  return codes.some((code) => wanted.includes(code) || wanted.includes(meaningOf?.(code) ?? code));
}

/** The rows whose codes pass a test. A long series has few distinct codes, so each is tested once. */
function rowsWith({ codes }: Series, test: (codes: readonly string[]) => boolean): number[] {
  const passing = new Set([...new Set(codes)].filter((joined) => test(splitCodes(joined))));
  return passing.size === 0 ? [] : codes.flatMap((joined, row) => (passing.has(joined) ? row : []));
}

function withDryZeros(layout: Layout, series: Series, { notes }: Remarks): Series {
  const marked = layout.dryCode ? rowsWith(series, (codes) => carries(layout, codes, [layout.dryCode])) : [];
  const dry = marked.filter((row) => Number.isNaN(series.values[row]));
  if (dry.length === 0) return series;
  const values = series.values.slice();
  for (const row of dry) values[row] = 0;
  notes.push(
    notice("zero-words", {
      text: splitCodes(series.codes[dry[0]]).find((code) => carries(layout, [code], [layout.dryCode])) ?? "",
      count: dry.length,
    }),
  );
  return { ...series, values };
}

/** Parts the rows that count from those that failed a check or that carry one of `excludeCodes`. */
export function screenByCodes(
  layout: Layout,
  read: Series,
  excludeCodes: readonly string[] | undefined,
  remarks: Remarks,
): { series: Series; excluded?: Series } {
  const series = withDryZeros(layout, read, remarks);
  const out = new Set<number>();
  function leaveOut(reason: Message, test: (codes: readonly string[]) => boolean): number {
    const rows = rowsWith(series, test).filter((row) => !Number.isNaN(series.values[row]) && !out.has(row));
    for (const row of rows) out.add(row);
    const when = rows.map((row) => whenOf(series, row) ?? series.values[row]);
    if (rows.length > 0) remarks.notes.push(notice("values-excluded", { reason, when }));
    return rows.length;
  }
  if (layout.failedCode) leaveOut(message("excluded/failed"), (codes) => carries(layout, codes, [layout.failedCode]));
  if (excludeCodes) {
    const unwanted = excludeCodes.map(fold);
    const isUnwanted = (codes: readonly string[]): boolean => codes.some((code) => unwanted.includes(fold(code)));
    if (leaveOut(message("excluded/codes", { codes: excludeCodes }), isUnwanted) === 0)
      (layout.codes ? remarks.notes : remarks.warnings).push(notice("exclude-codes-ignored", { codes: excludeCodes }));
  }
  if (out.size === 0) return { series };
  const kept = Uint32Array.from(series.values.keys()).filter((row) => !out.has(row));
  return { series: rowsOf(series, kept), excluded: rowsOf(series, [...out]) };
}

/** Codes that nothing explains, and that set some values apart from the rest. */
function unknownCodes({ meaningOf }: Layout, observations: readonly Observation[]): CodeWarning[] {
  if (!meaningOf) return [];
  const counts = new Map<string, number>();
  for (const { codes } of observations) for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  const byCount = [...counts].sort((a, b) => b[1] - a[1]);
  // Where every value has a code, the commonest is that of an ordinary one.
  const skip = observations.every(({ codes }) => codes.length > 0) ? 1 : 0;
  const codes = byCount
    .slice(skip)
    .flatMap(([code, count]) => (meaningOf(code) || count === observations.length ? [] : code));
  return [{ codes, reason: message("unknown-codes", { codes }) }];
}

/** Sets the historic peaks apart, and warns of the others' codes. */
export function applyCodes(
  layout: Layout,
  labelled: readonly Observation[],
  remarks: Remarks,
): Pick<AnnualRecord, "observations" | "historic"> {
  if (!layout.codes) return { observations: labelled, historic: [] };
  const { notes, warnings } = remarks;
  const all = withoutLabels(labelled, layout.names, remarks);
  const isHistoric = ({ codes }: Observation): boolean => carries(layout, codes, [layout.historicCode]);
  let historic = all.filter(isHistoric);
  // A table that calls most of its values historic means that they were observed, not modelled.
  if (layout.historicCode === "historic" && historic.length > all.length / 2) historic = [];
  const observations = historic.length > 0 ? all.filter((observation) => !isHistoric(observation)) : all;
  if (historic.length > 0) notes.push(notice("historic-peaks/apart", { peaks: historic }));
  const total = observations.length;
  for (const { codes, reason, from = 0 } of [...(layout.codeWarnings ?? []), ...unknownCodes(layout, observations)]) {
    const marked = observations.filter((observation) => carries(layout, observation.codes, codes));
    if (marked.length === 0) continue;
    const years = marked.flatMap(({ year }) => year ?? []);
    const said = message("coded-values", {
      reason,
      count: marked.length,
      total,
      years,
      lines: marked.map(({ line }) => line ?? 0),
    });
    (marked.length < from * total ? notes : warnings).push(worded({ code: codeOf(reason) }, said));
  }
  return { observations, historic };
}
