import { normalQuantile } from "./normal.js";

export const DEFAULT_SEED = 1;

/** Uniform numbers strictly between 0 and 1. */
export type Random = () => number;

function mix(word: number): number {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/**
 * The xoshiro128** generator of Blackman and Vigna. Each pair of 32-bit `seed` and `stream` starts its own sequence:
 * give every replicate a stream, and no result depends on the order in which replicates run.
 */
export function createRandom(seed: number, stream = 0): Random {
  const state = new Int32Array(4);
  const key = mix(seed + 0x9e3779b9);
  state[0] = mix(key ^ mix(stream + 0x7f4a7c15));
  state[1] = mix(state[0] + key);
  state[2] = mix(state[1] + 0x9e3779b9);
  state[3] = mix(state[2] + stream) | 1;
  return () => {
    const word = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return ((word >>> 0) + 0.5) / 2 ** 32;
  };
}

export function randomExponential(random: Random): number {
  return -Math.log(random());
}

/** A gamma variate of unit scale, by Marsaglia and Tsang's rejection method. */
export function randomGamma(random: Random, shape: number): number {
  if (shape < 1) return randomGamma(random, shape + 1) * random() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const z = normalQuantile(random());
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(random()) < 0.5 * z * z + d * (1 - v + Math.log(v))) return d * v;
  }
}

export function randomBeta(random: Random, a: number, b: number): number {
  const first = randomGamma(random, a);
  return first / (first + randomGamma(random, b));
}
