import type { codes as english } from "../../en/records/codes.js";
import { nameOrPosition, quote } from "../../excerpts.js";
import { counted, listed } from "../grammar.js";
import { lineList, ranges, some } from "./lists.js";

export const codes: typeof english = {
  "coded-values": ({ reason, count, total, years, lines }, v) =>
    `${v.say(reason)}: ${count} de ${counted(total, "valor", "valores")} (${years.length > 0 ? ranges(years) : lineList(lines)}).`,
  "unknown-codes": ({ codes }) =>
    `Con la marca ${some(codes.map(quote), 8)}, que puede importar, pero leídos como valores ordinarios`,
  "regulated-peaks/usgs": "Afectados por regulación o derivación (código 5 o 6)",
  "censored-peaks/usgs":
    "Solo se sabe que son menores o mayores que el dato (código 4 u 8), y solo mle, bayes y b17c los tratan así",
  "censored-peaks/marked": "Solo se sabe que son menores o mayores que el dato",
  "dam-failure-peaks/usgs": "Afectados por la falla de una presa (código 3)",
  "changed-basin/usgs": "Afectados por urbanización u otro cambio en la cuenca (código C)",
  "opportunistic-peaks/usgs": "No proceden de una medición sistemática (código O)",
  "provisional-values/usgs": "Provisionales y sujetos a revisión (código P)",
  "doubtful-values/grdc": "El proveedor no recomienda su uso (marca 99)",
  "accumulated-values": "Medidos en más de un día",

  "historic-peaks/apart": ({ peaks }, v) =>
    `Fuera del registro sistemático y, por tanto, de un ajuste ordinario, hay ${counted(peaks.length, "avenida histórica", "avenidas históricas")}: ${some(
      peaks.map(({ year, value }) => (year === null ? value : `${year} (${value})`)),
    )}. Para usar tales avenidas, dé ${v.option("thresholds")} a ${v.command("b17c")}, o a ${v.command("fit")} con el método mle o bayes.`,
  "excluded/rejected-years": ({ years }) => `el archivo nacional rechaza el año hidrológico ${years.join("–")}`,
  "other-columns/grdc": (_, v) =>
    `El archivo tiene los valores del proveedor (${v.option("column", "Original")}, por omisión) y los del GRDC (${v.option("column", "Calculated")}).`,
  "values-excluded": ({ reason, when }, v) =>
    `Fuera del análisis, ${counted(when.length, "valor", "valores")} ${v.say(reason)}: ${some(when)}.`,
  "excluded/failed": "por no pasar el control de calidad, según el archivo",
  "excluded/codes": ({ codes }) => `con el código ${listed(codes, "o")}`,
  "exclude-codes-ignored": ({ codes }, v) =>
    `${v.option("excludeCodes")} no cambia nada: ningún valor tiene el código ${listed(codes, "o")}.`,
  "excluded/all-coded": "por su código de calidad",
  "doubtful-values/marked": "Marcados como dudosos o incompletos",
  "doubtful-values/remarked":
    "Con una observación que habla de un valor histórico, dudoso o erróneo, pero leídos como valores ordinarios",
  "provisional-values/marked": "Provisionales y sujetos a revisión",
  "regulated-peaks/marked": "Afectados por regulación",
  "estimated-values": "Estimados",
  "daily-mean-peaks": "Medias diarias, menores que los picos a los que sustituyen (código 1)",
  "daily-mean-peaks/marked": "Marcados como medias diarias, menores que los picos a los que sustituyen",
  "changed-datum": "Medidos en otro sitio o con otro cero de escala, o tras cambiarlo (código de nivel 3 o 6)",
  "excluded/variable": ({ label }, v) =>
    `las de ${quote(label)}, que se leen con ${v.option("column")} ${quote(label)}`,
  "variable-read": ({ label }) => `Se leyeron las filas de ${quote(label)}.`,
  "other-columns/stage": ({ name }, v) =>
    `Se leyeron los gastos. ${v.option("column")} ${quote(name)} lee los niveles.`,
  "other-columns/dates": ({ column }, v) =>
    `Las fechas son las de la columna ${nameOrPosition(column)}. ${v.option("dateColumn")} elige otra.`,
  "repeated-rows/reviewed": ({ count }) =>
    `De cada mes repetido se leyó la fila revisada de medias diarias; quedan fuera las demás (${count}).`,
  tenths: "El archivo da décimas, como GHCN-Daily, así que los valores se dividieron entre 10.",
  "not-annual/peaks": (_, v) =>
    `es una lista de picos sobre un umbral, con varios en unos años y ninguno en otros. Úsela con ${v.command("pot")}, o use el archivo .AM de la estación.`,
  "unknown-codes/label": ({ column, label, lines }) =>
    `Las filas con ${quote(label)} en la columna ${nameOrPosition(column)} quedan por completo aparte de las demás (${lineList(lines)}), pero se leyeron como valores ordinarios. Si son de otra variable, o avenidas históricas, retírelas.`,
};
