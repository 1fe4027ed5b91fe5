// Linear least squares by Householder's QR, factored once for any number of right-hand sides.

function dot(a: Float64Array, b: Float64Array, from: number): number {
  let sum = 0;
  for (let k = from; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export class LeastSquares {
  /** R above the diagonal, and each reflection's vector from the diagonal down. */
  private readonly columns: Float64Array[];
  private readonly diagonal: number[] = [];
  private readonly norms: number[];
  private readonly length: number;

  /** `ridge` pulls each unknown towards zero, in proportion to its column's norm, so dependent columns do no harm. */
  constructor(columns: readonly ArrayLike<number>[], ridge = 1e-12) {
    const rows = columns[0]?.length ?? 0;
    this.length = rows + columns.length;
    this.columns = columns.map((column) => this.padded(column));
    this.norms = this.columns.map((column) => Math.sqrt(dot(column, column, 0)) || 1);
    this.columns.forEach((column, k) => {
      for (let i = 0; i < rows; i++) column[i] /= this.norms[k];
      column[rows + k] = ridge;
    });
    this.columns.forEach((column, k) => {
      const size = (column[k] > 0 ? -1 : 1) * Math.sqrt(dot(column, column, k));
      this.diagonal.push(size);
      column[k] -= size;
      for (let j = k + 1; j < columns.length; j++) this.reflect(k, this.columns[j]);
    });
  }

  private padded(values: ArrayLike<number>): Float64Array {
    const padded = new Float64Array(this.length);
    padded.set(values);
    return padded;
  }

  private reflect(k: number, target: Float64Array): void {
    const vector = this.columns[k];
    const factor = dot(vector, target, k) / (this.diagonal[k] * vector[k]);
    for (let i = k; i < target.length; i++) target[i] += factor * vector[i];
  }

  private rotated(right: ArrayLike<number>): Float64Array {
    const y = this.padded(right);
    for (let k = 0; k < this.columns.length; k++) this.reflect(k, y);
    return y;
  }

  solve(right: ArrayLike<number>): Float64Array {
    const x = this.rotated(right).slice(0, this.columns.length);
    for (let k = x.length - 1; k >= 0; k--) {
      x[k] /= this.diagonal[k];
      for (let i = 0; i < k; i++) x[i] -= this.columns[k][i] * x[k];
    }
    return x.map((value, k) => value / this.norms[k]);
  }

  /** The part of `right` that the columns cannot reach, in an orthonormal basis. */
  remainder(right: ArrayLike<number>): Float64Array {
    return this.rotated(right).subarray(this.columns.length);
  }
}
