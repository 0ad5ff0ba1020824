// The three-parameter lognormal distribution: Q(p) = location + exp(meanlog + sdlog z). Bounded below at the location.
// It is held as a warped normal of shape k = −sdlog, which stays finite as the location recedes.

import { message } from "../messages/message.js";
import { normalCdf, normalLogDensity, normalQuantile } from "../numeric/normal.js";
import { integrate } from "../numeric/quadrature.js";
import { defineFamily } from "./family.js";
import { warpedForm } from "./warped.js";

const ROOT_PI = Math.sqrt(Math.PI);

/** erf(k/2)/k. */
const lScale = (k: number): number => integrate((t) => Math.exp((-k * k * t * t) / 4), 0, 1) / ROOT_PI;

/** −(6/√π) ∫ erf(x/√3) e^(−x²) dx from 0 to k/2, over erf(k/2); written with Owen's T so that one integral does. */
function lSkew(k: number): number {
  const owen = (x: number): number => -Math.expm1((-k * k * (1 + x * x)) / 4) / (1 + x * x);
  return k === 0 ? 0 : (-6 * integrate(owen, 0, 1 / Math.sqrt(3))) / (Math.PI * k * lScale(k));
}

export const warpedNormalForm = warpedForm({
  reduced: {
    quantile: normalQuantile,
    upperQuantile: (q) => -normalQuantile(q),
    cdf: normalCdf,
    survival: (y) => normalCdf(-y),
    logDensity: normalLogDensity,
  },
  reducedTerms(y, out) {
    out.value = normalLogDensity(y);
    out.z = -y;
    out.zz = -1;
  },
  cumulantFunction: (t) => (t * t) / 2,
  cumulantSeries: [0, 0.5, 0],
  lScale,
  lSkew,
  shapes: {
    unit: 0.7,
    search: [-8, 8],
    likelihood: [-5, 5],
    regular: [-8, 8],
    fiducial: [-3.5, 3.5],
    withMoment: () => [-8, 8],
  },
});

export const lognormal3 = defineFamily({
  name: "lognormal3",
  aliases: ["ln3"],
  label: message("family/lognormal3"),
  parameterNames: ["location", "meanlog", "sdlog"],
  form: warpedNormalForm,
  shapeRange: [-8, 0],
  beyondZeroShape: message("no-solution/negative-asymmetry"),
  toParameters: ([median, scale, k]) => [median + scale / k, Math.log(-scale / k), -k],
  fromParameters: ([location, meanlog, sdlog]) => [location + Math.exp(meanlog), sdlog * Math.exp(meanlog), -sdlog],
  doubt: ([, , k]) => (k < -2 ? message("implausible-shape/sdlog", { sdlog: -k }) : null),
});
