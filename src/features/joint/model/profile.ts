// Profile-likelihood limits of one station's quantile. Every other parameter of the joint model is free, the
// neighbours' and the dependence included.

import { toDataUnit } from "../../../estimators/sample.js";
import { type Band, profileDrop, type Side } from "../../../inference/band.js";
import { byDifferences, type Likelihood } from "../../../inference/engine/model.js";
import { profileLimit } from "../../../inference/engine/profile.js";
import { type Point, valueAt } from "../../../numeric/newton.js";
import type { JointFitted } from "./fitted.js";
import { holding, marginPoint, withMarginPoint } from "./likelihood.js";
import type { Margin } from "./margin.js";

const quantileOf = ({ sample, thetaAt }: Margin, point: Point) => sample.family.distribution(thetaAt(point)).quantile;

/** The shape of `rival`, placed and scaled to agree with `own` at p and at a quantile in the bulk of the data. */
function withShapeOf(margin: Margin, own: Point, rival: Point, p: number): Point {
  const bulk = p < 0.5 ? 0.8 : 0.2;
  const [wanted, had] = [own, rival].map((point) => quantileOf(margin, point));
  const scale = (wanted(p) - wanted(bulk)) / (had(p) - had(bulk));
  return margin.pointOf(margin.sample.family.rescale(margin.thetaAt(rival), wanted(p) - scale * had(p), scale));
}

export function jointProfileBand({ likelihood, point }: JointFitted, station: number, level: number): Band {
  const { margins, copula, offsets, box, logLikelihood } = likelihood;
  const margin = margins[station];
  const own = (at: Point): Point => marginPoint(likelihood, at, station);
  const value = valueAt(logLikelihood, point);
  // A quantile has no derivatives in the other stations' coordinates.
  const varying = holding(box, point, (i) => i < offsets[station] || i >= offsets[station + 1]);
  // A profile can have other branches: at other shapes of the margin, and at the ends of a bounded range of dependence.
  const shapes = margin.rivals();
  const ends = copula.tendsToPerfect ? [] : copula.range;

  function onAxis(p: number, side: Side): number {
    const rivals = (at: Point): Point[] => [
      ...shapes.map((shape) => withMarginPoint(likelihood, at, station, withShapeOf(margin, own(at), shape, p))),
      ...ends.map((end) => at.with(-1, end)),
    ];
    const model: Likelihood = {
      ...likelihood,
      isCutShort: (at) => margin.isCutShort(own(at)),
      rivals: shapes.length + ends.length > 0 ? rivals : undefined,
    };
    const figure = (at: Point): number => quantileOf(margin, own(at))(p);
    return profileLimit({ model, point, value }, figure, side, profileDrop(level), byDifferences(figure, varying));
  }
  const { sample } = margin;
  return (p, side) => toDataUnit(sample, sample.mirrored ? onAxis(1 - p, -side as Side) : onAxis(p, side));
}
