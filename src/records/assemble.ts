// From one station's readings to its annual record.

import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import type { Years } from "./annual.js";
import { annualValues, observationsOf } from "./annual.js";
import { applyCodes } from "./codes.js";
import { areYearsInTurn, withoutBareFooter } from "./doubts.js";
import { errorIn, fileError } from "./errors.js";
import { extractAnnual, extractionOf } from "./extract.js";
import { withoutLabels } from "./labels.js";
import type { ReadOptions } from "./options.js";
import { DEFAULT_COVERAGE } from "./options.js";
import type { Readings } from "./readings.js";
import { ambiguousDate, readingsOf } from "./readings.js";
import type { AnnualRecord } from "./record.js";
import type { Selection } from "./select.js";
import type { Remarks, Series, Step } from "./series.js";
import { hasMonths } from "./series.js";
import type { Layout } from "./table/layout.js";
import { describeSpans, describeYears } from "./year-convention.js";

type Contents = Pick<AnnualRecord, "observations" | "yearConvention" | "extraction" | "droppedYears">;

function fromFiner({ scan }: Selection, { series, step }: Readings, options: ReadOptions, remarks: Remarks): Contents {
  const unmet = step === "month" ? (["days", "aggregate"] as const).filter((name) => options[name] !== undefined) : [];
  if (unmet.length > 0)
    throw errorIn(series.label, null, message("not-daily/options", { options: unmet, per: "month" }), "usage");
  const extraction = extractionOf({ ...options, yearStart: options.yearStart ?? scan.layout.firstMonth });
  const extracted = extractAnnual(
    series,
    step === "month",
    extraction,
    options.minCoverage ?? DEFAULT_COVERAGE,
    remarks,
  );
  return { ...extracted, yearConvention: describeYears(extraction.yearStart), extraction };
}

/** Warns where a heading says that the values are not the extremes that they are taken for. */
function checkHeading(
  { scan, group, stated }: Selection,
  step: Step,
  { extreme = "max" }: ReadOptions,
  { warnings }: Remarks,
): void {
  if (group.description.extreme || group.description.extraction) return;
  const { summary } = scan.layout;
  // The preamble of a daily file speaks of many things.
  const { text = "", statistic } = stated && !(stated.inTitle && step === "day") ? stated : {};
  if (statistic === "max" || statistic === "min") {
    if (statistic !== extreme) warnings.push(notice("extreme-mismatch/heading", { text, held: statistic }));
  } else if (step === "month" && statistic) warnings.push(notice("monthly-not-extremes/heading", { text, statistic }));
  else if (summary) warnings.push(notice("monthly-not-extremes/column", summary));
}

/** Options of extraction that an annual file cannot honour are refused: ignoring them would answer another question. */
function checkAnnualOptions({ group, label }: Selection, options: ReadOptions, { warnings }: Remarks): void {
  const { extraction, extreme = extraction?.extreme } = group.description;
  if (!extreme && (options.days ?? options.aggregate ?? options.months) === undefined) return;
  const asked = extractionOf({ ...options, yearStart: extraction?.yearStart });
  const unmet = [
    options.days !== undefined && options.days !== (extraction && (extraction.days ?? 1)) && "days",
    options.aggregate !== undefined && options.aggregate !== extraction?.aggregate && "aggregate",
    options.months !== undefined && asked.months?.join() !== extraction?.months?.join() && "months",
  ].filter((name) => name !== false);
  if (unmet.length > 0)
    throw errorIn(label, null, message("not-daily/options", { options: unmet, per: "year" }), "usage");
  if (extreme && options.extreme && extreme !== options.extreme)
    warnings.push(notice("extreme-mismatch", { held: extreme }));
}

const yearsOf = (layout: Layout, options: ReadOptions): Years => ({
  yearStart: layout.yearStart ?? options.yearStart ?? 1,
  namedFor: layout.yearNamedFor,
});

function fromAnnual(selection: Selection, series: Series, options: ReadOptions, remarks: Remarks): Contents {
  const { layout, times } = selection.scan;
  const { extraction } = selection.group.description;
  const { notes, warnings } = remarks;
  const byDate = series.years.length === 0 && hasMonths(series);
  const { yearStart } = yearsOf(layout, options);
  if (times.doubt && byDate && yearStart > 1) throw ambiguousDate(selection);
  let observations = annualValues(series, yearsOf(layout, options), remarks);
  checkAnnualOptions(selection, options, remarks);
  if (series.times.length === 0) {
    if (areYearsInTurn(observations)) throw fileError(series.label, observations[0].line, "no-values/years");
    observations = withoutBareFooter(observations, remarks);
    if (observations.length > 365) warnings.push(notice("undated-values", { count: observations.length }));
  }
  if (times.doubt) {
    observations = observations.map((observation) => ({ ...observation, date: null }));
    notes.push(notice("ambiguous-date-order/years-read", times.doubt));
  }
  if (
    options.yearStart !== undefined &&
    options.yearStart !== (byDate || layout.yearStart ? yearStart : extraction?.yearStart)
  )
    warnings.push(notice("year-start-ignored"));
  if (options.minCoverage !== undefined) warnings.push(notice("min-coverage-ignored"));
  if (extraction) {
    notes.push(notice("extracted/earlier", { what: message("extraction/described", extraction) }));
    return { observations, yearConvention: describeYears(extraction.yearStart), extraction };
  }
  if (times.sawSpan) return { observations, yearConvention: describeSpans() };
  return {
    observations,
    yearConvention: byDate || layout.yearStart ? describeYears(yearStart, layout.yearNamedFor) : null,
  };
}

/** Makes a station's record, extracting it if the rows are monthly or finer. */
export function assemble(selection: Selection, options: ReadOptions): AnnualRecord {
  const { layout } = selection.scan;
  const { peakfq } = selection.group.description;
  const readings = readingsOf(selection, options);
  const { series, excluded, step, remarks, identity } = readings;
  const contents =
    step === "year"
      ? fromAnnual(selection, series, options, remarks)
      : fromFiner(selection, readings, options, remarks);
  checkHeading(selection, step, options, remarks);
  const record: AnnualRecord = Object.assign(
    identity,
    contents,
    applyCodes(layout, contents.observations, remarks),
    remarks,
  );
  if (excluded && step === "year")
    record.excluded = withoutLabels(observationsOf(excluded, yearsOf(layout, options)), [], {
      notes: [],
      warnings: [],
    });
  if (layout.historicCode === "7" && record.unit === "ft³/s" && !record.extraction) record.usgsPeaks = true;
  if (peakfq) record.peakfq = peakfq;
  return record;
}
