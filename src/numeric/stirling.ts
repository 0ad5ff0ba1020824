import digamma from "@stdlib/math-base-special-digamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import trigamma from "@stdlib/math-base-special-trigamma";
import { HALF_LOG_TWO_PI } from "./elementary.js";

/** Stirling's series: the coefficients of 1/a, 1/a³, 1/a⁵, … Good to 1e-16 from a = 15. */
const SERIES = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];
const SERIES_FROM = 15;

/**
 * The error of Stirling's formula, ln Γ(a) − (a − ½) ln a + a − ½ ln 2π, at a = 1/c², with its first and second
 * derivatives in c. As a function of c it is smooth through 0, where a is infinite.
 */
export function stirlingError(c: number): [value: number, slope: number, curvature: number] {
  const a = 1 / (c * c);
  if (a < SERIES_FROM) {
    const inA = digamma(a) - Math.log(a) + 0.5 / a;
    const twiceInA = trigamma(a) - 1 / a - 0.5 / (a * a);
    const value = gammaln(a) - (a - 0.5) * Math.log(a) + a - HALF_LOG_TWO_PI;
    return [value, (-2 * a * inA) / c, a * a * (4 * a * twiceInA + 6 * inA)];
  }
  let value = 0;
  let slope = 0;
  let curvature = 0;
  let power = 1;
  for (let j = 0; j < SERIES.length; j++, power /= a * a) {
    const exponent = 4 * j + 2;
    value += SERIES[j] * power * c * c;
    slope += SERIES[j] * power * exponent * c;
    curvature += SERIES[j] * power * exponent * (exponent - 1);
  }
  return [value, slope, curvature];
}
