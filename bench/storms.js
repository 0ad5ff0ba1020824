// Simulated annual maxima of rain for nine durations, which follow the joint model and depend on each other.
import { importSource } from "./source.js";

export const source = await importSource("features/idf/idf", "numeric/normal", "numeric/random", "numeric/elementary");
const { createRandom, normalCdf, normalQuantile, warp } = source;

export const MINUTES = [5, 10, 15, 30, 60, 120, 360, 720, 1440];

/** Near those of Montreal. */
export const TRUTH = { muTilde: 3.6, sigma0: 5.74, k: -0.04, thetaHours: 0.067, eta: 0.76 };

export function trueDepth({ muTilde, sigma0, k, thetaHours, eta }, minutes, p) {
  const hours = minutes / 60;
  return (hours * sigma0 * (muTilde + warp(-Math.log(-Math.log(p)), k))) / (hours + thetaHours) ** eta;
}

/** The normal scores of two durations have the correlation `doubling` for each doubling from one to the other. */
export function drawMaxima(truth, { years, doubling }, stream) {
  const random = createRandom(1998, stream);
  const table = Object.fromEntries(MINUTES.map((minutes) => [`${minutes} min`, []]));
  for (let year = 0; year < years; year++) {
    let score = 0;
    for (const [j, minutes] of MINUTES.entries()) {
      const r = j === 0 ? 0 : doubling ** Math.log2(minutes / MINUTES[j - 1]);
      score = r * score + Math.sqrt(1 - r * r) * normalQuantile(random());
      table[`${minutes} min`].push(trueDepth(truth, minutes, normalCdf(score)));
    }
  }
  return table;
}
