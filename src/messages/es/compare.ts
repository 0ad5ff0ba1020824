import type { compare as english } from "../en/compare.js";

export const compare: typeof english = {
  "measure/se": "error estándar de ajuste",
  "measure/mae": "error absoluto medio",
  "measure/aic": "AIC",
  "measure/bic": "BIC",
  "measure/ad": "el estadístico de Anderson-Darling",
  "expected/names-or-all": 'una lista de nombres, o "all"',

  "no-fit/compare": ({ count, first }, v) => `Fallaron los ${count} ajustes. El primero: ${v.say(first)}`,
  "unranked/all": ({ rank }, v) =>
    `Ningún ajuste puede ordenarse por ${rank}: cada uno deja alguna observación fuera de su intervalo. Use ${v.option("rank", "se")}.`,
  "unranked/likelihood":
    "Un ajuste que deja una observación fuera de su intervalo no tiene verosimilitud, y no se ordena.",
  "unranked/ad": "Un ajuste con una observación en su límite, o fuera de él, tiene AD infinito, y no se ordena.",
  "wins-by-construction": ({ method, measure }, v) =>
    `Dentro de una distribución, ${method} gana en ${v.say(measure)} por construcción. Eso no hace mejores sus valores de diseño.`,
  "zeros-set-aside/compare":
    "Los errores, las verosimilitudes y las pruebas son los de los años no nulos. Los valores de diseño consideran los ceros.",
  selection: ({ byStandardError }, v) =>
    `Esta es una selección. ${v.option("distributions", "all")} ${v.option("methods", "all")} prueba muchos más ajustes${byStandardError ? ", incluido lsq, que gana en error estándar por construcción" : ""}.`,
  "spread-incomplete": ({ missing, left }) =>
    `La GVE no tiene ajuste por ${missing.join(", ")}: ${left > 1 ? `la dispersión se basa en los otros ${left}` : "no es posible dar la dispersión"}.`,
};
