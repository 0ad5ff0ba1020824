// The table of n-day values: a column for each duration.

import type { Quantile } from "../../../inference/result.js";
import { message } from "../../../messages/message.js";
import type { Notice } from "../../../messages/notice.js";
import { about, messageOf, worded } from "../../../messages/notice.js";
import { csvTable } from "../../../render/csv.js";
import { commonFormat, percent, significant } from "../../../render/figures.js";
import { goodnessTable } from "../../../render/goodness.js";
import type { Say } from "../../../render/language.js";
import { modelName, parameterFigures, parameterLabel, parameterNote } from "../../../render/parameters.js";
import { predictiveNote, priorLines } from "../../../render/prior.js";
import {
  designFormat,
  limitsNote,
  negativeLimitNote,
  openLimit,
  periodHeading,
  rarityTable,
} from "../../../render/quantiles.js";
import { labelled, readingLines, recordOrigin } from "../../../render/record.js";
import { columns, page, wrap } from "../../../render/text.js";
import { fitRows } from "../csv.js";
import type { DurationsResult } from "../result.js";

type Durations = DurationsResult["durations"];

const COLUMNS_A_BLOCK = 6;

/** Each distinct notice once. One that does not hold for every duration names those for which it does. */
export function noticesByDuration(
  durations: Durations,
  pick: (result: Durations[number]) => readonly Notice[],
): Notice[] {
  const groups = new Map<string, { code: string; days: number[] }>();
  for (const result of durations) {
    for (const one of pick(result)) {
      // What is said of each duration's own n days is said once, of "n".
      const said = JSON.stringify(messageOf(one), (name, value) =>
        name === "days" && value === result.days ? "n" : value,
      );
      groups.set(said, { code: one.code, days: [...(groups.get(said)?.days ?? []), result.days] });
    }
  }
  return [...groups].map(([said, { code, days }]) => {
    const common = worded({ code }, JSON.parse(said));
    return days.length === durations.length ? common : about(message("durations/days", { days }), common);
  });
}

export function failureNotices({ failures }: DurationsResult): Notice[] {
  return failures.map((failure) => about(message("durations/no-fit", { days: failure.days }), failure));
}

const daysName = (say: Say, days: number): string => say.message(message("durations/days", { days: [days] }));

/** Rows of one figure for each duration, in as many blocks as the page needs. */
function sideBySide(
  say: Say,
  durations: Durations,
  corner: string,
  labels: readonly string[],
  column: (result: Durations[number]) => string[],
): string {
  const blocks: string[] = [];
  for (let first = 0; first < durations.length; first += COLUMNS_A_BLOCK) {
    const block = durations.slice(first, first + COLUMNS_A_BLOCK);
    const cells = block.map(column);
    const rows = labels.map((label, i) => [label, ...cells.map((figures) => figures[i])]);
    blocks.push(columns([[corner, ...block.map(({ days }) => daysName(say, days))], ...rows], corner ? "r" : "lr"));
  }
  return blocks.join("\n\n");
}

export function durationsTable(say: Say, result: DurationsResult): string {
  const { durations } = result;
  const [first] = durations;
  const { record, confidence, extreme } = first;
  const periods = first.quantiles.map(({ returnPeriod }) => String(returnPeriod));
  const design = (title: string, pick: (quantile: Quantile) => number | null): string =>
    `${wrap(title)}\n${sideBySide(say, durations, periodHeading(say), periods, ({ quantiles, record: { sd } }) => {
      const figure = designFormat(quantiles, sd);
      return quantiles.map(pick).map((value) => (value === null ? openLimit(say) : figure(value)));
    })}`;
  const summary = sideBySide(
    say,
    durations,
    "",
    [
      ...say(["years", "zeros", "mean"], ["años", "ceros", "media"]),
      ...Object.keys(first.parameters).map((name) => parameterLabel(say, name)),
      say("error of fit", "error de ajuste"),
    ],
    (result) => [
      String(result.record.n),
      String(result.record.zeros),
      commonFormat([result.record.mean], 4, result.record.sd)(result.record.mean),
      ...parameterFigures(result.parameters, result.parameterStandardErrors).map(([, value]) => value),
      significant(result.fit.standardError, 3),
    ],
  );
  const level = confidence && percent(confidence.level);
  const what = `${record.extraction?.aggregate === "sum" ? say("n-day sum", "suma de n días") : say("n-day mean", "media de n días")}${record.unit === null ? "" : `, ${record.unit}`}`;
  return page(
    [
      recordOrigin(say, record),
      ...readingLines(say, { ...record, notes: noticesByDuration(durations, (one) => one.record.notes) }),
      labelled(say, say("Model", "Modelo"), modelName(say, first)),
      ...priorLines(say, first),
    ].join("\n"),
    [summary, parameterNote(say, first)].filter(Boolean).join("\n"),
    design(`${say("Design values", "Valores de diseño")} (${what})`, ({ value }) => value),
    first.prior === undefined
      ? null
      : design(say("Predictive values", "Valores predictivos"), ({ predictive = null }) => predictive),
    level && design(say(`Lower ${level} limits`, `Límites inferiores de ${level}`), ({ lower }) => lower),
    level && design(say(`Upper ${level} limits`, `Límites superiores de ${level}`), ({ upper }) => upper),
    ...durations.map(({ days, rarities }) =>
      rarityTable(say, rarities, extreme, confidence?.level ?? null, say(`, over ${days} days`, `, en ${days} días`)),
    ),
    first.prior === undefined ? null : wrap(predictiveNote(say)),
    confidence && limitsNote(say, confidence),
    negativeLimitNote(say, durations),
    ...durations.map(
      ({ days, goodnessOfFit }) =>
        goodnessOfFit &&
        `${say(`The ${days}-day fit`, `Ajuste de ${daysName(say, days)}`)}\n${goodnessTable(say, goodnessOfFit)}`,
    ),
    failureNotices(result)
      .map((failure) => wrap(say.notice(failure)))
      .join("\n"),
  );
}

export function durationsCsv({ durations }: DurationsResult): string {
  const head = ["days", ...fitRows(durations[0])[0]];
  return csvTable([
    head,
    ...durations.flatMap((result) =>
      fitRows(result)
        .slice(1)
        .map((row) => [result.days, ...row]),
    ),
  ]);
}
