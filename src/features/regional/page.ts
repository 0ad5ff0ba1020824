// A regional study as a page to hand in: the answer first, and then the reasoning.

import { grouped } from "../../render/figures.js";
import { capital, familyName, type Say, withUnit } from "../../render/language.js";
import type { Content, Markup } from "../../render/markup.js";
import { headlineIndex } from "../../render/page/design-values.js";
import { htmlPage, type Origin, warningsBox } from "../../render/page/frame.js";
import { facts, figure, note, section, table, text } from "../../render/page/parts.js";
import type { Paper } from "../../render/plots/papers.js";
import { growthPart, type Part, ratioPart } from "./plot.js";
import type { RegionalAnalysis } from "./regional.js";
import type { RegionalResult } from "./result.js";
import { commonUnit, heterogeneityVerdict, regionSize } from "./steps/region.js";
import type { Grid } from "./steps/step.js";
import { approachName, stepsOf } from "./steps/steps.js";
import { valuesGrid, valuesMeaning } from "./steps/values.js";

/** A first column of names is left as it is: a station's number has no thousands. */
function gridTable(say: Say, grid: Grid, caption?: string): Markup {
  const rows = grid.rows.map(([first, ...figures]) => [first, ...figures.map((cell) => grouped(say, cell))]);
  return table({ ...grid, rows, caption });
}

function answerSection(say: Say, result: RegionalResult): Markup {
  const { quantiles } = result.stations.find((station) => station.quantiles.length > 0) ?? result.stations[0];
  const { returnPeriod } = quantiles[headlineIndex({ quantiles, extreme: result.extreme })];
  const caption = say(`Return period of ${returnPeriod} years`, `Periodo de retorno de ${returnPeriod} años`);
  return section(
    "answer",
    say("Summary", "Resumen"),
    facts([
      [say("Region", "Región"), capital(heterogeneityVerdict(say, result))],
      [say("Distribution", "Distribución"), capital(familyName(say, result.distribution))],
    ]),
    gridTable(
      say,
      valuesGrid(say, result, (period) => period === returnPeriod),
      withUnit(caption, commonUnit(result)),
    ),
    note(valuesMeaning(say, result)),
    warningsBox(say, result.warnings),
  );
}

export function regionalPage(say: Say, analysis: RegionalAnalysis, paper: Paper | null, origin: Origin): string {
  const { result } = analysis;
  const numbered = (number: number, part: Part | null): Content =>
    part && figure(say, number, part.title, part.body, part.notes);
  const figures: Record<string, Content> = {
    stations: numbered(1, ratioPart(say, result)),
    growth: numbered(2, growthPart(say, analysis, paper)),
  };
  const steps = stepsOf(say, result).map(({ id, title, parts }) =>
    section(
      id,
      title,
      parts.map((part) => part && (typeof part === "string" ? text(part) : gridTable(say, part))),
      figures[id],
    ),
  );
  return htmlPage(say, {
    kind: say("Regional frequency analysis", "Análisis regional de frecuencias"),
    title: regionSize(say, result),
    subtitle: capital(approachName(say, result)),
    sections: [answerSection(say, result), ...steps],
    origin,
  });
}
