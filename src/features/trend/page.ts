// The result of `trend` as a page to hand in.

import { grouped } from "../../render/figures.js";
import { capital, fitName, quantityName, recordSize, type Say, stationName } from "../../render/language.js";
import { designHeadline, designTable, rarityTable } from "../../render/page/design-values.js";
import { htmlPage, type Origin, warningsBox } from "../../render/page/frame.js";
import { parameterTable } from "../../render/page/parameters.js";
import { bullets, figure, note, section, table, text, together } from "../../render/page/parts.js";
import { recordFacts } from "../../render/page/record.js";
import { parameterNote } from "../../render/parameters.js";
import { limitsNote } from "../../render/quantiles.js";
import { residualBlock, residualTitle, seriesBlock, seriesNotes } from "./plot.js";
import {
  atName,
  atPhrase,
  changeSentence,
  designLifeSentences,
  modelRows,
  modelsNote,
  parametersWithSlopes,
  slopeName,
} from "./table.js";
import type { TrendAnalysis } from "./trend.js";

export function trendPage(say: Say, analysis: TrendAnalysis, origin: Origin): string {
  const { result } = analysis;
  const { record, extreme, quantiles, confidence } = result;
  const quantity = quantityName(say, record, extreme);
  const design = {
    quantity: `${quantity}, ${atName(say, result)}`,
    unit: record.unit,
    extreme,
    quantiles,
    level: confidence?.level ?? null,
    sd: record.sd,
  };
  const mark = (number: string): string => grouped(say, number);
  const [head, ...rows] = modelRows(say, result);
  return htmlPage(say, {
    kind: say("Frequency analysis of a changing record", "Análisis de frecuencias no estacionario"),
    title: stationName(say, record),
    subtitle: `${quantity}; ${recordSize(say, record)}`,
    origin,
    sections: [
      section(
        "change",
        say("Is the record changing?", "¿Está cambiando el registro?"),
        text(say.notice(result.verdict)),
        bullets(result.changes.map((change) => changeSentence(say, change, result, mark))),
        table({
          caption: capital(fitName(say, result)),
          head,
          rows,
          alignment: "lr",
          marked: (row) => result.models[row].adopted,
        }),
        note(modelsNote(say)),
        figure(
          say,
          1,
          say("The record and its moving quantiles", "El registro y sus cuantiles móviles"),
          seriesBlock(say, analysis),
          seriesNotes(say, analysis).slice(0, -1),
        ),
      ),
      section(
        "answer",
        say("Design values", "Valores de diseño"),
        designHeadline(say, design),
        designTable(say, design, [
          say("Stationary model", "Modelo estacionario"),
          result.stationary.quantiles.map(({ value }) => value),
        ]),
        confidence && note(limitsNote(say, confidence)),
        rarityTable(say, design, result.rarities),
        designLifeSentences(say, result, mark).map((sentence) => text(sentence)),
        warningsBox(say, result.warnings),
      ),
      section(
        "model",
        `${say("The model", "El modelo")} ${atPhrase(say, result)}`,
        together(
          parameterTable(say, ...parametersWithSlopes(result, (key) => capital(slopeName(say, key)))),
          note(parameterNote(say, result)),
        ),
        figure(say, 2, residualTitle(say), residualBlock(say, analysis), []),
      ),
      section("record", say("The record", "El registro"), recordFacts(say, record)),
    ],
  });
}
