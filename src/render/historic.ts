// The years and perception thresholds of a fit with historic floods, for a table.

import { counted } from "../messages/counted.js";
import { some as englishList } from "../messages/en/records/lists.js";
import { some as spanishList } from "../messages/es/records/lists.js";
import type { ThresholdPeriod, YearKind, YearResult } from "../records/historic/result.js";
import type { Say } from "./language.js";
import { labelled } from "./record.js";
import { columns } from "./text.js";

/** Of a long list, a table shows this many. The JSON holds them all. */
const MOST_LISTED = 12;

const span = (say: Say, from: number, to: number): string =>
  from === to ? `${from}` : `${from} ${say("to", "a")} ${to}`;

export function flowRange(say: Say, { lower, upper }: Pick<YearResult, "lower" | "upper">): string {
  if (upper === null) return say(`above ${lower}`, `más de ${lower}`);
  return lower === 0 && upper > 0 ? say(`below ${upper}`, `menos de ${upper}`) : span(say, lower, upper);
}

/** "100 years, 1920 to 2019". */
export function historyLength(say: Say, years: readonly YearResult[]): string {
  const [first, last] = [years[0].year, years[years.length - 1].year];
  return (
    counted(years.length, say("year", "año")) + (first === null || last === null ? "" : `, ${span(say, first, last)}`)
  );
}

/** "100 years, 1920 to 2019: 45 gauged peaks, 2 historic peaks, 53 below a threshold". */
export function yearsFitted(say: Say, years: readonly YearResult[]): string {
  const names: Record<YearKind, [one: string, many?: string]> = {
    systematic: say(["gauged peak"], ["gasto aforado", "gastos aforados"]),
    historic: say(["historic peak"], ["avenida histórica", "avenidas históricas"]),
    interval: [say("interval", "intervalo")],
    censored: say(["below a threshold", "below a threshold"], ["bajo un umbral", "bajo un umbral"]),
    "low-outlier": say(["low outlier"], ["atípico bajo", "atípicos bajos"]),
  };
  const kinds = Object.entries(names).flatMap(([kind, name]) => {
    const count = years.filter((year) => year.kind === kind).length;
    return count > 0 ? counted(count, ...name) : [];
  });
  return `${historyLength(say, years)}: ${kinds.join(", ")}`;
}

/** Labelled lines to follow `recordBrief`: the years that were fitted, and the floods among them that were not gauged. */
export function historyLines(say: Say, years: readonly YearResult[]): string {
  const floods = years
    .filter(({ kind }) => kind === "historic" || kind === "interval")
    .map((flood) => `${flood.year} (${flowRange(say, flood)})`);
  const period = labelled(say, say("Period", "Periodo"), yearsFitted(say, years));
  if (floods.length === 0) return period;
  return `${period}\n${labelled(say, say("Floods", "Avenidas"), say(englishList, spanishList)(floods, MOST_LISTED))}`;
}

export function thresholdTable(say: Say, periods: readonly ThresholdPeriod[]): string | null {
  if (periods.length === 0) return null;
  const rows = periods
    .slice(0, MOST_LISTED)
    .map((period) => [span(say, period.from, period.to), flowRange(say, period)]);
  const heading = say(["Years", "Peaks that would be recorded"], ["Años", "Gastos que se habrían registrado"]);
  const more = periods.length - rows.length;
  const rest = say(`\nand ${counted(more, "more period")}`, `\ny ${counted(more, "periodo")} más`);
  return columns([heading, ...rows], "l") + (more > 0 ? rest : "");
}
