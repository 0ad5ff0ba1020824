import type { historic as english } from "../en/historic.js";
import { quote } from "../excerpts.js";
import { counted, listed } from "./grammar.js";
import { ranges, some } from "./records/lists.js";

const peakOf = (year: number | null): string => (year === null ? "un gasto máximo" : `el gasto máximo de ${year}`);

export const historic: typeof english = {
  "expected/threshold": "los años y el gasto, como 1890-1929:18000",
  "expected/flood": "el año y el gasto, como 1897:25000 o 1897:20000-30000",
  "expected/fields": (names) => `una lista de objetos con ${listed(names)}`,
  "invalid-option/threshold-flow": ({ flow }) =>
    `Un umbral de percepción debe ser un gasto mayor que 0, no ${flow}. Los años aforados no lo necesitan.`,
  "invalid-option/period": ({ from, to }) =>
    `El periodo ${from}-${to} termina antes de empezar. Escriba completos los dos años, primero el más antiguo.`,
  "invalid-option/thresholds-overlap": ({ year }) =>
    `Dos umbrales de percepción cubren ${year}. Indique periodos que no se traslapen.`,
  "invalid-option/flood-range": ({ year, lower, upper }) =>
    `El gasto máximo de ${year} va de ${lower} a ${upper}. Indique un extremo inferior de 0 o más, y uno superior que no sea menor.`,
  "invalid-option/flood-twice": ({ year }) => `El gasto máximo de ${year} se da dos veces. Indíquelo una sola vez.`,
  "invalid-option/ignore-historic": ({ years }, v) =>
    `${v.option("ignoreHistoric")} quitaría las avenidas de ${ranges(years)} pero conservaría los años tranquilos que las rodean, y subestimaría el riesgo. Omita la opción, o quite todo el periodo.`,
  "no-years/historic": (_, v) =>
    `el registro no tiene años, y ${v.option("thresholds")}, ${v.option("historic")} e ${v.option("intervals")} los necesitan. Agregue una columna de años.`,

  "invalid-option/interval-contents": "Indique el contenido del archivo, como texto o como Uint8Array.",
  "invalid-option/interval-table": ({ source, option }, v) =>
    `${source} es una tabla de intervalos de gasto, a la que no se aplica ${v.option(option)}. Omita la opción.`,
  "invalid-input/intervals": "Indique los intervalos como una lista.",
  "bad-interval-table/no-column": ({ name, columns }) =>
    `la tabla de intervalos no tiene la columna ${name}. Las columnas son ${columns.join(", ")}.`,
  "bad-interval-table/stray-column": ({ name, columns }) =>
    `la columna ${quote(name)} está repetida o no se conoce. Las columnas son ${columns.join(", ")}.`,
  "bad-interval-table/historic": ({ text }) =>
    `historic es ${quote(text)}. Escriba 1 para una avenida histórica y 0 en otro caso.`,
  "bad-interval-table/long-row": "la fila tiene más celdas que el encabezado. Quite las comas dentro de los números.",
  "bad-date/interval": ({ text }) => `${quote(text)} no es un año. Escríbalo como 1985.`,
  "duplicate-year/interval": ({ year }) => `${year} tiene dos filas. Quite una de ellas.`,
  "bad-interval/one-end": ({ name }) =>
    `falta ${name}. Repita un gasto medido en ambas columnas, o escriba 0 o inf para un extremo abierto.`,
  "bad-interval/reversed": ({ year, isFlow, lower, upper }) =>
    `en ${year}, el ${isFlow ? "gasto" : "umbral"} va de ${lower} a ${upper}. Indique un extremo inferior de 0 o más, y uno superior que no sea menor.`,
  "bad-interval/unmeasurable": ({ year, lower, upper }) =>
    `en ${year}, el gasto queda fuera de lo que podía medirse, de ${lower} a ${upper}. Corrija el gasto o el umbral.`,

  "bad-interval/codes": ({ year }) => `${peakOf(year)} tiene a la vez los códigos 4 y 8. Quite uno.`,
  "negative-values/peak": ({ year, value }, v) =>
    `${peakOf(year)} es ${value}, imposible en una avenida. Corríjalo o, si señala un dato faltante, agregue ${v.option("missing", value)}.`,
  "dam-failure-peaks/left-out": ({ years }) => `Código 3 (falla de presa), se omite: ${ranges(years)}.`,
  "opportunistic-peaks/left-out": ({ years }) =>
    `Código O (medición ocasional), se omite salvo que un umbral cubra el año: ${ranges(years)}.`,
  "historic-peaks/taken": ({ years }) => `Código 7, se toma como avenida histórica: ${ranges(years)}.`,
  "censored-peaks/less": ({ years }) => `Código 4, se toma como menor que el valor dado: ${ranges(years)}.`,
  "censored-peaks/greater": ({ years }) => `Código 8, se toma como mayor que el valor dado: ${ranges(years)}.`,
  "peaks-without-flow": (_, v) =>
    `Los años que el archivo trae sin gasto no se ajustan como avenidas. Pueden ser de las mayores, conocidas solo por su nivel: en ese caso, agregue cada una como ${v.option("historic", "AÑO:GASTO-inf")}, con un ${v.option("thresholds")}.`,
  "peaks-replaced": ({ years }, v) =>
    `Se sustituye por ${v.option("historic")} o ${v.option("intervals")}: ${ranges(years)}.`,
  "historic-peaks-ignored": ({ years }) =>
    `Como se pidió, no se ajusta${years.length > 1 ? "n" : ""} ${counted(years.length, "avenida histórica", "avenidas históricas")}: ${ranges(years)}.`,
  "excluded-floods": ({ years }, v) =>
    `${v.option("excludeCodes")} omite avenidas mayores que el umbral de su periodo (${ranges(years)}). Los años tranquilos siguen contando, lo que puede subestimar el riesgo: termine el periodo antes de esos años, o conserve las avenidas.`,
  "missing-values/no-flow": ({ years }) => `No se da el gasto de ${ranges(years)}.`,

  "peak-below-threshold": ({ year, flow, from, to, lower }, v) =>
    `La avenida histórica de ${year}, ${flow}, es menor que el umbral de su periodo, ${lower}. Bájelo (${v.option("thresholds", `${from}-${to}:${flow}`)}) o divida el periodo.`,
  "threshold-needed": ({ years, suggested }, v) => {
    const given = suggested.slice(0, 20).map(({ from, to, lower }) => v.option("thresholds", `${from}-${to}:${lower}`));
    return `Ningún umbral de percepción cubre ${years.length > 1 ? "las avenidas históricas" : "la avenida histórica"} de ${ranges(years)}. Indique en qué años se habría registrado una avenida de qué tamaño, como ${given.join(" ")}, pero inicie el periodo cuando empezaron esos registros, que suele ser antes de la primera avenida. Para prescindir de las avenidas históricas, agregue ${v.option("ignoreHistoric")}.`;
  },
  "unknown-years": ({ count, spans }, v) =>
    `Sin contar, a falta de un gasto o de un ${v.option("thresholds")}: ${counted(count, "año")} (${some(spans)}).`,
  "peaks-made-historic": ({ from, to, years }) =>
    `Se toma como avenida histórica, por conocerse con el umbral de ${from}–${to}: ${ranges(years)}.`,
  "threshold-unused": ({ from, to }) =>
    `El umbral de ${from}–${to} no cambia nada: cada uno de esos años está aforado o tiene el suyo.`,
  "blank-years-censored": (_, v) =>
    `El archivo trae años sin gasto. Los que caen en un periodo de ${v.option("thresholds")} cuentan como menores que el umbral: si alguno tuvo una avenida mayor, agregue ${v.option("historic", "AÑO:GASTO-inf")}.`,
  "blank-years-censored/rows": (_, v) =>
    `Se omitieron algunas filas del archivo. Sus años cuentan como menores que el ${v.option("thresholds")} que los cubra: si alguno tuvo una avenida mayor, agréguela con ${v.option("historic")}.`,
  "threshold-too-low": ({ lower, many, gauged, few, within, from, to }) =>
    `Un gasto de ${lower} se alcanzó en ${many} de ${gauged} años aforados, pero en ${few} de los ${within} del umbral de ${from}–${to}. Revise su magnitud y su unidad, y que no falte ninguna avenida de ese periodo: tal como está, distorsiona el ajuste.`,
};
