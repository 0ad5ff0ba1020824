// The choices that Bulletin 17C leaves to the analyst.

export type SkewOption = "station" | "weighted" | "regional";

/** PeakFQ's names. `inv` weights each skew by the inverse of its MSE; `hwn` allows for censoring too. */
export type SkewWeighting = "inv" | "hwn";

export interface Procedure {
  /** The test for low outliers, or a threshold. */
  lowOutliers: "mgbt" | "none" | number;
  skew: SkewOption;
  skewWeighting: SkewWeighting;
  regionalSkew: number;
  regionalSkewMse: number;
}

/** PeakFQ's floor. Below it the iteration can run away when low peaks are censored. */
export const LOWEST_SKEW = -1.41;
