// A dense matrix factored once, for many right-hand sides.

/** P·A = L·U by partial pivoting, in the place of the row-major A. */
export class Factors {
  private pivots: StaticArray<i32>;

  constructor(
    private a: StaticArray<f64>,
    private n: i32,
  ) {
    const pivots = new StaticArray<i32>(n);
    this.pivots = pivots;
    for (let k = 0; k < n; k++) {
      let best = k;
      for (let i = k + 1; i < n; i++) best = abs(a[i * n + k]) > abs(a[best * n + k]) ? i : best;
      pivots[k] = best;
      for (let j = 0; best != k && j < n; j++) {
        const kept = a[k * n + j];
        a[k * n + j] = a[best * n + j];
        a[best * n + j] = kept;
      }
      for (let i = k + 1; i < n; i++) {
        a[i * n + k] /= a[k * n + k];
        subtract(a, i * n + k + 1, k * n + k + 1, n - k - 1, a[i * n + k]);
      }
    }
  }

  /** Leaves x in b. */
  solve(b: StaticArray<f64>): void {
    const a = this.a;
    const n = this.n;
    for (let i = 0; i < n; i++) {
      const value = b[this.pivots[i]];
      b[this.pivots[i]] = b[i];
      b[i] = value - dot(a, i * n, b, 0, i);
    }
    for (let i = n - 1; i >= 0; i--) b[i] = (b[i] - dot(a, i * n, b, i + 1, n)) / a[i * n + i];
  }
}

/** Of the row that starts at `row` with x, over the columns `from` up to `to`. */
export function dot(a: StaticArray<f64>, row: i32, x: StaticArray<f64>, from: i32, to: i32): f64 {
  let sum: f64 = 0;
  for (let j = from; j < to; j++) sum += a[row + j] * x[j];
  return sum;
}

/** Nearly all the time for a bus is spent here, so it takes two entries at once. */
function subtract(a: StaticArray<f64>, target: i32, source: i32, count: i32, factor: f64): void {
  if (factor == 0) return;
  const factors = f64x2.splat(factor);
  let to = changetype<usize>(a) + 8 * usize(target);
  let from = changetype<usize>(a) + 8 * usize(source);
  for (let pairs = count >> 1; pairs > 0; pairs--, to += 16, from += 16) {
    v128.store(to, f64x2.sub(v128.load(to), f64x2.mul(factors, v128.load(from))));
  }
  if (count & 1) a[target + count - 1] -= factor * a[source + count - 1];
}
