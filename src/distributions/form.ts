import type { Range } from "../numeric/grid.js";
import type { Summary } from "../sample/summary.js";
import type { Distribution } from "./distribution.js";

/** A log-density with its first and second derivatives in the standard variate z and the shape k. */
export class DensityTerms {
  value = Number.NaN;
  z = Number.NaN;
  zz = Number.NaN;
  k = Number.NaN;
  zk = Number.NaN;
  kk = Number.NaN;
}

/** The shapes over which each kind of work is possible. */
export interface ShapeRanges {
  /** A change of shape that clearly alters the distribution. It sets the spacing of grids. */
  unit: number;
  /** Where searches look: far wider than any record of floods or droughts needs. */
  search: Range;
  /** Where the likelihood has an upper bound. */
  likelihood: Range;
  /** Where maximum likelihood is asymptotically normal. */
  regular: Range;
  /** Where fiducial draws stop. */
  fiducial: Range;
  /** Where the moment of the given order exists. */
  withMoment(order: number): Range;
}

/** The `standard(p, shape)` of a family `location + scale × standard(p, shape)`. Estimators see only this. */
export interface Form {
  shapes: ShapeRanges;
  at(shape: number): Distribution;
  /** The mean, standard deviation and skew. */
  moments(shape: number): Summary;
  /** λ1, λ2 and τ3. */
  lMoments(shape: number): Summary;
  /** The inverse of τ3, where there is a faster way than a search. NaN leaves it to the search. */
  shapeOfLSkew?(lSkew: number): number;
  /** ∫ Q from 0 to p. */
  partialMean(p: number, shape: number): number;
  /** The part of the log-density that depends on z. Its value is −∞ or NaN outside the support. */
  densityTerms(z: number, shape: number, out: DensityTerms): void;
  /** The rest of the log-density, with its two derivatives in the shape. */
  constantTerms?(shape: number): readonly [value: number, slope: number, curvature: number];
}
