// The result of `pot`, as a table for a memo.

import type { Quantile } from "../../inference/result.js";
import { ABSENT, alignPoints, percent } from "../../render/figures.js";
import { capital, type Say } from "../../render/language.js";
import { parameterNote, parameterTable } from "../../render/parameters.js";
import { predictiveNote, priorLines, shapeTable } from "../../render/prior.js";
import { designFormat, designTitle, openLimit, periodHeading, predictiveName } from "../../render/quantiles.js";
import { labelled, readingLines, recordOrigin } from "../../render/record.js";
import { columns, page, WIDTH, wrap } from "../../render/text.js";
import {
  designNote,
  fittedParameters,
  gapWords,
  lengthWords,
  modelWords,
  raritySentences,
  ruleWords,
  thresholdWords,
  verdicts,
} from "./blocks/words.js";
import type { PotResult } from "./result.js";

function heading(say: Say, result: PotResult): string {
  const { record, rule } = result;
  const gaps = gapWords(say, result);
  const change = (flags: string): string => ` (${say("change with", "se cambia con")} ${flags})`;
  const [or, and] = say(["or", "and"], ["o", "y"]);
  const ruleFlags = rule?.type === "run" ? `--run ${or} --separation` : `--separation ${and} --trough, ${or} --run`;
  return [
    recordOrigin(say, record),
    labelled(say, say("Length", "Longitud"), lengthWords(say, result)),
    ...(gaps ? [labelled(say, say("Gaps", "Huecos"), gaps)] : []),
    labelled(say, say("Peaks", "Picos"), `${thresholdWords(say, result)}${change(`--above ${or} --rate`)}.`),
    labelled(
      say,
      say("Rule", "Regla"),
      `${ruleWords(say, result)}${record.kind === "series" ? change(ruleFlags) : ""}.`,
    ),
    labelled(say, say("Model", "Modelo"), capital(modelWords(say, result))),
    ...priorLines(say, result),
    ...readingLines(say, { ...record, yearConvention: null }),
  ].join("\n");
}

/** One fit's figures under its title, as lines of equal width. The rows are the return periods of the peaks. */
function fitLines(say: Say, result: PotResult, title: string, quantiles: readonly Quantile[]): string[] {
  const figure = designFormat(quantiles);
  const rows = result.quantiles.map((row) => quantiles.find(({ returnPeriod }) => returnPeriod === row.returnPeriod));
  const column = (head: string, cell: (quantile: Quantile) => string): string[] => [
    head,
    ...alignPoints(rows.map((row) => (row ? cell(row) : ABSENT))),
  ];
  const limit = (value: number | null): string => (value === null ? openLimit(say) : figure(value));
  const all = [column(say("Value", "Valor"), ({ value }) => figure(value))];
  if (result.prior !== undefined) all.push(column(predictiveName(say), ({ predictive = null }) => figure(predictive)));
  if (result.confidence) {
    all.push(column(say("Lower", "Inf."), ({ lower }) => limit(lower)));
    all.push(column(say("Upper", "Sup."), ({ upper }) => limit(upper)));
  }
  const lines = columns(
    all[0].map((_, i) => all.map((cells) => cells[i])),
    "r",
  ).split("\n");
  const [own, width] = [lines[0].length, Math.max(title.length, lines[0].length)];
  return [title.padStart(width), ...lines.map((line) => line.padEnd(own).padStart(width))];
}

/** The two fits side by side, or one below the other where the page is too narrow. */
function designTable(say: Say, result: PotResult): string {
  const { quantiles, annualMaxima, confidence, record } = result;
  const periods = ["", periodHeading(say), ...quantiles.map(({ returnPeriod }) => String(returnPeriod))];
  const fits = [fitLines(say, result, say("From the peaks", "Con los picos"), quantiles)];
  if (annualMaxima?.quantiles.length)
    fits.push(fitLines(say, result, say("From annual maxima", "Con máximos anuales"), annualMaxima.quantiles));
  const beside = (blocks: string[][]): string =>
    columns(
      periods.map((period, i) => [period, ...blocks.map((lines) => lines[i])]),
      "r",
      4,
    );
  const isWide = beside(fits)
    .split("\n")
    .some((line) => line.length > WIDTH);
  const limits =
    confidence && say(`, with ${percent(confidence.level)} limits`, `, con límites del ${percent(confidence.level)}`);
  const body = isWide ? fits.map((lines) => beside([lines])).join("\n\n") : beside(fits);
  return `${wrap(designTitle(say, record.unit) + (limits ?? ""))}\n${body}`;
}

export function potTable(say: Say, result: PotResult): string {
  const lines = (texts: readonly string[]): string => texts.map((text) => wrap(text)).join("\n");
  return page(
    heading(say, result),
    [
      parameterTable(say, ...fittedParameters(result, say("rate", "tasa"))),
      parameterNote(say, { ...result, extreme: "max" }),
    ]
      .filter(Boolean)
      .join("\n"),
    shapeTable(say, result),
    lines(verdicts(say, result)),
    designTable(say, result),
    lines(raritySentences(say, result)),
    result.prior === undefined ? null : wrap(predictiveNote(say)),
    wrap(designNote(say, result)),
  );
}
