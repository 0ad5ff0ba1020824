import type { rows as english } from "../../en/records/rows.js";
import { quote } from "../../excerpts.js";
import { counted } from "../grammar.js";
import { lineList, ranges, some } from "./lists.js";

const STATISTICS = { mean: "la media", total: "la suma" };

export const rows: typeof english = {
  "no-values/rows":
    "no hay filas de números. El archivo necesita una columna de valores, uno por año, o una serie diaria.",
  "no-values/column": (_, v) =>
    `no se encontró una columna de valores. Si la hay, indíquela con ${v.option("column")}.`,
  "no-values/years": "los números son años consecutivos, no valores. Escriba junto a cada año su valor.",
  "no-values/missing": ({ heading }, v) =>
    `faltan todos los valores${heading ? ` de ${quote(heading)}` : ""}. Revise el archivo, ${v.option("column")} y ${v.option("missing")}.`,
  "no-values/excluded": ({ reasons }, v) =>
    `se omiten todas las filas (${some(reasons.map(v.say))}). Revise el archivo y las opciones.`,
  "ragged-row/extra": ({ cells, columns, commas }) =>
    `esta fila tiene ${cells} celdas y la tabla tiene ${counted(columns, "columna")}. ${
      commas
        ? "Si un número lleva coma, póngalo entre comillas o separe las columnas con punto y coma."
        : "Elimine las celdas sobrantes, o dé nombre a sus columnas en el encabezado."
    }`,
  "ragged-row/short":
    "esta fila tiene menos valores que las demás y no se sabe de qué columnas son. Escriba NA en cada hueco.",
  "several-tables/beside":
    "hay varias columnas de años. Ponga cada tabla en su propio archivo, o deje una sola columna de años.",
  "several-tables/below": "aquí empieza otra tabla, con otros encabezados. Ponga cada tabla en su propio archivo.",

  "title-skipped": ({ lines }) => `No se leyó lo que precede a la tabla: ${lineList(lines)}.`,
  "blank-lines": ({ lines }) => `Se omitió por estar en blanco: ${lineList(lines)}.`,
  "repeated-rows": ({ lines }) =>
    `Fuera del análisis, ${counted(lines.length, "repetición exacta", "repeticiones exactas")} de una fila: ${lineList(lines)}.`,
  "rows-skipped": ({ lines, labels }) =>
    `Se omitió por no contener datos: ${lineList(lines)} (${labels.map(quote).join(", ")}${lines.length > labels.length ? ", …" : ""}).`,
  "rows-excluded": ({ count, reason }, v) => `Fuera del análisis, ${counted(count, "fila")}: ${v.say(reason)}.`,
  "row-left-out": ({ lines, label }) =>
    lines.length === 1
      ? `La línea ${lines[0]} (${quote(label)}) tiene un número, pero no año ni fecha, y se omitió.`
      : `Las líneas ${ranges(lines)} (${quote(label)}, …) tienen un número, pero no año ni fecha, y se omitieron.`,
  "rows-skipped/footer": ({ value, line, statistic, more }) =>
    `${value} (línea ${line}) es ${STATISTICS[statistic]} de los valores anteriores, y se omitió como pie de tabla${more ? " junto con las cifras que le siguen" : ""}.`,
  "suspect-footer": ({ value, line, statistic }) =>
    `${value} (línea ${line}) es ${STATISTICS[statistic]} de los valores anteriores, pero se leyó como dato. Si es un pie de tabla, elimínelo.`,
  "missing-values/years": ({ years }) =>
    `Sin dato, y fuera del análisis, ${counted(years.length, "año")}: ${ranges(years)}.`,
  "missing-values/lines": ({ lines }) =>
    `Fuera del análisis, ${counted(lines.length, "dato faltante", "datos faltantes")}: ${lineList(lines)}.`,
  "repeated-rows/tied": ({ years }) =>
    `El mismo valor tiene más de una fecha en ${ranges(years)}. Cuenta una vez, con la primera.`,
  "wrapped-list": ({ count }, v) =>
    `Las ${count} líneas se leyeron como una sola lista de valores. Si cada columna es un registro distinto, elíjala con ${v.option("column")}.`,
  "months-assumed": (_, v) =>
    `Las 12 columnas de valores se tomaron como meses. Si cada una es un registro distinto, elíjala con ${v.option("column")}.`,
};
