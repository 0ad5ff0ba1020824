// The logistic model: F = exp(−r), with r = S^(1/m), S = Σ e^(−m v) and m ≥ 1. For d stations the density of the
// reduced variates is e^(−r) S^(1/m − d) P Π e^(−m v), where P is r + m − 1 for two and
// r² + 3 (m − 1) r + (m − 1)(2m − 1) for three.

import { clamp } from "../../../numeric/elementary.js";
import { type Random, randomExponential } from "../../../numeric/random.js";
import type { Copula } from "./copula.js";

const weights = new Float64Array(3);

/** With t = ln r, the ratio is G(t, m) + Σ (e^(−v) − (m − 1) v), where G = −r + (1 − d m) t + ln P. */
function logDensity(point: readonly number[], gradient: number[], hessian: number[]): number {
  const size = point.length;
  const d = size - 1;
  const m = point[d];
  const least = Math.min(point[0], point[1], point[d - 1]);
  let sum = 0;
  for (let j = 0; j < d; j++) {
    weights[j] = Math.exp(m * (least - point[j]));
    sum += weights[j];
  }
  let mean = 0;
  let variance = 0;
  for (let j = 0; j < d; j++) {
    weights[j] /= sum;
    mean += weights[j] * point[j];
  }
  for (let j = 0; j < d; j++) variance += weights[j] * (point[j] - mean) ** 2;
  const t = Math.log(sum) / m - least;
  const r = Math.exp(t);
  const tm = -(mean + t) / m;
  const tmm = (variance - 2 * tm) / m;

  // P = a2 r² + a1 r + a0, and its derivatives divided by P.
  const a2 = d - 2;
  const a1 = d === 2 ? 1 : 3 * (m - 1);
  const P = (a2 * r + a1) * r + (m - 1) * (d === 2 ? 1 : 2 * m - 1);
  const pt = ((2 * a2 * r + a1) * r) / P;
  const pm = (d === 2 ? 1 : 3 * r + 4 * m - 3) / P;
  const Gt = 1 - r - d * m + pt;
  const Gtt = ((4 * a2 * r + a1) * r) / P - pt * pt - r;
  const Gtm = (3 * a2 * r) / P - pt * pm - d;
  const Gmm = (4 * a2) / P - pm * pm;

  let value = (1 - d * m) * t + Math.log(P) - r;
  gradient[d] = Gt * tm + pm - d * t;
  hessian[d * size + d] = (Gtt * tm + 2 * Gtm) * tm + Gt * tmm + Gmm;
  for (let j = 0; j < d; j++) {
    const w = weights[j];
    const rate = Math.exp(-point[j]);
    value += rate - (m - 1) * point[j];
    gradient[j] = 1 - m - rate - Gt * w;
    gradient[d] -= point[j];
    hessian[j * size + d] = hessian[d * size + j] = w * (Gt * (point[j] - mean) - Gtt * tm - Gtm) - 1;
    for (let k = 0; k < d; k++) hessian[j * size + k] = (Gtt - Gt * m) * w * weights[k];
    hessian[j * size + j] += Gt * m * w + rate;
  }
  return value;
}

function logCdfRatio(rates: readonly number[], m: number): number {
  const [largest, ...others] = [...rates].sort((a, b) => b - a);
  if (m === 1) return 0;
  const powers = others.reduce((sum, rate) => sum + (rate / largest) ** m, 0);
  return others.reduce((sum, rate) => sum + rate) - largest * Math.expm1(Math.log1p(powers) / m);
}

/** v = ln(Z/E)/m, where Z is positive stable of index 1/m, by Kanter's representation. Exact. */
function draw(random: Random, stations: number, m: number): number[] {
  const index = 1 / m;
  const angle = Math.PI * random();
  const exponential = randomExponential(random);
  const shared =
    m === 1
      ? 0
      : index * Math.log(Math.sin(index * angle)) -
        Math.log(Math.sin(angle)) +
        (1 - index) * Math.log(Math.sin((1 - index) * angle) / exponential);
  const variates: number[] = [];
  for (let j = 0; j < stations; j++) variates.push(shared - index * Math.log(randomExponential(random)));
  return variates;
}

export const logisticCopula: Copula = {
  name: "logistic",
  parameterName: "m",
  // At m = 1000 the correlation is 0.999999, which only a copy of a record has.
  range: [1, 1000],
  tendsToPerfect: true,
  mostStations: 3,
  logDensity,
  logCdfRatio,
  draw,
  correlation: (m) => 1 - 1 / (m * m),
  kendallTau: (m) => 1 - 1 / m,
  start: (tau) => 1 / (1 - clamp(tau, 0.05, 0.75)),
};
