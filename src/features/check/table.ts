// The result of `check` as text.

import { counted } from "../../messages/counted.js";
import { commonFormat, type Formatter, fixed, pValueText, significant } from "../../render/figures.js";
import { speaker } from "../../render/language.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, WIDTH, wrap } from "../../render/text.js";
import type { CheckResult, RecordTest, TestCode } from "./result.js";

/** Each test's name, the symbol of its statistic and the decimals that it deserves. */
const TESTS: Record<TestCode, readonly [name: string, symbol: string, decimals: number]> = {
  "lag-1": ["Lag 1", "r", 2],
  correlogram: ["Correlogram", "out", 0],
  spectrum: ["Spectrum", "S", 2],
  "mann-kendall": ["Mann-Kendall", "z", 2],
  pettitt: ["Pettitt", "K", 0],
  helmert: ["Helmert", "S-C", 1],
  student: ["Student", "t", 2],
  "cramer-60": ["Cramer 60%", "t", 2],
  "cramer-30": ["Cramer 30%", "t", 2],
  "high-outliers": ["Grubbs-Beck", "K", 2],
  "low-outliers": ["Grubbs-Beck", "K", 2],
};

/** Longer lists are cut short in the table. JSON and CSV hold them whole. */
const MOST_RANKED = 200;
const MOST_NAMED = 12;

function someOf(items: readonly string[]): string {
  const more = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function gapsLine({ gaps }: CheckResult): string {
  if (!gaps?.length) return labelled(speaker("en"), "Gaps", gaps ? "none" : "unknown: the record has no years");
  const missing = gaps.reduce((sum, { from, to }) => sum + to - from + 1, 0);
  const runs = gaps.map(({ from, to }) => (from === to ? `${from}` : `${from}-${to}`));
  return labelled(speaker("en"), "Gaps", `${counted(missing, "year")}: ${someOf(runs)}`);
}

function statisticsBlock({ statistics: s }: CheckResult, figure: Formatter): string {
  const { logarithms: logs, lMoments: l } = s;
  const ratio = (value: number | null = null): string => fixed(value, 3);
  const table = columns(
    [
      ["mean", figure(s.mean), " Cv", significant(s.cv, 3), " L-Cv", significant(l.lCv, 3)],
      ["median", figure(s.median), " skew", ratio(s.skew), " L-skew", ratio(l.lSkew)],
      ["sd", figure(s.sd), " kurtosis", ratio(s.kurtosis), " L-kurtosis", ratio(l.lKurtosis)],
      ["range", figure(s.range)],
    ],
    "lrlrlr",
  );
  const which = logs && logs.n < s.n ? ` of the ${logs.n} non-zero values` : "";
  const ofLogs = logs && `mean ${fixed(logs.mean, 4)}, sd ${significant(logs.sd)}, skew ${ratio(logs.skew)}`;
  return `Statistics\n${table}${ofLogs ? `\n${wrap(`log10${which}: ${ofLogs}`)}` : ""}`;
}

function frequencyBlock({ frequencyTable, statistics: { modalClass } }: CheckResult, figure: Formatter): string {
  const most = Math.max(24, ...frequencyTable.map(({ count }) => count));
  const share = (value: number): string => `${fixed(100 * value, 1)}%`;
  const rows = frequencyTable.map((row) => [
    figure(row.from),
    figure(row.to),
    String(row.count),
    share(row.share),
    share(row.cumulativeShare),
    "#".repeat(Math.ceil((24 * row.count) / most)),
  ]);
  const title = `Frequencies (modal class ${figure(modalClass.from)} to ${figure(modalClass.to)})`;
  return `${title}\n${columns([["from", "to", "count", "share", "cumul.", ""], ...rows], "rrrrrl")}`;
}

/** In as many panels, side by side, as the page holds. */
function rankedBlock({ ranked, gaps, extreme, plottingPosition }: CheckResult, figure: Formatter): string {
  const rows = ranked.slice(0, MOST_RANKED).map((row) => {
    const year = gaps ? [String(row.year)] : [];
    return [String(row.rank), ...year, figure(row.value), fixed(row.returnPeriod, 2)];
  });
  const [head, ...lines] = columns([["rank", ...(gaps ? ["year"] : []), "value", "T"], ...rows], "r").split("\n");
  const gutter = " | ";
  const panels = Math.max(1, Math.floor((WIDTH + gutter.length) / (head.length + gutter.length)));
  const height = Math.ceil(lines.length / panels);
  const across = Array.from({ length: height }, (_, row) => lines.filter((_, i) => i % height === row));
  const which = `${rows.length < ranked.length ? `the first ${rows.length}, ` : ""}${extreme === "max" ? "largest" : "smallest"} first`;
  const title = wrap(`Ranked values (${which}; return period T in years, by ${plottingPosition})`);
  return [title, ...[across[0].map(() => head), ...across].map((cells) => cells.join(gutter))].join("\n");
}

/** A test's statistic, the limit on that side, and the p-value. */
export function testCells({ code, statistic, lower, upper, pValue }: RecordTest): string[] {
  const [, , decimals] = TESTS[code];
  const figure = (value: number | null): string =>
    value !== null && Math.abs(value) >= 1e5 ? value.toExponential(1) : fixed(value, decimals);
  const limit = statistic !== null && statistic < 0 ? lower : upper;
  return [figure(statistic), figure(limit), pValueText(pValue)];
}

function testRow(test: RecordTest): string[] {
  const { code, verdict, statistic, message } = test;
  const [name, symbol] = TESTS[code];
  return [name, statistic === null ? "" : symbol, ...testCells(test), `${verdict === "fail" ? "*" : " "} ${message}`];
}

function testsBlock({ tests, conclusion }: CheckResult): string {
  const shown = conclusion.code === "untested" ? tests.filter(({ code }) => code.endsWith("outliers")) : tests;
  const head = ["test", "", "value", "limit", "p", "  verdict"];
  // The two sides of Grubbs-Beck are skipped together.
  const rows = shown.filter(({ code, verdict }) => !(code === "low-outliers" && verdict === "skipped"));
  const cells = [head, ...rows.map(testRow)];
  const figures = columns(
    cells.map((row) => row.slice(0, -1)),
    "llr",
  ).split("\n");
  const lines = cells.map((row, i) => wrap(row[5].slice(2), `${figures[i]} ${row[5].slice(0, 2)}`));
  return ["Tests (* fails at the 5% level; Grubbs-Beck at 10%)", ...lines].join("\n");
}

function findingsBlock({ trend, series, gaps, tests, conclusion }: CheckResult, figure: Formatter): string {
  const lines: string[] = [];
  if (trend) {
    const slope = commonFormat([trend.slope, trend.lower, trend.upper], 3);
    const limits = `95% limits ${slope(trend.lower)} to ${slope(trend.upper)}`;
    lines.push(
      labelled(speaker("en"), "Trend", `Sen's slope is ${slope(trend.slope)} a ${gaps ? "year" : "step"} (${limits}).`),
    );
  }
  for (const side of ["high", "low"] as const) {
    const found = series.filter(({ outlier }) => outlier === side);
    if (found.length === 0) continue;
    const threshold = tests.find(({ code }) => code === `${side}-outliers`)?.details.threshold ?? null;
    const named = someOf(found.map(({ year, value }) => figure(value) + (year === null ? "" : ` in ${year}`)));
    const beyond = `${side === "high" ? "Above" : "Below"} ${figure(threshold)}`;
    lines.push(
      labelled(
        speaker("en"),
        "Outlier",
        `${beyond}: ${named}. Verify against the source; a true extreme stays in the record.`,
      ),
    );
  }
  const why =
    conclusion.code === "untested"
      ? tests[0].message.replace(/^Not tested/, "Trend, shifts and persistence are not tested")
      : null;
  return [...lines, labelled(speaker("en"), "Verdict", why ?? conclusion.message)].join("\n");
}

export function checkTable(result: CheckResult): string {
  const { min, median, max } = result.statistics;
  const figure = commonFormat([min, median, max]);
  return page(
    `${recordBrief(speaker("en"), result.record)}\n${gapsLine(result)}`,
    statisticsBlock(result, figure),
    frequencyBlock(result, figure),
    rankedBlock(result, figure),
    testsBlock(result),
    findingsBlock(result, figure),
  );
}
