// NOAA's GHCN-Daily. Its own files give tenths. Climate Data Online and GSOD use the same names for other units.

import { delimitedTable } from "../table/delimited.js";
import type { Layout } from "../table/layout.js";
import type { Row } from "../table/rows.js";
import { linesOf, rowsAfter } from "../table/rows.js";
import { layoutOfRows } from "./known.js";

/** The elements that are given in tenths, and of what. */
const TENTHS = new Map(
  Object.entries({
    PRCP: "mm",
    MDPR: "mm",
    EVAP: "mm",
    WESD: "mm",
    WESF: "mm",
    TMAX: "°C",
    TMIN: "°C",
    TAVG: "°C",
    TOBS: "°C",
    AWND: "m/s",
  }),
);

const STATION_ID = /^[A-Z]{2}[0-9A-Z-]{9}$/;

/** So many wet days without a fraction among them are not millimetres or inches. */
const WHOLE_DAYS = 30;

function isInTenths({ table, head }: Layout, rain: number): boolean {
  let wet = 0;
  for (const rows of rowsAfter(table, head.body[0].index - 1)) {
    if (/[.,]/.test(rows.cell(rain))) return false;
    if (Number(rows.cell(rain)) > 0 && ++wet === WHOLE_DAYS) break;
  }
  return wet > 0;
}

/** A column for each element, and beside it its flags: of measurement, of quality and of source. */
export function ghcn(layout: Layout): Partial<Layout> | undefined {
  const { names, head } = layout;
  const [station, date, rain] = ["STATION", "DATE", "PRCP"].map((name) => names.indexOf(name));
  if (station < 0 || date < 0) return undefined;
  const isGsod = names.includes("FRSHTT");
  if (!isGsod && !STATION_ID.test(head.body[0].cells[station])) return undefined;
  const values = layout.values.filter(
    (column) => /^[A-Z][A-Z\d]{2,4}$/.test(names[column]) && names[column] !== "NAME",
  );
  const common = { station, values, preferred: rain < 0 ? undefined : rain, qualifiers: [], remarks: [], variable: [] };
  if (isGsod)
    return {
      ...common,
      missing: ["99.99", "999.9", "9999.9"],
      units: names.map((name) => (name === "PRCP" ? "in" : null)),
    };
  const tenths = rain >= 0 && isInTenths(layout, rain) ? values.filter((column) => TENTHS.has(names[column])) : [];
  const flags = names.map((name) => names.indexOf(`${name}_ATTRIBUTES`));
  return {
    ...common,
    decimal: "point",
    tenths,
    units: names.map((name, column) => (tenths.includes(column) ? (TENTHS.get(name) ?? null) : null)),
    codes: (rows, column) => (/^[^,]*, *[^, ]/.test(rows.cell(flags[column])) ? "failed" : ""),
    failedCode: "failed",
  };
}

/** The long form: station, date, element, value and the three flags, with a header or none. */
function* longRows(text: string, source: string): Generator<Row> {
  for (const row of rowsAfter(delimitedTable(text, ",", source), text.startsWith("ID,") ? 0 : -1))
    yield { line: row.line, cells: [row.cell(0), row.cell(1), row.cell(2), row.cell(3), row.cell(5)] };
}

/** A `.dly` file: station, month and element in 21 characters, then for each of 31 days a value in 5 and three flags. */
function* monthRows(text: string): Generator<Row> {
  for (const { line, content } of linesOf(text)) {
    const [station, month, element] = [content.slice(0, 11), content.slice(11, 17), content.slice(17, 21)];
    for (let day = 1, at = 21; day <= 31 && at < content.length; day++, at += 8) {
      const [value, quality] = [content.slice(at, at + 5).trim(), content.charAt(at + 6).trim()];
      if (value !== "-9999")
        yield { line, cells: [station, month + String(day).padStart(2, "0"), element, value, quality] };
    }
  }
}

/** The forms that name the element on each line. */
export function ghcnRows(top: string, text: string, source: string): Layout | undefined {
  const isLong = /^(?:ID,DATE,ELEMENT.*\s+)?[A-Z]{2}[0-9A-Z-]{9},\d{8},[A-Z][A-Z\d]{3},-?\d+,/.test(top);
  if (!isLong && !/^[A-Z]{2}[0-9A-Z-]{9}\d{6}[A-Z][A-Z\d]{3}[ \d-]{4}\d/.test(top)) return undefined;
  const rows = (): Generator<Row> => (isLong ? longRows(text, source) : monthRows(text));
  return {
    ...layoutOfRows(source, ["station", "date", "element", "value", "flag"], rows),
    values: [3],
    forVariable: (element) => ({
      heading: element,
      tenths: TENTHS.has(element) ? [3] : [],
      units: [null, null, null, TENTHS.get(element) ?? null],
    }),
    codes: (row) => (row.cell(4) === "" ? "" : "failed"),
    failedCode: "failed",
  };
}
