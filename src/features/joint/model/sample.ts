// Several stations' records, lined up by year and made ready for a joint fit.

import { sampleCorrelation } from "simple-statistics";
import { kendallTau } from "../../../diagnostics/trend.js";
import type { Family } from "../../../distributions/family.js";
import { type Sample, sampleOf } from "../../../estimators/sample.js";
import { clamp } from "../../../numeric/elementary.js";
import type { Columns } from "./model.js";

export interface JointSample {
  /** In the unit of the data. */
  columns: Columns;
  /** The same table, with each station standardised as in its sample. */
  z: Columns;
  stations: Sample[];
  /** Of every pair. */
  associations: Association[];
}

const isPresent = (value: number): boolean => !Number.isNaN(value);

export const presentValues = (column: Float64Array): Float64Array => column.filter(isPresent);

/** The rows in which every one of the columns has a value. */
export function commonRows(columns: Columns): Columns {
  return columns.map((column) => column.filter((_, row) => columns.every((other) => isPresent(other[row]))));
}

export function jointSampleOf(columns: Columns, families: readonly Family[], mirrored: boolean): JointSample {
  const stations = columns.map((column, j) => sampleOf(presentValues(column).sort(), families[j], mirrored, 0));
  const z = stations.map(({ centre, width }, j) => columns[j].map((x) => ((mirrored ? -x : x) - centre) / width));
  return { columns, z, stations, associations: associationsOf(z) };
}

/** How two stations move together in the years that both have. A measure is NaN where it does not exist. */
export interface Association {
  /** From 0. */
  stations: [number, number];
  commonYears: number;
  correlation: number;
  kendallTau: number;
}

function associationsOf(z: Columns): Association[] {
  return z.flatMap((_, i) =>
    z.slice(i + 1).map((other, offset): Association => {
      const [x, y] = commonRows([z[i], other]).map((column) => Array.from(column));
      const tau = x.length > 2 ? kendallTau(x, y) : Number.NaN;
      const correlation = Number.isNaN(tau) ? tau : clamp(sampleCorrelation(x, y), -1, 1);
      return { stations: [i, i + 1 + offset], commonYears: x.length, correlation, kendallTau: tau };
    }),
  );
}

/** Each pair weighs as its common years. */
export function meanKendallTau({ associations }: JointSample): number {
  const years = associations.reduce((sum, { commonYears }) => sum + commonYears, 0);
  return associations.reduce((sum, { commonYears, kendallTau }) => sum + (commonYears * kendallTau || 0), 0) / years;
}
