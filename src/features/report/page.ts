// The report of one station.

import { historyLength } from "../../render/historic.js";
import { quantityName, recordSize, type Say, stationName } from "../../render/language.js";
import { htmlPage, type Origin } from "../../render/page/frame.js";
import type { Study } from "./report.js";
import { answerSection } from "./sections/answer.js";
import { comparisonSection } from "./sections/comparison.js";
import { dataSection } from "./sections/data.js";
import { curveSection, goodnessSection } from "./sections/model.js";
import { recordSection } from "./sections/record.js";

export function studyPage(say: Say, study: Study, origin: Origin): string {
  const { record, extreme, years } = study.fit;
  return htmlPage(say, {
    kind: say("Hydrological frequency analysis", "Análisis hidrológico de frecuencias"),
    title: stationName(say, record),
    subtitle: `${quantityName(say, record, extreme)}; ${years ? historyLength(say, years) : recordSize(say, record)}`,
    sections: [
      answerSection(say, study),
      recordSection(say, study),
      curveSection(say, study),
      comparisonSection(say, study),
      goodnessSection(say, study),
      dataSection(say, study),
    ],
    origin,
  });
}
