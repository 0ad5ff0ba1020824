// The `.PT` files of the UK National River Flow Archive.

import { fileError } from "../errors.js";
import { layoutOfRows } from "../formats/known.js";
import { section } from "../formats/nrfa.js";
import type { Layout } from "../table/layout.js";
import type { Row } from "../table/rows.js";
import { type Listing, readSpan, type Span } from "./peak-list.js";

export const isNrfaPeaks = (text: string): boolean => /^\[POT (?:Details|Values)\]/im.test(text.slice(0, 8192));

/** The peak flows. The archive's threshold is a flow, so their stages are left out. */
export function nrfaPeakLayout(text: string, source: string): Layout {
  const [station] = section(text, "station number");
  const rows = [...section(text, "pot values")].map(({ line, cells: [date, flow = ""] }) => ({
    line,
    cells: [date, flow],
  }));
  if (rows.length === 0) throw fileError(source, null, "no-values/peaks");
  return {
    ...layoutOfRows(source, ["date", "flow"], () => rows),
    units: [null, "m³/s"],
    describe: () => ({ name: station?.cells[0] }),
  };
}

export function nrfaListing(text: string, source: string): Listing {
  const details = [...section(text, "pot details")];
  const detail = (name: string): Row<string> | undefined =>
    details.find(({ cells }) => cells[0].toLowerCase() === name);
  const spans = (title: string): Span[] =>
    [...section(text, title)].map(({ line, cells }) => readSpan(cells, source, line));
  const [period, threshold] = [detail("record period"), detail("threshold")];
  const [, flow = ""] = threshold?.cells ?? [];
  if (threshold && !(Number(flow || Number.NaN) >= 0))
    throw fileError(source, threshold.line, "bad-peak-list", { name: "Threshold", text: flow });
  return {
    threshold: threshold && Number(flow),
    period: period && readSpan(period.cells.slice(1), source, period.line),
    gaps: spans("pot gaps"),
    rejected: spans("pot rejected"),
    yearStart: 10,
  };
}
