// How a line's modes cross it: H = after·delays + delays·before. Loss couples the modes, and what passes from one to
// another arrives between their two delays, so each such entry needs a filter on either delay.

import { Vectors } from '../../vector';
import { Delay } from '../delay';
import { Filter } from './filter';

export class Propagation {
  /** N by N. `instant` is zero unless a mode is shorter than the step. */
  instant: StaticArray<f64>;
  dc: StaticArray<f64>;
  /** The part of what arrives at the next step that has already left. */
  history: Vectors;

  private coupled: bool;
  private first: Array<Delay> = [];
  private last: Array<Delay> = [];
  private delayed: Vectors;
  private pending: Vectors;
  private filtered: Vectors;

  constructor(
    private n: i32,
    delays: StaticArray<f64>,
    private after: Filter,
    private before: Filter,
    step: f64,
  ) {
    this.coupled = !before.isEmpty;
    this.instant = new StaticArray<f64>(n * n);
    this.dc = new StaticArray<f64>(n * n);
    this.history = new Vectors(n);
    this.delayed = new Vectors(n);
    this.pending = new Vectors(n);
    this.filtered = new Vectors(n);
    for (let i = 0; i < n; i++) {
      this.first.push(new Delay(delays[i] / step));
      if (this.coupled) this.last.push(new Delay(delays[i] / step));
    }
    for (let entry = 0; entry < n * n; entry++) {
      const viaAfter = after.instant[entry] * this.first[entry % n].instant;
      this.instant[entry] = viaAfter + this.first[entry / n].instant * before.instant[entry];
      this.dc[entry] = after.dc[entry] + before.dc[entry];
    }
  }

  settle(leaving: Vectors): void {
    this.after.settle(leaving);
    this.before.settle(leaving);
    for (let i = 0; i < this.n; i++) {
      this.first[i].fill(leaving[i]);
      this.pending[i] = this.first[i].pass(leaving[i]);
      if (this.coupled) this.last[i].fill(this.before.output(leaving, i));
    }
    this.advance(leaving);
  }

  @inline advance(leaving: Vectors): void {
    const n = this.n;
    for (let j = 0; j < n; j++) {
      const delay = this.first[j];
      this.delayed[j] = f64x2.add(this.pending[j], f64x2.mul(f64x2.splat(delay.instant), leaving[j]));
      this.pending[j] = delay.pass(leaving[j]);
    }
    this.after.advance(this.delayed);
    for (let i = 0; i < n; i++) this.history[i] = this.after.output(this.pending, i);
    if (this.coupled) this.advanceCoupling(leaving);
  }

  private advanceCoupling(leaving: Vectors): void {
    for (let i = 0; i < this.n; i++) this.filtered[i] = this.before.output(leaving, i);
    this.before.advance(leaving);
    for (let i = 0; i < this.n; i++) {
      this.history.add(i, 1, this.last[i].pass(this.filtered[i]));
      this.history.add(i, this.last[i].instant, this.before.history[i]);
    }
  }
}
