// A matrix of filters with common real poles, Σ residue·p/(s + p) + direct, for a line's two ends at once.
// The convolution is recursive and exact for an input that is straight between steps.

import { Vectors } from '../../vector';

export class Filter {
  /** N by N: the response to this step's own input, and that at DC. */
  instant: StaticArray<f64>;
  dc: StaticArray<f64>;
  /** The part of the next step's output that is already settled. */
  history: Vectors;

  private poleCount: i32;
  /** The share of the way to its input that each state moves in a step. */
  private pace: Vectors;
  private states: Vectors;
  // The entries that have any residue: where they are, and the weight of each state in them.
  private rows: Array<i32> = [];
  private columns: Array<i32> = [];
  private weights: Vectors;

  /** `terms` holds, for each of the N² entries, its direct part and then its residues. */
  constructor(
    private n: i32,
    poles: StaticArray<f64>,
    terms: StaticArray<f64>,
    step: f64,
  ) {
    const count = poles.length;
    this.poleCount = count;
    this.instant = new StaticArray<f64>(n * n);
    this.dc = new StaticArray<f64>(n * n);
    this.history = new Vectors(n);
    this.pace = new Vectors(count);
    this.states = new Vectors(n * count);
    this.weights = new Vectors(n * n * count);
    for (let k = 0; k < count; k++) this.pace[k] = f64x2.splat(-Math.expm1(-poles[k] * step));
    for (let entry = 0; entry < n * n; entry++) this.addEntry(entry, poles, terms, step);
  }

  private addEntry(entry: i32, poles: StaticArray<f64>, terms: StaticArray<f64>, step: f64): void {
    const count = this.poleCount;
    const first = entry * (count + 1);
    let used = false;
    this.instant[entry] = terms[first];
    this.dc[entry] = terms[first];
    for (let k = 0; k < count; k++) {
      const residue = terms[first + 1 + k];
      const late = f64x2.extract_lane(this.pace[k], 0) / (poles[k] * step);
      this.instant[entry] += residue * (1 - late);
      this.dc[entry] += residue;
      this.weights[this.rows.length * count + k] = f64x2.splat(residue * late);
      if (residue != 0) used = true;
    }
    if (!used) return;
    this.rows.push(entry / this.n);
    this.columns.push(entry % this.n);
  }

  /** As after an input that has always been there. */
  settle(input: Vectors): void {
    for (let j = 0; j < this.n; j++)
      for (let k = 0; k < this.poleCount; k++) this.states[j * this.poleCount + k] = input[j];
    this.advance(input);
  }

  /** The output at this step, before `advance` takes the same input. */
  @inline output(input: Vectors, i: i32): v128 {
    const n = this.n;
    let sum = this.history[i];
    for (let j = 0; j < n; j++) sum = f64x2.add(sum, f64x2.mul(f64x2.splat(this.instant[i * n + j]), input[j]));
    return sum;
  }

  advance(input: Vectors): void {
    const bytes = usize(this.poleCount) << 4;
    const pace = this.pace.start;
    const states = this.states.start;
    for (let j = 0; j < this.n; j++) {
      const u = input[j];
      const own = states + usize(j) * bytes;
      for (let at: usize = 0; at < bytes; at += 16) {
        const state = v128.load(own + at);
        v128.store(own + at, f64x2.add(state, f64x2.mul(v128.load(pace + at), f64x2.sub(u, state))));
      }
      this.history[j] = f64x2.splat(0);
    }
    for (let entry = 0, count = this.rows.length; entry < count; entry++) {
      const own = states + usize(this.columns[entry]) * bytes;
      const weights = this.weights.start + usize(entry) * bytes;
      // Two sums, so that one addition need not wait for the last. The host makes the count of poles even.
      let even = this.history[this.rows[entry]];
      let odd = f64x2.splat(0);
      for (let at: usize = 0; at < bytes; at += 32) {
        even = f64x2.add(even, f64x2.mul(v128.load(weights + at), v128.load(own + at)));
        odd = f64x2.add(odd, f64x2.mul(v128.load(weights + at, 16), v128.load(own + at, 16)));
      }
      this.history[this.rows[entry]] = f64x2.add(even, odd);
    }
  }

  get isEmpty(): bool {
    for (let entry = 0; entry < this.n * this.n; entry++) if (this.dc[entry] != 0) return false;
    return this.rows.length == 0;
  }
}
