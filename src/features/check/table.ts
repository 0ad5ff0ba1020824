// The result of `check` as text.

import { counted } from "../../messages/counted.js";
import { message } from "../../messages/message.js";
import { commonFormat, type Formatter, fixed, pValueText } from "../../render/figures.js";
import type { Say } from "../../render/language.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, wrap } from "../../render/text.js";
import { frequencyBlock, rankedBlock, statisticsBlock } from "./blocks/description.js";
import type { CheckResult, RecordTest, TestCode } from "./result.js";

/** Each test's symbol, the decimals that its statistic deserves, its name, and that in Spanish where it differs. */
const TESTS: Record<TestCode, readonly [symbol: string, decimals: number, name: string, spanish?: string]> = {
  "lag-1": ["r", 2, "Lag 1", "Retraso 1"],
  correlogram: ["out", 0, "Correlogram", "Correlograma"],
  spectrum: ["S", 2, "Spectrum", "Espectro"],
  "mann-kendall": ["z", 2, "Mann-Kendall"],
  pettitt: ["K", 0, "Pettitt"],
  helmert: ["S-C", 1, "Helmert"],
  student: ["t", 2, "Student"],
  "cramer-60": ["t", 2, "Cramer 60%"],
  "cramer-30": ["t", 2, "Cramer 30%"],
  "high-outliers": ["K", 2, "Grubbs-Beck"],
  "low-outliers": ["K", 2, "Grubbs-Beck"],
};

/** "a, b, c and 17 more". JSON and CSV hold the lists whole. */
export const someOf = (say: Say, items: readonly string[]): string =>
  say.message(message("check/some", { items, most: 12 }));

/** One rounding for the values of the record. */
export const recordFormat = ({ statistics: { min, median, max } }: CheckResult): Formatter =>
  commonFormat([min, median, max]);

/** The years without a value, or null where the record has no years. */
export function gapsText(say: Say, { gaps }: CheckResult): string | null {
  if (!gaps?.length) return gaps && say("none", "ninguno");
  const missing = gaps.reduce((sum, { from, to }) => sum + to - from + 1, 0);
  const runs = gaps.map(({ from, to }) => (from === to ? `${from}` : `${from}-${to}`));
  return `${counted(missing, say("year", "año"))}: ${someOf(say, runs)}`;
}

/** A test's statistic, the limit on that side, and the p-value. */
export function testCells({ code, statistic, lower, upper, pValue }: RecordTest): string[] {
  const [, decimals] = TESTS[code];
  const figure = (value: number | null): string =>
    value !== null && Math.abs(value) >= 1e5 ? value.toExponential(1) : fixed(value, decimals);
  const limit = statistic !== null && statistic < 0 ? lower : upper;
  return [figure(statistic), figure(limit), pValueText(pValue)];
}

/** Without those in time, where none of them was made. */
export const shownTests = ({ tests, conclusion }: CheckResult): RecordTest[] =>
  conclusion.code === "untested" ? tests.filter(({ code }) => code.endsWith("outliers")) : tests;

export function conclusionText(say: Say, { tests: [{ reason }], conclusion }: CheckResult): string {
  if (conclusion.code !== "untested" || !reason) return say.notice(conclusion);
  const why = say.message(message(`skipped/${reason}`));
  return say(
    `Trend, shifts and persistence are not tested: ${why}.`,
    `No se prueban la tendencia, los cambios ni la persistencia: ${why}.`,
  );
}

function testsBlock(say: Say, result: CheckResult): string {
  // The two sides of Grubbs-Beck are skipped together.
  const tests = shownTests(result).filter(({ code, verdict }) => !(code === "low-outliers" && verdict === "skipped"));
  const rows = tests.map((test) => {
    const [symbol, , name, spanish = name] = TESTS[test.code];
    const shown = test.code === "correlogram" ? say(symbol, "fuera") : symbol;
    return [say(name, spanish), test.statistic === null ? "" : shown, ...testCells(test)];
  });
  const headings = say(["test", "", "value", "limit", "p"], ["prueba", "", "valor", "límite", "p"]);
  const [head, ...figures] = columns([headings, ...rows], "llr").split("\n");
  return [
    say("Tests (* fails at the 5% level; Grubbs-Beck at 10%)", "Pruebas (* falla al nivel de 5%; Grubbs-Beck, al 10%)"),
    `${head}   ${say("verdict", "resultado")}`,
    ...tests.map((test, i) => wrap(say.notice(test), `${figures[i]} ${test.verdict === "fail" ? "*" : " "} `)),
  ].join("\n");
}

function slopeLines(say: Say, { trend, gaps }: CheckResult): string[] {
  if (!trend) return [];
  const figures = [trend.slope, trend.lower, trend.upper];
  const [slope, lower, upper] = figures.map(commonFormat(figures, 3));
  const text = say(
    `Sen's slope is ${slope} a ${gaps ? "year" : "step"} (95% limits ${lower} to ${upper}).`,
    `La pendiente de Sen es de ${slope} por ${gaps ? "año" : "paso"} (límites de 95%: ${lower} a ${upper}).`,
  );
  return [labelled(say, say("Trend", "Tendencia"), text)];
}

function outlierLines(say: Say, { series, tests }: CheckResult, figure: Formatter): string[] {
  return (["high", "low"] as const).flatMap((side) => {
    const found = series.filter(({ outlier }) => outlier === side);
    if (found.length === 0) return [];
    const threshold = tests.find(({ code }) => code === `${side}-outliers`)?.details.threshold ?? null;
    const named = found.map(({ year, value }) => figure(value) + (year === null ? "" : ` ${say("in", "en")} ${year}`));
    const beyond = side === "high" ? say("Above", "Por encima de") : say("Below", "Por debajo de");
    const advice = say(
      "Verify against the source; a true extreme stays in the record.",
      "Verifique en la fuente; un extremo verdadero se conserva en el registro.",
    );
    return labelled(say, say("Outlier", "Atípico"), `${beyond} ${figure(threshold)}: ${someOf(say, named)}. ${advice}`);
  });
}

export function checkTable(say: Say, result: CheckResult): string {
  const figure = recordFormat(result);
  const gaps =
    gapsText(say, result) ?? say("unknown: the record has no years", "no se conocen: el registro no tiene años");
  const verdict = labelled(say, say("Verdict", "Dictamen"), conclusionText(say, result));
  return page(
    `${recordBrief(say, result.record)}\n${labelled(say, say("Gaps", "Huecos"), gaps)}`,
    statisticsBlock(say, result, figure),
    frequencyBlock(say, result, figure),
    rankedBlock(say, result, figure),
    testsBlock(say, result),
    [...slopeLines(say, result), ...outlierLines(say, result, figure), verdict].join("\n"),
  );
}
