import type { bayes as english } from "../en/bayes.js";
import { counted, periods } from "./grammar.js";

export const bayes: typeof english = {
  "method/bayes": "inferencia bayesiana",
  "expected/prior": "MEDIA,DESVIACIÓN con punto decimal (como -0.1,0.2), beta o flat",
  "expected/prior-fields": '{ mean, sd }, "beta" o "flat"',
  "invalid-option/prior-sd": ({ sd, least }, v) =>
    `La desviación estándar de ${v.option("shapePrior")} debe ser de al menos ${least}, no ${sd}.`,
  "invalid-option/prior-without-bayes": (_, v) =>
    `Solo un ajuste bayesiano tiene distribución a priori. Añada ${v.option("method", "bayes")}, o quite ${v.option("shapePrior")}.`,
  "prior-not-applicable/no-shape": ({ family }, v) =>
    `${family} tiene dos parámetros, y ninguna forma que admita una distribución a priori. Quite ${v.option("shapePrior")}.`,
  "prior-not-applicable/beta": ({ family }, v) =>
    `La distribución a priori beta es para la GVE. Para ${family}, dé a ${v.option("shapePrior")} una media y una desviación estándar.`,
  "prior-not-applicable/range": ({ family, mean, min, max }, v) =>
    `Para ${family}, la media de ${v.option("shapePrior")} debe estar entre ${min} y ${max}, no ser ${mean}.`,
  "limits-not-applicable/bayes": ({ kind }, v) =>
    `Un ajuste bayesiano tiene límites de credibilidad, no de tipo ${kind}. Quite ${v.option("ci")}.`,
  "no-convergence/posterior":
    "la integral de la distribución a posteriori no convergió, como ocurre cuando hay muy pocos valores distintos",
  "prior-conflict": ({ heavier }, v) =>
    `El registro contradice la distribución a priori: apunta a una cola más ${heavier ? "larga" : "corta"}, así que los valores raros pueden ${heavier ? "quedarse cortos" : "ser excesivos"}. Revise sus años extremos y compare con ${v.option("shapePrior", "flat")}.`,
  "mode-at-cut": ({ shape }) =>
    `La forma más probable está donde se corta la distribución a priori, en ${shape}, así que la moda es poco representativa. Use los valores predictivos, u otra distribución.`,
  "predictive-beyond-limits": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} el valor predictivo queda fuera de los límites. Depende de parámetros poco probables que el registro no puede descartar: no diseñe con él.`,
  "negative-predictive": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} el valor predictivo es negativo, aunque ninguna observación lo es. Léalo como 0, o pruebe gamma o lognormal, que se detienen en cero.`,
  "wide-limits": ({ times }, v) =>
    `El límite superior para T = 100 ${times === null ? "queda abierto" : `es ${times} veces el valor`}. Lo estrecharía más información: una distribución a priori de la forma (${v.option("method", "bayes")}), avenidas históricas (${v.option("thresholds")}) o estaciones cercanas (${v.command("regional")}).`,

  "history-not-applicable/options": (_, v) =>
    `${v.option("thresholds")}, ${v.option("historic")} y ${v.option("intervals")} requieren ${v.option("method", "mle")} o bayes, con máximos y una distribución de una población.`,
  "history-not-applicable/data": (_, v) =>
    `La tabla tiene años históricos o censurados. Requieren ${v.option("method", "mle")} o bayes, con máximos y una distribución de una población; o use ${v.command("b17c")}.`,
  "history-not-applicable/several-fits": (_, v) =>
    `Los ajustes se comparan solo con los valores aforados. Dé las avenidas históricas a ${v.command("fit")}.`,
  "history-not-applicable/durations": (_, v) =>
    `Las avenidas históricas corresponden a una sola duración. Dé un solo valor de ${v.option("days")}.`,
  "history-not-applicable/goodness": (_, v) =>
    `Las pruebas de bondad de ajuste requieren valores exactos, y hay años históricos o censurados. Quite ${v.option("gof")}, o pruebe solo los gastos exactos (en un archivo del USGS, con ${v.option("excludeCodes", "4,8")}).`,
  "history-not-applicable/limits": ({ kind }, v) =>
    `Con años históricos o censurados, este ajuste no tiene límites de tipo ${kind}. Use ${v.option("ci", "profile")}.`,
  "zeros-censored": ({ count, least }) =>
    `Entre años históricos o censurados no se puede apartar un cero, así que ${counted(count, "año con cero se ajusta como menor", "años con cero se ajustan como menores")} que ${least}, el menor de los demás gastos.`,
};
