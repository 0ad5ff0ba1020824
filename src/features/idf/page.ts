// The result of `idf` as a page to hand in.

import { yearConventionMessage } from "../../records/year-convention.js";
import { significant } from "../../render/figures.js";
import type { Say } from "../../render/language.js";
import { type Markup, markup } from "../../render/markup.js";
import { headline } from "../../render/page/design-values.js";
import { htmlPage, type Origin, warningsBox } from "../../render/page/frame.js";
import { parameterTable } from "../../render/page/parameters.js";
import { bullets, facts, figure, note, section, table, text, together } from "../../render/page/parts.js";
import type { IdfAnalysis } from "./idf.js";
import { curvesTitle, idfFigure } from "./plot.js";
import type { IdfResult, RainfallSummary } from "./result.js";
import {
  designCaption,
  designCells,
  designHead,
  equationText,
  limitsSentence,
  modelTitle,
  parameterRows,
  parametersNote,
  type Quantity,
  rainRead,
  recordLength,
} from "./table.js";

/** More return periods than this, with their limits, are wider than a printed page. */
const MOST_COLUMNS = 7;

function designTables(say: Say, result: IdfResult, quantity: Quantity): Markup[] {
  const head = designHead(say, result);
  const rows = result.durations.map((duration) => [
    duration.label,
    ...designCells(say, duration, quantity).map(({ value, limits }) =>
      result.confidence ? markup`<b>${value}</b><br><small>${limits}</small>` : value,
    ),
  ]);
  const count = Math.ceil((head.length - 1) / MOST_COLUMNS);
  const width = Math.ceil((head.length - 1) / count);
  return Array.from({ length: count }, (_, i) => {
    const part = <T>(row: readonly T[]): T[] => [row[0], ...row.slice(1 + i * width, 1 + (i + 1) * width)];
    return together(
      table({ caption: designCaption(say, result, quantity), head: part(head), rows: rows.map(part), alignment: "lr" }),
    );
  });
}

function recordSection(say: Say, record: RainfallSummary): Markup {
  const { source, unit, yearConvention, notes } = record;
  return section(
    "record",
    say("The record", "El registro"),
    facts([
      [say("File", "Archivo"), source],
      [say("Values", "Valores"), say.message(rainRead(record))],
      [say("Unit", "Unidad"), unit ?? say("not given in the file", "no se indica en el archivo")],
      [say("Years", "Años"), yearConvention && say.message(yearConventionMessage(yearConvention))],
      [say("Notes", "Notas"), notes.length > 0 ? bullets(notes.map(say.notice)) : null],
    ]),
    together(
      table({
        caption: say("Annual maximum depths", "Láminas máximas anuales"),
        head: say(
          ["Duration", "Years", "Mean", "Standard deviation", "Least", "Greatest"],
          ["Duración", "Años", "Media", "Desviación estándar", "Mínima", "Máxima"],
        ),
        rows: record.durations.map(({ label, record: { n, mean, sd, min, max } }) => [
          label,
          String(n),
          ...[mean, sd, min, max].map((value) => significant(value, 3)),
        ]),
        alignment: "lr",
      }),
    ),
  );
}

export function idfPage(say: Say, analysis: IdfAnalysis, origin: Origin): string {
  const { result } = analysis;
  const { record, parameters } = result;
  const equation = equationText(say, result);
  const { body, notes } = idfFigure(say, analysis);
  const [head, ...rows] = parameterRows(say, result);
  const limits = limitsSentence(say, result);
  return htmlPage(say, {
    kind: curvesTitle(say),
    title: record.name ?? "",
    subtitle: `${modelTitle(say, result)}; ${recordLength(say, record)}`,
    origin,
    sections: [
      section(
        "answer",
        say("Summary", "Resumen"),
        equation &&
          headline(say("The curves as an equation", "Ecuación de las curvas"), equation.formula, equation.remark),
        figure(say, 1, curvesTitle(say), body, notes),
        warningsBox(say, result.warnings),
      ),
      section(
        "values",
        say("Design values", "Valores de diseño"),
        designTables(say, result, "intensity"),
        designTables(say, result, "depth"),
        limits && note(limits),
      ),
      section(
        "model",
        say("The model", "El modelo"),
        together(
          text(`${modelTitle(say, result)}.`),
          parameters
            ? parameterTable(say, parameters, result.parameterStandardErrors)
            : table({ head, rows, alignment: "lr" }),
          note(parametersNote(say, result)),
        ),
      ),
      recordSection(say, record),
    ],
  });
}
