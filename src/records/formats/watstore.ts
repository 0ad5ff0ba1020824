import type { Layout } from "../table/layout.js";
import { linesOf, type Row } from "../table/rows.js";
import { layoutOfRows, stationName } from "./known.js";
import { peakCodes, USGS_PEAKS } from "./usgs-rdb.js";

/** The card images that PeakFQ reads. Column 1 is the type of card: `N` names a station and `3` is a peak. */
export function watstore(top: string, text: string, source: string): Layout | undefined {
  if (
    !/^3[ \w][\w. ]{14}\d{4}[\d ]{4}[\d. ]{7}/m.test(top) ||
    !/^(?:[ZHNY] ?\w{8}|3 ?\d{8}[\d.]* {2})/.test(top.replace(/^(?:[*#].*\s+|\s+)+/, ""))
  )
    return undefined;
  const titles = new Map<string, string>();
  function* rows(): Generator<Row> {
    for (const { line, content } of linesOf(text)) {
      const field = (first: number, last: number): string => content.slice(first - 1, last).trim();
      if (content[0] === "N") titles.set(field(2, 16), field(17, 64));
      else if (content[0] === "3") {
        const date = [field(17, 20), field(21, 22) || "0", field(23, 24) || "0"].join("-");
        yield { line, cells: [field(2, 16), date, field(25, 31), field(32, 43)] };
      } else if (!/^(?:[ZHY2I4*#]|\s*$)/.test(content)) yield { line, cells: ["", content.trim(), "0"] };
    }
  }
  return {
    ...layoutOfRows(source, ["station", "date", "peak flow", "codes"], rows),
    ...USGS_PEAKS,
    units: [null, null, "ft³/s"],
    values: [2],
    describe: (id) => ({ name: stationName(id, titles.get(id)), extreme: "max" }),
    codes: (row) => peakCodes(row.cell(3)),
  };
}
