// Small dense square matrices, complex and row-major. A real matrix is one whose `im` is zero.

import { complex, exp, over, ONE, scaled, type Complex } from './complex.ts';

export class Matrix {
  readonly n: number;
  readonly re: Float64Array;
  readonly im: Float64Array;

  /** The arrays are used, not copied. */
  constructor(n: number, re: Float64Array = new Float64Array(n * n), im: Float64Array = new Float64Array(n * n)) {
    this.n = n;
    this.re = re;
    this.im = im;
  }

  static of(n: number, entry: (i: number, j: number) => Complex | number): Matrix {
    const matrix = new Matrix(n);
    for (let k = 0; k < n * n; k++) {
      const value = entry(Math.floor(k / n), k % n);
      matrix.re[k] = typeof value === 'number' ? value : value.re;
      matrix.im[k] = typeof value === 'number' ? 0 : value.im;
    }
    return matrix;
  }

  static real(rows: readonly (readonly number[])[]): Matrix {
    return Matrix.of(rows.length, (i, j) => rows[i][j]);
  }

  static diagonal(values: readonly (Complex | number)[]): Matrix {
    return Matrix.of(values.length, (i, j) => (i === j ? values[i] : 0));
  }

  static identity(n: number): Matrix {
    return Matrix.of(n, (i, j) => Number(i === j));
  }

  at(i: number, j: number): Complex {
    return complex(this.re[i * this.n + j], this.im[i * this.n + j]);
  }

  /** The real parts. */
  rows(): number[][] {
    return Array.from({ length: this.n }, (_, i) => Array.from(this.re.subarray(i * this.n, (i + 1) * this.n)));
  }

  /** this + factor·other */
  plus(other: Matrix, factor: Complex | number = 1): Matrix {
    const { re, im } = typeof factor === 'number' ? complex(factor) : factor;
    const sum = new Matrix(this.n);
    for (let k = 0; k < sum.re.length; k++) {
      sum.re[k] = this.re[k] + re * other.re[k] - im * other.im[k];
      sum.im[k] = this.im[k] + re * other.im[k] + im * other.re[k];
    }
    return sum;
  }

  scaled(factor: Complex | number): Matrix {
    return new Matrix(this.n).plus(this, factor);
  }

  times(other: Matrix): Matrix {
    const { n } = this;
    const { re, im } = new Matrix(n);
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < n; k++) {
        const [a, b] = [this.re[i * n + k], this.im[i * n + k]];
        if (a === 0 && b === 0) continue;
        for (let j = 0; j < n; j++) {
          re[i * n + j] += a * other.re[k * n + j] - b * other.im[k * n + j];
          im[i * n + j] += a * other.im[k * n + j] + b * other.re[k * n + j];
        }
      }
    }
    return new Matrix(n, re, im);
  }

  /** The conjugate transpose. */
  adjoint(): Matrix {
    const { n } = this;
    const result = new Matrix(n);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        result.re[j * n + i] = this.re[i * n + j];
        result.im[j * n + i] = -this.im[i * n + j];
      }
    }
    return result;
  }

  trace(): Complex {
    let [re, im] = [0, 0];
    for (let k = 0; k < this.re.length; k += this.n + 1) [re, im] = [re + this.re[k], im + this.im[k]];
    return complex(re, im);
  }

  /** Frobenius. */
  norm(): number {
    let sum = 0;
    for (let k = 0; k < this.re.length; k++) sum += this.re[k] ** 2 + this.im[k] ** 2;
    return Math.sqrt(sum);
  }

  /** this⁻¹·right, by Gauss-Jordan with partial pivoting. Entries are not finite if this is singular. */
  solve(right: Matrix): Matrix {
    const { n } = this;
    const [a, x] = [this.scaled(1), right.scaled(1)];
    const weight = (k: number): number => Math.abs(a.re[k]) + Math.abs(a.im[k]);
    for (let k = 0; k < n; k++) {
      let pivot = k;
      for (let i = k + 1; i < n; i++) if (weight(i * n + k) > weight(pivot * n + k)) pivot = i;
      const inverse = over(ONE, a.at(pivot, k));
      for (const matrix of [a, x]) matrix.raiseRow(pivot, k, inverse);
      for (let i = 0; i < n; i++) {
        if (i === k || weight(i * n + k) === 0) continue;
        const factor = a.at(i, k);
        a.subtractRow(i, k, factor);
        x.subtractRow(i, k, factor);
      }
    }
    return x;
  }

  /** Swaps row `from` into place `to`, and scales it. */
  private raiseRow(from: number, to: number, factor: Complex): void {
    const { n, re, im } = this;
    for (let j = 0; j < n; j++) {
      const [a, b] = [re[from * n + j], im[from * n + j]];
      re[from * n + j] = re[to * n + j];
      im[from * n + j] = im[to * n + j];
      re[to * n + j] = a * factor.re - b * factor.im;
      im[to * n + j] = a * factor.im + b * factor.re;
    }
  }

  private subtractRow(target: number, source: number, factor: Complex): void {
    const { n, re, im } = this;
    for (let j = 0; j < n; j++) {
      re[target * n + j] -= factor.re * re[source * n + j] - factor.im * im[source * n + j];
      im[target * n + j] -= factor.re * im[source * n + j] + factor.im * re[source * n + j];
    }
  }

  inverse(): Matrix {
    return this.solve(Matrix.identity(this.n));
  }

  isFinite(): boolean {
    return Number.isFinite(this.norm());
  }

  /** The principal root, by Denman and Beavers. The eigenvalues must keep clear of the negative real axis. */
  sqrt(): Matrix {
    let [root, inverse]: Matrix[] = [this, Matrix.identity(this.n)];
    for (let round = 0; round < 50; round++) {
      const next = root.plus(inverse.inverse()).scaled(0.5);
      inverse = inverse.plus(root.inverse()).scaled(0.5);
      const change = next.plus(root, -1).norm();
      root = next;
      if (change <= 1e-9 * root.norm()) break;
    }
    return root;
  }

  /** By scaling and squaring, with the mean eigenvalue taken out. */
  exp(): Matrix {
    const identity = Matrix.identity(this.n);
    const mean = scaled(this.trace(), 1 / this.n);
    const rest = this.plus(identity, scaled(mean, -1));
    const squarings = Math.max(0, Math.ceil(Math.log2(8 * rest.norm())));
    const small = rest.scaled(2 ** -squarings);
    let result = identity;
    for (let order = rest.norm() === 0 ? 0 : 9; order > 0; order--)
      result = identity.plus(small.times(result), 1 / order);
    // The mean goes in before the squaring, which could overflow without it.
    result = result.scaled(exp(scaled(mean, 2 ** -squarings)));
    for (let k = 0; k < squarings; k++) result = result.times(result);
    return result;
  }
}
