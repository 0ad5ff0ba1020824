// Small symmetric matrices, stored row by row in a flat array. This sits inside every Newton step, where a general
// matrix library would cost more than the likelihood itself.

/** Overwrites the lower triangle of a with its Cholesky factor. False if a is not positive definite. */
export function factorise(a: number[], size: number): boolean {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = a[i * size + j];
      for (let k = 0; k < j; k++) sum -= a[i * size + k] * a[j * size + k];
      if (j < i) a[i * size + j] = sum / a[j * size + j];
      else if (sum > 0) a[i * size + i] = Math.sqrt(sum);
      else return false;
    }
  }
  return true;
}

/** Overwrites b with the solution of A x = b, given the factor of A. */
export function solveFactorised(factor: readonly number[], b: number[]): void {
  const size = b.length;
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) b[i] -= factor[i * size + k] * b[k];
    b[i] /= factor[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) b[i] -= factor[k * size + i] * b[k];
    b[i] /= factor[i * size + i];
  }
}

/** The inverse of a symmetric matrix, or null if it is not positive definite. */
export function invertPositiveDefinite(matrix: readonly number[]): number[] | null {
  const size = Math.sqrt(matrix.length);
  const factor = [...matrix];
  if (!factorise(factor, size)) return null;
  const inverse: number[] = [];
  for (let i = 0; i < size; i++) {
    const column = new Array<number>(size).fill(0);
    column[i] = 1;
    solveFactorised(factor, column);
    inverse.push(...column);
  }
  return inverse.every(Number.isFinite) ? inverse : null;
}

/** u′ M v. */
export function bilinear(u: readonly number[], matrix: readonly number[], v: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) for (let j = 0; j < v.length; j++) sum += u[i] * matrix[i * v.length + j] * v[j];
  return sum;
}
