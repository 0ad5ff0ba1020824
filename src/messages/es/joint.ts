import type { joint as english } from "../en/joint.js";
import { counted, listed, periods } from "./grammar.js";

export const joint: typeof english = {
  "joint/station": ({ number }) => `Estación ${number}`,
  "joint/named": ({ name, number }) => (number === null ? name : `${name} (${number})`),
  "joint/alone": "Ajustada sola",

  "invalid-input/stations": "Dé las estaciones como una lista de dos o tres registros.",
  "invalid-option/station-count": ({ stations }) => `Un modelo conjunto admite dos o tres estaciones, no ${stations}.`,
  "invalid-option/one-station-read": ({ file }, v) =>
    `Un ajuste conjunto requiere dos o tres estaciones, y de ${file} solo se leyó una. Indique un segundo archivo, o elija dos con ${v.option("station")} o ${v.option("column")}.`,
  "invalid-option/margin-count": ({ stations, margins }) =>
    `Hay ${stations} estaciones y ${margins} marginales. Indique una por estación, o una para todas.`,
  "invalid-option/model-for-two": ({ model }, v) =>
    `El modelo ${model} es para dos estaciones. Para tres, use ${v.option("model", "logistic")}.`,
  "invalid-option/event": ({ example }, v) =>
    `Cada ${v.option("at")} lleva ${example.length} números, uno por estación, como ${example}.`,
  "invalid-option/joint-distribution": (_, v) =>
    `joint no tiene ${v.option("distribution")}. Indique la distribución de cada estación, como en ${v.option("margins", "gev,gumbel")}.`,
  "invalid-option/for-one-station": ({ option }, v) =>
    `${v.option(option)} es para una sola estación, no para un ajuste conjunto. ${option === "values" ? `Use ${v.option("at", "x,y")} para saber qué tan raro es un par de valores.` : "Omita esa opción."}`,
  "invalid-option/for-several-stations": ({ option }, v) =>
    `${v.option(option)} es para un ajuste conjunto. Use ${v.option("distribution", "bigumbel")} con dos estaciones.`,
  "invalid-option/fit-several-files": ({ files }, v) =>
    `fit admite un archivo, y recibió ${files}. Para un ajuste conjunto, use ${v.option("distribution", "bigumbel")}, o ${v.command("joint")} con ${v.option("margins")}. Para ajustar cada estación por separado, use ${v.command("batch")}.`,
  "method-not-applicable/joint": ({ method, model, margins, others }) =>
    `El método ${method} no está definido para el modelo ${model} con marginales ${listed(margins)}. Elija entre: ${others.join(", ")}.`,
  "limits-not-applicable/joint-profile": ({ method }, v) =>
    `Los límites de perfil son propios de ${v.option("method", "mle")}. Con ${method}, use ${v.option("ci", "bootstrap")}.`,
  "limits-not-applicable/joint-fiducial": ({ method }, v) =>
    `Un ajuste conjunto por ${method} no tiene límites fiduciales. Use ${v.option("ci", "auto")} o bootstrap.`,

  "no-years/joint": ({ station }, v) =>
    `${v.say(station)} no tiene años, así que sus valores no pueden emparejarse con los de la otra estación. Añada una columna de años, o use ${v.option("pairByRow")} si los registros empiezan el mismo año y no tienen huecos.`,
  "repeated-year/joint": ({ station }, v) => `${v.say(station)} tiene dos valores para un mismo año. Deje solo uno.`,
  "gaps-in-rows": ({ station, gap }, v) =>
    `${v.say(station)} tiene huecos, así que emparejar por fila uniría años distintos. ${v.say(gap)} Añada una columna de años, o ponga las estaciones lado a lado en una sola tabla.`,
  "too-few-common-years": ({ station, years, needed, spans }, v) =>
    `${station ? `${v.say(station)} y las demás` : "Los registros"} ${years === 0 ? "no tienen años" : `tienen solo ${counted(years, "año")}`} en común (${spans.map(v.say).join("; ")}), y su dependencia requiere al menos ${needed}. Elija una estación vecina con más años en común, o ajuste cada una por separado con ${v.command("fit")}.`,
  "joint/span": ({ station, first, last }, v) => `${v.say(station)} de ${first} a ${last}`,
  "zeros-in-joint": ({ zeros }, v) =>
    `${zeros} de los valores ${zeros === 1 ? "es" : "son"} cero, y un modelo conjunto no tiene probabilidad de año seco. Use ${v.option("zeros", "keep")} para ajustar los ceros como valores, o ${v.option("missing", 0)} si indican datos faltantes.`,
  "identical-records": ({ stations, years }, v) =>
    `${listed(stations.map(v.say))} son el mismo registro en sus ${years} años comunes, salvo un cambio de unidad, así que ninguno aporta nada al otro. Revise los archivos y las columnas, o ajuste solo el más largo con ${v.command("fit")}.`,
  "too-few-values/margin": ({ needed, n }, v) =>
    `Dos poblaciones requieren al menos ${needed} valores, y este registro tiene ${n}. Use ${v.option("margins", "gumbel")} o gev.`,
  "no-solution/margin": ({ cause }, v) => `${v.say(cause)}. Pruebe ${v.option("margins", "gumbel")}.`,
  "no-solution/joint": ({ method, cause, remedy }, v) =>
    `No hay ajuste conjunto por ${v.say(method)}: ${v.say(cause)}. Pruebe ${v.option(...remedy)}.`,
  "no-solution/equal-common-years": "los valores de una estación son todos iguales en los años comunes",
  "perfect-dependence": "los registros varían tan a la par que m no tiene una estimación finita",

  "paired-by-row":
    "Los valores se emparejaron por fila, desde la primera. Eso solo es válido si cada fila es el mismo año en todas las estaciones.",
  "sorted-record/joint": ({ station }, v) =>
    `Los valores de ${v.say(station)} están en orden de magnitud, no cronológico, así que los pares y la dependencia carecen de significado.`,
  "year-conventions-differ": ({ conventions }, v) =>
    `Los registros definen sus años de forma distinta (${conventions.map(v.say).join("; ")}), así que un mismo evento puede caer en años diferentes.`,
  "joint/independent": ({ name, value, gainless }) =>
    `${name} = ${value}: las estaciones se toman como independientes${gainless ? ", y no se aportan información" : ""}`,
  "negative-dependence": ({ tau, name, outcome }, v) =>
    `Los registros varían en sentido opuesto (τ de Kendall = ${tau.toFixed(2)}), lo que el modelo no puede describir${outcome ? `. Por eso ${v.say(outcome)}` : `: no confíe en su ${name}`}.`,
  "no-dependence": ({ outcome }, v) => `El ajuste no encuentra dependencia positiva, así que ${v.say(outcome)}.`,
  "dependence-at-limit": ({ name, value }, v) =>
    `${name} está en su valor máximo, ${value}: los registros son más dependientes de lo que este modelo admite. Use ${v.option("model", "logistic")}.`,
  "nearly-identical": ({ m }) =>
    `Con m = ${m.toPrecision(3)} los registros son casi idénticos. Revise que uno no se haya completado o deducido a partir del otro.`,
  "short-overlap": ({ years }) =>
    `Los registros tienen solo ${years} años en común, así que su dependencia se conoce mal.`,
  "unequal-dependence": ({ weakest, strongest }) =>
    `La τ de Kendall va de ${weakest.toFixed(2)} a ${strongest.toFixed(2)} entre los pares, pero el modelo les da a todos la misma m. Pruebe solo con el par más dependiente.`,
  "negative-quantile/margin":
    "Algunos valores de diseño son negativos, aunque ninguna observación lo es. Ninguna marginal se detiene en cero: ajuste la estación sola con gamma, lognormal o logpearson3.",
  "rough-limits/two-populations":
    "Pocos valores provienen de la población menos frecuente, así que los límites pueden fallar del lado extremo hasta una de cada diez veces.",
  "rough-limits/short-margin": ({ under, studentised }, v) =>
    `Con menos de ${under} valores, los límites de perfil fallan del lado extremo cerca del doble de lo que deberían.${studentised ? ` De ese lado es más seguro ${v.option("ci", "bootstrap")}.` : ""}`,
  "joint-differs": ({ returnPeriods }) =>
    `Para ${periods(returnPeriods)} el valor conjunto queda fuera de los límites de la estación sola. Depende de la estación vecina y del modelo: revise ambos antes de usarlo.`,
  "no-fit-alone": ({ cause }, v) => `No puede mostrarse sola. ${v.say(cause)}`,
};
