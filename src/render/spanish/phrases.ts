// The parts that recur inside notices, the conventions of years and parameters, and the reasons why a fit fails.

/**
 * An English message and its Spanish. In the English, `#` stands for figures, `@` for the user's own text or a flag's
 * value, and `~` for one of `PHRASES`. The Spanish places them as `$1`, `$2` and so on.
 */
export type Wording = readonly [english: string, spanish: string];

const MONTHS: readonly Wording[] = [
  ["January", "enero"],
  ["February", "febrero"],
  ["March", "marzo"],
  ["April", "abril"],
  ["May", "mayo"],
  ["June", "junio"],
  ["July", "julio"],
  ["August", "agosto"],
  ["September", "septiembre"],
  ["October", "octubre"],
  ["November", "noviembre"],
  ["December", "diciembre"],
];

const NOUNS: readonly (readonly [english: string, one: string, many: string])[] = [
  ["year", "año", "años"],
  ["row", "fila", "filas"],
  ["value", "valor", "valores"],
  ["non-zero value", "valor no nulo", "valores no nulos"],
  ["missing value", "valor faltante", "valores faltantes"],
  ["daily value", "valor diario", "valores diarios"],
  ["reading", "lectura", "lecturas"],
  ["exact repeat", "repetición exacta", "repeticiones exactas"],
  ["historic peak", "avenida histórica", "avenidas históricas"],
];

const WORDS: readonly Wording[] = [
  ...MONTHS,
  ...MONTHS.map(([english, spanish]): Wording => [english.slice(0, 3), spanish]),
  ...NOUNS.flatMap(([english, one, many]): Wording[] => [
    [`1 ${english}`, `1 ${one}`],
    [`# ${english}s`, `$1 ${many}`],
    [`${english}s`, many],
  ]),
  ["line #", "línea $1"],
  ["lines #", "líneas $1"],
  ["T = #", "T = $1"],
  ["# return periods from T = # to #", "$1 periodos de retorno de T = $2 a $3"],
  ["maxima", "máximos"],
  ["minima", "mínimos"],
  ["mean", "la media"],
  ["total", "la suma"],
  ["upper", "superior"],
  ["lower", "inferior"],
  ["ascending", "ascendente"],
  ["descending", "descendente"],
  ["rise", "aumentan"],
  ["fall", "disminuyen"],
];

const READING: readonly Wording[] = [
  ["calendar year", "año calendario"],
  ["spans two years, named for the year in which it ends", "abarca dos años y lleva el nombre del año en que termina"],
  ["~ to ~, named for the year in which it ends", "de $1 a $2, con el nombre del año en que termina"],
  ["~ to ~, named for the year in which it starts", "de $1 a $2, con el nombre del año en que empieza"],
  ["annual ~", "$1 anuales"],
  ["annual ~ of the 1-day mean", "$1 anuales de la media de 1 día"],
  ["annual ~ of the 1-day sum", "$1 anuales de la suma de 1 día"],
  ["annual ~ of the #-day ~", "$1 anuales de $3 de $2 días"],
  ["~ in ~", "$1 en $2"],
  ["sum", "la suma"],
  ["values for under # of the year", "datos en menos del $1 del año"],
  ["values for under # of the season", "datos en menos del $1 de la temporada"],
  ["the archive rejects water year #", "el archivo rechaza el año hidrológico $1"],
  ["other durations", "otras duraciones"],
  ["flows (PARAM 1)", "gastos (PARAM 1)"],
  ["water levels (PARAM 2), which --column level reads", "niveles (PARAM 2), que se leen con --column level"],
  ["as thousands", "con separador de miles"],
  ["with a decimal point", "con punto decimal"],
  [" with the figures below it", ", junto con las cifras que le siguen"],
  [" or set --date-order", " o indique --date-order"],
  [" and # more", " Y $1 más."],
  [
    " Line # (@) has a number but no year or date, and was left out.~",
    " La línea $1 ($2) tiene un número, pero no año ni fecha, y se omitió.$3",
  ],
];

const PARAMETERS: readonly Wording[] = [
  [
    "Shape k < 0 is a heavy ~ tail (R's evd and MATLAB use ξ = −k).",
    "Una forma k < 0 indica cola $1 pesada (evd de R y MATLAB usan ξ = −k).",
  ],
  [
    "p is the share of ordinary years (population 1). Population 2 is the rarer, larger one.",
    "p es la proporción de años ordinarios (población 1). La población 2 es la menos frecuente y de valores mayores.",
  ],
  [
    "p is the share of ordinary years (population 1). Population 2 is the rarer, lower one.",
    "p es la proporción de años ordinarios (población 1). La población 2 es la menos frecuente y de valores menores.",
  ],
  [
    "Population 2 is the rarer one. It has the larger scale, and governs the ~ tail.",
    "La población 2 es la menos frecuente. Tiene la mayor escala y gobierna la cola $1.",
  ],
  ["location2 may not be less extreme than location1", "la ubicación 2 no puede ser menos extrema que la ubicación 1"],
  ["p may not be less than #", "p no puede ser menor que $1"],
  ["scale2 may not be less than scale1", "la escala 2 no puede ser menor que la escala 1"],
  ["scale2 may not exceed # times scale1", "la escala 2 no puede exceder $1 veces la escala 1"],
  ["the second population must hold at least # values", "la segunda población debe tener al menos $1 valores"],
  ["the second population must be the rarer", "la segunda población debe ser la menos frecuente"],
];

const REFUSALS: readonly Wording[] = [
  ["the likelihood has no maximum, and only grows as ~", "la verosimilitud no tiene máximo, y solo crece conforme $1"],
  ["the likelihood has no maximum: ~", "la verosimilitud no tiene máximo: $1"],
  ["its bound closes in on the data", "su límite se acerca a los datos"],
  [
    "its tail grows heavier and its bound closes in on the data",
    "su cola se hace más pesada y su límite se acerca a los datos",
  ],
  [
    "it needs positive asymmetry, which this method does not find (pearson3 and gev allow either sign)",
    "requiere asimetría positiva, que este método no encuentra (Pearson III y GVE admiten ambos signos)",
  ],
  ["the search for the maximum did not converge", "la búsqueda del máximo no convergió"],
  ["its parameters are too extreme to compute with", "sus parámetros son demasiado extremos para el cálculo"],
  ["the values vary too widely for any of its shapes", "los valores varían demasiado para cualquiera de sus formas"],
  ["so many values are equal that the record has no ~", "hay tantos valores iguales que el registro no tiene $1"],
  ["none of its shapes has the record's ~, #", "ninguna de sus formas tiene la $1 del registro, $2"],
  ["the search for the optimum did not converge", "la búsqueda del óptimo no convergió"],
  [
    "the record has only # different ~, too few to tell two populations apart",
    "el registro tiene solo $1 $2 distintos, muy pocos para distinguir dos poblaciones",
  ],
  [
    "no skew of the logarithms gives the record's moments",
    "ninguna asimetría de los logaritmos da los momentos del registro",
  ],
  [
    "a third mean needs two different values above the first",
    "una tercera media requiere dos valores distintos mayores que la primera",
  ],
  [
    "a third mean needs two different values below the first",
    "una tercera media requiere dos valores distintos menores que la primera",
  ],
  ["ratio of incomplete means", "razón de medias incompletas"],
  ["L-skewness", "asimetría L"],
  [
    "a zero lies on its bound, where there is no density. Use --zeros conditional",
    "hay un cero en su límite, donde no hay densidad. Use --zeros conditional",
  ],
  ["The value on line # is #, but @ ~", "el valor de la línea $1 es $2, pero la distribución $4"],
  ["The value of # is #, but @ ~", "el valor de $1 es $2, pero la distribución $4"],
  ["Value # is #, but @ ~", "el valor n.º $1 es $2, pero la distribución $4"],
  ["takes logarithms, which need positive values. ~", "usa logaritmos, que requieren valores positivos. $1"],
  ["has no negative values. ~", "no admite valores negativos. $1"],
  ["Use --zeros conditional", "Use --zeros conditional"],
  [
    "If it marks a missing year, name it with --missing. Otherwise use gev, gumbel or pearson3",
    "Si indica un año faltante, declárelo con --missing. Si no, use gev, gumbel o pearson3",
  ],
];

/** The first that fits is taken, so lists come last. */
export const PHRASES: readonly Wording[] = [
  ...WORDS,
  ...READING,
  ...PARAMETERS,
  ...REFUSALS,
  ["~; ~", "$1; $2"],
  ["~, ~", "$1, $2"],
];
