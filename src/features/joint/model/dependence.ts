// How stations depend on each other, apart from their margins. Everything here is in Gumbel reduced variates
// v = −ln(−ln F), or in rates e^(−v), so it serves any margin.

import type { Range } from "../../../numeric/grid.js";
import type { Objective } from "../../../numeric/newton.js";
import type { Random } from "../../../numeric/random.js";

export interface Dependence {
  name: string;
  /** The name of its one parameter. */
  parameterName: string;
  /** Where the parameter is sought. The lower end is independence. */
  range: Range;
  /** Whether the upper end of the range only stands for perfect dependence, where there is no density. */
  endsPerfect: boolean;
  mostStations: number;
  /** ln of the joint density over the product of the marginal ones, at [v1, v2, …, parameter]. */
  logRatio: Objective;
  /** ln of the joint CDF over the product of the marginal ones. Exactly 0 at independence. */
  overlap(rates: readonly number[], parameter: number): number;
  /** One year's reduced variates. */
  draw(random: Random, stations: number, parameter: number): number[];
  /** The correlation between two stations' reduced variates. */
  correlation(parameter: number): number;
  kendallTau(parameter: number): number;
  /** A parameter from which to search, given the records' Kendall's τ. */
  start(tau: number): number;
}
