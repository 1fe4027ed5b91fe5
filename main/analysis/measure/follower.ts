// Follows a receiver's waveform from level to level, pairing each transition with the edge that was sent.

import type { Limit } from '../../../projects/design/verdict.ts';
import type { Criteria, Level, Thresholds } from './criteria.ts';
import type { Expectation, Sign, Transition } from './expectation.ts';
import type { Watcher } from './overshoot.ts';
import type { Tally } from './tally.ts';
import { Timetable, type Arrival } from './timetable.ts';

export interface Following {
  expected: Expectation;
  arrivalOf: (change: number) => Arrival;
  thresholds: Thresholds;
  limits: Criteria['limits'];
  step: number;
  tally: Tally;
  onCrossing?(change: number, time: number): void;
  onTransition?(transition: Transition): void;
}

const ONCE: Limit = { value: 1, source: { rule: 'An edge crosses once' } };

/** Voltages are multiplied by the present level's sign, so that one piece of code serves both. Times are in samples. */
export class Follower implements Watcher {
  /** Edges that never crossed the middle. */
  missed = 0;
  /** If the run ends on an edge that is still under way, about when it would arrive. */
  unfinished = NaN;

  private readonly task: Following;
  private readonly quiet: boolean;
  private readonly allowedReversal: Limit;
  private readonly timetable: Timetable;
  private change = -1;
  private sign: Sign = 0;
  private level: Level;
  private reach = NaN;
  private stay = NaN;
  private otherStay = NaN;
  private middle = NaN;
  /** From the gate on, a move away is the next edge; by the deadline, that must have crossed. */
  private gate = NaN;
  private deadline = NaN;

  private peak = NaN;
  private peakAt = NaN;
  private dip = NaN;
  private dipAt = NaN;
  private strayedAt = NaN;
  private crossings = 0;
  private reversal = NaN;
  private reversalAt = NaN;
  private edge = { left: NaN, leftReach: NaN, crossed: NaN, reached: NaN, valid: NaN };

  private trough = NaN;
  private troughAt = NaN;
  private next = { left: NaN, leftReach: NaN, reversal: NaN, reversalAt: NaN };
  private end = { at: 0, volts: NaN, slope: NaN };

  constructor(task: Following) {
    const { expected, thresholds, limits } = task;
    this.task = task;
    this.timetable = new Timetable(expected, task.arrivalOf);
    this.level = thresholds.low;
    this.quiet = expected.times.length === 0;
    this.allowedReversal = limits.reversal ?? { value: thresholds.ripple, source: { rule: 'An edge is monotonic' } };
    this.enter(-1);
    if (this.quiet) [this.peak, this.edge.reached] = [Infinity, 0];
  }

  feed(samples: Float64Array, first: number, before: number): void {
    const count = samples.length;
    const skipped = this.quiet ? Math.ceil(this.task.tally.from / this.task.step) : 0;
    for (let k = Math.max(0, skipped - first); k < count; k++) {
      if (this.sign === 0) k = Math.max(k, Math.ceil(this.gate) - first);
      else if (this.edge.reached >= 0 && !(this.strayedAt >= 0)) k = this.hold(samples, k, first);
      if (k < count) this.take(samples[k], k > 0 ? samples[k - 1] : before, first + k);
    }
    const volts = samples[count - 1];
    this.end = { at: first + count - 1, volts, slope: volts - (count > 1 ? samples[count - 2] : before) };
  }

  /** Runs through the samples in which a valid level merely goes on, and returns the first that needs more. */
  private hold(samples: Float64Array, from: number, first: number): number {
    const { sign, stay, reach } = this;
    const { ripple } = this.task.thresholds;
    let { peak, dip } = this;
    let k = from;
    for (const gate = Math.min(samples.length, Math.ceil(this.gate) - first) | 0; k < gate; k++) {
      const u = sign * samples[k];
      if (u < stay) break;
      if (u > peak) {
        peak = u;
        this.peakAt = first + k;
      } else if (u < dip && u < peak - ripple) {
        dip = u;
        this.dipAt = first + k;
      }
    }
    if (first + k >= this.gate && this.trough >= reach && this.trough < Infinity) {
      for (const end = Math.min(samples.length, Math.ceil(this.deadline) - first) | 0; k < end; k++) {
        const u = sign * samples[k];
        if (u < reach || u < stay) break;
        if (u > peak) {
          peak = u;
          this.peakAt = first + k;
        }
        if (u < this.trough) {
          this.trough = u;
          this.troughAt = first + k;
        }
      }
    }
    this.peak = peak;
    this.dip = dip;
    return k;
  }

  private take(now: number, then: number, at: number): void {
    for (;;) {
      if (this.sign !== 0) {
        const u = this.sign * now;
        const p = this.sign * then;
        this.arrive(u, p, at);
        if (at < this.gate) return;
        if (this.task.expected.signAt(this.change + 1) !== 0) {
          if (this.depart(u, p, at)) continue;
          return;
        }
        // The last edge before the net is released has until then to arrive.
        if (!(this.edge.reached >= 0) && at * this.task.step < this.timetable.due(this.change + 1)) return;
        this.close(at, true);
      } else if (at < this.gate) return;
      this.enter(this.change + 1);
    }
  }

  private arrive(u: number, p: number, at: number): void {
    const { edge, stay, middle } = this;
    if (u > this.peak) {
      this.peak = u;
      this.peakAt = at;
      // A slow edge may still be arriving after the gate, and that is no part of the next.
      if (!(edge.reached >= 0)) this.trough = Infinity;
    }
    if (!(edge.reached >= 0) && u >= this.reach) edge.reached = edge.valid = crossing(this.reach, u, p, at);
    if (at >= this.gate) return;
    if (u < middle && p >= middle) this.crossings += 2;
    if (!(edge.reached >= 0)) {
      const reversal = Math.min(this.peak - u, this.peak - this.otherStay, stay - u);
      if (reversal > this.reversal) {
        this.reversal = reversal;
        this.reversalAt = at;
      }
      return;
    }
    if (u < stay && !(this.strayedAt >= 0)) this.strayedAt = crossing(stay, u, p, at);
    if (u < this.dip && u < this.peak - this.task.thresholds.ripple) {
      this.dip = u;
      this.dipAt = at;
    }
    if (u >= stay && this.strayedAt >= 0) {
      const back = crossing(stay, u, p, at);
      if (this.dip < stay) edge.valid = back;
      this.judgeDip(back);
    }
  }

  /** True if the present level has ended. */
  private depart(u: number, p: number, at: number): boolean {
    const { next, stay, middle, change } = this;
    if (u < this.reach && p >= this.reach) next.leftReach = crossing(this.reach, u, p, at);
    if (u < stay && p >= stay && !(next.left >= 0)) next.left = crossing(stay, u, p, at);
    if (u < this.trough) {
      this.trough = u;
      this.troughAt = at;
    } else if (this.edge.reached >= 0) {
      const reversal = Math.min(u - this.trough, stay - this.trough, u - this.otherStay);
      if (reversal > next.reversal) {
        next.reversal = reversal;
        next.reversalAt = at;
      }
    }
    if (u < middle) {
      this.close(at, true);
      this.enter(change + 1);
      if (p >= middle) this.begin(next, crossing(middle, u, p, at));
      return true;
    }
    if (at < this.deadline) return false;
    this.close(at, true);
    this.miss();
    this.enter(change + 2);
    return true;
  }

  private begin({ left, leftReach, reversal, reversalAt }: Follower['next'], crossed: number): void {
    const { step, tally } = this.task;
    const { change } = this;
    this.edge = { left: left >= 0 ? left : crossed, leftReach, crossed, reached: NaN, valid: NaN };
    this.reversal = reversal;
    this.reversalAt = reversalAt;
    if (this.timetable.learn(change, crossed * step, crossed * step < tally.from)) this.schedule();
    if (crossed * step >= tally.from) this.task.onCrossing?.(change, crossed * step);
  }

  private enter(change: number): void {
    const { expected, thresholds } = this.task;
    const sign = change < 0 ? expected.start : expected.signAt(change);
    this.change = change;
    this.sign = sign;
    this.level = sign > 0 ? thresholds.high : thresholds.low;
    this.reach = sign * this.level.reach.value;
    this.stay = sign * this.level.stay.value;
    this.otherStay = sign * (sign > 0 ? thresholds.low : thresholds.high).stay.value;
    // With hysteresis, a level holds to beyond the middle.
    this.middle = Math.min(sign * thresholds.middle, this.stay);
    this.peak = -Infinity;
    this.dip = this.trough = Infinity;
    this.strayedAt = NaN;
    this.crossings = 1;
    this.reversal = 0;
    this.edge = { left: NaN, leftReach: NaN, crossed: NaN, reached: NaN, valid: NaN };
    this.next = { left: NaN, leftReach: NaN, reversal: 0, reversalAt: 0 };
    this.schedule();
  }

  private schedule(): void {
    this.gate = this.timetable.gate(this.change + 1, this.sign) / this.task.step;
    this.deadline = this.timetable.deadline(this.change + 1) / this.task.step;
  }

  private judgeDip(until: number): void {
    const { sign, level, dip, quiet } = this;
    const { step, tally, limits } = this.task;
    if (dip < Infinity) {
      const brief = (until - this.strayedAt) * step <= (limits.pulseTime?.value ?? 0);
      const kind = sign > 0 ? (quiet ? 'quiet-high' : 'ringback-high') : quiet ? 'quiet-low' : 'ringback-low';
      const forgiving = brief && level.pulse && sign * level.pulse.value < this.stay;
      tally.add(kind, sign * dip, forgiving ? level.pulse : level.stay, this.dipAt * step);
      if (forgiving && dip >= sign * (level.pulse?.value ?? 0)) this.crossings = 1;
    }
    this.dip = Infinity;
    this.strayedAt = NaN;
  }

  /** `whole` is false for a level that the end of the run cuts short. */
  private close(at: number, whole: boolean): void {
    const { sign, edge, change } = this;
    const { step, tally, thresholds } = this.task;
    this.judgeDip(at);
    if (whole && !this.quiet)
      tally.add(sign > 0 ? 'switch-high' : 'switch-low', sign * this.peak, this.level.reach, this.peakAt * step);
    if (!(edge.crossed * step >= tally.from) || !(edge.reached >= 0)) return;
    tally.add(
      'monotonic',
      this.reversal,
      this.allowedReversal,
      (this.reversal > 0 ? this.reversalAt : edge.crossed) * step,
    );
    // Recrossings within the reversal that is allowed are no fault.
    const disturbed = edge.valid > edge.reached || this.reversal > this.allowedReversal.value;
    tally.add('crossings', disturbed ? this.crossings : 1, ONCE, edge.crossed * step);
    const old = sign > 0 ? thresholds.low : thresholds.high;
    const full = edge.leftReach >= 0;
    this.task.onTransition?.({
      change,
      sign,
      left: edge.left * step,
      crossed: edge.crossed * step,
      reached: edge.reached * step,
      valid: edge.valid * step,
      duration: (edge.reached - (full ? edge.leftReach : edge.left)) * step,
      swing: this.reach - sign * (full ? old.reach : old.stay).value,
    });
  }

  private miss(): void {
    const { sign, trough } = this;
    const { step, tally, thresholds } = this.task;
    const { reach } = sign > 0 ? thresholds.low : thresholds.high;
    tally.add(sign > 0 ? 'switch-low' : 'switch-high', sign * trough, reach, this.troughAt * step);
    if (this.troughAt * step >= tally.from) this.missed++;
  }

  finish(): void {
    const { sign, change, end, timetable } = this;
    if (sign === 0) return;
    const { expected, step, thresholds } = this.task;
    const now = end.at * step;
    const hadItsChance = (edge: number, target: number): boolean => {
      const chance = timetable.lastChance(edge, now, (step * (target - end.volts)) / end.slope);
      // A later edge may be left out, but without the first two there is nothing to judge.
      if (chance > now && edge < 2) this.unfinished = chance;
      return chance <= now;
    };
    const lasted = change < 0 || expected.times.length === 1 || now - timetable.due(change) >= expected.shortest / 2;
    this.close(end.at, this.edge.reached >= 0 || change < 0 ? lasted : hadItsChance(change, this.level.reach.value));
    const { reach } = sign > 0 ? thresholds.low : thresholds.high;
    if (this.trough < Infinity && hadItsChance(change + 1, reach.value)) this.miss();
  }
}

/** Where the line from `p`, a sample earlier, to `u` meets `level`. */
function crossing(level: number, u: number, p: number, at: number): number {
  const share = (u - level) / (u - p);
  return share >= 0 && share <= 1 ? at - share : at;
}
