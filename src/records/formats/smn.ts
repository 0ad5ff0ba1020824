import type { Layout } from "../table/layout.js";
import { linesOf, type Row } from "../table/rows.js";
import { layoutOfRows, stationName } from "./known.js";

const words = (text: string): string[] => text.trim().split(/\s+/, 50);

/**
 * Daily files of Mexico's Servicio Meteorológico Nacional. The old layout is aligned by spaces, with FECHA beside the
 * units; the new one has tabs, more of them in the header than in the rows. Both write Nulo for a missing value.
 */
export function smn(top: string, text: string, source: string): Layout | undefined {
  if (!top.includes("PRECIP")) return undefined;
  const lines = top.split("\n");
  const at = lines.findIndex((line) => /^\s*(?:FECHA\s+)?PRECIP\s+EVAP\s/.test(line));
  if (at < 0 || !/^\s*(?:FECHA\s+)?\(/.test(lines[at + 1] ?? "")) return undefined;
  const names = ["FECHA", ...words(lines[at].replace("FECHA", ""))];
  const units = lines[at + 1]
    .split("(")
    .slice(1)
    .map((unit) => unit.split(")")[0].trim().replace("MM", "mm"));
  const about = (key: RegExp): string | undefined =>
    lines
      .slice(0, at)
      .find((line) => key.test(line))
      ?.split(":")[1]
      ?.trim();
  function* rows(): Generator<Row> {
    for (const { line, content } of linesOf(text)) {
      if (line <= at + 2 || /^[-\s]*$/.test(content)) continue;
      const cells = content.includes("\t") ? content.split("\t", 50).map((cell) => cell.trim()) : words(content);
      cells[0] = cells[0].replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, "$3-$2-$1");
      yield { line, cells };
    }
  }
  const name = stationName(about(/^\s*ESTACI/), about(/^\s*NOMBRE/));
  return {
    ...layoutOfRows(source, names, rows),
    units: [null, ...units],
    values: names.slice(1).map((_, i) => i + 1),
    preferred: 1,
    describe: () => ({ name }),
  };
}
