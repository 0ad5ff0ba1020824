/** 32 kB: room for dozens of records, and little to keep alive for the sake of one. */
const POOL_LENGTH = 4096;

let pool = new ArrayBuffer(0);
let used = POOL_LENGTH;

/** A new array of zeros. Short ones share a buffer: making one of their own would take as long as a whole L-moment fit. */
export function floats(length: number): Float64Array {
  if (length > POOL_LENGTH / 8) return new Float64Array(length);
  if (used + length >= POOL_LENGTH) {
    pool = new ArrayBuffer(8 * POOL_LENGTH);
    used = 0;
  }
  used += length;
  return new Float64Array(pool, 8 * (used - length), length);
}

export function zeroVector(length: number): number[] {
  const array: number[] = [];
  for (let i = 0; i < length; i++) array.push(-0); // −0 is no small integer, so the array holds doubles from the start.
  return array;
}
