import type { choices as english, Offer, Unknown } from "../../en/records/choices.js";
import { nameOrPosition, quote } from "../../excerpts.js";
import { some } from "./lists.js";

const shown = (offered: Offer["offered"]): string => some(offered.map(nameOrPosition), 40);

const unknown =
  (one: string, many: string) =>
  ({ name, offered, ambiguous, positions }: Unknown): string =>
    ambiguous
      ? `${quote(name)} coincide con ${offered.length} ${many}: ${shown(offered)}. Escriba el nombre completo${positions.length > 0 ? ` o la posición (${some(positions)})` : ""}.`
      : `no existe la ${one} ${quote(name)}. Las opciones son ${shown(offered)}.`;

export const choices: typeof english = {
  "column-needed": ({ offered }, v) =>
    `hay ${offered.length} columnas de valores. Elija con ${v.option("column")}: ${shown(offered)}.`,
  "station-needed": ({ offered }, v) =>
    `hay ${offered.length} estaciones. Elija con ${v.option("station")}: ${shown(offered)}.`,
  "sheet-needed/several": ({ offered }, v) =>
    `hay ${offered.length} hojas. Elija con ${v.option("sheet")}: ${shown(offered)}.`,
  "duration-needed/days": ({ durations }, v) =>
    `hay ${durations.length} duraciones. Elija con ${v.option("days")}: ${some(durations)}.`,
  "one-station-needed": ({ count, option }, v) =>
    `se eligieron ${count}, pero aquí solo se puede usar una. Dé un solo nombre a ${v.option(option)}.`,

  "unknown-column": unknown("columna", "columnas"),
  "unknown-station": unknown("estación", "estaciones"),
  "unknown-sheet": unknown("hoja", "hojas"),
  "unknown-column/stations": ({ position, offered }, v) =>
    `la columna ${position} contiene las estaciones, que se eligen con ${v.option("station")}. Para los valores, elija con ${v.option("column")}: ${shown(offered)}.`,
  "unknown-column/times": ({ position, offered }, v) =>
    `la columna ${position} contiene los años o las fechas. Para los valores, elija con ${v.option("column")}: ${shown(offered)}.`,

  "similar-station": ({ twin }) =>
    `Las filas de ${quote(twin)} se tomaron como de otra estación. Si se trata de esta, escriba igual ambos nombres.`,
  "column-needed/variables": ({ offered }, v) =>
    `las filas contienen ${offered.length} variables. Elija con ${v.option("column")}: ${shown(offered)}.`,
  "column-needed/unnamed": ({ offered }, v) =>
    `hay ${offered.length} columnas de valores sin encabezado. Si son meses, titúlelas de Ene a Dic. Si son una sola lista, ponga cada valor en su propia línea. Si cada una es un registro distinto, elija con ${v.option("column")}: ${shown(offered)}.`,
};
