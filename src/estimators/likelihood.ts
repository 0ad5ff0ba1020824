// The log-likelihood of any family with a standard form, and the region in which it is maximised.

import type { FormFamily, Theta } from "../distributions/family.js";
import { DensityTerms, type Form } from "../distributions/form.js";
import { clamp } from "../numeric/elementary.js";
import { intersect, type Range } from "../numeric/grid.js";
import type { Box, Objective } from "../numeric/newton.js";
import type { Sample } from "./sample.js";

const NO_CONSTANT = [0, 0, 0] as const;
const terms = new DensityTerms();

/** Σ ln f over the values, with its analytic gradient and Hessian in (location, scale, shape). */
export function likelihoodOf(form: Form, values: Float64Array): Objective {
  const n = values.length;
  return (theta, gradient, hessian) => {
    const location = theta[0];
    const shape = theta[2];
    const inverse = 1 / theta[1];
    if (!(inverse > 0)) return Number.NEGATIVE_INFINITY;
    // Sums of the derivatives of ln f in z and k, some of them weighted by z or z².
    let value = 0;
    let fz = 0;
    let zFz = 0;
    let fzz = 0;
    let zFzz = 0;
    let zzFzz = 0;
    let fk = 0;
    let fzk = 0;
    let zFzk = 0;
    let fkk = 0;
    for (let i = 0; i < n; i++) {
      const z = (values[i] - location) * inverse;
      form.densityTerms(z, shape, terms);
      value += terms.value;
      fz += terms.z;
      zFz += z * terms.z;
      fzz += terms.zz;
      zFzz += z * terms.zz;
      zzFzz += z * z * terms.zz;
      fk += terms.k;
      fzk += terms.zk;
      zFzk += z * terms.zk;
      fkk += terms.kk;
    }
    const constant = form.constantTerms?.(shape) ?? NO_CONSTANT;
    gradient[0] = -fz * inverse;
    gradient[1] = -(zFz + n) * inverse;
    gradient[2] = fk + n * constant[1];
    hessian[0] = fzz * inverse * inverse;
    hessian[1] = hessian[3] = (zFzz + fz) * inverse * inverse;
    hessian[4] = (zzFzz + 2 * zFz + n) * inverse * inverse;
    hessian[2] = hessian[6] = -fzk * inverse;
    hessian[5] = hessian[7] = -zFzk * inverse;
    hessian[8] = fkk + n * constant[2];
    return value + n * (constant[0] + Math.log(inverse));
  };
}

/** The shapes of the family at which the likelihood is bounded. */
export function likelihoodShapes(family: FormFamily): Range {
  return intersect(family.shapeRange, family.form.shapes.likelihood);
}

/** The shapes at which the likelihood is regular and near a parabola: within 1.5 units of zero, or |k| < 0.75 for a GEV. */
export function ordinaryShapes(family: FormFamily): Range {
  const { unit, regular } = family.form.shapes;
  return intersect(intersect(likelihoodShapes(family), regular), [-1.5 * unit, 1.5 * unit]);
}

/** Whether the likelihood is unbounded beyond this end of its range, which is otherwise only where the search stops. */
export function isSingularEnd({ form: { shapes } }: FormFamily, end: number): boolean {
  return shapes.likelihood.includes(end) && (end < shapes.regular[0] || end > shapes.regular[1]);
}

/** A search stops this share short of a singular end, where the density at the bound no longer falls to zero. */
export const SINGULAR_MARGIN = 1e-3;

/** The shape nearest this end of its range that a search tries. */
export function lastShape(family: FormFamily, end: number): number {
  return isSingularEnd(family, end) ? (1 - SINGULAR_MARGIN) * end : end;
}

/** The location, where the likelihood does not choose it by a stationary point. Otherwise null. */
export function fixedLocation({ family, z }: Sample<FormFamily>): number | null {
  if (family.anchored) return 0;
  return family.startsAtLocation ? z[0] : null;
}

export function likelihoodBox(sample: Sample<FormFamily>, shapes: Range): Box {
  const location = fixedLocation(sample);
  return {
    lower: [location ?? Number.NEGATIVE_INFINITY, 0, shapes[0]],
    upper: [location ?? Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, shapes[1]],
  };
}

/**
 * A start of the given shape whose support holds the sample. It leaves the same probabilities beyond the extreme
 * values as a `near` model does, or else 1/2n. A given `location` takes the place of the lower one.
 */
export function feasibleStart(
  { family, z }: Sample<FormFamily>,
  shape: number,
  location: number | null,
  near?: Theta,
): Theta {
  const last = z[z.length - 1];
  const neighbour = near && family.distribution(near);
  const tail = (probability = 0.5 / z.length): number => clamp(probability, 1e-12, 0.9);
  const standard = family.form.at(shape);
  const top = standard.upperQuantile(tail(neighbour?.survival(last)));
  if (location !== null) return [location, (last - location) / top, shape];
  const bottom = standard.quantile(tail(neighbour?.cdf(z[0])));
  const scale = (last - z[0]) / (top - bottom);
  return [z[0] - scale * bottom, scale, shape];
}
