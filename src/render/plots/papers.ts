// Probability paper. Rarer events lie to the right, for floods and low flows alike.

import { normalCdf, normalQuantile } from "../../numeric/normal.js";

export interface Paper {
  name: "gumbel" | "normal" | "lognormal" | "loggumbel";
  /** Whether the axis of values is logarithmic. */
  logarithmic: boolean;
  /** The reduced variate of an event with this chance in a year, 1/T. */
  variate(chance: number): number;
  chance(variate: number): number;
}

const GUMBEL: Pick<Paper, "variate" | "chance"> = {
  variate: (chance) => -Math.log(-Math.log1p(-chance)),
  chance: (y) => -Math.expm1(-Math.exp(-y)),
};

const NORMAL: Pick<Paper, "variate" | "chance"> = {
  variate: (chance) => -normalQuantile(chance),
  chance: (z) => normalCdf(-z),
};

export const PAPERS: readonly Paper[] = [
  { name: "gumbel", logarithmic: false, ...GUMBEL },
  { name: "normal", logarithmic: false, ...NORMAL },
  { name: "lognormal", logarithmic: true, ...NORMAL },
  { name: "loggumbel", logarithmic: true, ...GUMBEL },
];

const LOGARITHMIC = ["lognormal", "lognormal3", "logpearson3"];
const NEAR_NORMAL = ["normal", "gamma", "pearson3"];

/** A curve that climbs this many times the range of the observations above them would flatten them on a linear axis. */
const STEEP = 3;

export interface Extent {
  distribution: string;
  /** The smallest and largest observation. */
  min: number;
  max: number;
  /** The value at the rare end of the curve. */
  end: number;
}

/** The paper on which the distribution is nearly straight, with a logarithmic axis only where it can show the record. */
export function suitedPaper({ distribution, min, max, end }: Extent): Paper {
  const normal = LOGARITHMIC.includes(distribution) || NEAR_NORMAL.includes(distribution);
  // Logarithms change nothing for levels above a distant datum.
  const steep = end > max + STEEP * (max - min) && end > 2 * max;
  const wanted = LOGARITHMIC.includes(distribution) || steep;
  // Zeros are the point of a plot of low flows, and beside the point in one of floods.
  const logarithmic = wanted && end > 0 && (min > 0 || (min === 0 && end > max / 2));
  return PAPERS[normal ? (logarithmic ? 2 : 1) : logarithmic ? 3 : 0];
}

/** The chances that are ruled on the paper, those most worth a label first. */
const RULED = [
  0.01, 0.1, 0.5, 1e-3, 1e-4, 1e-6, 1e-8, 1e-5, 1e-7, 1e-9, 0.99, 0.2, 0.02, 0.04, 0.002, 0.005, 0.9, 0.999, 0.8,
];

export interface Ruling {
  x: number;
  chance: number;
  returnPeriod: number;
}

export function rulings({ variate }: Paper, [from, to]: readonly [number, number]): Ruling[] {
  return RULED.map((chance) => ({ x: variate(chance), chance, returnPeriod: 1 / chance })).filter(
    ({ x }) => x >= from - 1e-9 && x <= to + 1e-9,
  );
}
