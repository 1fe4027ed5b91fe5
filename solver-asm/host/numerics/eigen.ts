// Eigenvalues of Hermitian matrices, and what follows from them.

import { Matrix } from './matrix.ts';

export interface Eigensystem {
  /** Ascending. */
  values: number[];
  /** Orthonormal columns, in the same order. Real for a real matrix. */
  vectors: Matrix;
}

/** By Jacobi's rotations. */
export function hermitianEigen(matrix: Matrix): Eigensystem {
  const { n } = matrix;
  const [a, v] = [matrix.scaled(1), Matrix.identity(n)];
  const negligible = (1e-15 * a.norm()) ** 2;
  for (let sweep = 0, turned = true; turned && sweep < 40; sweep++) {
    turned = false;
    for (let p = 0; p < n; p++) {
      for (let q = p + 1; q < n; q++) {
        const squared = a.re[p * n + q] ** 2 + a.im[p * n + q] ** 2;
        if (squared <= negligible) continue;
        turned = true;
        const size = Math.sqrt(squared);
        const theta = (a.re[q * n + q] - a.re[p * n + p]) / (2 * size);
        const tangent = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(1 + theta * theta));
        const cosine = 1 / Math.sqrt(1 + tangent * tangent);
        const sineRe = (tangent * cosine * a.re[p * n + q]) / size;
        const sineIm = (tangent * cosine * a.im[p * n + q]) / size;
        rotate(a, p, q, n, cosine, sineRe, sineIm);
        rotate(a, p * n, q * n, 1, cosine, sineRe, -sineIm);
        rotate(v, p, q, n, cosine, sineRe, sineIm);
      }
    }
  }
  const order = Array.from({ length: n }, (_, k) => k).sort((i, j) => a.re[i * n + i] - a.re[j * n + j]);
  return { values: order.map((k) => a.re[k * n + k]), vectors: Matrix.of(n, (i, j) => v.at(i, order[j])) };
}

/** (x, y) ← (c·x − s̄·y, s·x + c·y), along two rows or two columns. */
function rotate(
  { n, re, im }: Matrix,
  x: number,
  y: number,
  stride: number,
  c: number,
  sRe: number,
  sIm: number,
): void {
  for (let k = 0; k < n; k++, x += stride, y += stride) {
    const xRe = re[x];
    const xIm = im[x];
    re[x] = c * xRe - sRe * re[y] - sIm * im[y];
    im[x] = c * xIm - sRe * im[y] + sIm * re[y];
    re[y] = c * re[y] + sRe * xRe - sIm * xIm;
    im[y] = c * im[y] + sRe * xIm + sIm * xRe;
  }
}

/** The Hermitian matrix with the same eigenvectors, and `map` of each eigenvalue. */
export function mapEigenvalues(matrix: Matrix, map: (value: number) => number): Matrix {
  const { values, vectors } = hermitianEigen(matrix);
  return vectors.times(Matrix.diagonal(values.map(map))).times(vectors.adjoint());
}

export function largestSingularValue(matrix: Matrix): number {
  return Math.sqrt(hermitianEigen(matrix.adjoint().times(matrix)).values[matrix.n - 1]);
}
