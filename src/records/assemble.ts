import { HydrofreqError } from "../messages/errors.js";
import { annualValues } from "./annual.js";
import { yearEnding } from "./calendar.js";
import { areYearsInTurn, hasSwappedDates, warnOfMissingMarks, withoutBareFooter } from "./doubts.js";
import { extractAnnual, extractionOf } from "./extract.js";
import { describeExtraction } from "./extraction-notes.js";
import { dataError, list, plural, quote, ranges } from "./messages.js";
import type { ReadOptions } from "./options.js";
import type { AnnualRecord, Observation } from "./record.js";
import { hasMonths, inTimeOrder, isDaily, type Remarks, type Series } from "./series.js";
import type { Layout } from "./table/layout.js";
import type { Group, Scan } from "./table/scan.js";
import { describeSpans, describeYears } from "./year-convention.js";

/** One station of a scanned table. */
export interface Selection {
  scan: Scan;
  group: Group;
  /** Its place among the columns that were scanned, and in the table. */
  slot: number;
  column: number;
  name: string | null;
  /** For messages. */
  label: string;
  /** Another station of the table with nearly the same name. */
  twin?: string;
}

type Contents = Pick<AnnualRecord, "observations" | "yearConvention" | "extraction" | "droppedYears">;

function ambiguousDate({ scan, label }: Selection): HydrofreqError {
  const { line = null, text = "" } = scan.times.doubt ?? {};
  const cause = `${quote(text)} could have the day or the month first, and no date in the file settles it. Add --date-order dmy or --date-order mdy.`;
  return dataError("ambiguous-date-order", label, line, cause);
}

function fromDaily(series: Series, options: ReadOptions, remarks: Remarks): Contents {
  const extraction = extractionOf(options);
  const extracted = extractAnnual(series, extraction, options.minCoverage ?? 0.9, remarks);
  return { ...extracted, yearConvention: describeYears(extraction.yearStart), extraction };
}

/** Extraction flags that an annual file cannot honour are refused: ignoring them would answer another question. */
function checkAnnualOptions({ group, label }: Selection, options: ReadOptions, { warnings }: Remarks): void {
  const { extraction, extreme = extraction?.extreme } = group.description;
  if (!extreme && (options.days ?? options.aggregate ?? options.months) === undefined) return;
  const asked = extractionOf({ ...options, yearStart: extraction?.yearStart });
  const unmet = [
    options.days !== undefined && options.days !== (extraction && (extraction.days ?? 1)) && "--days",
    options.aggregate !== undefined && options.aggregate !== extraction?.aggregate && "--aggregate",
    options.months !== undefined && asked.months?.join() !== extraction?.months?.join() && "--months",
  ].filter(Boolean);
  if (unmet.length > 0) {
    const cause = `${unmet.join(" and ")} can be applied only to daily values, and this file has one value a year.`;
    throw new HydrofreqError("not-daily", `${label}: ${cause} Give the daily series, or drop the flag.`, "usage");
  }
  if (extreme && options.extreme && extreme !== options.extreme) {
    const [held, taken] = extreme === "min" ? ["minima", "maxima"] : ["maxima", "minima"];
    const message = `The file holds annual ${held}, but they are being treated as ${taken}. Use --extreme ${extreme}.`;
    warnings.push({ code: "extreme-mismatch", message });
  }
}

function fromAnnual(selection: Selection, series: Series, options: ReadOptions, remarks: Remarks): Contents {
  const { layout, times } = selection.scan;
  const { extraction } = selection.group.description;
  const { notes, warnings } = remarks;
  const byDate = series.years.length === 0 && hasMonths(series);
  const yearStart = layout.yearStart ?? options.yearStart ?? 1;
  if (times.doubt && byDate && yearStart > 1) throw ambiguousDate(selection);
  const shift = layout.yearNamedFor === "starts" && yearStart > 1 ? 1 : 0;
  let observations = annualValues(series, yearStart, shift, remarks);
  checkAnnualOptions(selection, options, remarks);
  if (series.times.length === 0) {
    if (areYearsInTurn(observations)) {
      const cause = "the numbers are consecutive years, not values. Put each year's value beside it.";
      throw dataError("no-values", series.label, observations[0].line, cause);
    }
    observations = withoutBareFooter(observations, remarks);
  }
  if (times.doubt) {
    observations = observations.map((observation) => ({ ...observation, date: null }));
    const message = `Dates such as ${quote(times.doubt.text)} could have the day or the month first, so only their years were read. --date-order settles it.`;
    notes.push({ code: "ambiguous-date-order", message });
  }
  if (options.yearStart !== undefined && options.yearStart !== (byDate ? yearStart : extraction?.yearStart)) {
    warnings.push({
      code: "year-start-ignored",
      message: "--year-start changes nothing: the file's values are already assigned to years.",
    });
  }
  if (options.minCoverage !== undefined) {
    warnings.push({
      code: "min-coverage-ignored",
      message: "--min-coverage changes nothing: the file's values are already annual.",
    });
  }
  if (series.times.length === 0 && observations.length > 365) {
    const message = `The ${observations.length} values have no dates and were taken as annual. If they are daily, add a column of dates.`;
    warnings.push({ code: "undated-values", message });
  }
  if (extraction) {
    notes.push({ code: "extracted", message: `The file holds ${describeExtraction(extraction)}.` });
    return { observations, yearConvention: describeYears(extraction.yearStart), extraction };
  }
  if (times.sawSpan) return { observations, yearConvention: describeSpans() };
  return {
    observations,
    yearConvention: byDate || layout.yearStart ? describeYears(yearStart, layout.yearNamedFor) : null,
  };
}

function warnOfCodes(layout: Layout, observations: readonly Observation[], { warnings }: Remarks): void {
  for (const { codes, code, text } of layout.codeWarnings ?? []) {
    const marked = observations.filter((observation) => observation.codes.some((own) => codes.includes(own)));
    if (marked.length === 0) continue;
    warnings.push({
      code,
      message: `${text}: ${marked.length} of ${plural(observations.length, "value")} (${ranges(marked.map(({ year }) => year ?? 0))}).`,
    });
  }
}

/** Makes a station's record, extracting it if the rows are daily. */
export function assemble(selection: Selection, options: ReadOptions): AnnualRecord {
  const { scan, group, slot, column, name, label } = selection;
  const { layout } = scan;
  const remarks: Remarks = { notes: [...scan.notes], warnings: [...scan.warnings] };
  const { notes, warnings } = remarks;
  for (const [reason, count] of group.excluded ?? [])
    notes.push({ code: "rows-excluded", message: `Left out ${plural(count, "row")}: ${reason}.` });
  if (selection.twin !== undefined) {
    const message = `The rows of ${quote(selection.twin)} were taken for another station. If it is this one, spell them alike.`;
    warnings.push({ code: "similar-station", message });
  }
  const asWritten = scan.series(group, slot, label, warnings);
  const series = inTimeOrder(asWritten);
  const { times, years, values } = series;
  const heading = layout.names[column] || (layout.names.length > 1 ? `column ${column + 1}` : null);
  if (values.every(Number.isNaN)) {
    const cause =
      group.excluded && values.length === 0
        ? `every row is left out (${list([...group.excluded.keys()])})`
        : `every value${heading ? ` of ${quote(heading)}` : ""} is missing`;
    throw dataError("no-values", label, null, `${cause}. Check the file, --column and --missing.`);
  }
  const daily = isDaily(series);
  if (
    scan.times.doubt &&
    (daily || (years.length === 0 && new Set(times.map((time) => yearEnding(time, 1))).size < new Set(times).size))
  ) {
    throw ambiguousDate(selection);
  }
  if (daily && series !== asWritten && hasSwappedDates(asWritten)) {
    const cause =
      "day and month have changed places in the first 12 days of each month, as happens when a spreadsheet opens a file in another date order. Use the original file.";
    throw dataError("swapped-dates", label, null, cause);
  }
  const contents = daily ? fromDaily(series, options, remarks) : fromAnnual(selection, series, options, remarks);

  const { historicCode } = layout;
  const historic = historicCode ? contents.observations.filter(({ codes }) => codes.includes(historicCode)) : [];
  let { observations } = contents;
  if (historic.length > 0) {
    observations = observations.filter(({ codes }) => !codes.includes(historicCode ?? ""));
    const peaks = list(historic.map(({ year, value }) => `${year} (${value})`));
    notes.push({
      code: "historic-peaks",
      message: `${plural(historic.length, "historic peak")}, outside the systematic record and left out of an ordinary fit: ${peaks}.`,
    });
  }
  warnOfCodes(layout, observations, remarks);
  // An agency's format has its own marks, and 9999 may be a true flow.
  if (!layout.decimal) warnOfMissingMarks(series, remarks);
  const unit = group.description.unit ?? layout.units[column] ?? group.unit ?? null;
  return {
    name,
    source: options.source ?? null,
    unit,
    column: heading,
    ...contents,
    observations,
    historic,
    notes,
    warnings,
  };
}
