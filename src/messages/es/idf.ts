import type { idf as english } from "../en/idf.js";
import { quote } from "../excerpts.js";
import { counted, listed, periods } from "./grammar.js";
import { lineList, ranges, some } from "./records/lists.js";

const quoted = (headings: readonly string[]): string =>
  some(
    headings.map((heading) => quote(heading)),
    12,
  );

const READ = {
  depths: "Se leyeron láminas máximas anuales",
  intensities: "Se leyeron intensidades máximas anuales",
  series: "Se obtuvieron de la serie las láminas máximas anuales",
};

export const idf: typeof english = {
  "expected/duration": "una duración con su unidad, como 10min, 1h o 2d, de un año a lo sumo",
  "expected/interval-factor": "un número de 1 a 2, como 1.13, o weiss",
  "invalid-input/maxima":
    'Proporcione lo que devuelve readRainfall, o listas de igual longitud como { "10 min": [...], "1 h": [...] }, con null donde falte un dato. Una lista en `year` tiene cada año una vez.',
  "invalid-option/no-return-period": (_, v) => `${v.option("returnPeriods")} necesita al menos un periodo de retorno.`,
  "invalid-option/not-joint": ({ name, value }, v) =>
    `El modelo conjunto es una GVE o Gumbel por máxima verosimilitud, y no admite ${v.option(name, value)}. Agregue ${v.option("model", "separate")}.`,
  "invalid-option/weiss": (_, v) =>
    `${v.option("intervalFactor", "weiss")} necesita el intervalo entre lecturas, que esta tabla no indica. Proporcione un factor, o la serie misma.`,
  "invalid-option/not-with-durations": ({ name }, v) =>
    `${v.option("durations")} toma las mayores sumas de lluvia, así que no admite este ${v.option(name)}. Quite uno de los dos.`,

  "duration-needed/headings": ({ headings }, v) =>
    `no se reconoce ninguna duración en ${quoted(headings)}. Encabece las columnas como 10 min, 1 h o 1 día, o indique las suyas en orden, como en ${v.option("columnDurations", "10min,1h,24h")}. Una serie de lecturas necesita sus fechas.`,
  "duration-needed/count": ({ headings, given }, v) =>
    `${v.option("columnDurations")} tiene ${counted(given, "duración", "duraciones")} para ${counted(headings.length, "columna")}: ${quoted(headings)}. Indique una para cada columna, o elíjalas con ${v.option("column")}.`,
  "duration-needed/extracted": (_, v) =>
    `se extrajo por días. Proporcione la serie misma, o extráigala de nuevo con ${v.option("durations", "1d,2d,3d")}.`,
  "not-daily/maxima": (_, v) =>
    `ya tiene máximos por duración, así que no hay nada que extraer. Úselo tal cual con ${v.command("idf")}.`,
  "duplicate-duration": ({ kept, other }, v) =>
    `las columnas ${quote(kept)} y ${quote(other)} tienen la misma duración. Elija las columnas con ${v.option("column")}.`,
  "mixed-units/rain": (_, v) =>
    `las columnas están en unidades distintas. Conviértalas a una sola, o elija las columnas con ${v.option("column")}.`,
  "quantity-needed": ({ fall }, v) =>
    `los valores ${fall ? "disminuyen" : "aumentan"} con la duración como las ${fall ? "intensidades" : "láminas"}, pero su unidad es de ${fall ? "lámina" : "intensidad"}. Indique qué son con ${v.option("quantity", "depth")} o intensity.`,
  "not-rain": ({ unit }, v) =>
    `los valores están en ${quote(unit)}, y la lluvia se lee en mm, cm o pulgadas. Elija la lluvia con ${v.option("column")}, o corrija la unidad.`,
  "negative-rain": ({ value }, v) =>
    `la lluvia no puede ser ${value}. Corríjala o, si marca un dato faltante, agregue ${v.option("missing", value)}.`,
  "duration-not-measured/shorter": ({ duration, step }) =>
    `las lecturas son cada ${step}, y nada dicen de la lluvia en ${duration}. Pida ${step} o más.`,
  "duration-not-measured/fraction": ({ duration, step }) =>
    `${duration} no es un número entero de lecturas, que son cada ${step}. Pida un múltiplo de ${step}.`,
  "duration-not-measured/separate": ({ duration, measured }, v) =>
    `Los ajustes por separado solo dan las duraciones medidas (${some(measured)}). Para ${duration}, use ${v.option("model", "joint")}.`,
  "no-complete-years/duration": ({ duration }, v) =>
    `ningún año tiene ${duration} de lecturas sin huecos. Reduzca ${v.option("durations")}.`,
  "too-few-durations": ({ duration }, v) =>
    `Las curvas necesitan dos duraciones o más, y solo hay la de ${duration}. Agregue otras, o use ${v.command("fit")} para esa.`,
  "too-few-values/joint": ({ years, needed }, v) =>
    `El modelo conjunto necesita ${needed} años, y el registro tiene ${years}. Proporcione más, o pruebe ${v.option("model", "separate")} con ${v.option("distribution", "gumbel")}.`,
  "limits-not-applicable/singular-joint": (_, v) =>
    `El registro no determina todos los parámetros del modelo conjunto, así que no tiene límites. Use ${v.option("model", "separate")}.`,

  "column-durations": ({ pairs }) =>
    `Se leyó ${listed(pairs.map(({ heading, label }) => `${quote(heading)} como ${label}`))}.`,
  "column-left-out/no-duration": ({ headings }, v) =>
    `Fuera del análisis, por no reconocerse su duración: ${quoted(headings)}. Para usar todas las columnas, indique sus duraciones en orden con ${v.option("columnDurations")}.`,
  "column-left-out/fixed-day": ({ kept, other }) =>
    `Se usa ${quote(kept)} y no ${quote(other)}, que se lee a una hora fija.`,
  "moving-sums": ({ steps, intensities }) =>
    `Los máximos son de sumas móviles de ${intensities ? "intensidades, convertidas en láminas," : "láminas"} leídas cada ${listed(steps, "o")}, nunca a través de un hueco.`,
  "years-dropped/duration": ({ years }) =>
    `Fuera del análisis, ${counted(years.length, "año")} con lecturas demasiado espaciadas o incompletas para esta duración: ${ranges(years)}.`,
  "isolated-readings": ({ lines }) =>
    `No se usó la lluvia de ${lineList(lines)}: sin una lectura justo antes o después, pudo caer en un tiempo mayor. Incluya los intervalos secos, con 0.`,
  "never-dry":
    "Casi ninguna lectura es 0. Cada una debe ser la lluvia de su propio intervalo, y no un acumulado ni un gasto.",
  "depth-falls": ({ falls, dated }) =>
    `Una duración mayor no puede tener menos lluvia, pero así ocurre en ${some(
      falls.map(({ row, shorter, longer }) => `${dated ? "" : "la línea "}${row} (${longer} menor que ${shorter})`),
      8,
    )}. Los valores se usaron tal cual: revíselos.`,
  "rainfall-read": ({ held, durations }) => `${READ[held]} de ${listed(durations)}.`,

  "fixed-interval": ({ durations }, v) =>
    `Si el pluviómetro se lee una vez al día, los máximos de ${listed(durations)} están subestimados. No se corrigieron. Para un día se acostumbra ${v.option("intervalFactor", 1.13)}; ${v.option("intervalFactor", "weiss")} se adapta a cada duración.`,
  "interval-factor": ({ applied }) =>
    `Corrección por intervalo fijo de observación: ${applied.map(({ label, factor }) => `${label} × ${factor}`).join(", ")}.`,
  "interval-factor-too-large": ({ durations }, v) =>
    `Se aplicó el mismo factor a ${listed(durations)}, donde varias lecturas necesitan uno menor. ${v.option("intervalFactor", "weiss")} lo toma en cuenta.`,
  "duration-outside": ({ durations, first, last }) =>
    `Los valores de ${listed(durations)} son extrapolaciones a partir de duraciones de ${first} a ${last}: solo valen si el modelo es correcto.`,
  "poor-joint-fit": ({ duration, returnPeriod, percent }, v) =>
    `El modelo conjunto se ajusta mal a los máximos de ${duration}${
      percent
        ? `: en T = ${returnPeriod} da ${Math.abs(percent)}% ${percent > 0 ? "más" : "menos"} que una Gumbel propia`
        : ""
    }. Compare con ${v.option("model", "separate")}.`,
  "durations-cross/rain": ({ shorter, longer, returnPeriods, depths }, v) =>
    `Para ${periods(returnPeriods)}, ${longer} tiene ${depths ? "menos lluvia" : "mayor intensidad"} que ${shorter}: los ajustes por separado se cruzan. Con ${v.option("model", "joint")} eso no ocurre.`,
  "rough-equation": ({ percent }) =>
    `La ecuación se aparta del modelo hasta en ${percent}%. Diseñe con la tabla, o acote sus duraciones y periodos de retorno.`,
  "no-equation":
    "Algún valor de diseño no es mayor que cero, así que no se ajustó la ecuación. Pida periodos de retorno mayores.",
};
