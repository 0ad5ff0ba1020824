import type { limits as english } from "../en/limits.js";
import { counted, periods } from "./grammar.js";

export const limits: typeof english = {
  "short-record": ({ count, zeros }) =>
    `El registro es corto (${count} valores${zeros ? " no nulos" : ""}): los valores de diseño son solo aproximados.`,
  extrapolation: ({ returnPeriod, years }) =>
    `A partir de T = ${returnPeriod}, los valores son extrapolaciones lejanas de ${years} años de registro: solo valen si la distribución es la correcta.`,
  "outside-support": ({ count, side, bound }) =>
    `${counted(count, "valor observado queda", "valores observados quedan")} ${side === "lower" ? "por debajo del límite inferior" : "por encima del límite superior"} ajustado, ${bound}: el ajuste ${count === 1 ? "lo considera imposible" : "los considera imposibles"}.`,
  "negative-quantile": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} el valor es negativo, aunque ninguna observación lo es. Pruebe gamma, lognormal o logpearson3, que no bajan de cero.`,
  "negative-quantile/zeros": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} la distribución de los años no nulos baja de cero, así que el valor es 0. Pruebe gamma, lognormal o logpearson3, que no bajan de cero.`,
  "limits-widened": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} la estimación queda fuera de los límites que el registro respalda. Se ampliaron para contenerla: pruebe otro método.`,
  "open-limit": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} un límite de confianza queda abierto: el registro no acota el valor por ese lado.`,
  "value-beyond-bound": ({ value, bound }) =>
    `${value} queda fuera del límite ajustado, ${bound}. El ajuste lo considera imposible, pero podría ocurrir.`,
  "overflow/design-value": ({ returnPeriod }, v) =>
    `La cola ajustada es tan pesada que el valor de ${returnPeriod} años desborda el cálculo. Pruebe otra ${v.option("distribution")} u otro ${v.option("method")}.`,

  "bootstrap-failed": ({ failed, replicates }, v) =>
    `${failed} de ${replicates} muestras bootstrap no tuvieron ajuste, y quedan muy pocas. Elija otro ${v.option("ci")} u otro ${v.option("method")}.`,
  "bootstrap-failures": ({ failed, replicates }) =>
    `${failed} de ${replicates} muestras bootstrap no tuvieron ajuste. Los límites se basan en las demás y pueden ser demasiado estrechos.`,
  "bootstrap-standard-errors":
    "Ninguna fórmula asintótica es válida para este ajuste, así que los errores estándar se obtuvieron por bootstrap.",
  "bounded-tail-limits": ({ minima }, v) =>
    `La cola ajustada es acotada y ahí los límites de verosimilitud perfil se quedan cortos, así que cada límite ${minima ? "inferior" : "superior"} es el más lejano entre el de perfil y el fiducial. ${v.option("ci", "profile")} da solo el de perfil.`,
  "short-record-limits": ({ minima }, v) =>
    `Con un registro tan corto los límites de verosimilitud perfil se quedan cortos, así que cada límite ${minima ? "inferior" : "superior"} lleva una corrección por muestra pequeña. ${v.option("ci", "profile")} da solo el de perfil.`,
  "two-population-limits": ({ minima }, v) =>
    `El bootstrap de dos poblaciones se queda corto, así que cada límite ${minima ? "inferior" : "superior"} es el más lejano entre el de bootstrap y el de verosimilitud perfil. Con pocos años de la población rara aún puede quedarse corto. ${v.option("ci", "bootstrap")} da solo el de bootstrap.`,
};
