// How far the stations rise and fall together from year to year.

import type { Site } from "./site.js";

/** Fewer years in common give a correlation that is mostly noise. */
const FEWEST_COMMON_YEARS = 10;
/** Nearer 1 than this, a correlation is that of a copy, rounded or in another unit. */
const COPY = 0.9999;

export interface Correlations {
  /** Null without pairs. */
  mean: number | null;
  /** The mean of r³. Near neighbours make it far more than the cube of the mean. 0 without pairs. */
  meanCube: number;
  pairs: number;
  /** The names of pairs that look like one record. */
  copies: [string, string][];
}

/** For each site, the place of each of its values among all the region's years. Without years, they start together. */
export function yearPlaces(sites: readonly Site[]): { places: Int32Array[]; count: number } {
  const known = new Map<number, number>();
  const placeOf = (year: number): number => known.get(year) ?? known.set(year, known.size).size - 1;
  const places = sites.map(({ n, years }) => Int32Array.from({ length: n }, (_, i) => (years ? placeOf(years[i]) : i)));
  return { places, count: sites.reduce((most, { n }) => Math.max(most, n), known.size) };
}

/** Pearson's r of `values` with those of another site, which `other` holds by place. NaN if too few are common. */
function pearson(values: readonly number[], places: Int32Array, other: Float64Array): number {
  let n = 0;
  let x = 0;
  let y = 0;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (let i = 0; i < values.length; i++) {
    const a = values[i];
    const b = other[places[i]];
    if (Number.isNaN(b)) continue;
    n++;
    x += a;
    y += b;
    xx += a * a;
    yy += b * b;
    xy += a * b;
  }
  return n < FEWEST_COMMON_YEARS ? Number.NaN : (n * xy - x * y) / Math.sqrt((n * xx - x * x) * (n * yy - y * y));
}

export function correlations(all: readonly Site[]): Correlations {
  const sites = all.filter(({ years }) => years);
  const { places, count } = yearPlaces(sites);
  const deviations = sites.map(({ values, l1, l2 }) => values?.map((value) => (value - l1) / l2) ?? []);
  const byPlace = new Float64Array(count);
  const copies: [string, string][] = [];
  let [sum, cubes, pairs] = [0, 0, 0];
  for (const [i, site] of sites.entries()) {
    byPlace.fill(Number.NaN);
    for (const [k, place] of places[i].entries()) byPlace[place] = deviations[i][k];
    for (let j = 0; j < i; j++) {
      const r = pearson(deviations[j], places[j], byPlace);
      if (!Number.isFinite(r)) continue;
      sum += r;
      cubes += r * r * r;
      pairs++;
      if (r > COPY) copies.push([sites[j].name, site.name]);
    }
  }
  return { mean: pairs > 0 ? sum / pairs : null, meanCube: pairs && cubes / pairs, pairs, copies };
}
