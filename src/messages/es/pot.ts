import type { pot as english } from "../en/pot.js";
import { quote } from "../excerpts.js";
import { counted, listed, periods } from "./grammar.js";
import { MONTHS, some } from "./records/lists.js";

const monthList = ({ months }: { months: readonly number[] }): string =>
  listed(months.map((month) => MONTHS[month - 1]));

export const pot: typeof english = {
  "expected/trough": "mayor que 0 y a lo más 1, como 0.75",
  "invalid-option/one-or-other": ({ one, other }, v) => `Indique ${v.option(one)} o ${v.option(other)}, pero no ambas.`,
  "invalid-option/needs-recurrence": ({ period }, v) =>
    `Un periodo de retorno debe ser mayor que 1 año, y ${period} no lo es. Para un intervalo medio, que puede ser menor, agregue ${v.option("recurrence")}.`,
  "limits-not-applicable/peaks": (_, v) =>
    `Los límites de perfil son de ${v.option("method", "mle")}. Con lmoments, omita ${v.option("ci")}.`,
  "invalid-input/dated-values":
    "Proporcione { dates, values }, dos listas de igual longitud, o lo que devuelve readPeaks().",
  "bad-date/given": ({ number, text }) =>
    `La fecha ${number}, ${quote(text)}, no es válida. Proporcione un Date, o un texto como 2001-09-17 o 2001-09-17T14:30.`,

  "bad-date/period": ({ first, last }) =>
    `de ${quote(first)} a ${quote(last)} no es un periodo. Escriba dos fechas, primero la más antigua.`,
  "bad-peak-list": ({ name, text }) =>
    `${quote(text)} no es un valor válido de ${name}. Corríjalo, u obtenga el archivo de nuevo.`,
  "bad-peak-list/differs": ({ name }) =>
    `${name} difiere del de las filas anteriores. Todos los picos de una estación deben venir de un mismo análisis.`,
  "no-values/peaks": "no tiene picos bajo [POT Values].",
  "no-values/season": ({ seasonal }, v) =>
    seasonal ? `No hay valores en esos meses. Revise ${v.option("months")}.` : "No hay valores que usar.",
  "not-daily/peaks": (_, v) =>
    `no es una serie diaria o más frecuente, ni una lista de picos con su día. Para máximos anuales o mensuales use ${v.command("fit")}.`,
  "not-daily/annual-peaks": (_, v) =>
    `Son máximos anuales, uno por año, y les faltan los picos menores de cada año. Proporcione la serie diaria, o use estos con ${v.command("fit")}.`,
  "not-daily/season": (_, v) =>
    `${v.option("months")} necesita una serie diaria o más frecuente, y estos son picos ya seleccionados.`,
  "record-length-needed": (_, v) =>
    `Los valores distan más de un día, así que se toman como una lista de picos, cuya tasa necesita la longitud del registro. Indíquela, sin los huecos, con ${v.option("years")}, y el umbral con ${v.option("above")}.`,

  "threshold-above-data": ({ threshold, largest }, v) =>
    `Ningún valor supera el umbral de ${threshold}: el mayor es ${largest}. Baje ${v.option("above")}, u omítalo para que se elija uno.`,
  "threshold-below-list": ({ above, floor }, v) =>
    `El archivo solo tiene los picos sobre ${floor}, así que no se conocen los que superan ${above}. Suba ${v.option("above")}, o proporcione la serie completa.`,
  "too-few-peaks": ({ count, threshold, years, needed, remedy }, v) =>
    `Un ajuste necesita al menos ${needed} picos, y en ${counted(years, "año")} de registro hay ${count} sobre ${threshold}. ${
      {
        threshold: `Baje el umbral con ${v.option("above")} o con un ${v.option("rate")} mayor, o use un registro más largo.`,
        rule: `Ningún umbral da muchos más con esta regla. Revise la columna; para niveles sobre un plano de referencia, use ${v.option("run")}.`,
        record: "Use un registro más largo.",
      }[remedy]
    }`,

  "pot/months": monthList,
  "peaks-picked": ({ count, threshold, column }) =>
    `Se tomaron ${count} picos sobre ${threshold}${column === null ? "" : ` de la columna ${quote(column)}`}.`,
  "peaks-left-out/low": ({ count }) =>
    `${count === 1 ? "Se omitió 1 pico de la lista que no supera" : `Se omitieron ${count} picos de la lista que no superan`} el umbral.`,
  "peaks-left-out/rejected": ({ count }) =>
    `${count === 1 ? "Se omitió 1 pico" : `Se omitieron ${count} picos`} en periodos rechazados o fuera del periodo del registro.`,
  "peaks-left-out/blank": ({ count }) =>
    `${count === 1 ? "Se omitió 1 pico" : `Se omitieron ${count} picos`} sin valor, así que la tasa puede quedar baja.`,
  "doubtful-length": ({ years, span }, v) =>
    `${v.option("years", years)} dista mucho de los ${span} años que abarcan las fechas. Debe ser el tiempo observado, con los años sin picos y sin los huecos.`,
  "peaks-in-gaps": ({ dates }) =>
    `El archivo tiene picos dentro de sus propios huecos (${some(dates, 5)}). Se conservan, así que la tasa puede quedar alta.`,
  "no-annual-fit/list": "No hay ajuste de máximos anuales para comparar: la lista no da el máximo de todos los años.",
  "no-annual-fit/short": "No hay ajuste de máximos anuales para comparar: hay muy pocos años casi completos.",
  "no-annual-fit/refused": ({ cause }, v) => `Los máximos anuales no tienen ajuste para comparar. ${v.say(cause)}`,

  "seasonal-gaps": (gaps, v) =>
    `Los huecos son estacionales: falta el ${gaps.share}% de los días en ${monthList(gaps)}, contra el ${gaps.otherShare}% en los demás meses. Si los picos ocurren en los meses que faltan, los valores de diseño quedan bajos; si no, altos. ${v.option("months")} limita el análisis a una temporada.`,
  "seasonal-gaps/never": ({ months }, v) =>
    `Los huecos son estacionales: solo hay valores en ${monthList({ months })}, y estos valores de diseño suponen que el resto del año es igual. Si los picos ocurren en esa temporada, quedan altos: indique ${v.option("months", months.join())}.`,
  "rate-not-reached": ({ asked, rate }) =>
    `Ningún umbral da ${counted(asked, "pico independiente", "picos independientes")} por año. El más cercano da ${rate}.`,
  "low-threshold": ({ percent }, v) =>
    `El umbral se supera el ${percent}% del tiempo, así que los picos menores apenas son extremos y pueden torcer la curva. Pruebe ${v.option("rate", 1)}.`,
  "clustered-peaks":
    "Los picos se agrupan en años húmedos más de lo que explica el azar, así que los valores de periodos cortos pueden quedar altos, y los límites estrechos. Pruebe un umbral mayor o una regla más estricta.",
  "dependent-peaks":
    "Los picos sucesivos se parecen en tamaño: pueden ser partes de un mismo evento, y los límites demasiado estrechos. Pruebe una regla más estricta o un umbral mayor.",
  "annual-maxima-disagree": ({ returnPeriods }, v) =>
    `Para ${periods(returnPeriods)}, los picos y los máximos anuales dan cada uno un valor fuera de los límites del otro. Los picos pueden venir agrupados, o el umbral ser muy bajo: pruebe un ${v.option("rate")} menor.`,
  "below-threshold/periods": ({ returnPeriods, shortest }, v) =>
    `No hay valor para ${periods(returnPeriods)}: quedaría bajo el umbral, cuyo periodo de retorno es de ${counted(shortest, "año")}. Baje el umbral con ${v.option("above")} o con un ${v.option("rate")} mayor.`,
  "below-threshold/limits": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} el límite inferior queda abierto: cae bajo el umbral, donde los picos no dicen nada.`,
  "below-threshold/values": ({ values, threshold }) =>
    `Los picos no dicen qué tan raro es un valor bajo el umbral de ${threshold}: ${listed(values)}.`,
};
