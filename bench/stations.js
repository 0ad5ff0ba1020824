import { createHash } from "node:crypto";

export const YEARS = 60;

/** A simulated station's annual peaks: GEV, with a location of 100 to 2000 and a shape of −0.25 to 0.15. */
export function stationFlows(station) {
  const bits = createHash("shake256", { outputLength: 4 * (YEARS + 2) })
    .update(String(station))
    .digest();
  const uniform = (i) => (bits.readUInt32LE(4 * i) + 0.5) / 2 ** 32;
  const location = 100 * 20 ** uniform(YEARS);
  const shape = -0.25 + 0.4 * uniform(YEARS + 1);
  const flow = (p) => location * (1 + (0.25 * (1 - (-Math.log(p)) ** shape)) / shape);
  return Array.from({ length: YEARS }, (_, i) => Number(flow(uniform(i)).toFixed(1)));
}
