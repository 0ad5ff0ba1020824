// Levels for a span of years, each with its own distribution (Rootzén and Katz 2013).

import type { Distribution } from "../../../distributions/distribution.js";
import { returnLevel } from "../../../distributions/model.js";
import { findRoot } from "../../../numeric/roots.js";
import type { Extreme } from "../../../sample/extreme.js";

/** The level at which the mean over the years of `measure` of the chance of passing it is that of one `chance`. */
function commonLevel(
  years: readonly Distribution[],
  extreme: Extreme,
  chance: number,
  measure: (chance: number) => number,
): number {
  const levels = years.map((year) => returnLevel(year, 1 / chance, extreme));
  const [least, most] = [Math.min(...levels), Math.max(...levels)];
  // A year that passes the level for certain would make the measure infinite, and the search blind.
  const passing = (year: Distribution, level: number): number =>
    Math.min(extreme === "max" ? year.survival(level) : year.cdf(level), 1 - Number.EPSILON);
  const excess = (level: number): number =>
    years.reduce((sum, year) => sum + measure(passing(year, level)), 0) / years.length - measure(chance);
  const root = findRoot(excess, least, most);
  // Years that are alike but for rounding leave no change of sign.
  return Number.isNaN(root) ? (least + most) / 2 : root;
}

/** Solves 1 − Π Fₜ(z) = risk. For minima the level is passed downwards. */
export function designLifeLevel(years: readonly Distribution[], extreme: Extreme, risk: number): number {
  return commonLevel(years, extreme, -Math.expm1(Math.log1p(-risk) / years.length), (chance) => Math.log1p(-chance));
}

/** Solves Σ (1 − Fₜ(z)) = 1, for two years or more. */
export function oneEventLevel(years: readonly Distribution[], extreme: Extreme): number {
  return commonLevel(years, extreme, 1 / years.length, (chance) => chance);
}
