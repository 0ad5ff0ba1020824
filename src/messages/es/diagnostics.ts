import type { diagnostics as english } from "../en/diagnostics.js";

export const diagnostics: typeof english = {
  trend: ({ rising }, v) =>
    `Los valores ${rising ? "aumentan" : "disminuyen"} con el tiempo (Mann-Kendall, p < 0.01). ${v.command("check")} prueba el registro, y ${v.command("trend")} da valores de diseño que consideran el cambio.`,
  "no-chi-square": ({ parameters, classes, values }, v) =>
    `No hay prueba ji cuadrada con ${parameters} parámetros: requiere ${classes} clases con cinco valores esperados en cada una${values ? `, es decir, ${values} valores` : `; use ${v.option("classes", classes)} o más`}.`,
  "fewer-classes": ({ classes, asked }) =>
    `La prueba ji cuadrada tiene ${classes} clases, y no ${asked}, para que en cada una se esperen al menos cinco valores.`,
  "no-p-values": ({ failed, replicates }) =>
    `${failed} de ${replicates} registros simulados no tuvieron ajuste, y quedan muy pocos para calcular valores p.`,
};
