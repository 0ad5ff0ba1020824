import type { dates as english } from "../../en/records/dates.js";
import { nameOrPosition, quote } from "../../excerpts.js";
import { MONTHS } from "./lists.js";

export const dates: typeof english = {
  "years/calendar": "año calendario",
  "years/from": ({ month, namedFor }) =>
    `de ${MONTHS[month - 1]} a ${MONTHS[month - 2]}, con el número del año en que ${namedFor === "ends" ? "termina" : "empieza"}`,
  "years/span": "abarca dos años, con el número del año en que termina",

  "bad-date/unreadable": ({ text }) =>
    `${text === "" ? "esta fila no tiene año ni fecha" : `${quote(text)} no es un año ni una fecha`}. Escríbalo como 1985 o 1985-09-17, o elimine la fila.`,
  "bad-date/no-day": "la fecha de esta fila está menos completa que las demás. Escríbala como 1985-09-17.",
  "bad-date/far": ({ year, nearest }) =>
    `el año ${year} está lejos de los demás, de los que el más cercano es ${nearest}. Corrija o elimine la fila.`,
  "not-annual/cycle": ({ column }) =>
    `la columna ${nameOrPosition(column)} recorre el año, así que los valores no son anuales, pero las filas no indican el año completo. Dé a cada fila su fecha, como 1985-09-17, o proporcione un valor por año.`,
  "swapped-dates":
    "el día y el mes están intercambiados en los primeros 12 días de cada mes, como ocurre cuando una hoja de cálculo abre un archivo con otro orden de fechas. Use el archivo original.",
  "ambiguous-date-order": ({ text }, v) =>
    `${quote(text)} puede empezar por el día o por el mes, y ninguna fecha del archivo lo aclara. Agregue ${v.option("dateOrder", "dmy")} o ${v.option("dateOrder", "mdy")}.`,
  "duplicate-date": ({ when, value, other, line }) =>
    `${when} tiene dos valores para el mismo instante, ${value} aquí y ${other} en la línea ${line}. Elimine uno, o dé a cada lectura su hora.`,
  "duplicate-year/rows": ({ when, value, other, line, remedy }, v) =>
    `${when} tiene dos valores, ${value} aquí y ${other} en la línea ${line}. ${v.say(remedy)}`,
  "two-a-year/remove": "Un registro anual tiene un valor por año: corrija o elimine uno de los dos.",
  "two-a-year/year-start": ({ month }, v) =>
    `Si los años empiezan en ${MONTHS[month - 1]}, agregue ${v.option("yearStart", month)}. Si no, elimine uno de los dos.`,
  "two-a-year/peaks": (_, v) =>
    `La serie no es anual, diaria ni mensual. Para varios picos al año sobre un umbral, use ${v.command("pot")}. Si no, deje un valor por año.`,
  "two-a-year/undated": (_, v) =>
    `Si son varias estaciones, titule su columna “estación”. Si son valores diarios, o picos sobre un umbral (${v.command("pot")}), dé a cada fila su fecha.`,

  "ambiguous-date-order/years-read": ({ text }, v) =>
    `Fechas como ${quote(text)} pueden empezar por el día o por el mes, así que solo se leyó su año. ${v.option("dateOrder")} lo resuelve.`,
  "serial-dates": ({ epoch }) =>
    `Las fechas escritas como números se leyeron como días contados desde ${epoch}, igual que en una hoja de cálculo.`,
  "two-digit-years": ({ text, date, year }, v) =>
    `Los años de dos cifras se situaron en 1930–2029: ${quote(text)} es ${date ?? year}. Si no es correcto, escriba cuatro cifras${date ? ` o indique ${v.option("dateOrder")}` : ""}.`,
  "clock-change": "Una hora de la noche que aparece dos veces se tomó como cambio de horario: cuentan ambas lecturas.",
  "undated-values": ({ count }) =>
    `Los ${count} valores no tienen fecha y se tomaron como anuales. Si son diarios, agregue una columna de fechas.`,
};
