import { counted } from "../../counted.js";
import type { values as english, Suspect } from "../../en/records/values.js";
import { quote } from "../../excerpts.js";
import { listed } from "../grammar.js";
import { lineList, some } from "./lists.js";

const EXTREMES = { max: "máximos", min: "mínimos" };

const place = ({ line, when }: Omit<Suspect, "value">): string => `${when === null ? "" : `${when}, `}línea ${line}`;

const monthlyResult = (statistic: "total" | "mean"): string =>
  `En ese caso el resultado es ${statistic === "total" ? "el total mensual más extremo" : "la media mensual más extrema"} de cada año, no el valor de un día o un instante.`;

export const values: typeof english = {
  "not-a-number/marred": ({ text }) =>
    `${quote(text)} no es un número. Deje solo el número en la celda, o déjela en blanco.`,
  "not-a-number/word": ({ text }, v) =>
    `${quote(text)} no es un número. Corríjalo o, si indica un dato faltante, agregue ${v.option("missing")} ${quote(text)}.`,
  "not-a-number/label": ({ text }) =>
    `${quote(text)} no es un número, y le siguen más valores. Elimínelo, o elimine las filas siguientes si no son datos.`,
  "mixed-decimal-marks/option": ({ text, mark }, v) =>
    `${quote(text)} no es un número con ${v.option("decimal", mark)}. Corrija uno de los dos.`,
  "mixed-decimal-marks/cells": ({ text, earlier }) =>
    `${quote(text)} tiene otro separador decimal que ${quote(earlier.text)}, en la línea ${earlier.line}. Use el mismo en todo el archivo.`,
  "ambiguous-decimal-mark": ({ text, mark, other }, v) =>
    `${quote(text)} puede ser ${text.replace(",", ".")} (${v.option("decimal", mark)}) o ${text.replace(/[.,]/, "")} (${v.option("decimal", other)}), y nada en el archivo lo aclara. Agregue una de las dos opciones.`,
  "decimal-mark-assumed": ({ text, grouped, other }, v) =>
    `Números como ${quote(text)} se leyeron ${grouped ? "como miles" : "con punto decimal"}. Si no es correcto, agregue ${v.option("decimal", other)}.`,
  "mixed-units/rows": ({ unit, earlier }) =>
    `esta fila está en ${quote(unit)} y las anteriores en ${quote(earlier)}. Conviértalas a una sola unidad.`,

  "suspect-missing-mark": ({ value, line, when }, v) =>
    `${value} (${place({ line, when })}) se leyó como dato. Si indica un dato faltante, agregue ${v.option("missing")}=${value}.`,
  "extreme-mismatch": ({ held }, v) =>
    `El archivo contiene ${EXTREMES[held]} anuales, pero se están tratando como ${EXTREMES[held === "min" ? "max" : "min"]}. Use ${v.option("extreme", held)}.`,
  "zero-words": ({ text, count }) =>
    `Se tomó como cero: ${counted(count, "valor", "valores")} con la marca ${quote(text)}.`,
  "not-a-number/stand-in": ({ text }) => `${quote(text)} no es un número. Escriba el valor al que sustituye.`,
  "split-number": ({ value, rest, lines }) =>
    `${value},${rest} se leyó como ${value}, con ${rest} en la columna siguiente (${lineList(lines)}). Si es un solo número, escríbalo como ${value}${rest}.`,
  "declared-missing": ({ marks }) => `El archivo declara que ${listed(marks, "o")} indica un dato faltante.`,
  "suspect-missing-mark/code": ({ value, line, when, count, next }, v) =>
    `${value} parece una clave: aparece ${counted(count, "vez", "veces")} (${place({ line, when })}${count === 1 ? "" : ", …"}) y ningún valor ordinario supera ${next}. Si indica un dato faltante, agregue ${v.option("missing")}=${value}.`,
  "suspect-value": ({ suspects, next }) =>
    `Demasiado grande frente a los demás valores, cuyo máximo es ${next}: ${some(
      suspects.map((one) => `${one.value} (${place(one)})`),
      5,
    )}. Revise si falta el separador decimal, o si se trata de otra unidad o de una clave.`,
  "extreme-mismatch/heading": ({ text, held }, v) =>
    `${quote(text)} habla de ${EXTREMES[held]}, pero los valores se están tratando como ${EXTREMES[held === "min" ? "max" : "min"]}. Si son ${EXTREMES[held]}, use ${v.option("extreme", held)}.`,
  "monthly-not-extremes/heading": ({ text, statistic }) =>
    `${quote(text)} habla de ${statistic === "total" ? "totales" : "medias"}. ${monthlyResult(statistic)}`,
  "monthly-not-extremes/column": ({ text, statistic }) =>
    `La columna ${quote(text)} es la ${statistic === "total" ? "suma" : "media"} de los meses, que por tanto pueden ser ${statistic === "total" ? "totales" : "medias"} mensuales. ${monthlyResult(statistic)}`,
};
