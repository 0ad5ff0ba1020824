// From a table with a column for each duration to depths.

import { notice } from "../../messages/notice.js";
import { mean } from "../../sample/moments.js";
import { fileError } from "../errors.js";
import { type AnnualRecord, baseName, type Column } from "../record.js";
import type { Remarks } from "../series.js";
import { valuesOf } from "../summary.js";
import { DAY, type Duration, durationIn, durationLabel, HOUR, type RainUnit, rainUnitIn } from "./duration.js";
import type { RainfallSettings } from "./options.js";
import { fallingDepths, type Rainfall, scaled, unitOfRain } from "./rainfall.js";

type Headed = Column & Duration;

/** Whether a duration can be what a heading means: the one that it names, or its bare number in minutes or hours. */
function suits(heading: string, minutes: number): boolean {
  const number = Number(heading);
  if (number > 0) return [1, HOUR, DAY].some((unit) => unit * number === minutes);
  return (durationIn(heading)?.minutes ?? minutes) === minutes;
}

/** Where some heading tells no duration, a list of `durations` that fits the columns one for one names them too. */
function givenDurations(headings: readonly string[], { columnDurations, durations }: RainfallSettings) {
  const fits = durations?.length === headings.length && headings.every((heading, i) => suits(heading, durations[i]));
  return columnDurations ?? (fits && !headings.every(durationIn) ? durations : undefined);
}

function headedColumns(
  columns: readonly Column[],
  settings: RainfallSettings,
  source: string,
  remarks: Remarks,
): Headed[] {
  const headings = columns.map(({ heading }) => heading);
  const given = givenDurations(headings, settings);
  if (given) {
    if (given.length !== columns.length)
      throw fileError(source, null, "duration-needed/count", { headings, given: given.length });
    const pairs = headings.map((heading, i) => ({ heading, label: durationLabel(given[i]) }));
    remarks.notes.push(notice("column-durations", { pairs }));
    return columns.map((column, i) => ({ ...column, minutes: given[i], inDays: !!durationIn(column.heading)?.inDays }));
  }
  const untold = headings.filter((heading) => !durationIn(heading));
  if (untold.length === columns.length) throw fileError(source, null, "duration-needed/headings", { headings });
  if (untold.length > 0) remarks.warnings.push(notice("column-left-out/no-duration", { headings: untold }));
  return columns.flatMap((column) => {
    const duration = durationIn(column.heading);
    return duration ? { ...column, ...duration } : [];
  });
}

/** In order of duration, with one column for each. Moving hours are preferred to the fixed days of the same length. */
function distinctColumns(columns: readonly Headed[], source: string, { notes }: Remarks): Headed[] {
  const sorted = columns.toSorted((a, b) => a.minutes - b.minutes || Number(a.inDays) - Number(b.inDays));
  return sorted.filter(({ minutes, inDays, heading }, i) => {
    const before = sorted[i - 1];
    if (before?.minutes !== minutes) return true;
    const pair = { kept: before.heading, other: heading };
    if (inDays === before.inDays) throw fileError(source, null, "duplicate-duration", pair);
    notes.push(notice("column-left-out/fixed-day", pair));
    return false;
  });
}

function commonUnit(records: readonly AnnualRecord[], titles: readonly string[], source: string): RainUnit | null {
  const units = records.flatMap((record) => unitOfRain(record) ?? []);
  if (units.some(({ depth, per }) => depth !== units[0].depth || per !== units[0].per))
    throw fileError(source, null, "mixed-units/rain");
  return units[0] ?? titles.map(rainUnitIn).find(Boolean) ?? null;
}

/** Depths rise with duration and intensities fall. Where the unit says otherwise, only the user can tell. */
function areIntensities(records: readonly AnnualRecord[], unit: RainUnit | null, source: string): boolean {
  const perTime = !!unit?.per;
  if (records.length < 2) return perTime;
  const fall = mean(valuesOf(records[0])) > mean(valuesOf(records[records.length - 1]));
  if (unit && fall !== perTime) throw fileError(source, null, "quantity-needed", { fall });
  return fall;
}

/** Intensities are seldom printed finer than 0.1 mm/h or 0.01 in/h, half of which is much rain over a day. */
const HALF_DIGIT = { mm: 0.05, other: 0.005 };

/** `titles` are the lines above the table, which may give its unit. */
export function rainfallOfColumns(
  columns: readonly Column[],
  settings: RainfallSettings,
  file: string | undefined,
  titles: readonly string[] = [],
): Rainfall {
  const source = file ?? "input";
  const remarks: Remarks = { notes: [], warnings: [] };
  const headed = distinctColumns(headedColumns(columns, settings, source, remarks), source, remarks);
  const records = headed.map(({ read }) => read());
  const negative = records.flatMap(({ observations }) => observations).find(({ value }) => value < 0);
  if (negative) throw fileError(source, negative.line, "negative-rain", { value: negative.value });
  const unit = commonUnit(records, titles, source);
  const intensities = settings.quantity ? settings.quantity === "intensity" : areIntensities(records, unit, source);
  const per = unit?.per ?? HOUR;
  const durations = headed.map(({ minutes, inDays }, i) => ({
    minutes,
    label: durationLabel(minutes, inDays),
    step: inDays ? DAY : null,
    record: { ...scaled(records[i], intensities ? minutes / per : 1), unit: unit?.depth ?? null },
  }));
  const slack = intensities ? HALF_DIGIT[(unit?.depth ?? "mm") === "mm" ? "mm" : "other"] / HOUR : 0;
  // A column's record is named for the station, if the file has one, and then for its heading.
  const station = records[0].name?.replace(headed[0].heading, "").trim();
  return {
    name: station || baseName(file),
    source: file ?? null,
    unit: unit?.depth ?? null,
    held: intensities ? "intensities" : "depths",
    durations,
    notes: remarks.notes,
    warnings: [...remarks.warnings, ...fallingDepths(durations, (minutes) => slack * minutes)],
  };
}
