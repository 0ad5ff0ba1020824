import type { regional as english } from "../en/regional.js";
import { listed, periods } from "./grammar.js";
import { some } from "./records/lists.js";

const POSSIBLE: Record<string, string> = {
  n: "un número entero de años, 5 o más",
  mean: "mayor que 0",
  t: "mayor que 0 y no mayor que 1 (es el CV-L, l2/l1)",
  t3: "de −1 a 1",
  t4: "de −1.5 a 1",
  t5: "de −2 a 2, u omitirse",
};

export const regional: typeof english = {
  "invalid-input/region":
    "Dé las estaciones en una lista, o por nombre en un objeto. Cada una es un registro, una lista de valores o sus momentos L.",
  "invalid-option/needs-station-year": ({ option }, v) =>
    `${v.option(option)} es para el ajuste de una muestra conjunta. Agregue ${v.option("method", "station-year")}, o quítelo.`,
  "invalid-option/index-needs-curve": (_, v) =>
    `${v.option("index")} escala una curva de crecimiento, y ${v.option("method", "bayes")} no la tiene. Para un sitio no aforado use ${v.option("method", "lmoments")}.`,
  "invalid-option/needs-records": ({ method }, v) =>
    `${v.option("method", method)} requiere los valores de cada estación, no solo sus momentos L. Dé los registros, o use ${v.option("method", "lmoments")}.`,
  "invalid-option/no-such-station": ({ given, nearest, names }, v) =>
    `${v.option("exclude")}: no existe la estación "${given}". ${nearest ? `¿Quiso decir ${nearest}?` : `Las estaciones son ${some(names)}.`}`,
  "method-not-applicable/index-flood": ({ family }, v) =>
    `La avenida índice ajusta los momentos L de los valores mismos, y ${family} no se ajusta así. Use para ella ${v.option("method", "station-year")}, u otra ${v.option("distribution")}.`,
  "method-not-applicable/pooled": ({ estimator, family, others }, v) =>
    `${v.option("estimator", estimator)} no está definido para ${family}. Elija entre: ${others}.`,
  "method-not-applicable/network-prior": ({ family, others }, v) =>
    `Una red da la distribución a priori de un solo parámetro de forma, y ${family} no tiene tal parámetro. Elija ${v.option("distribution")} entre: ${others}.`,

  "too-few-stations": ({ count, causes }, v) =>
    [
      `Una región requiere al menos 2 estaciones utilizables, y ${count === 1 ? "hay 1" : "no hay ninguna"}. Para una sola use ${v.command("fit")}.`,
      ...causes.slice(0, 3).map(v.say),
    ].join(" "),
  "mixed-extremes": "Unos registros son de máximos anuales y otros de mínimos anuales. Analice cada tipo por separado.",
  "no-solution/region": ({ t3 }) =>
    `Ninguna distribución se ajusta a la asimetría L de la región, ${t3.toFixed(3)}. Busque valores erróneos o repetidos en los registros.`,
  "no-solution/growth-curve": ({ family, cause }, v) =>
    `La región no tiene curva de crecimiento ${v.say(family)}: ${v.say(cause)}. Pruebe otra ${v.option("distribution")}.`,

  "bad-l-moments/column": ({ column }) =>
    `la tabla de momentos L no tiene la columna ${column}. Sus columnas son station, n, mean, t (el CV-L), t3, t4 y, si se tiene, t5.`,
  "bad-l-moments/ragged": "la fila tiene más celdas que el encabezado. Quite las comas dentro de los números.",
  "bad-l-moments/figure": ({ figure, value }) =>
    `Su ${figure} ${value === null ? "falta o no es un número" : `vale ${value}`}, y debe ser ${POSSIBLE[figure]}.`,
  "bad-l-moments/no-t5": (_, v) =>
    `La Wakeby requiere el t5 de cada estación. Agréguelo, o use ${v.option("distribution", "kappa")}.`,
  "negative-value/regional": ({ value }) =>
    `Tiene un valor negativo (${value}). Una región compara los registros por sus cocientes con la media, lo que requiere una magnitud que empiece en cero.`,
  "repeated-station": ({ name, source }) =>
    `Tiene los mismos valores que ${name}${source ? ` (${source})` : ""}, quizá en otra unidad, y contaría dos veces.`,
  "station-left-out": ({ name, cause }, v) => `Se omite ${name}. ${v.say(cause)}`,

  "repeated-station/name": ({ names }) =>
    `Más de una estación se llama ${some(names)}. Si son versiones de un mismo registro, conserve solo una.`,
  "repeated-station/copy": ({ one, other }, v) =>
    `${one} y ${other} coinciden en sus años comunes como solo lo hacen las copias. Si son una misma estación, omita una con ${v.option("exclude")}.`,
  "mixed-units/regional": ({ units }) =>
    `Las estaciones tienen unidades distintas (${listed(units)}). Cada una conserva la suya, lo que solo es válido si todas miden la misma magnitud.`,
  "few-stations": ({ count }, v) =>
    `Con ${count} estaciones, la discordancia no dice nada, y H y Z dicen poco. Para dos o tres, vea también ${v.command("joint")}.`,
  "short-record/stations": ({ names, below }) =>
    `Con menos de ${below} valores, la media y los cocientes son solo aproximados: ${some(names, 8)}.`,
  "zeros-set-aside": ({ names, ungauged }) =>
    `Se apartan los años con cero en ${some(names, 8)}. Las medias y los cocientes son los de los demás años, y los valores de cada estación consideran su propia proporción de ceros.${ungauged ? " Se supone que el sitio no aforado no tiene ceros." : ""}`,
  "unknown-correlation": (_, v) =>
    `No consta que dos estaciones compartan 10 años, así que se toman como independientes. Si comparten tormentas, los límites son demasiado estrechos: indique ${v.option("correlation")}.`,

  "discordant-station": ({ names }, v) =>
    `${some(names, 8)} ${names.length === 1 ? "es discordante, y sigue" : "son discordantes, y siguen"} en la región. Busque valores erróneos o un régimen distinto; ${v.option("exclude")} omite una estación.`,
  "heterogeneous-region": ({ h1, surely }, v) =>
    `La región es ${surely ? "" : "posiblemente "}heterogénea (H1 = ${h1.toFixed(2)}): una sola curva de crecimiento ${surely ? "no conviene" : "puede no convenir"} a todas las estaciones. Divídala, o use ${v.option("method", "bayes")}, que no requiere una región homogénea.`,
  "rejected-distribution": ({ family, z, accepted }, v) =>
    `Z = ${z.toFixed(2)} rechaza la ${v.say(family)}. ${accepted.length > 0 ? `Acepta ${listed(accepted)}.` : `No acepta ninguna candidata: pruebe ${v.option("distribution", "kappa")} o wakeby.`}`,
  "prior-conflict/network": (_, v) =>
    `El registro contradice la distribución a priori de la red. Revise sus años extremos y compare con ${v.command("fit")} en esta estación sola.`,
  "extrapolation/regional": ({ returnPeriod, years }) =>
    `A partir de T = ${returnPeriod}, los valores son extrapolaciones lejanas de ${years} estaciones-año: solo valen si la distribución es la correcta.`,
  "negative-quantile/regional": ({ returnPeriods }, v) =>
    `Para ${periods(returnPeriods)} la curva de crecimiento es negativa, aunque ninguna observación lo es. Pruebe ${v.option("distribution", "gamma")}, que se detiene en cero.`,

  "regional/growth-curve": "La curva de crecimiento, en unidades de la media",
  "regional/at-stations": ({ name, said, others }, v) =>
    `${name}: ${v.say(said)} Algo semejante ocurre en ${others.length} estaciones más: ${some(others, 8)}.`,
};
