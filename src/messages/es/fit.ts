import type { fit as english } from "../en/fit.js";
import { counted } from "./grammar.js";

export const fit: typeof english = {
  "invalid-input/data": "Dé los valores como un arreglo de números, o un registro de readRecord.",
  "invalid-option/contradicts-record": ({ source, held, asked }, v) =>
    `${source ?? "El registro"} contiene ${held === "min" ? "mínimos" : "máximos"} anuales, así que ${v.option("extreme", asked)} no se le aplica.`,
  "column-read/values": ({ n, column, source }) =>
    `Lectura de ${counted(n, "valor", "valores")} de ${[column !== null && `la columna "${column}"`, source].filter(Boolean).join(" de ")}.`,

  "method-not-applicable": ({ method, family, others }) =>
    `El método ${method} no está definido para ${family}. Elija entre: ${others.join(", ")}.`,
  "invalid-option/cyclonic": (_, v) =>
    `${v.option("cyclonic")} fija p, que solo tiene gumbel2. Añada ${v.option("distribution", "gumbel2")}, o quite ${v.option("cyclonic")}.`,
  "limits-not-applicable/family": ({ family, kind }, v) =>
    `${family} no tiene límites de tipo ${kind}. Use ${v.option("ci", "bootstrap")}.`,
  "limits-not-applicable/profile": ({ method }, v) =>
    `Los límites de perfil son propios de ${v.option("method", "mle")}. Con ${method}, use ${v.option("ci", "fiducial")} o bootstrap.`,
  "invalid-option/few-replicates": ({ level, needed, given }) =>
    `Los límites al nivel de ${level} requieren al menos ${needed} réplicas, no ${given}.`,
  "invalid-option/several-fits": (_, v) =>
    `fit toma una distribución y un método. Para varios, use ${v.command("compare")}.`,

  "durations-cross": ({ shorter, longer, returnPeriod }) =>
    `Las curvas de ${shorter} y ${longer} días se cruzan antes de T = ${returnPeriod}, lo que no ocurre con gastos reales: cada una se ajusta por separado.`,
  "durations/days": ({ days }) => `${days.join(", ")} ${days.at(-1) === 1 ? "día" : "días"}`,
  "durations/no-fit": ({ days }) => `Sin ajuste de ${counted(days, "día")}`,
};
