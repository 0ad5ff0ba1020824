// From one station's readings to its annual record.

import { message } from "../messages/message.js";
import { notice } from "../messages/notice.js";
import type { Years } from "./annual.js";
import { annualValues, observationsOf } from "./annual.js";
import { applyCodes } from "./codes.js";
import { areYearsInTurn, withoutBareFooter } from "./doubts.js";
import { errorIn, fileError } from "./errors.js";
import { extractAnnual, extractionOf } from "./extract.js";
import type { ReadOptions } from "./options.js";
import { DEFAULT_COVERAGE } from "./options.js";
import { ambiguousDate, readingsOf } from "./readings.js";
import type { AnnualRecord } from "./record.js";
import type { Selection } from "./select.js";
import type { Remarks, Series } from "./series.js";
import { hasMonths } from "./series.js";
import type { Layout } from "./table/layout.js";
import { describeSpans, describeYears } from "./year-convention.js";

type Contents = Pick<AnnualRecord, "observations" | "yearConvention" | "extraction" | "droppedYears">;

function fromDaily(series: Series, options: ReadOptions, remarks: Remarks): Contents {
  const extraction = extractionOf(options);
  const extracted = extractAnnual(series, extraction, options.minCoverage ?? DEFAULT_COVERAGE, remarks);
  return { ...extracted, yearConvention: describeYears(extraction.yearStart), extraction };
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

/** Makes a station's record, extracting it if the rows are daily. */
export function assemble(selection: Selection, options: ReadOptions): AnnualRecord {
  const { layout } = selection.scan;
  const { peakfq } = selection.group.description;
  const { series, excluded, daily, remarks, identity } = readingsOf(selection, options);
  const contents = daily ? fromDaily(series, options, remarks) : fromAnnual(selection, series, options, remarks);
  const record: AnnualRecord = Object.assign(
    identity,
    contents,
    applyCodes(layout, contents.observations, remarks),
    remarks,
  );
  if (excluded && !daily) record.excluded = observationsOf(excluded, yearsOf(layout, options));
  if (layout.historicCode === "7" && record.unit === "ft³/s" && !record.extraction) record.usgsPeaks = true;
  if (peakfq) record.peakfq = peakfq;
  return record;
}
