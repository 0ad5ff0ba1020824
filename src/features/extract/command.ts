import type { Command } from "commander";
import { optionsIn } from "../../declarations/option.js";
import type { Notice } from "../../messages/notice.js";
import { about, notice } from "../../messages/notice.js";
import { mergedNotices } from "../../records/rain/rainfall.js";
import { yearConventionMessage } from "../../records/year-convention.js";
import { addExamples, addFlags } from "../../shell/flags.js";
import { readInput } from "../../shell/input.js";
import { say } from "../../shell/language.js";
import type { Format, OutputFlags } from "../../shell/output.js";
import { addOutputOptions, deliver, formatOf } from "../../shell/output.js";
import { extractCsv } from "./csv.js";
import { extract } from "./extract.js";
import type { ExtractOptions } from "./options.js";
import { EXTRACT_OPTIONS } from "./options.js";
import type { ExtractedSeries, ExtractResult } from "./result.js";
import { extractTable } from "./table.js";

const FORMATS: readonly Format[] = ["csv", "table", "json"];

/** The notices of every series, each headed with its station if there are several, or with its rain durations. */
function gather({ series }: ExtractResult, noticesOf: (one: ExtractedSeries) => readonly Notice[]): Notice[] {
  if (series[0].label)
    return mergedNotices(
      series.map((one) => ({ ...one, label: one.label ?? "" })),
      noticesOf,
    );
  const several = series.some(({ record }) => record.name !== series[0].record.name);
  return series.flatMap((one) => noticesOf(one).map((said) => (several ? about(one.record.name ?? "", said) : said)));
}

function notesOf({ record: { column, yearConvention, notes } }: ExtractedSeries): Notice[] {
  return [notice("column-read/extracted", { column, years: yearConventionMessage(yearConvention ?? "") }), ...notes];
}

async function run(file: string, flags: ExtractOptions & OutputFlags): Promise<void> {
  formatOf(flags, FORMATS);
  const { source, bytes } = readInput(file);
  const result = await extract(bytes, { ...optionsIn(EXTRACT_OPTIONS, flags), source });
  const delivery = {
    json: result,
    table: () => extractTable(say, result),
    csv: () => extractCsv(result),
    notes: gather(result, notesOf),
    warnings: gather(result, ({ warnings }) => warnings),
  };
  await deliver(delivery, flags, [file], FORMATS);
}

export function define(command: Command): void {
  command
    .description("Annual maxima or minima of a monthly, daily or finer series, with their dates.")
    .argument("<file>", "a table, workbook or agency file, or - for standard input")
    .action(run);
  addOutputOptions(addFlags(command, EXTRACT_OPTIONS), FORMATS);
  addExamples(command, [
    ["floods by water year, saved for fit", "extract daily.csv --year-start oct -o floods.csv"],
    ["7-day low flows, April to March", "extract daily.csv --extreme min --days 7 --year-start apr"],
    ["the wettest 1, 3 and 5 days of each summer", "extract rain.csv --days 1,3,5 --aggregate sum --months 6-9"],
    ["rain maxima from a recording gauge, for idf", "extract gauge.csv --durations 10min,1h,24h -o maxima.csv"],
  ]);
}
