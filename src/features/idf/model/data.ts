// What the library's `idf` takes.

import { usageError } from "../../../messages/errors.js";
import type { Rainfall } from "../../../records/rain/rainfall.js";
import { rainfallOfColumns } from "../../../records/rain/table.js";
import type { AnnualRecord } from "../../../records/record.js";
import { recordOf } from "../../../records/summary.js";

/**
 * Annual maxima under headings such as `10 min` or `1 h (mm/h)`, and optionally their years under `year`. The lists
 * are equally long: one place is one year, and null is a missing value.
 */
export type MaximaByDuration = Readonly<Record<string, ArrayLike<number | null>>>;

const isRainfall = (data: Rainfall | MaximaByDuration): data is Rainfall =>
  typeof data.held === "string" && Array.isArray(data.durations);

function columnRecord(
  heading: string,
  values: readonly (number | null)[],
  years: ArrayLike<number | null> | undefined,
): AnnualRecord {
  const record = recordOf(values.map((value) => (value === null ? 0 : value)));
  const observations = record.observations
    .map((one, i) => ({ ...one, year: years?.[i] ?? null, line: i + 1 }))
    .filter((_, i) => values[i] !== null);
  if (observations.length === 0) throw usageError("invalid-input/maxima");
  return { ...record, column: heading, observations: observations.sort((a, b) => (a.year ?? 0) - (b.year ?? 0)) };
}

export function rainfallOf(data: Rainfall | MaximaByDuration): Rainfall {
  if (typeof data !== "object" || data === null) throw usageError("invalid-input/maxima");
  if (isRainfall(data)) return data;
  const { year, ...maxima } = data;
  const lists = Object.values(data);
  const areAlike = lists.every(
    (list) => typeof list === "object" && list?.length > 0 && list.length === lists[0].length,
  );
  const areYears = (years: unknown[]): boolean => years.every(Number.isInteger) && new Set(years).size === years.length;
  if (Object.keys(maxima).length === 0 || !areAlike || (year && !areYears(Array.from(year))))
    throw usageError("invalid-input/maxima");
  const columns = Object.entries(maxima).map(([heading, values]) => ({
    heading,
    read: () => columnRecord(heading, Array.from(values), year),
  }));
  return rainfallOfColumns(columns, {}, undefined);
}
