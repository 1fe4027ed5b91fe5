// Piecewise-linear curves.

/** `x` never decreases. */
export interface Curve {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** The segment that holds `at`, or the nearer end segment. */
function segmentOf(x: ArrayLike<number>, at: number): number {
  let low = 0;
  let high = x.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  return low;
}

/** The end segments run on. */
export function extended({ x, y }: Curve, at: number): number {
  const k = segmentOf(x, at);
  return y[k] + ((y[k + 1] - y[k]) * (at - x[k])) / (x[k + 1] - x[k]);
}

/** The end values hold. */
export function held(curve: Curve, at: number): number {
  const last = curve.x.length - 1;
  return at <= curve.x[0] ? curve.y[0] : at >= curve.x[last] ? curve.y[last] : extended(curve, at);
}

/** The first x, from `from` on, at which the curve has come to `level` going in `direction`; else the last x. */
export function firstReach(curve: Curve, level: number, direction: number, from = curve.x[0]): number {
  let [before, gap] = [from, direction * (level - held(curve, from))];
  if (gap <= 0) return from;
  for (let k = segmentOf(curve.x, from) + 1; k < curve.x.length; k++) {
    const next = direction * (level - curve.y[k]);
    if (next <= 0) return before + ((curve.x[k] - before) * gap) / (gap - next);
    [before, gap] = [curve.x[k], next];
  }
  return before;
}

/** All the values, in order, with those closer than `least` taken as one. */
export function mergeGrids(grids: readonly ArrayLike<number>[], least: number): Float64Array {
  const all = Float64Array.from(grids.flatMap((grid) => Array.from(grid))).sort();
  let last = -Infinity;
  return all.filter((value) => value - last > least && ((last = value), true));
}
