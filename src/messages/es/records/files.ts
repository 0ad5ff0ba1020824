import type { files as english } from "../../en/records/files.js";

export const files: typeof english = {
  "in-file": ({ source, line, said }, v) => `${source}${line === null ? "" : `, línea ${line}`}: ${v.say(said)}`,

  "file-not-found/input": "el archivo no existe. Revise el nombre y la carpeta.",
  "unreadable-file/no-folder": "una parte de su ruta no es una carpeta. Revise el nombre y la carpeta.",
  "unreadable-file/folder": (_, v) => `es una carpeta. Indique uno de sus archivos, o use ${v.command("batch")}.`,
  "unreadable-file/forbidden": "no tiene permiso para leerlo.",
  "unreadable-file/locked": "otro programa lo tiene bloqueado. Ciérrelo ahí e intente de nuevo.",
  "unreadable-file/other": ({ cause }) => `no se puede leer (${cause}).`,

  "not-text/gzip": "está comprimido con gzip. Descomprímalo primero.",
  "not-text/pdf": "es un documento PDF. Copie su tabla a un archivo CSV.",
  "not-text/utf-32": "está en UTF-32. Guárdelo como UTF-8.",
  "not-text/binary": "son datos binarios, no una tabla. Proporcione un archivo CSV, de texto o .xlsx.",
  "not-a-table/json": "es JSON, no una tabla. Guárdelo como CSV o .xlsx.",
  "not-a-table/markup": "es HTML o XML, no una tabla. Guárdelo como CSV o .xlsx.",
  "empty-file/blank": "el archivo está vacío. Necesita una columna de valores, uno por año.",
  "empty-file/comments": "el archivo solo tiene comentarios. Necesita una columna de valores, uno por año.",
  "sheet-ignored": (_, v) => `${v.option("sheet")} no cambia nada: el archivo es de texto, no un libro de cálculo.`,

  "too-large/input": ({ excess }, v) => `${v.say(excess)}, que es el límite. Divídalo en archivos más pequeños.`,
  "excess/megabytes": ({ most }) => `el archivo supera los ${most} MB`,
  "excess/values": ({ most }) => `tiene más de ${most} valores`,
  "excess/annual-values": ({ most }) => `tiene más de ${most} valores anuales`,
  "excess/stations": ({ most }) => `tiene más de ${most} estaciones`,
  "excess/other-rows": ({ most }) => `más de ${most} de sus filas no son datos`,
  "excess/cells": ({ most }) => `una línea tiene más de ${most} celdas`,
  "excess/characters": ({ most, line }) => `la línea ${line} tiene más de ${most} caracteres`,

  "invalid-option/contents": "Proporcione el contenido del archivo, como texto o como Uint8Array.",
  "invalid-option/encoding": ({ label }, v) =>
    `No se conoce ${v.option("encoding", label)}. Pruebe con utf-8, utf-16le, windows-1252 o macintosh.`,
  "invalid-option/one-duration": (_, v) =>
    `Aquí ${v.option("days")} admite un solo número, como ${v.option("days", 7)}.`,
  "expected/month": "un mes, con su número del 1 al 12 o su nombre, como 10 u oct",
  "expected/months": "una lista de meses",
  "expected/coverage": "una fracción entre 0 y 1, como 0.9",
};
