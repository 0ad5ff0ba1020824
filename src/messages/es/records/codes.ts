import type { codes as english } from "../../en/records/codes.js";
import { quote } from "../../excerpts.js";
import { counted, listed } from "../grammar.js";
import { lineList, ranges, some } from "./lists.js";

export const codes: typeof english = {
  "coded-values": ({ reason, count, total, years, lines }, v) =>
    `${v.say(reason)}: ${count} de ${counted(total, "valor", "valores")} (${years.length > 0 ? ranges(years) : lineList(lines)}).`,
  "unknown-codes": ({ codes }) =>
    `Con la marca ${some(codes.map(quote), 8)}, que puede importar, pero leídos como valores ordinarios`,
  "regulated-peaks/usgs": "Afectados por regulación o derivación (código 5 o 6)",
  "censored-peaks/usgs": "Solo se sabe que son menores o mayores que el dato (código 4 u 8)",
  "censored-peaks/marked": "Solo se sabe que son menores o mayores que el dato",
  "dam-failure-peaks/usgs": "Afectados por la falla de una presa (código 3)",
  "changed-basin/usgs": "Afectados por urbanización u otro cambio en la cuenca (código C)",
  "opportunistic-peaks/usgs": "No proceden de una medición sistemática (código O)",
  "provisional-values/usgs": "Provisionales y sujetos a revisión (código P)",
  "doubtful-values/grdc": "El proveedor no recomienda su uso (marca 99)",
  "accumulated-values": "Medidos en más de un día",

  "historic-peaks/apart": ({ peaks }) =>
    `Fuera del registro sistemático y, por tanto, de un ajuste ordinario, hay ${counted(peaks.length, "avenida histórica", "avenidas históricas")}: ${some(
      peaks.map(({ year, value }) => (year === null ? value : `${year} (${value})`)),
    )}.`,
  "excluded/rejected-years": ({ years }) => `el archivo nacional rechaza el año hidrológico ${years.join("–")}`,
  "excluded/flows": "gastos (PARAM 1)",
  "excluded/levels": (_, v) => `niveles (PARAM 2), que se leen con ${v.option("column", "level")}`,
  "other-columns/grdc": (_, v) =>
    `El archivo tiene los valores del proveedor (${v.option("column", "Original")}, por omisión) y los del GRDC (${v.option("column", "Calculated")}).`,
  "values-excluded": ({ reason, when }, v) =>
    `Fuera del análisis, ${counted(when.length, "valor", "valores")} ${v.say(reason)}: ${some(when)}.`,
  "excluded/failed": "que según el archivo no pasaron el control de calidad",
  "excluded/codes": ({ codes }) => `con el código ${listed(codes, "o")}`,
  "exclude-codes-ignored": ({ codes }, v) =>
    `${v.option("excludeCodes")} no cambia nada: ningún valor tiene el código ${listed(codes, "o")}.`,
  "excluded/all-coded": "por su código de calidad",
};
