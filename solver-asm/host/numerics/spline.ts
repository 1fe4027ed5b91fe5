// Cubic splines through points on any grid.

/** The natural spline through (x, y), at each of the ascending `places`. Its end pieces run on. */
export function splineAt(x: ArrayLike<number>, y: ArrayLike<number>, places: ArrayLike<number>): Float64Array {
  const n = x.length;
  if (n === 1) return new Float64Array(places.length).fill(y[0]);
  // The second derivatives, by Thomas's algorithm.
  const [bend, ratio] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 1; k < n - 1; k++) {
    const before = x[k] - x[k - 1];
    const after = x[k + 1] - x[k];
    const pivot = 2 * (before + after) - before * ratio[k - 1];
    ratio[k] = after / pivot;
    bend[k] = (6 * ((y[k + 1] - y[k]) / after - (y[k] - y[k - 1]) / before) - before * bend[k - 1]) / pivot;
  }
  for (let k = n - 2; k > 0; k--) bend[k] -= ratio[k] * bend[k + 1];

  const values = new Float64Array(places.length);
  for (let p = 0, k = 0; p < places.length; p++) {
    while (k < n - 2 && x[k + 1] < places[p]) k++;
    const width = x[k + 1] - x[k];
    const b = (places[p] - x[k]) / width;
    const a = 1 - b;
    values[p] =
      a * y[k] + b * y[k + 1] + (((a * a - 1) * a * bend[k] + (b * b - 1) * b * bend[k + 1]) * width * width) / 6;
  }
  return values;
}
