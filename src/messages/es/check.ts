import type { check as english, Moment } from "../en/check.js";
import { counted } from "./grammar.js";
import { some } from "./records/lists.js";

const since = ({ after, dated }: Moment): string => `después ${dated ? "de" : "del valor"} ${after}`;

export const check: typeof english = {
  "too-few-values/check": ({ n }) => `Las pruebas requieren al menos 3 valores, y el registro tiene ${n}.`,
  "equal-values/check": ({ n, value }) =>
    `Los ${n} valores son iguales a ${value}. Revise que sea la columna correcta.`,
  "out-of-range/check": ({ size }) => `No es posible calcular con valores del orden de ${size}. Cambie su unidad.`,
  "years-out-of-order/check": ({ number }) =>
    `La observación ${number} está fuera de orden. Indique años enteros y crecientes, para todos los valores o para ninguno.`,
  "sorted-by-size/check": ({ order, dated }) =>
    `Los valores están ordenados por magnitud, en orden ${order === "ascending" ? "ascendente" : "descendente"}, así que se omiten las pruebas en el tiempo. ${
      dated
        ? "Si se ordenaron sin sus años, restitúyalos; si no, el registro es pura tendencia y no debe ajustarse."
        : "Indíquelos en orden cronológico, o con sus años."
    }`,
  "no-years/check": "El registro no tiene años. Las pruebas toman su orden como el cronológico, sin huecos.",
  "check/some": ({ items, most }) => some(items, most),

  "verdict/skipped": ({ reason }, v) => `No se aplica: ${v.say(reason)}.`,
  "skipped/too-short": "hay muy pocos valores",
  "skipped/sorted-by-size": "los valores están ordenados por magnitud",
  "skipped/too-many-gaps": "el registro tiene demasiados huecos",
  "skipped/no-variation": "los valores varían muy poco",
  "skipped/negative-values": "un valor negativo no tiene logaritmo",

  "passes/lag-1": "Sin persistencia.",
  "passes/correlogram": "Los años parecen independientes.",
  "passes/spectrum": "Sin ciclos.",
  "passes/mann-kendall": "Sin tendencia.",
  "passes/pettitt": "Sin cambios bruscos.",
  "passes/helmert": "Serie homogénea.",
  "passes/student": "Las dos mitades concuerdan.",
  "passes/cramer-60": "El último 60% es como el resto.",
  "passes/cramer-30": "El último 30% es como el resto.",
  "passes/high-outliers": "Sin valores atípicos altos.",
  "passes/low-outliers": "Sin valores atípicos bajos.",

  "verdict/within-chance": "Rebasa el límite, pero puede ser azar.",
  "verdict/peak-within-chance": "Un pico, pero puede ser azar.",
  "verdict/persistence": "Cada año se parece al anterior.",
  "verdict/runs": "Los años altos y bajos vienen en rachas.",
  "verdict/alternation": "Los años altos y bajos se alternan.",
  "verdict/dependence": "Los años no son independientes.",
  "verdict/cycle": ({ years }) => `Un ciclo de unos ${Number(years.toFixed(1))} años.`,
  "verdict/drift": "Una deriva lenta.",
  "verdict/trend": ({ rising }) => `Los valores ${rising ? "aumentan" : "disminuyen"} con el tiempo.`,
  "verdict/change-point": (moment) => `El nivel cambia ${since(moment)}.`,
  "verdict/shift": ({ higher, ...moment }) => `La media es ${higher ? "mayor" : "menor"} ${since(moment)}.`,
  "verdict/outliers": ({ count, high }) =>
    `${counted(count, "valor", "valores")} inusualmente ${high ? "alto" : "bajo"}${count === 1 ? "" : "s"}.`,

  "conclusion/random":
    "Ninguna prueba detecta tendencia, cambios, persistencia ni ciclos: en esos aspectos el registro es apto para el análisis de frecuencias.",
  "conclusion/doubtful":
    "El registro falla en alguna prueba al nivel del 5%, pero en ninguna al 1%. Con tantas pruebas eso ocurre a menudo por azar: busque una causa en la historia de la estación antes de descartar años.",
  "conclusion/not-random":
    "El registro falla en alguna prueba al nivel del 1%, así que es poco probable que sus años sean independientes y de una misma distribución, como supone el ajuste. Busque una presa, una derivación, un cambio de uso del suelo o una nueva curva de gastos, y ajuste los años que representen las condiciones actuales.",
  "conclusion/untested": "No fue posible probar la independencia ni la homogeneidad de los años.",
  "conclusion/with-trend": ({ conclusion }, v) =>
    `${v.say(conclusion)} Si el cambio es gradual, ${v.command("trend")} da valores de diseño que lo consideran.`,
};
