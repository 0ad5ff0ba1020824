// The report: one page of HTML that needs no script, no other file and no network.

import type { Language } from "../../../messages/wording.js";
import { quantityName, recordSize, type Say, speaker, stationName } from "../../../render/language.js";
import { type Markup, markup } from "../../../render/markup.js";
import { facts, section } from "../../../render/page/parts.js";
import { STYLE } from "../../../render/page/style.js";
import type { Study } from "../report.js";
import { answerSection } from "./answer.js";
import { comparisonSection } from "./comparison.js";
import { dataSection } from "./data.js";
import { curveSection, diagnosticsSection } from "./model.js";
import { recordSection } from "./record.js";

/** What it takes to make the same report again. */
export interface Origin {
  version: string;
  source: string;
  bytes: number;
  sha256: string;
  command: string;
}

function originSection(say: Say, { version, source, bytes, sha256, command }: Origin): Markup {
  return section(
    "origin",
    say("Reproducing this report", "Cómo reproducir este informe"),
    facts([
      [say("Program", "Programa"), `hydrofreq ${version}`],
      [say("Input", "Entrada"), `${source} (${bytes} bytes)`],
      ["SHA-256", markup`<code>${sha256}</code>`],
      [say("Command", "Comando"), markup`<code>${command}</code>`],
    ]),
  );
}

export function studyPage(study: Study, origin: Origin, language: Language): string {
  const say = speaker(language);
  const { record, extreme } = study.fit;
  const kind = say("Hydrological frequency analysis", "Análisis hidrológico de frecuencias");
  const name = stationName(say, record);
  const sections = [
    answerSection(say, study),
    recordSection(say, study.check),
    curveSection(say, study),
    comparisonSection(say, study),
    diagnosticsSection(say, study),
    dataSection(say, study),
    originSection(say, origin),
  ];
  return markup`<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}: ${kind}</title>
<style>${STYLE}</style>
</head>
<body>
<header><p>${kind}</p><h1>${name}</h1><p>${quantityName(say, record, extreme)}; ${recordSize(say, record)}</p></header>
<main>
${sections}</main>
</body>
</html>
`.source;
}
