// Dense linear solves, for the few unknowns that elimination leaves.

/**
 * Solves A·x = b in place by partial pivoting, with A row-major and x left in b.
 * Returns −1, or the column in which A is singular.
 */
export function solveDense(a: StaticArray<f64>, b: StaticArray<f64>, n: i32): i32 {
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (abs(a[i * n + k]) > abs(a[pivot * n + k])) pivot = i;
    if (a[pivot * n + k] == 0) return k;
    if (pivot != k) {
      for (let j = k; j < n; j++) swap(a, k * n + j, pivot * n + j);
      swap(b, k, pivot);
    }
    const inverse = 1 / a[k * n + k];
    a[k * n + k] = inverse;
    for (let i = k + 1; i < n; i++) {
      const factor = a[i * n + k] * inverse;
      if (factor == 0) continue;
      for (let j = k + 1; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
      b[i] -= factor * b[k];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = b[i];
    for (let j = i + 1; j < n; j++) sum -= a[i * n + j] * b[j];
    b[i] = sum * a[i * n + i];
  }
  return -1;
}

function swap(values: StaticArray<f64>, i: i32, j: i32): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
