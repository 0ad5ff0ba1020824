import type { Command } from "commander";
import type { Notice } from "../../messages/notice.js";
import type { ExtractedRecord } from "../../records/record.js";
import { summariseRecord } from "../../records/summary.js";
import { addExamples } from "../../shell/flags.js";
import { addInputOptions, type InputFlags, loadExtracts } from "../../shell/input.js";
import { addSharedOptions } from "../../shell/options.js";
import { addOutputOptions, deliver, type Format, formatOf, type OutputFlags } from "../../shell/output.js";
import { type ExtractedSeries, extractCsv, extractTable } from "./table.js";

const FORMATS: readonly Format[] = ["csv", "table", "json"];

function seriesOf(record: ExtractedRecord): ExtractedSeries {
  return {
    record: { ...summariseRecord(record), extraction: record.extraction },
    values: record.observations.map(({ year, value, date, codes }) => ({ year, value, date, codes })),
    droppedYears: record.droppedYears ?? [],
    warnings: record.warnings,
  };
}

async function extract(file: string, flags: InputFlags & OutputFlags): Promise<void> {
  formatOf(flags, FORMATS);
  const series = (await loadExtracts(file, flags)).map(seriesOf);
  const several = series.some(({ record }) => record.name !== series[0].record.name);
  const gather = (noticesOf: (one: ExtractedSeries) => readonly Notice[]): Notice[] =>
    series.flatMap((one) =>
      noticesOf(one).map(({ code, message }) => ({
        code,
        message: several ? `${one.record.name}: ${message}` : message,
      })),
    );
  const delivery = {
    json: { schemaVersion: 1, series },
    table: () => extractTable(series),
    csv: () => extractCsv(series),
    notes: gather(({ record }) => [
      { code: "column-read", message: `Read the column "${record.column}". Years: ${record.yearConvention}.` },
      ...record.notes,
    ]),
    warnings: gather(({ warnings }) => warnings),
  };
  await deliver(delivery, flags, [file], FORMATS);
}

export function define(command: Command): void {
  command
    .description("Annual maxima or minima of a daily or finer series, with their dates.")
    .argument("<file>", "a table, workbook or agency file, or - for standard input")
    .action(extract);
  addOutputOptions(addInputOptions(addSharedOptions(command, "extreme")), FORMATS);
  addExamples(command, [
    ["floods by water year, saved for fit", "extract daily.csv --year-start oct -o floods.csv"],
    ["7-day low flows, April to March", "extract daily.csv --extreme min --days 7 --year-start apr"],
    ["the wettest 1, 3 and 5 days of each summer", "extract rain.csv --days 1,3,5 --aggregate sum --months 6-9"],
  ]);
}
