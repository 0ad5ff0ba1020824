/** Where a sample or a distribution lies, how wide it is and how lopsided, by one system of measures. */
export interface Summary {
  centre: number;
  spread: number;
  /** Free of location and scale. */
  asymmetry: number;
}
