// Goodness of fit, as text and as cells of CSV.

import type { GoodnessOfFit } from "../diagnostics/goodness-result.js";
import { counted } from "../messages/counted.js";
import type { Cell } from "./csv.js";
import { ABSENT, commonFormat, fixed, pValueText } from "./figures.js";
import type { Say } from "./language.js";
import { columns, wrap } from "./text.js";

export const FIT_TESTS = [
  { key: "chiSquare", name: "Chi-square", spanish: "Ji cuadrada", symbol: "chi2", decimals: 2 },
  { key: "kolmogorovSmirnov", name: "Kolmogorov-Smirnov", spanish: "Kolmogorov-Smirnov", symbol: "KS", decimals: 3 },
  { key: "andersonDarling", name: "Anderson-Darling", spanish: "Anderson-Darling", symbol: "AD", decimals: 2 },
  {
    key: "plotCorrelation",
    name: "Probability-plot correlation",
    spanish: "Correlación del gráfico de prob.",
    symbol: "PPCC",
    decimals: 4,
  },
] as const;

/** A test's statistic and p-value. */
export function testFigures(goodness: GoodnessOfFit, { key, decimals }: (typeof FIT_TESTS)[number]): [string, string] {
  const test = goodness[key];
  if (!test) return [ABSENT, ABSENT];
  return [test.statistic === null ? "inf" : fixed(test.statistic, decimals), pValueText(test.pValue)];
}

function classTable(say: Say, { chiSquare }: GoodnessOfFit): string[] {
  if (!chiSquare) return [];
  const { classes, degreesOfFreedom, classicalPValue } = chiSquare;
  const edge = commonFormat(classes.map(({ to }) => to));
  const rows = classes.map(({ from, to, observed, expected }, j) => [
    String(j + 1),
    edge(from),
    edge(to),
    String(observed),
    fixed(expected, 2),
  ]);
  const p = pValueText(classicalPValue).replace(/^(?!<)/, "= ");
  return [
    "",
    columns(
      [
        say(["Class", "From", "To", "Observed", "Expected"], ["Clase", "Desde", "Hasta", "Observados", "Esperados"]),
        ...rows,
      ],
      "r",
      3,
    ),
    say(
      `A chi-square table, with ${counted(degreesOfFreedom, "degree")} of freedom, would give p ${p}.`,
      `Una tabla de ji cuadrada, con ${counted(degreesOfFreedom, "grado")} de libertad, daría p ${p}.`,
    ),
  ];
}

export function goodnessTable(say: Say, goodness: GoodnessOfFit): string {
  const { replicates, failedReplicates, andersonDarling } = goodness;
  const rows = FIT_TESTS.map((test) => {
    const pValue = goodness[test.key]?.pValue ?? null;
    const verdict =
      pValue === null
        ? say("not tested", "no se aplica")
        : pValue < 0.05
          ? say("rejected", "se rechaza")
          : say("not rejected", "no se rechaza");
    return [say<string>(test.name, test.spanish), ...testFigures(goodness, test), verdict];
  });
  const failed =
    failedReplicates > 0
      ? say(`, less ${failedReplicates} that had no fit`, `, menos ${failedReplicates} sin ajuste`)
      : "";
  const infinite =
    andersonDarling.statistic === null
      ? say(
          " A value on or beyond a bound of the fit makes Anderson-Darling infinite.",
          " Un valor en un límite del ajuste, o fuera de él, hace infinito a Anderson-Darling.",
        )
      : "";
  return [
    columns(
      [
        say(
          ["Goodness of fit", "Statistic", "p", "At the 5% level"],
          ["Bondad de ajuste", "Estadístico", "p", "Al nivel de 5%"],
        ),
        ...rows,
      ],
      "lrrl",
      3,
    ),
    wrap(
      say(
        `P-values come from refitting ${replicates} simulated records${failed}.`,
        `Los valores p salen de reajustar ${replicates} registros simulados${failed}.`,
      ) + infinite,
    ),
    ...classTable(say, goodness),
  ].join("\n");
}

export const GOODNESS_COLUMNS: readonly string[] = FIT_TESTS.flatMap(({ key }) => [key, `${key}PValue`]);

export function goodnessCells(goodness: GoodnessOfFit | null): Cell[] {
  return FIT_TESTS.flatMap(({ key }) => [goodness?.[key]?.statistic, goodness?.[key]?.pValue]);
}
