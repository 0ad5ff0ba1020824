// General matrix algebra, outside inner loops. mathjs is set up on first use, with only these functions.

import { create, invDependencies, type MathJsInstance, multiplyDependencies } from "mathjs";

/** A list of rows. */
export type Matrix = number[][];

let instance: MathJsInstance | undefined;

function math(): MathJsInstance {
  instance ??= create({ invDependencies, multiplyDependencies });
  return instance;
}

export function matrixOf(size: number, entry: (row: number, column: number) => number): Matrix {
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));
}

export function product(a: Matrix, b: Matrix): Matrix {
  return math().multiply(a, b) as Matrix;
}

/** A B A′: the covariance of A x, where that of x is B. */
export function sandwich(a: Matrix, b: Matrix): Matrix {
  return product(
    product(a, b),
    matrixOf(a.length, (i, j) => a[j][i]),
  );
}

/** Null if the matrix is singular or not finite. */
export function inverse(a: Matrix): Matrix | null {
  try {
    const result = math().inv(a);
    return result.flat().every(Number.isFinite) ? result : null;
  } catch {
    return null;
  }
}
