import type { simulate as english } from "../en/simulate.js";

export const simulate: typeof english = {
  "invalid-option/parameters": ({ names }, v) =>
    `Los parámetros verdaderos son ${names.join(", ")}: indique cada uno en ${v.option("parameters")}, por nombre (${names[0]}=100) o en ese orden.`,
  "invalid-option/parameter-names":
    "Nombre cada parámetro una vez, como en location=100,scale=30, o no nombre ninguno.",
  "invalid-option/true-parameter": ({ name, value, expected }, v) =>
    `El parámetro ${name} debe ser ${v.say(expected)}, no ${value}.`,
  "invalid-option/no-distribution": ({ family }) =>
    `Estos parámetros de ${family} no definen una distribución, o dan una demasiado extrema para el cálculo.`,
  "invalid-option/one-length": ({ family }, v) =>
    `${family} es para una estación, así que dé a ${v.option("n")} una sola longitud. Para un par, use ${v.option("distribution", "bigumbel")}.`,
  "invalid-option/margins-and-distribution": (_, v) =>
    `Para varias estaciones, indique sus distribuciones en ${v.option("margins")} y omita ${v.option("distribution")}.`,
  "invalid-option/no-methods": 'Indique los métodos como una lista de nombres, o "all".',
  "invalid-option/samples-not-csv": (_, v) => `${v.option("writeSamples")} solo escribe CSV.`,
  "invalid-option/samples-too-many": ({ most }, v) =>
    `${v.option("writeSamples")} escribe a lo sumo ${most} valores. Reduzca ${v.option("samples")}.`,
  "expected/zero-probability": "al menos 0 y menor que 1",
  "expected/population-share": "mayor que 0 y menor que 1",

  "coverage-not-measured": (_, v) =>
    `Simular límites bootstrap es lento, así que no se midió su cobertura. Añada ${v.option("ci", "auto")} para medirla.`,
  "many-failures": ({ method, joint, failed, samples }) =>
    `${method}${joint ? " conjunto" : ""} no tuvo ajuste en ${failed} de ${samples} muestras.${failed < samples ? " Sus cifras se basan en las demás, que no son una muestra representativa." : ""}`,
};
