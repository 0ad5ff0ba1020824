import type { distributions as english } from "../en/distributions.js";

export const distributions: typeof english = {
  "family/exponential": "exponencial",
  "family/gamma": "gamma",
  "family/gev": "GVE",
  "family/glo": "logística generalizada",
  "family/gpd": "Pareto generalizada",
  "family/gumbel": "Gumbel",
  "family/gumbel2": "Gumbel doble",
  "family/lognormal": "lognormal",
  "family/lognormal3": "lognormal de tres parámetros",
  "family/logpearson3": "log-Pearson III",
  "family/normal": "normal",
  "family/pearson3": "Pearson III",
  "family/tcev": "TCEV",

  "parameters/sign": ({ tail }) =>
    `Una forma k < 0 indica cola ${tail === "upper" ? "superior" : "inferior"} pesada (evd de R y MATLAB usan ξ = −k).`,
  "parameters/gumbel2": ({ minima }) =>
    `p es la proporción de años ordinarios (población 1). La población 2 es la menos frecuente y de valores ${minima ? "menores" : "mayores"}.`,
  "parameters/tcev": ({ minima }) =>
    `La población 2 es la menos frecuente. Tiene la mayor escala y gobierna la cola ${minima ? "inferior" : "superior"}.`,

  "implausible-shape/heavy": ({ k }) =>
    `La forma k = ${k.toFixed(2)} da una cola inverosímilmente pesada (k < 0 es cola pesada): la varianza es infinita.`,
  "implausible-shape/bounded": ({ k }) =>
    `La forma k = ${k.toFixed(2)} impone un límite superior cercano al registro (k > 0 es cola acotada).`,
  "implausible-shape/log-skew": ({ skew }) =>
    `Una asimetría de ${skew.toFixed(2)} en los logaritmos es inverosímil: busque valores atípicos.`,
  "implausible-shape/skew": ({ skew }) => `Una asimetría de ${skew.toFixed(2)} es inverosímil para extremos anuales.`,
  "implausible-shape/sdlog": ({ sdlog }) =>
    `Una desviación estándar de ln x de ${sdlog.toFixed(2)} da una cola inverosímilmente pesada.`,

  "constraint/location": "la ubicación 2 no puede ser menos extrema que la ubicación 1",
  "constraint/share": "p no puede ser menor que 0.5",
  "constraint/narrow": "la escala 2 no puede ser menor que la escala 1",
  "constraint/wide": ({ ratio }) => `la escala 2 no puede exceder ${ratio} veces la escala 1`,
  "constraint/few": ({ count }) => `la segunda población debe tener al menos ${count} valores`,
  "constraint/rarer": "la segunda población debe ser la menos frecuente",

  "invalid-option/weibull": (_, v) =>
    `La Weibull de gastos mínimos es la GVE de mínimos con forma k > 0: use ${v.option("distribution", "gev")} con ${v.option("extreme", "min")}. En máximos, la GVE con k > 0 es la Weibull inversa (tipo III), que tiene límite superior.`,
  "invalid-option/frechet": (_, v) =>
    `La Fréchet (tipo II) es la GVE con forma k < 0, de cola superior pesada. Use ${v.option("distribution", "gev")}: el registro decide entonces el signo de k.`,
};
