import type { batch as english } from "../en/batch.js";
import { some } from "./records/lists.js";

export const batch: typeof english = {
  "no-files": "No hay ningún registro entre estos archivos. Indique los archivos de las estaciones o su carpeta.",
  "no-files/pattern": ({ path }) =>
    `${path}: ningún archivo de registros coincide con este patrón. Revise el patrón y la carpeta.`,
  "no-files/folder": ({ path }) => `${path}: esta carpeta no contiene archivos de registros. Revise su nombre.`,
  "unreadable-file/closed-folder": ({ path }) => `${path}: no tiene permiso para listar esta carpeta.`,
  "interval-table/among-stations": ({ source }, v) =>
    `${source}: es una tabla de intervalos de gasto. Ajústela con ${v.command("b17c")}, o con ${v.command("batch")} ${v.option("b17c")}.`,
  "passed-over": ({ paths }) => `Se omitieron, por no contener un registro: ${some(paths, 5)}.`,
  "invalid-option/network-durations": (_, v) =>
    `${v.option("days")} admite aquí un solo número, como ${v.option("days", 7)}.`,
};
