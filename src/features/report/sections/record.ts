// The record and its checks.

import { fixed, significant } from "../../../render/figures.js";
import { flowRange, yearsFitted } from "../../../render/historic.js";
import { type Say, withUnit } from "../../../render/language.js";
import { type Content, type Markup, markup } from "../../../render/markup.js";
import type { Fact } from "../../../render/page/parts.js";
import { figure, inThousands, note, section, table, text, together } from "../../../render/page/parts.js";
import { recordFacts } from "../../../render/page/record.js";
import { checkFigure } from "../../check/plot.js";
import type { CheckResult, RecordTest, TestCode } from "../../check/result.js";
import { conclusionText, gapsText, recordFormat, shownTests, someOf, testCells } from "../../check/table.js";
import type { FitResult } from "../../fit/result.js";
import type { Study } from "../report.js";

function statistics(say: Say, check: CheckResult): Markup {
  const { statistics: s, record } = check;
  const value = inThousands(say, recordFormat(check));
  const ratio = (figure: number | null = null): string => fixed(figure, 3);
  const ofLogs = s.logarithms;
  const columns = [
    [
      [say("Mean", "Media"), value(s.mean)],
      [say("Median", "Mediana"), value(s.median)],
      [say("Standard deviation", "Desviación estándar"), value(s.sd)],
      [say("Smallest", "Mínimo"), value(s.min)],
      [say("Largest", "Máximo"), value(s.max)],
    ],
    [
      [say("Coefficient of variation", "Coeficiente de variación"), significant(s.cv, 3)],
      [say("Skew", "Asimetría"), ratio(s.skew)],
      [say("Kurtosis", "Curtosis"), ratio(s.kurtosis)],
      [say("L-skewness", "Asimetría L"), ratio(s.lMoments.lSkew)],
      [say("L-kurtosis", "Curtosis L"), ratio(s.lMoments.lKurtosis)],
    ],
    [
      [say("Values", "Valores"), String(ofLogs?.n ?? 0)],
      [say("Mean", "Media"), fixed(ofLogs?.mean ?? null, 4)],
      [say("Standard deviation", "Desviación estándar"), significant(ofLogs?.sd ?? null)],
      [say("Skew", "Asimetría"), ratio(ofLogs?.skew)],
      ["", ""],
    ],
  ].slice(0, ofLogs ? 3 : 2);
  const heads = [
    withUnit(say("Values", "Valores"), record.unit),
    say("Shape", "Forma"),
    say("Logarithms (base 10)", "Logaritmos (base 10)"),
  ];
  return table({
    head: columns.flatMap((_, j) => [heads[j], ""]),
    rows: columns[0].map((_, i) => columns.flatMap((column) => column[i])),
    alignment: "lrlrlr",
  });
}

export function testName(say: Say, code: TestCode): string {
  return {
    "lag-1": say("Lag-1 persistence", "Persistencia de orden 1"),
    correlogram: say("Correlogram (Anderson)", "Correlograma (Anderson)"),
    spectrum: say("Spectrum", "Espectro"),
    "mann-kendall": "Mann–Kendall",
    pettitt: "Pettitt",
    helmert: "Helmert",
    student: say("Student's t", "t de Student"),
    "cramer-60": "Cramer, 60%",
    "cramer-30": "Cramer, 30%",
    "high-outliers": say("Grubbs–Beck, high", "Grubbs–Beck, altos"),
    "low-outliers": say("Grubbs–Beck, low", "Grubbs–Beck, bajos"),
  }[code];
}

function tests(say: Say, check: CheckResult): Content {
  const shown = shownTests(check);
  const row = (test: RecordTest): Content[] => [
    testName(say, test.code),
    ...testCells(test),
    [test.verdict === "fail" && "* ", say.notice(test)],
  ];
  return [
    table({
      head: [
        say("Test", "Prueba"),
        say("Statistic", "Estadístico"),
        say("Limit", "Límite"),
        "p",
        say("Verdict", "Resultado"),
      ],
      rows: shown.map(row),
      alignment: "lrrrl",
      marked: (i) => shown[i].verdict === "fail",
    }),
    note(
      say(
        "Tests are at the 5% level, and Grubbs–Beck at 10%. An asterisk marks one that fails.",
        "Las pruebas son al nivel del 5%, y la de Grubbs–Beck al 10%. Un asterisco señala aquellas en que el registro falla.",
      ),
    ),
  ];
}

function findings(say: Say, check: CheckResult, fit: Study["fit"]): Content {
  const value = inThousands(say, recordFormat(check));
  const outliers = check.series
    .filter(({ outlier }) => outlier)
    .map((point) => value(point.value) + (point.year === null ? "" : ` (${point.year})`));
  return [
    text(markup`<b>${say("Conclusion.", "Conclusión.")}</b> `, conclusionText(say, check)),
    outliers.length > 0 &&
      text(
        markup`<b>${say("Outliers:", "Valores atípicos:")}</b> ${someOf(say, outliers)}. `,
        !("lowOutliers" in fit) && say("They were kept in the fit. ", "Se conservaron en el ajuste. "),
        say("Verify them against the source.", "Verifíquelos en la fuente."),
      ),
  ];
}

function historyFacts(say: Say, { years, thresholds = [] }: FitResult): Fact[] {
  if (!years) return [];
  const floods = years
    .filter(({ kind }) => kind === "historic" || kind === "interval")
    .map((flood) => `${flood.year} (${flowRange(say, flood)})`);
  const periods = thresholds.map((period) => `${period.from}–${period.to} (${flowRange(say, period)})`);
  return [
    [say("Period fitted", "Periodo ajustado"), yearsFitted(say, years)],
    [say("Ungauged floods", "Avenidas no aforadas"), floods.join(", ") || null],
    [say("Perception thresholds", "Umbrales de percepción"), periods.join(", ") || null],
  ];
}

export function recordSection(say: Say, { check, fit }: Study): Markup {
  const title = say("The series, its correlogram and its spectrum", "La serie, su correlograma y su espectro");
  return section(
    "record",
    say("The record and its checks", "El registro y sus pruebas"),
    recordFacts(
      say,
      { ...check.record, notes: fit.record.notes },
      [say("Missing years", "Años faltantes"), gapsText(say, check)],
      ...historyFacts(say, fit),
    ),
    statistics(say, check),
    figure(say, 1, title, checkFigure(say, check).body, []),
    together(tests(say, check), findings(say, check, fit)),
  );
}
