import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import { HALF_LOG_TWO_PI } from "./elementary.js";

/** Φ(z), with full relative precision in the lower tail. For the upper tail use Φ(−z). */
export function normalCdf(z: number): number {
  return 0.5 * erfc(-z * Math.SQRT1_2);
}

export function normalQuantile(p: number): number {
  return 0 - Math.SQRT2 * erfcinv(2 * p);
}

export function normalLogDensity(z: number): number {
  return -0.5 * z * z - HALF_LOG_TWO_PI;
}
