import type { trend as english } from "../en/trend.js";
import { pText } from "../en/trend.js";
import { counted, listed } from "./grammar.js";
import { ranges } from "./records/lists.js";

export const trend: typeof english = {
  change: ({ pValue, covariates }) =>
    `El registro respalda un cambio con ${listed(covariates.map((name) => (name === "year" ? "el tiempo" : name)))} (${pText(pValue)}). Busque su causa antes de diseñar con él: una racha de décadas húmedas o secas se ve igual.`,
  "no-change": ({ pValue, covariates }) =>
    `El registro no respalda un cambio con ${listed(covariates.map((name) => (name === "year" ? "el tiempo" : name)))} (${pText(pValue)}). Use los valores estacionarios, salvo que conozca una causa.`,

  "scale-may-change": (_, v) =>
    `La escala quizá cambie también (p < 0.05), y estos valores no lo consideran. Compare con ${v.option("location", "year")} ${v.option("scale", "year")}.`,
  "trend-extrapolated": ({ name, value, from, to }) =>
    `La tendencia se prolonga hasta ${name === "year" ? "el año" : name} ${value}, muy lejos del registro, que va de ${from} a ${to}. Nada indica que siga en línea recta, y los límites lo dan por hecho.`,
  "covariate-missing": ({ name, years }) =>
    `Por falta de ${name} ${years.length === 1 ? "se omitió" : "se omitieron"} ${counted(years.length, "año")}: ${ranges(years)}.`,
  "negative-quantile/trend": (_, v) =>
    `Un valor de diseño es negativo, aunque ninguna observación lo es. Use ${v.option("distribution", "lognormal")} o logpearson3, cuya tendencia es proporcional al valor y no baja de cero.`,

  "no-years/trend":
    "Una tendencia requiere el año de cada valor, y este registro no los tiene. Añada una columna de años.",
  "too-few-values/trend": ({ needed, n, leftOut }) =>
    `Este modelo requiere al menos ${needed} años, y el registro tiene ${n}${leftOut > 0 ? ` con sus covariables y ${leftOut} sin ellas. Revise que los años de ambos coincidan` : ". Use un registro más largo o menos covariables"}.`,
  "zero-years": ({ years }, v) =>
    `El valor es cero en ${ranges(years)}. Apartar esos años ocultaría un río que se está secando. Use gev o gumbel con ${v.option("zeros", "keep")} para ajustarlos como valores, o ${v.command("check")} para una prueba que no requiere distribución.`,
  "non-positive-value/trend": ({ year, value, family }, v) =>
    `El valor de ${year} es ${value}, pero ${family} usa logaritmos. Si indica un año faltante, declárelo con ${v.option("missing")}. Si no, use gev o gumbel.`,
  "constant-covariate": ({ name, value }) =>
    `La covariable "${name}" vale ${value} en todos los años, así que no explica nada. Quítela.`,
  "collinear-covariate": ({ name, others }) =>
    `La covariable "${name}" es función lineal de ${listed(others)}, así que sus efectos no pueden distinguirse. Quite una.`,
  "covariate-marked": ({ name, year, value, from, to }, v) =>
    `La covariable "${name}" vale ${value} en ${year}, y en los demás años va de ${from} a ${to}. Parece la marca de un dato faltante: declárela con ${v.option("missing", String(value))}.`,
  "column-needed/covariates": ({ said }, v) =>
    `${v.say(said)} Así se prueba si cambia con el tiempo. Para explicarla con otra columna, indique esa otra en ${v.option("location")}.`,
  "covariate-not-annual": ({ name }) =>
    `la covariable "${name}" debe tener un valor por año, junto a su año. Promedie antes por año los meses o los días.`,

  "invalid-option/no-covariate": ({ name, known }) =>
    `No existe la covariable "${name}". Elija entre: ${known.join(", ")}.`,
  "invalid-option/own-covariate": ({ name }) =>
    `"${name}" es la columna de valores, y no puede explicarse a sí misma. Indique otra covariable.`,
  "invalid-option/not-in-model": ({ name, names }, v) =>
    `${v.option("at")} da "${name}", pero el modelo solo tiene ${listed(names)}. Añádala a ${v.option("location")} o a ${v.option("scale")}.`,
  "invalid-option/risk-alone": (_, v) =>
    `${v.option("risk")} es una probabilidad en un lapso de años. Indique el lapso en ${v.option("designLife")}.`,
  "invalid-option/covariates": ({ option }, v) =>
    `${v.option(option)} debe dar a cada nombre sus números por año, como { soi: { 1950: 1.5 } }.`,
  "invalid-option/years": ({ count }, v) =>
    `${v.option("years")} debe dar ${count} años enteros distintos, uno por valor.`,
  "expected/covariate-values": "nombres con números, como year=2050,soi=0",
  "expected/design-life": ({ most }) => `un lapso de hasta ${most} años, como 2030-2079`,
  "expected/risk": "una probabilidad desde 0.000001 y menor que 1, como 0.1",
};
