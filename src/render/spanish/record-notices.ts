// What reading and checking a record can have to say, by code.

import type { Wording } from "./phrases.js";

/** Values that carry one of an agency's codes. */
const flagged = (english: string, spanish: string): Wording => [
  `${english}: # of ~ (#).`,
  `${spanish}: $1 de $2 ($3).`,
];

export const RECORD_NOTICES: Record<string, readonly Wording[]> = {
  "accumulated-values": [flagged("Measured over more than one day", "Medidos en más de un día")],
  "ambiguous-date-order": [
    [
      "Dates such as @ could have the day or the month first, so only their years were read. --date-order settles it.",
      "Fechas como $1 pueden empezar por el día o por el mes, así que solo se leyó su año. --date-order lo resuelve.",
    ],
  ],
  "blank-lines": [["Passed over as blank: ~.", "Se omitió por estar en blanco: $1."]],
  "censored-peaks": [
    flagged("Known only as less or greater than the value given", "Solo se sabe que son menores o mayores que el dato"),
    flagged(
      "Known only as less or greater than the value given (code 4 or 8)",
      "Solo se sabe que son menores o mayores que el dato (código 4 u 8)",
    ),
  ],
  "changed-basin": [
    flagged(
      "Affected by urbanisation or other change in the basin (code C)",
      "Afectados por urbanización u otro cambio en la cuenca (código C)",
    ),
  ],
  "clock-change": [
    [
      "An hour of the night that comes twice was taken for a change of clocks: both readings count.",
      "Una hora de la noche que aparece dos veces se tomó como cambio de horario: cuentan ambas lecturas.",
    ],
  ],
  "dam-failure-peaks": [
    flagged("Affected by a dam failure (code 3)", "Afectados por la falla de una presa (código 3)"),
  ],
  "decimal-mark-assumed": [
    [
      "Numbers such as @ were read ~. If that is wrong, add --decimal @.",
      "Números como $1 se leyeron $2. Si no es correcto, agregue --decimal $3.",
    ],
  ],
  "doubtful-values": [
    flagged("Not recommended for use by the provider (flag 99)", "El proveedor no recomienda su uso (marca 99)"),
  ],
  extracted: [
    ["The file holds ~.", "El archivo contiene $1."],
    ["Extracted ~ from ~, # to #.", "Se extrajeron los $1 a partir de $2, del $3 al $4."],
    ["Extracted ~ from ~, # to # (# missing).", "Se extrajeron los $1 a partir de $2, del $3 al $4 (faltan $5)."],
  ],
  "extreme-mismatch": [
    [
      "The file holds annual ~, but they are being treated as ~. Use --extreme @.",
      "El archivo contiene $1 anuales, pero se están tratando como $2. Use --extreme $3.",
    ],
  ],
  "historic-peaks": [
    [
      "~, outside the systematic record and left out of an ordinary fit: #.",
      "Fuera del registro sistemático y, por tanto, de un ajuste ordinario, hay $1: $2.",
    ],
  ],
  "missing-values": [
    ["Left out ~ with no value: #.", "Sin dato, y fuera del análisis, $1: $2."],
    ["Left out ~: ~.", "Fuera del análisis, $1: $2."],
  ],
  "no-years": [
    [
      "The record has no years. The tests take its order as the order in time, with no gaps.",
      "El registro no tiene años. Las pruebas toman su orden como cronológico y sin huecos.",
    ],
  ],
  "opportunistic-peaks": [
    flagged("Not from systematic collection (code O)", "No proceden de una medición sistemática (código O)"),
  ],
  "other-columns": [
    [
      "The file has the provider's values (--column Original, the default) and the GRDC's (--column Calculated).",
      "El archivo tiene los valores del proveedor (--column Original, por omisión) y los del GRDC (--column Calculated).",
    ],
  ],
  "provisional-values": [
    flagged("Provisional and subject to revision (code P)", "Provisionales y sujetos a revisión (código P)"),
  ],
  "regulated-peaks": [
    flagged(
      "Affected by regulation or diversion (code 5 or 6)",
      "Afectados por regulación o derivación (código 5 o 6)",
    ),
  ],
  "repeated-rows": [["Left out ~ of a row: ~.", "Fuera del análisis, $1 de una fila: $2."]],
  "row-left-out": [
    [
      "Line # (@) has a number but no year or date, and was left out.~",
      "La línea $1 ($2) tiene un número, pero no año ni fecha, y se omitió.$3",
    ],
  ],
  "rows-excluded": [["Left out ~: ~.", "Fuera del análisis, $1: $2."]],
  "rows-skipped": [
    ["Left out as not data: ~ (@).", "Se omitió por no contener datos: $1 ($2)."],
    [
      "# (line #) is the ~ of the values above it, and was left out as a footer~.",
      "$1 (línea $2) es $3 de los valores anteriores, y se omitió como pie de tabla$4.",
    ],
  ],
  "season-split": [
    [
      "The season runs across the start of the year, so each year joins parts of two seasons. To keep them whole, add --year-start #.",
      "La temporada cruza el inicio del año, así que cada año une partes de dos temporadas. Para conservarlas completas, agregue --year-start $1.",
    ],
  ],
  "serial-dates": [
    [
      "Dates written as plain numbers were read as a spreadsheet's count of days from 1900.",
      "Las fechas escritas como números se leyeron como días contados desde 1900, igual que en una hoja de cálculo.",
    ],
  ],
  sheet: [["Read the sheet @.", "Se leyó la hoja $1."]],
  "similar-station": [
    [
      "The rows of @ were taken for another station. If it is this one, spell them alike.",
      "Las filas de $1 se tomaron como de otra estación. Si se trata de esta, escriba igual ambos nombres.",
    ],
  ],
  "sorted-by-size": [
    [
      "The values are sorted by size, in ~ order, so the tests in time are skipped. If they were sorted apart from their years, restore them; if not, the record is all trend and must not be fitted.",
      "Los valores están en orden $1 de magnitud, así que se omiten las pruebas en el tiempo. Si se ordenaron sin sus años, restitúyalos; si no, el registro es pura tendencia y no debe ajustarse.",
    ],
    [
      "The values are sorted by size, in ~ order, so the tests in time are skipped. Give them in order of time, or with their years.",
      "Los valores están en orden $1 de magnitud, así que se omiten las pruebas en el tiempo. Proporciónelos en orden cronológico o con sus años.",
    ],
  ],
  "suspect-footer": [
    [
      "# (line #) is the ~ of the values above it, but was read as a value. If it is a footer, remove it.",
      "$1 (línea $2) es $3 de los valores anteriores, pero se leyó como dato. Si es un pie de tabla, elimínelo.",
    ],
  ],
  "suspect-missing-mark": [
    [
      "# (line #) was read as a value. If it marks a missing one, add --missing=#.",
      "$1 (línea $2) se leyó como dato. Si indica un dato faltante, agregue --missing=$3.",
    ],
  ],
  "title-skipped": [["Not read: ~, above the table.", "No se leyó lo que precede a la tabla: $1."]],
  "two-digit-years": [
    [
      "Years of two digits were taken to lie in 1930–2029: @ is #. If that is wrong, write four digits~.",
      "Los años de dos cifras se situaron en 1930–2029: $1 es $2. Si no es correcto, escriba cuatro cifras$3.",
    ],
  ],
  "undated-values": [
    [
      "The # values have no dates and were taken as annual. If they are daily, add a column of dates.",
      "Los $1 valores no tienen fecha y se tomaron como anuales. Si son diarios, agregue una columna de fechas.",
    ],
  ],
  "year-start-ignored": [
    [
      "--year-start changes nothing: the file's values are already assigned to years.",
      "--year-start no cambia nada: los valores del archivo ya están asignados a años.",
    ],
  ],
  "min-coverage-ignored": [
    [
      "--min-coverage changes nothing: the file's values are already annual.",
      "--min-coverage no cambia nada: los valores del archivo ya son anuales.",
    ],
  ],
  "sheet-ignored": [
    [
      "--sheet changes nothing: the file is text, not a workbook.",
      "--sheet no cambia nada: el archivo es de texto, no un libro de cálculo.",
    ],
  ],
  "years-dropped": [
    ["Left out ~ with no values: #.", "Fuera del análisis, $1 sin datos: $2."],
    ["Left out ~ with no values in the season: #.", "Fuera del análisis, $1 sin datos en la temporada: $2."],
    ["Left out ~ with no #-day run without a gap: #.", "Fuera del análisis, $1 sin $2 días seguidos de datos: $3."],
    ["Left out ~ with ~: #.", "Fuera del análisis, $1 con $2: $3."],
  ],
};
