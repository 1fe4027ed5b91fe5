// Piecewise-linear curves: reading values off them and choosing the few points that describe them.

export interface Curve {
  /** Ascending. */
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** Each row is an abscissa followed by one value for each curve. */
export type Table = readonly (readonly number[])[];

export interface Thinning {
  readonly maxRows: number;
  /** The error allowed at a given value. */
  readonly tolerance: (value: number) => number;
  /** Abscissae to keep whatever their error. */
  readonly keep?: readonly number[];
}

export function evenGrid(from: number, to: number, step: number): number[] {
  const first = Math.round(from / step);
  return Array.from({ length: Math.round(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

export function valueAt({ x, y }: Curve, at: number): number {
  let low = 0;
  let high = x.length - 1;
  if (at <= x[low]) return y[low];
  if (at >= x[high]) return y[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x[middle] <= at) low = middle;
    else high = middle;
  }
  return y[low] + ((y[high] - y[low]) * (at - x[low])) / (x[high] - x[low]);
}

export function finalValue({ y }: Curve): number {
  return y[y.length - 1];
}

export function firstCrossing({ x, y }: Curve, level: number): number {
  const after = y.findIndex((value) => value > level !== y[0] > level);
  if (after < 0) throw new Error(`The curve never crosses ${level}.`);
  return x[after - 1] + ((x[after] - x[after - 1]) * (level - y[after - 1])) / (y[after] - y[after - 1]);
}

/** Douglas-Peucker, worst row first, so that a limit on rows leaves the error evenly spread. */
export function thin(table: Table, { maxRows, tolerance, keep = [] }: Thinning): Table {
  const forced = keep.map((at) => table.findIndex((row) => row[0] >= at - 1e-9 * Math.abs(at)));
  const kept = [...new Set([0, table.length - 1, ...forced])].sort((a, b) => a - b);
  const worst = kept.slice(1).map((to, span) => worstBetween(table, kept[span], to, tolerance));
  while (kept.length < maxRows) {
    const span = worst.reduce((found, { excess }, index) => (excess > worst[found].excess ? index : found), 0);
    const { row, excess } = worst[span];
    if (excess <= 1) break;
    const halves = [
      worstBetween(table, kept[span], row, tolerance),
      worstBetween(table, row, kept[span + 1], tolerance),
    ];
    worst.splice(span, 1, ...halves);
    kept.splice(span + 1, 0, row);
  }
  return kept.map((row) => table[row]);
}

function worstBetween(
  table: Table,
  from: number,
  to: number,
  tolerance: Thinning['tolerance'],
): { row: number; excess: number } {
  const [start, end] = [table[from], table[to]];
  let worst = { row: from, excess: 0 };
  for (let row = from + 1; row < to; row++) {
    const fraction = (table[row][0] - start[0]) / (end[0] - start[0]);
    for (let column = 1; column < start.length; column++) {
      const value = table[row][column];
      const excess = Math.abs(start[column] + fraction * (end[column] - start[column]) - value) / tolerance(value);
      if (excess > worst.excess) worst = { row, excess };
    }
  }
  return worst;
}
