// The result of `pot` as a page to hand in: the answer first, and then the reasoning.

import type { Quantile } from "../../inference/result.js";
import { ABSENT, grouped, percent } from "../../render/figures.js";
import { capital, type Say, withUnit } from "../../render/language.js";
import { type Content, type Markup, markup } from "../../render/markup.js";
import { designHeadline, headlineIndex } from "../../render/page/design-values.js";
import { htmlPage, type Origin, warningsBox } from "../../render/page/frame.js";
import { parameterTable } from "../../render/page/parameters.js";
import { bullets, facts, figure, inThousands, note, section, table, text, together } from "../../render/page/parts.js";
import { parameterNote } from "../../render/parameters.js";
import { predictiveNote, priorWords } from "../../render/prior.js";
import { designFormat, openLimit, periodHeading, predictiveName } from "../../render/quantiles.js";
import {
  designNote,
  fittedParameters,
  gapWords,
  lengthWords,
  modelWords,
  raritySentences,
  ruleWords,
  thresholdWords,
  titleOf,
  verdicts,
} from "./blocks/words.js";
import { potParts, subtitleOf } from "./plot.js";
import type { PotAnalysis } from "./pot.js";
import type { PotResult } from "./result.js";

function designTable(say: Say, result: PotResult): Markup {
  const { quantiles, annualMaxima, confidence, prior, record } = result;
  /** The columns of one fit, each with its heading first. */
  function columnsOf(name: string, own: readonly Quantile[]): string[][] {
    const format = inThousands(say, designFormat(own));
    const limit = (value: number | null): string => (value === null ? openLimit(say) : format(value));
    const rows = quantiles.map((row) => own.find(({ returnPeriod }) => returnPeriod === row.returnPeriod));
    const column = (head: string, cell: (row: Quantile) => string) => [
      head,
      ...rows.map((row) => (row ? cell(row) : ABSENT)),
    ];
    const range = ({ lower, upper }: Quantile): string => `${limit(lower)} ${say("to", "a")} ${limit(upper)}`;
    const level = confidence && percent(confidence.level);
    return [
      column(name, ({ value }) => format(value)),
      ...(prior === undefined ? [] : [column(predictiveName(say), ({ predictive = null }) => format(predictive))]),
      ...(level ? [column(say(`${level} limits`, `Límites del ${level}`), range)] : []),
    ];
  }
  const columns = [
    ...columnsOf(say("From the peaks", "Con los picos"), quantiles),
    ...(annualMaxima ? columnsOf(say("From annual maxima", "Con máximos anuales"), annualMaxima.quantiles) : []),
  ];
  // A Bayesian design is for the predictive value.
  const adopted = prior === undefined ? 0 : 1;
  return table({
    caption: withUnit(say("Design values", "Valores de diseño"), record.unit),
    head: [periodHeading(say), ...columns.map(([head]) => head)],
    rows: quantiles.map(({ returnPeriod }, i) => [
      grouped(say, String(returnPeriod)),
      ...columns.map((cells, j) => (j === adopted ? markup`<b>${cells[i + 1]}</b>` : cells[i + 1])),
    ]),
    marked: (row) => row === headlineIndex({ quantiles, extreme: "max" }),
  });
}

function answerSection(say: Say, result: PotResult, curve: Content): Markup {
  const { record, quantiles, confidence, prior } = result;
  return section(
    "answer",
    say("Design values", "Valores de diseño"),
    designHeadline(say, {
      quantity: say("Peak value", "Valor pico"),
      unit: record.unit,
      extreme: "max",
      quantiles,
      level: confidence?.level ?? null,
      credible: prior !== undefined,
    }),
    designTable(say, result),
    note(designNote(say, result)),
    prior !== undefined && note(predictiveNote(say)),
    bullets(raritySentences(say, result)),
    warningsBox(say, result.warnings),
    curve,
  );
}

function recordSection(say: Say, result: PotResult, series: Content): Markup {
  const { source, column, unit, notes } = result.record;
  return section(
    "record",
    say("The record and its peaks", "El registro y sus picos"),
    facts([
      [say("File", "Archivo"), source],
      [say("Column", "Columna"), column],
      [say("Unit", "Unidad"), unit ?? say("not given in the file", "no se indica en el archivo")],
      [say("Length", "Longitud"), lengthWords(say, result)],
      [say("Gaps", "Huecos"), gapWords(say, result)],
      [say("Peaks", "Picos"), `${thresholdWords(say, result)}.`],
      [say("Rule", "Regla"), `${ruleWords(say, result)}.`],
      [say("Notes", "Notas"), bullets(notes.map(say.notice)) || null],
    ]),
    series,
  );
}

export function potPage(say: Say, analysis: PotAnalysis, origin: Origin): string {
  const { result } = analysis;
  const [series, curve, stability] = potParts(say, analysis);
  const figures = [curve, series, stability].map(({ title, body, notes }, i) => figure(say, i + 1, title, body, notes));
  const signs = parameterNote(say, { ...result, extreme: "max" });
  return htmlPage(say, {
    kind: say("Frequency analysis of peaks over a threshold", "Análisis de frecuencias de picos sobre un umbral"),
    title: titleOf(say, result),
    subtitle: subtitleOf(say, result),
    origin,
    sections: [
      answerSection(say, result, figures[0]),
      recordSection(say, result, figures[1]),
      section(
        "model",
        say("The model", "El modelo"),
        text(`${capital(modelWords(say, result))}.`, result.prior !== undefined && ` ${priorWords(say, result)}`),
        together(
          parameterTable(say, ...fittedParameters(result, say("Peaks a year", "Picos por año"))),
          signs && note(signs),
        ),
        bullets(verdicts(say, result)),
        figures[2],
      ),
    ],
  });
}
