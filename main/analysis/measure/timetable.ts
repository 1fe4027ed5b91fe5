// When each change that was sent is looked for at a receiver, in seconds. It learns from the first edge of each direction.

import type { Expectation } from './expectation.ts';

/** After a change is sent: it cannot arrive before `earliest`, and should at about `nominal`, or `slack` later. */
export interface Arrival {
  earliest: number;
  nominal: number;
  slack: number;
}

/** Of the shortest bit: by how much an edge may be earlier than the first of its kind. */
const EARLY = 0.75;
/** An edge has stalled if, at its present pace, it needs this many times as long again. */
const STALLED = 20;

export class Timetable {
  private readonly expected: Expectation;
  private readonly arrivalOf: (change: number) => Arrival;
  /** By how much edges come after their nominal time. */
  private rising = NaN;
  private falling = NaN;

  constructor(expected: Expectation, arrivalOf: (change: number) => Arrival) {
    this.expected = expected;
    this.arrivalOf = arrivalOf;
  }

  /** True if the crossing was learnt from, which it is if it is the first of its direction or `anew` is set. */
  learn(change: number, crossed: number, anew: boolean): boolean {
    const direction = this.expected.signAt(change) > 0 ? 'rising' : 'falling';
    if (!anew && !Number.isNaN(this[direction])) return false;
    this[direction] = crossed - this.expected.times[change] - this.arrivalOf(change).nominal;
    return true;
  }

  /** When it should have crossed, going by the slower direction. */
  due(change: number): number {
    const { nominal, slack } = this.arrivalOf(change);
    const { falling, rising } = this;
    const lag = Number.isNaN(falling) || rising > falling ? rising : falling;
    return this.expected.times[change] + nominal + (Number.isNaN(lag) ? slack : lag);
  }

  /** From then on, a move away from the level of sign `from` is this change, and not ringback. */
  gate(change: number, from: number): number {
    const { times, shortest } = this.expected;
    if (change >= times.length) return Infinity;
    const { earliest, nominal } = this.arrivalOf(change);
    if (from === 0) return times[change] + nominal;
    const own = from > 0 ? this.falling : this.rising;
    const lag = Number.isNaN(own) ? Math.min(from > 0 ? this.rising : this.falling, 0) : own;
    const usual = nominal + lag - EARLY * shortest;
    return times[change] + (usual > earliest ? usual : earliest);
  }

  /** If it has not crossed by then, it has been undone by the next. */
  deadline(change: number): number {
    const { times, shortest, signAt } = this.expected;
    if (change + 1 >= times.length) return Infinity;
    return this.due(change + 1) + (signAt(change + 1) === 0 ? 0 : shortest / 2);
  }

  /** When an edge that is `left` from arriving at `now` will have had its chance: after a bit, or once it has stalled. */
  lastChance(change: number, now: number, left: number): number {
    const { shortest } = this.expected;
    const due = this.due(change);
    const waited = now - due;
    if (left > 0 && left < STALLED * waited) return due + Math.min(shortest, waited + 2 * left);
    return due + (shortest < Infinity ? shortest : 2 * this.arrivalOf(change).slack);
  }
}
