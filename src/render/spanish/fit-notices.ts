// What a fit, its limits and a comparison can have to say, by code.

import type { Wording } from "./phrases.js";

const beyondBound = (where: string, spanish: string): Wording[] => [
  [
    `1 observed value lies ${where} bound of #: the fit holds it impossible.`,
    `1 valor observado queda ${spanish} ajustado, $1: el ajuste lo considera imposible.`,
  ],
  [
    `# observed values lie ${where} bound of #: the fit holds them impossible.`,
    `$1 valores observados quedan ${spanish} ajustado, $2: el ajuste los considera imposibles.`,
  ],
];

export const FIT_NOTICES: Record<string, readonly Wording[]> = {
  "biased-skew": [
    [
      "The values are too few and vary too little for mixed moments, which overstate their skew by about #. Use --method moments or lmoments.",
      "Los valores son muy pocos y varían muy poco para los momentos mixtos, que sobrestiman su asimetría en cerca de $1. Use --method moments o lmoments.",
    ],
  ],
  "bootstrap-failures": [
    [
      "# of # bootstrap samples had no fit. The limits rest on the others, and may be too narrow.",
      "$1 de $2 muestras bootstrap no tuvieron ajuste. Los límites se basan en las demás y pueden ser demasiado estrechos.",
    ],
  ],
  "bootstrap-standard-errors": [
    [
      "No asymptotic formula holds for this fit, so the standard errors are those of a bootstrap.",
      "Ninguna fórmula asintótica es válida para este ajuste, así que los errores estándar se obtuvieron por bootstrap.",
    ],
  ],
  "bounded-tail-limits": [
    [
      "The fitted tail is bounded, where profile limits fall short, so each ~ limit is the farther of the profile and the fiducial one. --ci profile gives the profile alone.",
      "La cola ajustada es acotada y ahí los límites de verosimilitud perfil se quedan cortos, así que cada límite $1 es el más lejano entre el de perfil y el fiducial. --ci profile da solo el de perfil.",
    ],
  ],
  "constraint-binds": [
    [
      "Within the constraints nothing fits better than one Gumbel. The curve is that Gumbel, and its division into two populations means nothing.",
      "Dentro de las restricciones nada se ajusta mejor que una sola Gumbel. La curva es esa Gumbel, y su división en dos poblaciones carece de significado.",
    ],
    [
      "The fit is held by a constraint (~). The record does not show how widely the second population varies, and the rarest values may be understated.",
      "El ajuste está limitado por una restricción ($1). El registro no muestra cuánto varía la segunda población, y los valores más raros pueden estar subestimados.",
    ],
    [
      "The fit is held by a constraint (~), so the record alone does not settle it.",
      "El ajuste está limitado por una restricción ($1), así que el registro por sí solo no lo determina.",
    ],
  ],
  extrapolation: [
    [
      "From T = # on, the values are far extrapolations from # years: they hold only if the distribution is right.",
      "A partir de T = $1, los valores son extrapolaciones lejanas de $2 años de registro: solo valen si la distribución es la correcta.",
    ],
  ],
  "fewer-classes": [
    [
      "The chi-square test has # classes, not #, so that each expects at least five values.",
      "La prueba ji cuadrada tiene $1 clases, y no $2, para que en cada una se esperen al menos cinco valores.",
    ],
  ],
  "fixed-share": [
    [
      "p is fixed at 1 − #/#, and any limits take it as known.",
      "p se fija en 1 − $1/$2, y los límites, si los hay, lo toman como conocido.",
    ],
  ],
  "implausible-shape": [
    [
      "Shape k = # is an implausibly heavy tail (k < 0 is heavy): the variance is infinite.",
      "La forma k = $1 da una cola inverosímilmente pesada (k < 0 es cola pesada): la varianza es infinita.",
    ],
    [
      "Shape k = # puts an upper bound close to the record (k > 0 is bounded).",
      "La forma k = $1 impone un límite superior cercano al registro (k > 0 es cola acotada).",
    ],
    [
      "A skew of # in the logarithms is implausible: look for outliers.",
      "Una asimetría de $1 en los logaritmos es inverosímil: busque valores atípicos.",
    ],
    ["A skew of # is implausible for annual extremes.", "Una asimetría de $1 es inverosímil para extremos anuales."],
    [
      "sdlog = # is an implausibly heavy tail.",
      "Una desviación estándar de ln x de $1 da una cola inverosímilmente pesada.",
    ],
  ],
  "irregular-likelihood": [
    [
      "At a shape of # the likelihood is not regular: asymptotic errors do not hold, and profile limits are rough.",
      "Con una forma de $1 la verosimilitud no es regular: los errores asintóticos no son válidos y los límites de perfil son aproximados.",
    ],
  ],
  "limits-widened": [
    [
      "For ~ the estimate lies outside the limits that the record supports. They were widened to hold it: try another method.",
      "Para $1 la estimación queda fuera de los límites que el registro respalda. Se ampliaron para contenerla: pruebe otro método.",
    ],
  ],
  "negative-quantile": [
    [
      "For ~ the value is negative, though no observation is. Try gamma, lognormal or logpearson3, which stop at zero.",
      "Para $1 el valor es negativo, aunque ninguna observación lo es. Pruebe gamma, lognormal o logpearson3, que no bajan de cero.",
    ],
  ],
  "value-beyond-bound": [
    [
      "# lies beyond the fitted bound of #. The fit holds it impossible; the river may not.",
      "$1 queda fuera del límite ajustado, $2. El ajuste lo considera imposible, pero podría ocurrir.",
    ],
  ],
  "no-chi-square": [
    [
      "There is no chi-square test with # parameters: it needs # classes that each expect five values, and so # values.",
      "No hay prueba ji cuadrada con $1 parámetros: requiere $2 clases con cinco valores esperados en cada una, es decir, $3 valores.",
    ],
    [
      "There is no chi-square test with # parameters: it needs # classes that each expect five values, so use --classes # or more.",
      "No hay prueba ji cuadrada con $1 parámetros: requiere $2 clases con cinco valores esperados en cada una; use --classes $3 o más.",
    ],
  ],
  "no-p-values": [
    [
      "# of # simulated records had no fit, which leaves too few for p-values.",
      "$1 de $2 registros simulados no tuvieron ajuste, y quedan muy pocos para calcular valores p.",
    ],
  ],
  "one-population": [
    [
      "The record does not support two populations: its likelihood ratio against one Gumbel is #, and the 5% level needs #. Without other evidence of two, use gumbel or gev.",
      "El registro no respalda dos poblaciones: su razón de verosimilitudes frente a una sola Gumbel es $1, y el nivel de 5% exige $2. Sin otra evidencia de que sean dos, use gumbel o gev.",
    ],
  ],
  "open-limit": [
    [
      "For ~ a confidence limit is open: the record does not bound the value on that side.",
      "Para $1 un límite de confianza queda abierto: el registro no acota el valor por ese lado.",
    ],
  ],
  "outside-support": [
    ...beyondBound("below the fitted lower", "por debajo del límite inferior"),
    ...beyondBound("above the fitted upper", "por encima del límite superior"),
  ],
  "short-record": [
    [
      "The record is short (~): the design values are rough.",
      "El registro es corto ($1): los valores de diseño son solo aproximados.",
    ],
  ],
  trend: [
    [
      "The values ~ with time (Mann-Kendall p < 0.01); see hydrofreq check.",
      "Los valores $1 con el tiempo (Mann-Kendall, p < 0.01); véanse las pruebas del registro.",
    ],
  ],
  "two-population-limits": [
    [
      "A bootstrap of two populations falls short, so each ~ limit is the farther of the bootstrap's and the profile likelihood's. With few rare years it can still fall short. --ci bootstrap gives the bootstrap alone.",
      "El bootstrap de dos poblaciones se queda corto, así que cada límite $1 es el más lejano entre el de bootstrap y el de verosimilitud perfil. Con pocos años de la población rara aún puede quedarse corto. --ci bootstrap da solo el de bootstrap.",
    ],
  ],
  unranked: [
    [
      "No fit can be ranked by @: each leaves an observation outside its range. Use --rank se.",
      "Ningún ajuste puede ordenarse por $1: todos dejan alguna observación fuera de su dominio. Use --rank se.",
    ],
    [
      "A fit with an observation on or beyond its bound has an infinite AD, and is not ranked.",
      "Un ajuste con una observación en su límite o fuera de él tiene un AD infinito, y queda sin lugar.",
    ],
    [
      "A fit with an observation outside its range has no likelihood, and is not ranked.",
      "Un ajuste con una observación fuera de su dominio no tiene verosimilitud, y queda sin lugar.",
    ],
  ],
  "wins-by-construction": [
    ["lsq", "standard error", "mínimos cuadrados gana en error estándar"],
    ["lad", "mean absolute error", "mínimas desviaciones absolutas gana en error absoluto medio"],
    ["mle", "AIC", "máxima verosimilitud gana en AIC"],
    ["mle", "BIC", "máxima verosimilitud gana en BIC"],
  ].map(([method, measure, spanish]) => [
    `Within a distribution, ${method} wins on ${measure} by construction. That does not make its design values better.`,
    `Dentro de una distribución, el método de ${spanish} por construcción. Eso no hace mejores sus valores de diseño.`,
  ]),
  "zeros-set-aside": [
    [
      "The errors, likelihoods and tests are those of the non-zero years. The design values allow for the zeros.",
      "Los errores, las verosimilitudes y las pruebas son los de los años no nulos. Los valores de diseño sí consideran los ceros.",
    ],
  ],
};
