// The table of n-day values: a column for each duration.

import type { Quantile } from "../../../inference/result.js";
import type { Notice } from "../../../messages/notice.js";
import { csvTable } from "../../../render/csv.js";
import { commonFormat, percent, significant } from "../../../render/figures.js";
import { goodnessTable } from "../../../render/goodness.js";
import { modelName, parameterNote } from "../../../render/parameters.js";
import { designFormat, limitsNote, negativeLimitNote, rarityTable } from "../../../render/quantiles.js";
import { labelled, recordOrigin } from "../../../render/record.js";
import { columns, page, wrap } from "../../../render/text.js";
import { fitRows } from "../csv.js";
import type { DurationsResult } from "./durations.js";

type Durations = DurationsResult["durations"];

const COLUMNS_A_BLOCK = 6;
/** The figures that move with the datum. */
const LEVELS = ["average", "mean", "location"];

/** Each distinct notice once. One that does not hold for every duration names those for which it does. */
export function noticesByDuration(
  durations: Durations,
  pick: (result: Durations[number]) => readonly Notice[],
): Notice[] {
  const groups = new Map<string, { code: string; days: number[] }>();
  for (const result of durations) {
    for (const { code, message: own } of pick(result)) {
      const message = own.replace(` ${result.days}-day `, " n-day ");
      groups.set(message, { code, days: [...(groups.get(message)?.days ?? []), result.days] });
    }
  }
  return [...groups].map(([message, { code, days }]) => ({
    code,
    message: days.length === durations.length ? message : `${days.join(", ")}-day: ${message}`,
  }));
}

/** Rows of one figure for each duration, in as many blocks as the page needs. */
function sideBySide(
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
    blocks.push(columns([[corner, ...block.map(({ days }) => `${days}-day`)], ...rows], corner ? "r" : "lr"));
  }
  return blocks.join("\n\n");
}

export function durationsTable({ durations, failures }: DurationsResult): string {
  const [first] = durations;
  const { record, confidence, extreme } = first;
  const periods = first.quantiles.map(({ returnPeriod }) => String(returnPeriod));
  const design = (title: string, pick: (quantile: Quantile) => number | null): string =>
    `${wrap(title)}\n${sideBySide(durations, "T (years)", periods, ({ quantiles, record: { sd } }) => {
      const figure = designFormat(quantiles, sd);
      return quantiles.map(pick).map((value) => (value === null ? "open" : figure(value)));
    })}`;
  const summary = sideBySide(
    durations,
    "",
    ["years", "zeros", "mean", ...Object.keys(first.parameters), "error of fit"],
    (result) => [
      String(result.record.n),
      String(result.record.zeros),
      ...Object.entries({ average: result.record.mean, ...result.parameters }).map(([name, value]) =>
        LEVELS.includes(name) ? commonFormat([value], 4, result.record.sd)(value) : significant(value),
      ),
      significant(result.fit.standardError),
    ],
  );
  const level = confidence && percent(confidence.level);
  const what = `n-day ${record.extraction?.aggregate ?? "mean"}${record.unit === null ? "" : `, ${record.unit}`}`;
  return page(
    [
      recordOrigin(record),
      ...(record.yearConvention ? [labelled("Years", record.yearConvention)] : []),
      ...noticesByDuration(durations, (result) => result.record.notes).map(({ message }) => labelled("Note", message)),
      labelled("Model", modelName(first)),
    ].join("\n"),
    [summary, parameterNote(first)].filter(Boolean).join("\n"),
    design(`Design values (${what})`, ({ value }) => value),
    level && design(`Lower ${level} limits`, ({ lower }) => lower),
    level && design(`Upper ${level} limits`, ({ upper }) => upper),
    ...durations.map(
      ({ days, rarities }) =>
        rarityTable(rarities, extreme, confidence?.level ?? null)?.replace("\n", `, over ${days} days\n`) ?? null,
    ),
    confidence && limitsNote(confidence),
    negativeLimitNote(durations),
    ...durations.map(
      ({ days, goodnessOfFit }) => goodnessOfFit && `The ${days}-day fit\n${goodnessTable(goodnessOfFit)}`,
    ),
    failures.map(({ days, message }) => wrap(message, `No ${days}-day fit: `)).join("\n"),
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
