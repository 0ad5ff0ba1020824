import type { workbooks as english } from "../en/workbooks.js";
import { quote } from "../excerpts.js";

export const workbooks: typeof english = {
  "bad-workbook": "el libro está dañado o incompleto. Consiga otra copia, o guárdelo de nuevo como .xlsx o CSV.",
  "not-text/archive": "es un archivo zip, pero no un libro .xlsx ni .ods. Descomprímalo, o guárdelo como .xlsx o CSV.",
  "not-text/document": "es un archivo de Office, pero no un libro de cálculo. Copie su tabla a un libro o a un CSV.",
  "not-text/password": "el archivo está protegido con contraseña. Guarde una copia sin ella.",
  "excess/unpacked": ({ most }) => `una vez descomprimido, el libro supera los ${most} MB`,
  "excess/sheet": ({ most }) => `una hoja abarca más de ${most} celdas`,
  "sheet-needed/one": (_, v) => `se lee una sola hoja a la vez. Indique un solo nombre en ${v.option("sheet")}.`,
  "not-a-number/formula": ({ text }) =>
    `la fórmula ${quote(text)} no tiene valor calculado. Abra el archivo en una hoja de cálculo, recalcule todo y guárdelo, o sustituya las fórmulas por sus valores.`,
  sheet: ({ name }) => `Se leyó la hoja ${quote(name)}.`,
};
