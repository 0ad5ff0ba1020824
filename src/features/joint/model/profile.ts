// Profile-likelihood limits of one station's quantile. Every other parameter of the joint model is free, the
// neighbours' and the dependence included.

import { toDataUnit } from "../../../estimators/sample.js";
import type { Band, Side } from "../../../inference/band.js";
import { numericGradient, withNumericDerivatives } from "../../../numeric/differences.js";
import { clamp } from "../../../numeric/elementary.js";
import { type Maximum, maximise, type Objective, zeros } from "../../../numeric/newton.js";
import { normalQuantile } from "../../../numeric/normal.js";
import { findRoot } from "../../../numeric/roots.js";
import type { JointFitted } from "./fitted.js";
import { type JointLikelihood, marginPoint, valueAt, withMarginPoint } from "./likelihood.js";
import type { Margin } from "./margin.js";

/** A margin's point from coordinates whose first two are the quantiles at `pivot` and `p`, and back. */
interface Placement {
  toPoint(placed: readonly number[]): readonly number[];
  fromPoint(point: readonly number[]): number[];
}

/** The other coordinates are those of the member with location 0 and scale 1, so they keep their bounds. */
function placementOf({ sample: { family }, thetaAt, pointOf }: Margin, pivot: number, p: number): Placement {
  const standardised = (point: readonly number[]): readonly number[] => {
    const theta = thetaAt(point);
    return pointOf(family.rescale(theta, -theta[0] / theta[1], 1 / theta[1]));
  };
  const unit = pointOf([0, 1, 0, 1, 0.5]).slice(0, 2);
  return {
    toPoint(placed) {
      const standard = thetaAt([...unit, ...placed.slice(2)]);
      const { quantile } = family.distribution(standard);
      const inner = quantile(pivot);
      const scale = (placed[1] - placed[0]) / (quantile(p) - inner);
      return pointOf(family.rescale(standard, placed[0] - scale * inner, scale));
    },
    fromPoint(point) {
      const { quantile } = family.distribution(thetaAt(point));
      return [quantile(pivot), quantile(p), ...standardised(point).slice(2)];
    },
  };
}

const STEP = 1e-4;

/** The likelihood with one margin in placed coordinates, by the chain rule. Its quantile is held, so has no slope. */
function placedObjective(likelihood: JointLikelihood, station: number, { toPoint }: Placement): Objective {
  const { lower, upper } = likelihood.margins[station].box;
  const from = likelihood.offsets[station];
  const size = likelihood.box.lower.length;
  const count = lower.length;
  const steps = lower.map((bound, i) => (i === 1 || bound === upper[i] ? 0 : STEP));
  const [g, h, line] = [zeros(count), zeros(count * count), zeros(count)];
  return (point, gradient, hessian) => {
    const placed = marginPoint(likelihood, point, station);
    const own = toPoint(placed);
    const value = likelihood.objective(withMarginPoint(likelihood, point, station, own), gradient, hessian);
    if (!Number.isFinite(value)) return value;
    const jacobian = steps.map((step, i) => {
      if (step === 0) return zeros(count);
      const [ahead, behind] = [step, -step].map((by) => toPoint(placed.with(i, placed[i] + by)));
      return ahead.map((coordinate, k) => (coordinate - behind[k]) / (2 * step));
    });
    const along = (vector: readonly number[], array: readonly number[], start: number, stride: number): number =>
      vector.reduce((sum, entry, k) => sum + entry * array[start + k * stride], 0);
    const carry = (array: number[], start: number, stride: number): void => {
      for (let i = 0; i < count; i++) line[i] = along(jacobian[i], array, start, stride);
      for (let i = 0; i < count; i++) array[start + i * stride] = line[i];
    };
    withNumericDerivatives((moved) => along(toPoint(moved), gradient, from, 1), steps)(placed, g, h);
    carry(gradient, from, 1);
    for (let i = 0; i < size; i++) carry(hessian, i * size + from, 1);
    for (let i = 0; i < size; i++) carry(hessian, from * size + i, size);
    for (let i = 0; i < count * count; i++) hessian[(from + Math.floor(i / count)) * size + from + (i % count)] += h[i];
    return value;
  };
}

/** A start whose likelihood is this far below its neighbour's is reached by way of a point between the two. */
const POOR_START = 20;
const MOST_HALVINGS = 8;

/** The best model for each value of the standardised quantile at p, followed outwards from the estimate. */
function profileOf({ likelihood, point }: JointFitted, station: number, p: number) {
  // A quantile in the bulk of the data is nearly independent of the one in the tail, which keeps the steps straight.
  const placement = placementOf(likelihood.margins[station], p < 0.5 ? 0.8 : 0.2, p);
  const objective = placedObjective(likelihood, station, placement);
  const held = likelihood.offsets[station] + 1;
  const { lower, upper } = likelihood.box;
  const summit = withMarginPoint(
    likelihood,
    point,
    station,
    placement.fromPoint(marginPoint(likelihood, point, station)),
  );
  const top: Maximum = { point: summit, value: valueAt(likelihood.objective, point), converged: true };
  const known = [top];

  function at(quantile: number, halvings = 0): Maximum {
    const distance = (found: Maximum): number => Math.abs(found.point[held] - quantile);
    const [near, next = near] = known.sort((a, b) => distance(a) - distance(b));
    if (distance(near) === 0) return near;
    const box = { lower: lower.with(held, quantile), upper: upper.with(held, quantile) };
    const share = next === near ? 0 : (quantile - near.point[held]) / (next.point[held] - near.point[held]);
    const onLine = near.point.map((x, i) => clamp(x + share * (next.point[i] - x), box.lower[i], box.upper[i]));
    const isGood = (start: number[]): boolean => valueAt(objective, start) > near.value - POOR_START;
    const start = [onLine, near.point.with(held, quantile)].find(isGood);
    if (!start && halvings < MOST_HALVINGS) {
      const between = at((near.point[held] + quantile) / 2, halvings + 1);
      if (Number.isFinite(between.value)) return at(quantile, halvings + 1);
    }
    const found = maximise(objective, start ?? onLine, box);
    if (Number.isFinite(found.value)) known.push(found);
    return found;
  }

  /** Tries the rivals' shapes at this quantile. If one does better, the profile goes on from there. */
  function switchBranch(quantile: number): boolean {
    const here = at(quantile);
    const box = { lower: lower.with(held, quantile), upper: upper.with(held, quantile) };
    let best = here;
    for (const rival of likelihood.margins[station].rivals()) {
      const shape = placement.fromPoint(rival).slice(2);
      const found = maximise(objective, here.point.toSpliced(held + 1, shape.length, ...shape), box);
      if (found.value > best.value + 1e-3) best = found;
    }
    if (best !== here) known.splice(0, known.length, best);
    return best !== here;
  }
  return { top, estimate: summit[held], at, switchBranch };
}

/** A side that has not closed this many times the record's range away is open. */
const FARTHEST = 1e9;

function limitOnAxis(fitted: JointFitted, station: number, p: number, side: Side, goal: number): number {
  const { top, estimate, at, switchBranch } = profileOf(fitted, station, p);
  const { sample, theta } = fitted.stations[station];
  // The root of the deviance is nearly linear in the distance.
  const rootDeviance = (distance: number): number =>
    Math.sqrt(2 * Math.max(0, top.value - at(estimate + side * distance).value));
  const { quantile } = sample.family.distribution(theta);
  const [slope] = numericGradient(([moved]) => quantile(moved), [p], [0.1 * Math.min(p, 1 - p)]);
  let distance = (slope * Math.min(p, 1 - p)) / Math.sqrt(sample.z.length);
  for (let inside = 0; distance > 0 && distance < FARTHEST; ) {
    const reached = rootDeviance(distance);
    if (reached < goal) {
      inside = distance;
      distance *= Math.min(2.5, (1.15 * goal) / reached);
      continue;
    }
    const excess = (d: number): number => Math.min(rootDeviance(d), 10 * goal) - goal;
    distance = findRoot(excess, inside, distance, 1e-6 * distance);
    const limit = estimate + side * distance;
    const own = marginPoint(fitted.likelihood, at(limit).point, station);
    // At the heavy end of the shapes the search stops, and the true profile is higher.
    if (fitted.likelihood.margins[station].isRunaway(own) && own[2] < 0) break;
    if (!switchBranch(limit) || rootDeviance(distance) >= goal) return limit;
  }
  return side * Number.POSITIVE_INFINITY;
}

export function jointProfileBand(fitted: JointFitted, station: number, level: number): Band {
  const { sample } = fitted.stations[station];
  const goal = -normalQuantile((1 - level) / 2);
  const onAxis = (p: number, side: Side): number => limitOnAxis(fitted, station, p, side, goal);
  return (p, side) => toDataUnit(sample, sample.mirrored ? onAxis(1 - p, -side as Side) : onAxis(p, side));
}
