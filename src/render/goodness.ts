// Goodness of fit, as text and as cells of CSV.

import type { GoodnessOfFit } from "../diagnostics/goodness-result.js";
import type { Cell } from "./csv.js";
import { ABSENT, commonFormat, fixed, pValueText } from "./figures.js";
import { columns, counted, wrap } from "./text.js";

export const FIT_TESTS = [
  { key: "chiSquare", name: "Chi-square", symbol: "chi2", decimals: 2 },
  { key: "kolmogorovSmirnov", name: "Kolmogorov-Smirnov", symbol: "KS", decimals: 3 },
  { key: "andersonDarling", name: "Anderson-Darling", symbol: "AD", decimals: 2 },
  { key: "plotCorrelation", name: "Probability-plot correlation", symbol: "PPCC", decimals: 4 },
] as const;

/** A test's statistic and p-value. */
export function testFigures(goodness: GoodnessOfFit, { key, decimals }: (typeof FIT_TESTS)[number]): [string, string] {
  const test = goodness[key];
  if (!test) return [ABSENT, ABSENT];
  return [test.statistic === null ? "inf" : fixed(test.statistic, decimals), pValueText(test.pValue)];
}

function classTable({ chiSquare }: GoodnessOfFit): string[] {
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
  const freedom = `${counted(degreesOfFreedom, "degree")} of freedom`;
  return [
    "",
    columns([["Class", "From", "To", "Observed", "Expected"], ...rows], "r", 3),
    `A chi-square table, with ${freedom}, would give p ${pValueText(classicalPValue).replace(/^(?!<)/, "= ")}.`,
  ];
}

export function goodnessTable(goodness: GoodnessOfFit): string {
  const { replicates, failedReplicates, andersonDarling } = goodness;
  const rows = FIT_TESTS.map((test) => {
    const pValue = goodness[test.key]?.pValue ?? null;
    const verdict = pValue === null ? "not tested" : pValue < 0.05 ? "rejected" : "not rejected";
    return [test.name, ...testFigures(goodness, test), verdict];
  });
  const failed = failedReplicates > 0 ? `, less ${failedReplicates} that had no fit` : "";
  const infinite =
    andersonDarling.statistic === null
      ? " A value on or beyond a bound of the fit makes Anderson-Darling infinite."
      : "";
  return [
    columns([["Goodness of fit", "Statistic", "p", "At the 5% level"], ...rows], "lrrl", 3),
    wrap(`P-values come from refitting ${replicates} simulated records${failed}.${infinite}`),
    ...classTable(goodness),
  ].join("\n");
}

export const GOODNESS_COLUMNS: readonly string[] = FIT_TESTS.flatMap(({ key }) => [key, `${key}PValue`]);

export function goodnessCells(goodness: GoodnessOfFit | null): Cell[] {
  return FIT_TESTS.flatMap(({ key }) => [goodness?.[key]?.statistic, goodness?.[key]?.pValue]);
}
