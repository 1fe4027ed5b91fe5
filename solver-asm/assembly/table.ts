// A nonlinear conductor: a sum of piecewise-linear I-V curves on one voltage grid, all but the first weighted in time.

import { Shape, Signal } from './signal';

export class Table {
  weights: Array<Signal> = [];
  /** If there is one, the current is multiplied by this curve of v(c) − v(d), whose end values hold. */
  control: Shape | null = null;
  c: i32 = 0;
  d: i32 = 0;
  /** The segment that held the last solution. */
  segment: i32 = 0;
  /** Segment k spans bounds[k] to bounds[k + 1]; the outer two run on to infinity. */
  private bounds: StaticArray<f64>;
  /** Intercept and slope for each segment and curve, side by side to load as one f64x2. */
  private lines: StaticArray<f64>;
  private curveCount: i32;

  /** `currents` holds the curves one after another, flowing from node a to node b. */
  constructor(
    public a: i32,
    public b: i32,
    public seed: f64,
    voltage: StaticArray<f64>,
    currents: StaticArray<f64>,
  ) {
    const n = voltage.length;
    const curveCount = currents.length / n;
    const lines = new StaticArray<f64>(2 * (n - 1) * curveCount);
    for (let k = 0; k < n - 1; k++) {
      for (let curve = 0; curve < curveCount; curve++) {
        const left = currents[curve * n + k];
        const right = currents[curve * n + k + 1];
        const slope = (right - left) / (voltage[k + 1] - voltage[k]);
        lines[2 * (k * curveCount + curve)] = left - slope * voltage[k];
        lines[2 * (k * curveCount + curve) + 1] = slope;
      }
    }
    voltage[0] = -Infinity;
    voltage[n - 1] = Infinity;
    this.bounds = voltage;
    this.lines = lines;
    this.curveCount = curveCount;
  }

  /** (intercept, slope) of the weighted sum on a segment. */
  @inline line(segment: i32): v128 {
    const count = this.curveCount;
    const first = changetype<usize>(this.lines) + (usize(segment * count) << 4);
    let sum = v128.load(first);
    for (let curve = 1; curve < count; curve++) {
      const weight = f64x2.splat(this.weights[curve - 1].value);
      sum = f64x2.add(sum, f64x2.mul(weight, v128.load(first + (usize(curve) << 4))));
    }
    return sum;
  }

  /** Without the control. */
  current(x: StaticArray<f64>): f64 {
    const line = this.line(this.segment);
    return f64x2.extract_lane(line, 0) + f64x2.extract_lane(line, 1) * (x[this.a] - x[this.b]);
  }

  /** (value, slope) of the control. */
  factor(x: StaticArray<f64>): v128 {
    const control = this.control;
    if (!control) return f64x2(1, 0);
    const at = x[this.c] - x[this.d];
    const knots = control.time;
    let low = 0;
    let high = knots.length - 1;
    if (at <= knots[low] || at >= knots[high]) return f64x2(control.level[at <= knots[low] ? low : high], 0);
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (knots[middle] <= at) low = middle;
      else high = middle;
    }
    const slope = (control.level[high] - control.level[low]) / (knots[high] - knots[low]);
    return f64x2(control.level[low] + slope * (at - knots[low]), slope);
  }

  /** Moves to the segment that holds v, and tells whether it had to move. */
  locate(v: f64): bool {
    const before = this.segment;
    let k = before;
    while (v < this.bounds[k]) k--;
    while (v > this.bounds[k + 1]) k++;
    this.segment = k;
    return k != before;
  }

  /** Solves y·v + I(v) = j exactly, for the root that the node reaches from `previous`. NaN if it runs away. */
  @inline solve(y: f64, j: f64, previous: f64): f64 {
    const k = this.segment;
    const line = this.line(k);
    const conductance = y + f64x2.extract_lane(line, 1);
    const drive = j - f64x2.extract_lane(line, 0);
    const v = drive / conductance;
    if (conductance > 0 && v >= this.bounds[k] && v <= this.bounds[k + 1]) return v;
    return this.walk(y, j, drive > conductance * previous);
  }

  /** Follows the net current to the first stable root, which keeps a folded table on its physical branch. */
  private walk(y: f64, j: f64, upward: bool): f64 {
    const direction = upward ? 1 : -1;
    for (let k = this.segment; k >= 0 && k < this.bounds.length - 1; k += direction) {
      const line = this.line(k);
      const conductance = y + f64x2.extract_lane(line, 1);
      if (conductance <= 0) continue;
      const v = (j - f64x2.extract_lane(line, 0)) / conductance;
      if (upward ? v > this.bounds[k + 1] : v < this.bounds[k]) continue;
      this.segment = k;
      return min(max(v, this.bounds[k]), this.bounds[k + 1]);
    }
    return NaN;
  }
}
