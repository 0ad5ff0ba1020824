// A joint model with all its parameters set: their names, its probabilities, and records drawn from it.

import type { Family } from "../../../distributions/family.js";
import { distributionOf, type Model, parametersOf } from "../../../distributions/model.js";
import { clamp } from "../../../numeric/elementary.js";
import type { Random } from "../../../numeric/random.js";
import type { Copula } from "./copula.js";

export interface JointModel {
  margins: Model[];
  copula: Copula;
  /** The copula's parameter. */
  dependence: number;
}

/** Records lined up: a column a station and a row a year, with NaN where the station has no value. */
export type Columns = readonly Float64Array[];

/** `scale` of the second station is `scale2`, and its `scale1` is `scale1_2`. `station` counts from 0. */
export function stationParameter(name: string, station: number): string {
  return `${name}${/\d$/.test(name) ? "_" : ""}${station + 1}`;
}

export function marginParameterNames(families: readonly Family[]): string[] {
  return families.flatMap(({ parameterNames }, j) => parameterNames.map((name) => stationParameter(name, j)));
}

/** Each station's figures, in one object under their joint names. */
export function byJointName<T>(stations: readonly Readonly<Record<string, T>>[]): Record<string, T> {
  const entries = stations.flatMap((own, j) => Object.keys(own).map((name) => [stationParameter(name, j), own[name]]));
  return Object.fromEntries(entries);
}

export function jointParameters({ margins, copula, dependence }: JointModel): Record<string, number> {
  return { ...byJointName(margins.map(parametersOf)), [copula.parameterName]: dependence };
}

/** The yearly probabilities of passing one value a station: upwards for maxima, downwards for minima. */
export interface Chances {
  each: number[];
  all: number;
  any: number;
}

/** The sets of two or more among two, and among three, stations. */
const GROUPS: Record<number, readonly number[][]> = {
  2: [[0, 1]],
  3: [
    [0, 1],
    [0, 2],
    [1, 2],
    [0, 1, 2],
  ],
};

export function chancesOf({ margins, copula, dependence }: JointModel): (values: readonly number[]) => Chances {
  const beyond = margins.map((model) => distributionOf(model)[model.mirrored ? "cdf" : "survival"]);
  return (values) => {
    const each = beyond.map((tail, j) => tail(values[j]));
    // The ends are kept off 0 and infinity, where the ratio would be 0/0. e^(−50) is 0 beside 1.
    const rates = each.map((q) => clamp(-Math.log1p(-q), 1e-300, 50));
    // Inclusion and exclusion, as a correction to independence, so that small probabilities keep their digits.
    let all = each.reduce((product, q) => product * q);
    let exponent = 0;
    for (const group of GROUPS[margins.length]) {
      const own = group.map((j) => rates[j]);
      const total = own.reduce((sum, rate) => sum + rate);
      const logCdfRatio = copula.logCdfRatio(own, dependence);
      all += (-1) ** group.length * Math.exp(-total) * Math.expm1(logCdfRatio);
      exponent = total - logCdfRatio;
    }
    const any = Math.max(...each) === 0 ? 0 : -Math.expm1(-exponent);
    return { each, all: clamp(all, 0, Math.min(...each)), any };
  };
}

/** Records with values in the same years as `pattern`. */
export function drawColumns({ margins, copula, dependence }: JointModel, pattern: Columns, random: Random): Columns {
  const distributions = margins.map(({ family, theta }) => family.distribution(theta));
  const columns = pattern.map((column) => column.slice());
  for (let year = 0; year < pattern[0].length; year++) {
    for (const [j, v] of copula.draw(random, margins.length, dependence).entries()) {
      if (Number.isNaN(pattern[j][year])) continue;
      const { quantile, upperQuantile } = distributions[j];
      const rate = Math.exp(-v);
      const value = v > 0 ? upperQuantile(-Math.expm1(-rate)) : quantile(Math.exp(-rate));
      columns[j][year] = margins[j].mirrored ? -value : value;
    }
  }
  return columns;
}
