import type { estimators as english } from "../en/estimators.js";

export const estimators: typeof english = {
  "method/lsq": "mínimos cuadrados",
  "method/lad": "mínimas desviaciones absolutas",
  "method/direct-moments": "momentos directos",
  "method/incomplete-means": "medias incompletas",
  "method/lmoments": "momentos L",
  "method/mixed-moments": "momentos mixtos",
  "method/mle": "máxima verosimilitud",
  "method/moments": "momentos",
  "method/mps": "máximo producto de espaciamientos",
  "method/pome": "máxima entropía",
  "method/sextiles": "sextiles",

  "no-solution/explained": ({ family, method, cause, working }, v) =>
    `No hay ajuste de la distribución ${v.say(family)} por ${v.say(method)}: ${v.say(cause)}. ${working ? `Con este registro funciona ${v.option("method", working)}.` : `Pruebe otra ${v.option("distribution")}.`}`,
  "no-solution/negative-asymmetry":
    "requiere asimetría positiva, que este método no encuentra (pearson3 y gev admiten ambos signos)",
  "no-solution/zero-on-bound": (_, v) =>
    `hay un cero en su límite, donde no hay densidad. Use ${v.option("zeros", "conditional")}`,
  "overflow/parameters": "sus parámetros son demasiado extremos para el cálculo",
  "no-solution/entropy-root": "sus ecuaciones de entropía no tienen raíz con este registro",
  "no-solution/entropy-bound": "sus ecuaciones de entropía ponen el límite justo en el valor más extremo",
  "no-solution/no-least-error": "el error no tiene mínimo, y solo baja conforme la forma se hace más extrema",
  "no-solution/flat": "hay tantos valores iguales que la curva más cercana es horizontal",
  "no-solution/too-wide": "los valores varían demasiado para cualquiera de sus formas",
  "no-solution/no-asymmetry": ({ measure }, v) =>
    `hay tantos valores iguales que el registro no tiene ${v.say(measure)}`,
  "no-solution/asymmetry": ({ measure, value }, v) =>
    `ninguna de sus formas tiene la ${v.say(measure)} del registro, ${value.toFixed(3)}`,
  "no-solution/third-mean": ({ minima }) =>
    `una tercera media requiere dos valores distintos ${minima ? "menores" : "mayores"} que la primera`,
  "no-solution/log-skew": "ninguna asimetría de los logaritmos da los momentos del registro",
  "no-solution/few-distinct": ({ count, zeros }) =>
    `el registro tiene solo ${count} valores ${zeros ? "no nulos " : ""}distintos, muy pocos para distinguir dos poblaciones`,
  "equal-values/observations": "los valores no difieren, así que no hay dispersión que ajustar",
  "non-positive-value/observation": ({ value }) =>
    `usa logaritmos, que requieren valores positivos, y un valor es ${value}`,
  "no-convergence/optimum": "la búsqueda del óptimo no convergió",
  "no-convergence/maximum": "la búsqueda del máximo no convergió",
  "no-maximum/tied-spacing":
    "el valor más extremo está repetido, y el producto de espaciamientos solo crece conforme el límite se le acerca",
  "no-maximum/spacings": "el producto de espaciamientos no tiene máximo en ninguna forma calculable",
  "no-maximum/because": ({ cause }, v) => `la verosimilitud no tiene máximo: ${v.say(cause)}`,
  "no-maximum/bound": "la verosimilitud no tiene máximo, y solo crece conforme su límite se acerca a los datos",
  "no-maximum/tail":
    "la verosimilitud no tiene máximo, y solo crece conforme su cola se hace más pesada y su límite se acerca a los datos",
  "asymmetry/incomplete-means": "razón de medias incompletas",
  "asymmetry/l-skewness": "asimetría L",
  "asymmetry/skew": "asimetría",
  "asymmetry/sextiles": "asimetría de sextiles",

  "too-few-values/fit": ({ needed, n, zeros }) =>
    `Un ajuste requiere al menos ${needed} valores${zeros ? " no nulos" : ""}, y este registro tiene ${n}. Use un registro más largo.`,
  "too-few-values/two-populations": ({ needed, n, zeros }, v) =>
    `Dos poblaciones requieren al menos ${needed} valores${zeros ? " no nulos" : ""}, y este registro tiene ${n}. Use ${v.option("distribution", "gumbel")} o gev.`,
  "too-many-cyclonic": ({ cyclonic, n, zeros }, v) =>
    `${v.option("cyclonic", cyclonic)} deja menos de 2 años ordinarios entre los ${n} valores${zeros ? " no nulos" : ""} del registro. Indique cuántos años tuvieron un extremo de la población menos frecuente.`,
  "overflow/values": "Los valores son demasiado grandes para el cálculo. Use una unidad mayor.",
  "equal-values/fit": ({ n, zeros, value }) =>
    `Los ${n} valores${zeros ? " no nulos" : ""} son iguales (${value}), así que no hay dispersión que ajustar. Revise que sea la columna correcta.`,
  "non-positive-value/fit": ({ where, value, family, logarithmic }, v) =>
    `${v.say(where)} es ${value}, pero ${family} ${logarithmic ? "usa logaritmos, que requieren valores positivos" : "no admite valores negativos"}. ${value === 0 ? `Use ${v.option("zeros", "conditional")}.` : `Si indica un año faltante, declárelo con ${v.option("missing")}. Si no, use gev, gumbel o pearson3.`}`,
  "value/numbered": ({ number }) => `El valor n.º ${number}`,
  "value/on-line": ({ line }) => `El valor de la línea ${line}`,
  "value/of-year": ({ year }) => `El valor de ${year}`,

  "biased-skew": ({ bias }, v) =>
    `Los valores son muy pocos y varían muy poco para los momentos mixtos, que sobrestiman su asimetría en cerca de ${bias.toFixed(1)}. Use ${v.option("method", "moments")} o lmoments.`,
  "irregular-likelihood": ({ shape }) =>
    `Con una forma de ${shape.toFixed(2)} la verosimilitud no es regular: los errores asintóticos no son válidos y los límites de perfil son aproximados.`,
  "one-population": ({ ratio, critical }) =>
    `El registro no respalda dos poblaciones: su razón de verosimilitudes frente a una sola Gumbel es ${ratio.toFixed(2)}, y el nivel de 5% exige ${critical.toFixed(2)}. Sin otra evidencia de que sean dos, use gumbel o gev.`,
  "fixed-share": ({ cyclonic, n }) =>
    `p se fija en 1 − ${cyclonic}/${n}, y los límites, si los hay, lo toman como conocido.`,
  "constraint-binds/one-gumbel":
    "Dentro de las restricciones nada se ajusta mejor que una sola Gumbel. La curva es esa Gumbel, y su división en dos poblaciones carece de significado.",
  "constraint-binds": ({ met, equalScales }, v) =>
    `El ajuste está limitado por una restricción (${met.map(v.say).join("; ")})${equalScales ? ". El registro no muestra cuánto varía la segunda población, y los valores más raros pueden estar subestimados" : ", así que el registro por sí solo no lo determina"}.`,
};
