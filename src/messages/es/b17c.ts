import type { b17c as english, Measured } from "../en/b17c.js";
import { quote } from "../excerpts.js";
import { periods } from "./grammar.js";

const which = ({ threshold }: Measured): string => (threshold === null ? "mayores que cero" : `de ${threshold} o más`);

export const b17c: typeof english = {
  "expected/not-negative": "0 o más",
  "invalid-option/table-without-csv": (_, v) =>
    `${v.option("table")} elige el contenido del CSV. Agregue ${v.option("format", "csv")}.`,
  "invalid-option/low-outliers": (_, v) =>
    `Indique ${v.option("lowOutlierTest")} o ${v.option("lowOutlierThreshold")}, no ambas.`,
  "invalid-option/no-regional-skew": (_, v) =>
    `Una asimetría ponderada o regional necesita la asimetría de la región. Agréguela, como ${v.option("regionalSkew", -0.2)}.`,
  "invalid-option/no-regional-skew-mse": (_, v) =>
    `Una asimetría ponderada necesita el error cuadrático medio de la asimetría regional, mayor que 0: el cuadrado de su error estándar, como ${v.option("regionalSkewMse", 0.302)}. Para usar solo la asimetría regional, agregue ${v.option("skew", "regional")}.`,

  "too-few-values/peaks": (peaks, v) =>
    `El ajuste necesita al menos ${peaks.needed} gastos medidos ${which(peaks)}, y el registro tiene ${peaks.count}. ${v.say({ key: "remedy/peaks", values: peaks })}`,
  "equal-values/peaks": (peaks, v) =>
    `Los gastos medidos ${which(peaks)} son todos iguales. ${v.say({ key: "remedy/peaks", values: peaks })}`,
  "remedy/peaks": ({ threshold }, v) =>
    threshold === null
      ? "Revise el archivo, o use un registro más largo."
      : `Indique un ${v.option("lowOutlierThreshold")} menor.`,
  "no-skew-error": (_, v) =>
    `El registro es demasiado corto o está demasiado censurado para hallar el error de su asimetría, así que no puede ponderarse. Use ${v.option("skew", "station")} o ${v.option("skew", "regional")}.`,
  "no-convergence/ema": (_, v) =>
    `El algoritmo de momentos esperados no converge: los gastos medidos son muy pocos para los intervalos, o los contradicen. Revise los umbrales, o fije la asimetría con ${v.option("skew", "regional")}.`,

  "no-limits/ema":
    "El registro es demasiado corto o está demasiado censurado para que existan límites de confianza EMA.",
  "rough-limits":
    "Los límites son aproximados: el registro es demasiado corto o está demasiado censurado para que sus ecuaciones se cumplan con exactitud.",
  "too-short-for-17c": ({ years }) => `El Boletín 17C pide ${years} años aforados o más.`,
  "extracted-peaks":
    "Los máximos se extrajeron de una serie. El Boletín 17C se refiere a gastos instantáneos, que superan a los medios diarios.",
  "skew-at-limit": ({ floor }) =>
    `La asimetría de la estación se detuvo en su mínimo de ${floor}. Busque atípicos bajos, o use una asimetría regional.`,
  "skews-differ": ({ station }) =>
    `La asimetría de la estación, ${station.toFixed(2)}, está lejos de la regional. Revise que la región corresponda a esta cuenca.`,
  "regional-skew-exact": (_, v) =>
    `Los límites toman la asimetría regional como exacta, y por eso son demasiado estrechos. Indique su error con ${v.option("regionalSkewMse")}.`,
  "below-low-outlier-threshold": ({ returnPeriods }) =>
    `La curva no se ajusta a los gastos menores que el umbral de atípicos bajos: no confíe en ${periods(returnPeriods)}.`,
  "skew-weighting-matters": ({ percent }, v) =>
    `La asimetría se pondera como en el Boletín y en PeakFQ 7.4. Con ${v.option("skewWeighting", "hwn")}, lo usual en PeakFQ desde la 7.5, la avenida de 100 años es ${Math.abs(percent).toFixed(1)}% ${percent > 0 ? "mayor" : "menor"}.`,
  "regulated-peaks-kept": (_, v) =>
    `Se ajustan los gastos con código 6 o C. PeakFQ los omite salvo indicación contraria: para hacer lo mismo, lea el archivo con ${v.option("excludeCodes", "6,C")}.`,

  "i-card": ({ options }, v) =>
    `Se toma de la tarjeta I del archivo: ${options.map((option) => v.option(...option)).join(", ")}.`,
  "i-card-unused/gauge-base": ({ flow }, v) =>
    `No se aplica el gasto base de ${flow} de la tarjeta I. Para censurar los gastos menores, agregue ${v.option("lowOutlierThreshold", flow)}.`,
  "i-card-unused/historic-period": ({ years }, v) =>
    `No se aplica el periodo histórico de ${years} años de la tarjeta I, pues no tiene umbral ni avenida histórica. Indíquelo con ${v.option("thresholds")}.`,
  "i-card-unused/other-method": ({ years }, v) =>
    `No se aplica el periodo histórico de ${years} años de la tarjeta I. Use ${v.command("b17c")}, o indíquelo con ${v.option("thresholds")} y el método mle o bayes.`,
  "bad-i-card/option": ({ said }, v) => `Corrija la tarjeta I. ${v.say(said)}`,
  "bad-i-card/field": ({ text, first, last }) =>
    `las columnas ${first} a ${last} de la tarjeta I contienen ${quote(text)}, que no es un número válido ahí. Ponga cada campo en sus columnas.`,
  "excluded/i-card-years": ({ first, last }) => `fuera de los años de la tarjeta I (${first ?? "…"} a ${last ?? "…"})`,
  "peakfq-specification": ({ peaks }, v) =>
    `es una especificación de PeakFQ (.psf), que contiene opciones y ningún gasto. Dé a ${v.command("b17c")} ${peaks === null ? "el archivo de gastos" : `el archivo que nombra, ${quote(peaks)}`}, con PCPT_Thresh como ${v.option("thresholds")}, GenSkew como ${v.option("regionalSkew")}, el cuadrado de SkewSE como ${v.option("regionalSkewMse")}, y ${v.option("skewWeighting", "hwn")} salvo que WeightOpt diga otra cosa.`,
};
