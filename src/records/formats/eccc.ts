import type { Layout } from "../table/layout.js";
import { linesOf, type Row } from "../table/rows.js";
import { layoutOfRows, stationName } from "./known.js";

/**
 * The IDF files of Environment and Climate Change Canada. Their first table has the annual maximum depths, and ends at
 * a rule. The rest is the agency's own analysis.
 */
export function eccc(top: string, text: string, source: string): Layout | undefined {
  if (!/Table 1 ?: Annual Maximum \(mm\)/.test(top)) return undefined;
  const lines = top.split("\n");
  const at = lines.findIndex((line) => /^\s*Year\s+\d+ (?:min|h)\b/.test(line));
  if (at < 0) return undefined;
  const durations = lines[at].match(/\d+ (?:min|h)/g) ?? [];
  function* rows(): Generator<Row> {
    for (const { line, content } of linesOf(text)) {
      if (line <= at + 1) continue;
      if (/^\s*-{5}/.test(content)) return;
      if (/^\s*\d/.test(content)) yield { line, cells: content.trim().split(/\s+/, 50) };
    }
  }
  const [, place, number] = /^ *(\S.{0,60}?) {2,}[A-Z]{2} +(\w{7})\s*$/m.exec(top) ?? [];
  return {
    ...layoutOfRows(source, ["Year", ...durations], rows),
    units: [null, ...durations.map(() => "mm")],
    values: durations.map((_, i) => i + 1),
    missing: ["-99.9"],
    describe: () => ({ name: stationName(number, place) }),
  };
}
