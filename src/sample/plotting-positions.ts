/** The constant a of each formula (i − a)/(n + 1 − 2a). */
const PLOTTING_CONSTANTS = { weibull: 0, gringorten: 0.44, cunnane: 0.4, blom: 0.375, hazen: 0.5 } as const;

export type PlottingPosition = keyof typeof PLOTTING_CONSTANTS;

export const PLOTTING_POSITIONS = Object.keys(PLOTTING_CONSTANTS) as PlottingPosition[];

/** The non-exceedance probability given to the value of ascending rank i (from 0) among n. */
export function plottingPosition(i: number, n: number, formula: PlottingPosition): number {
  const a = PLOTTING_CONSTANTS[formula];
  return (i + 1 - a) / (n + 1 - 2 * a);
}

export function plottingPositions(n: number, formula: PlottingPosition): number[] {
  return Array.from({ length: n }, (_, i) => plottingPosition(i, n, formula));
}
