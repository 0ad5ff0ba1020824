// The logarithm of the product of spacings, for one shape of a standard form.

import { DensityTerms, type Form } from "../distributions/form.js";
import type { Objective } from "../numeric/newton.js";

const terms = new DensityTerms();

/**
 * Σ ln (F(x[i]) − F(x[i − 1])) over the n + 1 spacings, with the density in place of a tied one. The coordinates
 * (b, a) give the standard variate b + a x, and the derivatives in them are analytic.
 */
export function spacingsOf(form: Form, shape: number, x: Float64Array): Objective {
  const { cdf, survival } = form.at(shape);
  const constant = form.constantTerms?.(shape)[0] ?? 0;
  const n = x.length;
  // Each half is measured from its own end, where its probabilities keep their digits.
  const middle = n >> 1;
  return ([b, a], gradient, hessian) => {
    if (!(a > 0)) return Number.NEGATIVE_INFINITY;
    gradient.fill(0);
    hessian.fill(0);
    let sum = 0;
    // At the start of the spacing: the place, its tail probability, its density and the slope of that.
    let x0 = 0;
    let tail0 = 0;
    let f0 = 0;
    let slope0 = 0;
    for (let i = 0; i <= n; i++) {
      const x1 = i < n ? x[i] : 0;
      if (i === middle) tail0 = survival(b + a * x0);
      const tail1 = i === n ? 0 : i < middle ? cdf(b + a * x1) : survival(b + a * x1);
      form.densityTerms(b + a * x1, shape, terms);
      const f1 = i < n ? Math.exp(terms.value + constant) : 0;
      const slope1 = i < n ? f1 * terms.z : 0;
      const spacing = Math.abs(tail1 - tail0);
      if (i < n && !(terms.value > Number.NEGATIVE_INFINITY)) return Number.NEGATIVE_INFINITY;
      if (i === 0 || spacing > 1e-4 * tail0) {
        const inB = (f1 - f0) / spacing;
        const inA = (f1 * x1 - f0 * x0) / spacing;
        sum += Math.log(spacing);
        gradient[0] += inB;
        gradient[1] += inA;
        hessian[0] += (slope1 - slope0) / spacing - inB * inB;
        hessian[1] += (slope1 * x1 - slope0 * x0) / spacing - inB * inA;
        hessian[3] += (slope1 * x1 * x1 - slope0 * x0 * x0) / spacing - inA * inA;
      } else {
        // A difference of nearly equal probabilities is mostly rounding; the density times the gap is not.
        const at = (x0 + x1) / 2;
        form.densityTerms(b + a * at, shape, terms);
        sum += terms.value + constant + Math.log(a * (x1 - x0 || 1));
        gradient[0] += terms.z;
        gradient[1] += terms.z * at + 1 / a;
        hessian[0] += terms.zz;
        hessian[1] += terms.zz * at;
        hessian[3] += terms.zz * at * at - 1 / (a * a);
      }
      x0 = x1;
      tail0 = tail1;
      f0 = f1;
      slope0 = slope1;
    }
    hessian[2] = hessian[1];
    return sum;
  };
}
