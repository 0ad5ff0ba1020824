import { message } from "../../messages/message.js";
import { monthNumber, yearEnding } from "../calendar.js";
import { DateReader } from "../dates.js";
import type { Layout } from "../table/layout.js";
import { delimitedTable, linesOf, type Row } from "../table/rows.js";
import { layoutOfRows, stationName } from "./known.js";

const METADATA = ["file", "database", "station", "dataType", "data"];

function* section(text: string, title: string): Generator<Row<string>> {
  let inside = false;
  for (const { line, content } of linesOf(text)) {
    const trimmed = content.trim();
    if (trimmed.startsWith("[")) inside = trimmed.toLowerCase() === `[${title}]`;
    else if (inside && trimmed !== "") yield { line, cells: trimmed.split(",", 10).map((cell) => cell.trim()) };
  }
}

/** The `.AM` files of the UK National River Flow Archive, whose water year is named for the year in which it starts. */
export function nrfaAnnual(top: string, text: string, source: string): Layout | undefined {
  if (!/^\[AM Values\]/im.test(top)) return undefined;
  const [station] = section(top, "station number");
  const [details] = section(top, "am details");
  const yearStart = monthNumber(details?.cells[2] ?? "") || 10;
  const rejected = [...section(top, "am rejected")].map(({ cells }) => {
    const [first, last] = [Number(cells[0]), Number(cells[1] ?? cells[0])];
    return { first, last, reason: message("excluded/rejected-years", { years: [...new Set([first, last])] }) };
  });
  const dates = new DateReader();
  return {
    ...layoutOfRows(source, ["date", "flow", "stage"], () => section(text, "am values")),
    units: [null, "m³/s", "m"],
    values: [1, 2],
    preferred: 1,
    yearStart,
    yearNamedFor: "starts",
    describe: () => ({ name: station?.cells[0], extreme: "max" }),
    exclude(rows) {
      const year = yearEnding(dates.read(rows.cell(0)), yearStart) - (yearStart > 1 ? 1 : 0);
      return rejected.find(({ first, last }) => year >= first && year <= last)?.reason;
    },
  };
}

/** The archive's daily CSV: rows of metadata, then a date, a value and sometimes a flag, with no header. */
export function nrfaDaily(top: string, text: string, source: string): Layout | undefined {
  if (!top.includes("\nstation,id,")) return undefined;
  const metadata = new Map<string, string>();
  function* rows(): Generator<Row> {
    for (const cursor = delimitedTable(text, ",", source).open(); cursor.next(); ) {
      const cells = cursor.toArray();
      if (METADATA.includes(cells[0])) metadata.set(`${cells[0]} ${cells[1]}`, cells[2]);
      else yield { line: cursor.line, cells };
    }
  }
  const layout = layoutOfRows(source, ["date", "value", "flag"], rows);
  return {
    ...layout,
    names: ["date", metadata.get("dataType name") ?? "value", "flag"],
    units: [null, metadata.get("dataType units") ?? null],
    describe: () => ({ name: stationName(metadata.get("station id"), metadata.get("station name")) }),
    codes: (row) => row.cell(2),
  };
}
