import type { batch as english } from "../en/batch.js";
import { counted } from "./grammar.js";
import { some } from "./records/lists.js";

const rows = (count: number, severalDurations: boolean): string =>
  severalDurations ? counted(count, "registro") : counted(count, "estación", "estaciones");

export const batch: typeof english = {
  "no-files": "No hay ningún registro entre estos archivos. Indique los archivos de las estaciones o su carpeta.",
  "no-files/pattern": ({ path }) =>
    `${path}: ningún archivo de registros coincide con este patrón. Revise el patrón y la carpeta.`,
  "no-files/folder": ({ path }) => `${path}: esta carpeta no contiene archivos de registros. Revise su nombre.`,
  "unreadable-file/closed-folder": ({ path }) => `${path}: no tiene permiso para listar esta carpeta.`,
  "interval-table/among-stations": ({ source }, v) =>
    `${source}: es una tabla de intervalos de gasto. Ajústela con ${v.command("b17c")}, o en un lote con ${v.option("b17c")} o ${v.option("method", "mle")}.`,
  "passed-over": ({ paths }) => `Se omitieron, por no contener un registro: ${some(paths, 5)}.`,
  "invalid-option/network-durations": (_, v) =>
    `${v.option("days")} admite aquí un solo número, como ${v.option("days", 7)}.`,

  "expected/shard": "i/n con i entre 1 y n, como 2/8",
  "invalid-option/needs-task": ({ option, task }, v) =>
    `${v.option(option)} corresponde a ${v.option(task)}. Agregue ${v.option(task)}.`,
  "invalid-option/not-for-task": ({ option, value, task }, v) =>
    `${v.option(option, value)} no se aplica a ${v.option(task)}. Quite una de las dos opciones.`,
  "invalid-option/several-fits-in-batch": (_, v) =>
    `Indique una distribución y un método, o agregue ${v.option("best")} para elegir entre varios.`,
  "invalid-option/paper-needs-folder": (_, v) =>
    `${v.option("paper")} se aplica a las gráficas. Agregue ${v.option("plot", "CARPETA")}.`,
  "invalid-option/plot-not-folder": (_, v) =>
    `Cada estación tiene su gráfica: indique una carpeta en ${v.option("plot")}.`,

  "batch/best-of": ({ count, rank }, v) => `el mejor de ${count} según ${v.option("rank", rank)}`,
  "batch/not-compared": ({ cause }, v) => `No está entre los ajustes comparados. ${v.say(cause)}`,
  "batch/tally": ({ code, count, name, said, severalDurations }, v) =>
    `${code} (${count === 1 ? name : `${rows(count, severalDurations)}, primero en ${name}`}): ${v.say(said)}`,
  "batch/shard": ({ index, count, bytes }) => `Parte ${index}/${count} de ${counted(bytes, "byte")}.`,
  "batch/closing": ({ fitted, failed, severalDurations }) =>
    `${rows(fitted + failed, severalDurations)}: ${fitted} con ajuste, ${failed} sin ajuste.`,
};
