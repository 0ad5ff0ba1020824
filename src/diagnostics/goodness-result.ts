// The `goodnessOfFit` of a fit's result.

import type { Integer, Probability } from "../declarations/json.js";

export interface FitTest {
  /** Null where it is infinite, as Anderson–Darling's is for a value on or beyond a bound of the fit. */
  statistic: number | null;
  /** By parametric bootstrap. Null when too few simulated records had a fit. */
  pValue: Probability | null;
}

export interface ChiSquareTest extends FitTest {
  /** Classes − parameters − 1. */
  degreesOfFreedom: Integer;
  /** The p-value that a χ² table gives for those degrees of freedom. */
  classicalPValue: Probability;
  /** Equally likely under the fit. The outer ends are open, and null. */
  classes: { from: number | null; to: number | null; observed: Integer; expected: number }[];
}

export interface GoodnessOfFit {
  /** The number of values tested: zeros that were set aside are not. */
  n: Integer;
  replicates: Integer;
  failedReplicates: Integer;
  seed: Integer;
  /** Null when five expected values a class leave no degree of freedom. */
  chiSquare: ChiSquareTest | null;
  kolmogorovSmirnov: FitTest;
  andersonDarling: FitTest;
  /** The probability-plot correlation: of the logarithms, for a family of logarithms. */
  plotCorrelation: FitTest;
}
