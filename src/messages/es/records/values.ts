import { counted } from "../../counted.js";
import type { values as english } from "../../en/records/values.js";
import { quote } from "../../excerpts.js";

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
    `${value} (${when === null ? "" : `${when}, `}línea ${line}) se leyó como dato. Si indica un dato faltante, agregue ${v.option("missing")}=${value}.`,
  "extreme-mismatch": ({ held }, v) =>
    `El archivo contiene ${held === "min" ? "mínimos" : "máximos"} anuales, pero se están tratando como ${held === "min" ? "máximos" : "mínimos"}. Use ${v.option("extreme", held)}.`,
  "zero-words": ({ text, count }) =>
    `Se tomó como cero: ${counted(count, "valor", "valores")} con la marca ${quote(text)}.`,
};
