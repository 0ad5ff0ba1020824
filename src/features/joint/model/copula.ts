// How stations depend on each other, apart from their margins: an extreme-value copula with one dependence parameter.
// Everything here is in Gumbel reduced variates v = −ln(−ln F), or in rates e^(−v), so it serves any margin.

import type { Range } from "../../../numeric/grid.js";
import type { Objective } from "../../../numeric/newton.js";
import type { Random } from "../../../numeric/random.js";

export interface Copula {
  name: string;
  parameterName: string;
  /** Where the parameter is sought. The lower end is independence. */
  range: Range;
  /** Whether the upper end of the range only stands for perfect dependence, where there is no density. */
  tendsToPerfect: boolean;
  mostStations: number;
  /** ln of the joint density over the product of the marginal ones, at [v1, v2, …, dependence]. */
  logDensity: Objective;
  /** ln of the joint CDF over the product of the marginal ones. Exactly 0 at independence. */
  logCdfRatio(rates: readonly number[], dependence: number): number;
  /** One year's reduced variates. */
  draw(random: Random, stations: number, dependence: number): number[];
  /** The correlation between two stations' reduced variates. */
  correlation(dependence: number): number;
  kendallTau(dependence: number): number;
  /** A parameter with about this Kendall's τ, but well inside the range, from which to search. */
  start(tau: number): number;
}
