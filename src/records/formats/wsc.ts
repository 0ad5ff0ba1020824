import type { ReadOptions } from "../options.js";
import { quantityNamed } from "../table/headings.js";
import type { Layout } from "../table/layout.js";
import { meaningOfWord } from "../table/quality-words.js";

const PARAMETERS = new Map(Object.entries({ 1: "Flow", 2: "Level", 46: "Level", 47: "Flow" }));

const UNITS: Partial<Record<string, string>> = { flow: "m³/s", stage: "m" };

const ONE_COLUMN = /^(?:value|value\/valeur|flow|level|peak)$/i;

/**
 * The Water Survey of Canada's files, from the Water Office, its web service, GeoMet or tidyhydat. Most stack flows and
 * levels in one column.
 */
export function wsc(layout: Layout, { extreme = "max" }: ReadOptions): Partial<Layout> | undefined {
  const { names, variable } = layout;
  const fromWaterOffice =
    names.includes("ID") && names.some((name) => name === "PARAM" || name.startsWith("Parameter/Param"));
  const station = names.indexOf(fromWaterOffice ? "ID" : "STATION_NUMBER");
  if (
    !fromWaterOffice &&
    (station < 0 || !names.some((name) => /^(?:Parameter|DATA_TYPE_EN|DISCHARGE_SYMBOL_EN)$/.test(name)))
  )
    return undefined;
  const values = names.flatMap((name, column) =>
    ONE_COLUMN.test(name) || /^(?:M(?:AX|IN)(?:_VALUE)?|DISCHARGE)$/.test(name) ? column : [],
  );
  if (values.length === 0) return undefined;
  const unitsOf = (measured: string): (string | null)[] =>
    names.map((name) => UNITS[quantityNamed(measured || name) ?? ""] ?? null);
  const wanted = values.find(
    (column) => names[column].startsWith(extreme.toUpperCase()) || names[column] === "DISCHARGE",
  );
  const date = names.indexOf("Date");
  return {
    decimal: "point",
    station,
    ...(date >= 0 && { date, dates: [] }),
    values,
    preferred: wanted ?? values[0],
    units: unitsOf(""),
    // The French columns repeat the English ones.
    variable: variable.filter((column) => !names[column].endsWith("_FR")),
    qualifiers: layout.qualifiers.filter((column) => !names[column].endsWith("_FR")),
    remarks: [],
    gloss: (cell) => PARAMETERS.get(cell),
    forVariable(measured) {
      const heading = { flow: "Flow", stage: "Level" }[quantityNamed(measured) as "flow"];
      return { units: unitsOf(measured), ...(values.length === 1 && { heading }) };
    },
    // Ice, estimates and part days are routine there.
    meaningOf: (code) => meaningOfWord(code) ?? "ordinary",
  };
}
