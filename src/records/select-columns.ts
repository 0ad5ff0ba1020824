// Which columns of a table are read.

import type { Notice } from "../messages/notice.js";
import { notice } from "../messages/notice.js";
import { type Choice, choose, offeredOf } from "./choose.js";
import { fileError } from "./errors.js";
import type { ReadOptions } from "./options.js";
import type { Statistic } from "./table/headings.js";
import { statisticNamed } from "./table/headings.js";
import type { Layout } from "./table/layout.js";
import { captionsOf } from "./table/preamble.js";

/**
 * `one` and `named` refuse to choose among stations or columns. `columns` takes every column of one station, and `all`
 * every station that the options do not rule out.
 */
export type Scope = "one" | "named" | "columns" | "all";

export function chooseColumns(layout: Layout, options: ReadOptions, scope: Scope): number[] {
  const { names, values, preferred, station } = layout;
  const { source } = layout.table;
  const choiceOf = (column: number): Choice<number> => ({ item: column, names: [names[column]], position: column + 1 });
  // In a wide table a station is a column.
  const request =
    options.column ?? (station < 0 && preferred === undefined && values.length > 1 ? options.station : undefined);
  if (request !== undefined) {
    // A column that was not taken for values can still be asked for by its exact name.
    const keys = [layout.year, layout.date, station];
    const named = [request]
      .flat()
      .map((name) => names.indexOf(name))
      .filter((column) => column >= 0 && !keys.includes(column));
    const offered = values.some((column) => names[column].includes(String(request)));
    const key = keys.find(
      (c) => c >= 0 && (names[c] === String(request) || (!offered && String(c + 1) === String(request))),
    );
    if (key !== undefined && values.length > 0) {
      const offer = { position: key + 1, offered: offeredOf(values.map(choiceOf)) };
      throw fileError(source, null, key === station ? "unknown-column/stations" : "unknown-column/times", offer);
    }
    return choose(source, "column", request, [...new Set([...values, ...named])].map(choiceOf));
  }
  if (values.length === 0) throw fileError(source, null, "no-values/column");
  if (scope === "columns") return values;
  if (preferred !== undefined) return [preferred];
  if (values.length === 1 || (scope === "all" && station < 0)) return values;
  const offered = offeredOf(values.map(choiceOf));
  throw fileError(source, null, values.length > 2 && !layout.head.header ? "column-needed/unnamed" : "column-needed", {
    offered,
  });
}

/** Where dates and values take turns across a table, the column of dates that goes with each column of values. */
export function datesBeside({ dates, values }: Layout): ((column: number) => number) | undefined {
  const alternate =
    dates.length > 1 && dates.every((date, i) => i === 0 || values.some((c) => c > dates[i - 1] && c < date));
  if (!alternate) return undefined;
  const datesFirst = values.some((c) => c > dates[dates.length - 1]);
  return (column) =>
    (datesFirst ? dates.findLast((date) => date < column) : dates.find((date) => date > column)) ?? dates[0];
}

/** The note for a table whose columns of dates disagree. */
export function dateNotes({ dates, date, head, names }: Layout): Notice[] {
  const day = (cell = ""): string => cell.slice(0, 10);
  const disagree =
    dates.includes(date) &&
    dates.some((other) => head.body.some(({ cells }) => day(cells[other]) !== day(cells[date])));
  return disagree ? [notice("other-columns/dates", { column: names[date] || date + 1 })] : [];
}

/** The words that say which statistic a column holds. */
export interface Stated {
  text: string;
  statistic: Statistic;
  inTitle: boolean;
}

/** By the column's heading, the label of its rows, or else the titles of a table that has no other values. */
export function statedStatistic({ names, measured, values, preamble }: Layout, column: number): Stated | undefined {
  for (const text of [names[column], measured]) {
    const statistic = text ? statisticNamed(text) : undefined;
    if (text && statistic) return { text, statistic, inTitle: false };
  }
  const titles = values.length === 1 ? captionsOf(preamble) : [];
  const statistic = titles.length > 0 ? statisticNamed(titles.join(" ")) : undefined;
  const text = titles.find((title) => statisticNamed(title) === statistic);
  return text && statistic ? { text, statistic, inTitle: true } : undefined;
}
