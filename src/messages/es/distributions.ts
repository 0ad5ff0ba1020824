import type { distributions as english } from "../en/distributions.js";

export const distributions: typeof english = {
  "family/exponential": "exponencial",
  "family/gamma": "gamma",
  "family/gev": "GVE",
  "family/glo": "logística generalizada",
  "family/gno": "normal generalizada",
  "family/gpd": "Pareto generalizada",
  "family/gumbel": "Gumbel",
  "family/gumbel2": "Gumbel doble",
  "family/kappa": "kappa",
  "family/lognormal": "lognormal",
  "family/lognormal3": "lognormal de tres parámetros",
  "family/logpearson3": "log-Pearson III",
  "family/normal": "normal",
  "family/pearson3": "Pearson III",
  "family/tcev": "TCEV",
  "family/wakeby": "Wakeby",

  "parameters/sign": ({ tail }) =>
    `Una forma k < 0 indica cola ${tail === "upper" ? "superior" : "inferior"} pesada (evd de R y MATLAB usan ξ = −k).`,
  "parameters/gno": "Una forma k < 0 indica cola superior larga: la lognormal de tres parámetros con sdlog = −k.",
  "parameters/kappa":
    "Una forma k < 0 indica cola superior pesada. h vale −1 en la logística generalizada, 0 en la GVE y 1 en la Pareto generalizada.",
  "parameters/wakeby":
    "alpha y beta dan forma a la cola inferior; gamma y delta, a la superior. delta > 0 indica cola pesada.",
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
  "implausible-shape/gno": ({ k }) => `La forma k = ${k.toFixed(2)} da una cola inverosímilmente larga.`,
  "implausible-shape/wakeby": ({ delta }) =>
    `delta = ${delta.toFixed(2)} da una cola inverosímilmente pesada: la varianza es infinita.`,

  "narrow-limits": (_, v) =>
    `Los límites de esta distribución se quedan cortos: en pruebas, el valor verdadero de 100 años superó el límite superior del 95% de 14 a 24 veces de cada 100. Para un solo registro, ${v.option("distribution", "gev")} tiene límites más confiables.`,

  "no-solution/few-for-parameters": ({ n, count }) => `sus ${count} parámetros requieren más de ${n} valores`,
  "no-solution/kappa-above": ({ t3, t4, logistic }) =>
    `con asimetría L de ${t3.toFixed(3)} requiere una curtosis L menor que la de la logística generalizada, ${logistic.toFixed(3)}, y los datos tienen ${t4.toFixed(3)}`,
  "no-solution/kappa-below": ({ t3, t4, least }) =>
    `con asimetría L de ${t3.toFixed(3)} requiere una curtosis L bastante mayor que ${least.toFixed(3)}, la mínima de cualquier distribución, y los datos tienen ${t4.toFixed(3)}`,
  "no-solution/wakeby": ({ t3, t4, t5, why }, v) =>
    `los cocientes de momentos L t3 = ${t3.toFixed(3)}, t4 = ${t4.toFixed(3)} y t5 = ${t5.toFixed(3)} ${v.say(why)}`,
  "wakeby/no-roots": "no dan valores reales de sus exponentes",
  "wakeby/no-mean": ({ delta }) => `dan delta = ${delta.toFixed(2)}, y a partir de 1 no tiene media`,
  "wakeby/not-rising": "dan una curva que en algún tramo baja al crecer la probabilidad",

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
