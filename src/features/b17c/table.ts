import { counted } from "../../messages/counted.js";
import { csvTable } from "../../render/csv.js";
import { fixed } from "../../render/figures.js";
import { speaker } from "../../render/language.js";
import { parameterTable } from "../../render/parameters.js";
import { limitsNote, quantileTable, rarityTable } from "../../render/quantiles.js";
import { labelled, recordBrief } from "../../render/record.js";
import { columns, page, wrap } from "../../render/text.js";
import { measuresTable } from "../fit/table.js";
import type { B17cResult, B17cYear, LowOutliers, SkewChoice, ThresholdPeriod } from "./result.js";

/** Of a long list, a report shows this many. The JSON holds them all. */
const MOST_LISTED = 12;

function listed(items: readonly string[]): string {
  const more = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function flowRange({ lower, upper }: Pick<B17cYear, "lower" | "upper">): string {
  if (upper === null) return `above ${lower}`;
  return lower === upper ? `${lower}` : lower === 0 ? `below ${upper}` : `${lower} to ${upper}`;
}

function yearsFitted(years: readonly B17cYear[]): string {
  const count = (kind: B17cYear["kind"]): number => years.filter((year) => year.kind === kind).length;
  const kinds = [
    counted(count("systematic"), "gauged peak"),
    counted(count("historic"), "historic peak"),
    counted(count("interval"), "interval"),
    `${count("censored")} below a threshold`,
    counted(count("low-outlier"), "low outlier"),
  ];
  const span = years[0].year === null ? "" : `, ${years[0].year} to ${years.at(-1)?.year}`;
  return `${counted(years.length, "year")}${span}: ${kinds.filter((kind) => !kind.startsWith("0")).join(", ")}`;
}

const TESTS = {
  mgbt: "Multiple Grubbs-Beck test",
  single: "single Grubbs-Beck test, as half the peaks are zero",
  fixed: "threshold as given",
  none: "no test",
};

function lowOutlierLine({ threshold, count, zeros, test }: LowOutliers): string {
  const found = count === 0 ? "no low outliers" : counted(count, "low outlier");
  const among = zeros > 0 ? `, ${zeros} of them zero` : "";
  return `${found}${threshold === null ? "" : ` below ${threshold}`}${among} (${TESTS[test]})`;
}

function skewLine({ option, station, stationMse, regional, regionalMse }: SkewChoice): string {
  const withError = (skew: number, mse: number | null): string => `${fixed(skew, 3)} (MSE ${fixed(mse, 3)})`;
  const own = `station ${withError(station, stationMse)}`;
  if (regional === null) return own;
  const other = `regional ${withError(regional, regionalMse)}`;
  return option === "weighted" ? `weighted: ${own}, ${other}` : `${other}, in place of ${own}`;
}

function thresholdTable(periods: readonly ThresholdPeriod[]): string | null {
  if (periods.length === 0) return null;
  const rows = periods
    .slice(0, MOST_LISTED)
    .map((period) => [
      period.from === period.to ? `${period.from}` : `${period.from} to ${period.to}`,
      flowRange(period),
    ]);
  const more = periods.length - rows.length;
  return (
    columns([["Years", "Peaks that would be recorded"], ...rows], "l") +
    (more > 0 ? `\nand ${counted(more, "more period")}` : "")
  );
}

export function b17cTable(result: B17cResult): string {
  const { record, years, lowOutliers, skew, thresholds, confidence } = result;
  const floods = years.filter(({ kind }) => kind === "historic" || kind === "interval");
  const level = confidence?.level ?? null;
  const title = wrap(`Design values${record.unit === null ? "" : ` (${record.unit})`}`);
  const lines = {
    Model: "log-Pearson III by the Expected Moments Algorithm of Bulletin 17C",
    Period: yearsFitted(years),
    Floods: listed(floods.map((flood) => `${flood.year} (${flowRange(flood)})`)),
    Low: lowOutlierLine(lowOutliers),
    Skew: skewLine(skew),
  };
  return page(
    [
      recordBrief(speaker("en"), record),
      ...Object.entries(lines).flatMap(([label, text]) => (text ? labelled(speaker("en"), label, text) : [])),
    ].join("\n"),
    thresholdTable(thresholds),
    parameterTable(speaker("en"), result.parameters, result.parameterStandardErrors),
    measuresTable(speaker("en"), result),
    `${title}\n${quantileTable(speaker("en"), result.quantiles, "max", level)}`,
    rarityTable(speaker("en"), result.rarities, "max", level),
    confidence && limitsNote(speaker("en"), confidence),
  );
}

/** Every year with its plotting position, as a table of flow intervals that `b17c` reads back. */
export function b17cYearsCsv({ years }: B17cResult): string {
  return csvTable([
    ["year", "flow_lower", "flow_upper", "threshold_lower", "threshold_upper", "historic", "kind", "probability"],
    ...years.map((year) => [
      year.year,
      year.lower,
      year.upper ?? "inf",
      year.thresholdLower,
      year.thresholdUpper ?? "inf",
      Number(year.historic),
      year.kind,
      year.probability,
    ]),
  ]);
}
