// A record made ready for one family: zeros set aside, logarithms taken, minima mirrored, sorted and standardised.

import { type Family, hasForm, type Theta } from "../distributions/family.js";
import { isMirrored, type Model } from "../distributions/model.js";
import { dataError } from "../messages/errors.js";
import { message } from "../messages/message.js";
import type { Message } from "../messages/wording.js";
import { floats } from "../numeric/floats.js";
import { sortedCopy } from "../numeric/order.js";
import type { Extreme } from "../sample/extreme.js";

/** Three parameters then leave two degrees of freedom for the errors of fit. */
export const FEWEST_VALUES = 5;

export const ZERO_TREATMENTS = ["conditional", "keep"] as const;
export type ZeroTreatment = (typeof ZERO_TREATMENTS)[number];

export interface Sample<F extends Family = Family> {
  family: F;
  mirrored: boolean;
  /** The values that the family is fitted to, ascending, in the unit of the data. */
  data: Float64Array;
  /** The same values on the axis of the fit, ascending, less `centre` and divided by `width`. Their range is at most 1. */
  z: Float64Array;
  centre: number;
  width: number;
  /** How many zeros were set aside. */
  zeros: number;
}

/** Standardises ascending values that lie inside the family's support. */
export function sampleOf<F extends Family>(data: Float64Array, family: F, mirrored: boolean, zeros: number): Sample<F> {
  const n = data.length;
  if (n < FEWEST_VALUES) {
    throw dataError("too-few-values/fit", { needed: FEWEST_VALUES, n, zeros: zeros > 0 });
  }
  const { lnBase, anchored } = family;
  const z = floats(n);
  for (let i = 0; i < n; i++) z[i] = mirrored ? -data[n - 1 - i] : data[i];
  if (lnBase !== null) for (let i = 0; i < n; i++) z[i] = Math.log(z[i]) / lnBase;
  const range = z[n - 1] - z[0];
  if (range === Number.POSITIVE_INFINITY) {
    throw dataError("overflow/values");
  }
  // Values that differ only by rounding are equal too.
  if (!(range > 1e-13 * Math.abs(z[0]))) {
    throw dataError("equal-values/fit", { n, zeros: zeros > 0, value: data[0] });
  }
  // A location that is fitted at the smallest value must come back as exactly that value.
  const centre = anchored ? 0 : z[hasForm(family) && family.startsAtLocation ? 0 : n >> 1];
  const width = anchored ? z[n - 1] : range;
  for (let i = 0; i < n; i++) z[i] = (z[i] - centre) / width;
  return { family, mirrored, data, z, centre, width, zeros };
}

export interface Preparation {
  family: Family;
  extreme: Extreme;
  zeros: ZeroTreatment;
}

/** `locate` says where the value of a given index stands, for a message. */
export function prepareSample(
  values: ArrayLike<number>,
  { family, extreme, zeros: treatment }: Preparation,
  locate = (index: number): Message => message("value/numbered", { number: index + 1 }),
): Sample {
  const sorted = sortedCopy(values);
  let zeros = 0;
  while (treatment === "conditional" && sorted[zeros] === 0) zeros++;
  const least = sorted[zeros];
  if (family.lnBase !== null ? least <= 0 : family.anchored && least < 0) {
    throw dataError("non-positive-value/fit", {
      where: locate(Array.prototype.indexOf.call(values, least)),
      value: least,
      family: family.name,
      logarithmic: family.lnBase !== null,
    });
  }
  return sampleOf(zeros > 0 ? sorted.subarray(zeros) : sorted, family, isMirrored(family, extreme), zeros);
}

export function zeroShare({ zeros, z }: Sample): number {
  return zeros / (zeros + z.length);
}

/** The model in the unit of the data, from coordinates fitted to the standardised values. */
export function modelAt(sample: Sample, theta: Theta, zeroProbability = zeroShare(sample)): Model {
  const { family, mirrored, centre, width } = sample;
  return { family, theta: family.rescale(theta, centre, width), mirrored, zeroProbability };
}

/** A standardised value, back in the unit of the data. For a mirrored sample this reverses order. */
export function toDataUnit({ family: { lnBase }, mirrored, centre, width }: Sample, z: number): number {
  const onAxis = (mirrored ? -1 : 1) * (centre + width * z);
  return lnBase === null ? onAxis : Math.exp(lnBase * onAxis);
}
