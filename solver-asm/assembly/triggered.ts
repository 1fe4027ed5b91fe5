// A signal that a node's voltage switches: shape 0 takes it high, and shape 1 low. It reacts from the next step on,
// with the shape's time zero at the interpolated crossing.

import { Signal } from './signal';

export enum Behaviour {
  /** Follows the voltage: high once it rises through one level, and low once it falls through the other. */
  Hold = 0,
  /** Joins in at each of a driver's edges, and falls back when the voltage gets to that edge's level. */
  FallBack = 1,
  /** Plays shape 0 at every crossing. */
  Pulse = 2,
}

const NEVER: f64 = 1e30;

export class Triggered extends Signal {
  /** Seconds after which it goes back to its first state by itself. */
  offDelay: f64 = Infinity;
  /** The driver's edges, and whether the next of them rises. */
  edges: StaticArray<f64> = [];
  nextRises: bool = true;

  private high: bool = false;
  private firstHigh: bool = false;
  private undecided: bool = false;
  private previous: f64 = 0;
  private offAt: f64 = Infinity;
  private nextEdge: i32 = 0;

  /** `first` is 0 or 1, or −1 to leave it to the operating point. */
  constructor(
    private node: i32,
    private behaviour: Behaviour,
    private rising: f64,
    private falling: f64,
    first: i32,
    averaged: bool,
  ) {
    super(new StaticArray<f64>(1), new StaticArray<f64>(1), new StaticArray<f64>(1), averaged);
    this.high = this.firstHigh = first == 1;
    this.undecided = first < 0;
    this.play(first == 1 ? 1 : 0, NEVER);
  }

  /** Looks at an operating point found with the signal low. Tells whether it must be found again. */
  decide(x: StaticArray<f64>): bool {
    this.previous = x[this.node];
    if (!this.undecided || this.previous <= 0.5 * (this.rising + this.falling)) return false;
    this.undecided = false;
    this.high = true;
    this.play(1, NEVER);
    return true;
  }

  watch(x: StaticArray<f64>, t: f64, step: f64): void {
    const before = this.previous;
    const v = x[this.node];
    this.previous = v;
    const rose = before < this.rising && v >= this.rising;
    if (rose || (before > this.falling && v <= this.falling)) {
      const when = t - (step * (v - (rose ? this.rising : this.falling))) / (v - before);
      if (this.behaviour == Behaviour.Pulse) this.play(0, when);
      else if (this.behaviour == Behaviour.Hold) this.go(rose, when);
      else if (this.nextEdge > 0 && rose != this.nextRises) this.go(!rose, when);
    }
    if (t >= this.offAt) this.go(this.firstHigh, this.offAt);
    // A step early, so that an edge between two steps is not late.
    if (this.nextEdge < this.edges.length && t + step >= this.edges[this.nextEdge]) {
      this.go(this.nextRises ? v <= this.rising : v < this.falling, this.edges[this.nextEdge++]);
      this.nextRises = !this.nextRises;
    }
  }

  private go(high: bool, when: f64): void {
    if (high == this.high) return;
    this.high = high;
    this.offAt = high == this.firstHigh ? Infinity : when + this.offDelay;
    // A transition that is still under way is left from where it has got to.
    const shape = this.shapes[high ? 0 : 1];
    const level = shape.level;
    const last = level.length - 1;
    const done = (this.value - level[0]) / (level[last] - level[0]);
    let entry = shape.time[0];
    for (let k = 1; k <= last && done > 0.03; k++) {
      const share = (level[k] - level[0]) / (level[last] - level[0]);
      const earlier = (level[k - 1] - level[0]) / (level[last] - level[0]);
      entry =
        shape.time[k] - (shape.time[k] - shape.time[k - 1]) * (share > done ? (share - done) / (share - earlier) : 0);
      if (share >= done) break;
    }
    this.play(high ? 0 : 1, when - entry + shape.time[0]);
  }
}
