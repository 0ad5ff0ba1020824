import { message } from "../../messages/message.js";
import { dayOf, monthNumber, monthOf, secondsOf, yearEnding } from "../calendar.js";
import { DateReader } from "../dates.js";
import { fileError } from "../errors.js";
import { delimitedTable } from "../table/delimited.js";
import type { Layout } from "../table/layout.js";
import { linesOf, type Row } from "../table/rows.js";
import { layoutOfRows, stationName } from "./known.js";

const METADATA = ["file", "database", "station", "dataType", "data"];

export function* section(text: string, title: string): Generator<Row<string>> {
  let inside = false;
  for (const { line, content } of linesOf(text)) {
    const trimmed = content.trim();
    if (trimmed.startsWith("[")) inside = trimmed.toLowerCase() === `[${title}]`;
    else if (inside && trimmed !== "") yield { line, cells: trimmed.split(",", 10).map((cell) => cell.trim()) };
  }
}

/** The archive's day, and so its year, turns at 09:00. */
const TURN = 9 * 3600;

/** Older files give no time. There a peak on the year's first day is the old year's if the next row is the new one's. */
function withWaterYears(rows: readonly Row<string>[], yearStart: number): Row[] {
  const dates = new DateReader();
  const times = rows.map(({ cells }) => dates.read(cells[0]));
  const years = times.map((time) => yearEnding(time, yearStart) - (yearStart > 1 ? 1 : 0));
  for (let i = rows.length - 1; i >= 0; i--) {
    if (yearStart === 1 || monthOf(times[i]) !== yearStart || dayOf(times[i]) !== 1) continue;
    if (rows[i].cells[0].includes(":") ? secondsOf(times[i]) < TURN : years[i + 1] === years[i]) years[i]--;
  }
  return rows.map(({ line, cells: [date, flow = "", stage = ""] }, i) => ({
    line,
    cells: [date, flow, stage, String(years[i] || date)],
  }));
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
  return {
    ...layoutOfRows(source, ["date", "flow", "stage", "water year"], () =>
      withWaterYears([...section(text, "am values")], yearStart),
    ),
    units: [null, "m³/s", "m"],
    values: [1, 2],
    preferred: 1,
    yearStart,
    yearNamedFor: "starts",
    describe: () => ({ name: station?.cells[0], extreme: "max" }),
    exclude(rows) {
      const year = Number(rows.cell(3));
      return rejected.find(({ first, last }) => year >= first && year <= last)?.reason;
    },
  };
}

/** A `.PT` file has peaks over a threshold. */
export function nrfaPeaks(top: string, _text: string, source: string): undefined {
  if (/^\[POT (?:Details|Values)\]/im.test(top)) throw fileError(source, null, "not-annual/peaks");
  return undefined;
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
