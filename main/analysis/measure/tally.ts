// Keeps the worst instance of each kind of measurement at one receiver, and ranks them.

import { CHECKS, type Check, type CheckKind, type Limit } from '../../../projects/design/verdict.ts';

const MOST_TIMES = 20;
/** Seconds. Limits that may well be zero rank their margins against this. */
const TIMING_SCALE = 1e-9;
const ABSOLUTE = new Set<CheckKind>(['setup', 'hold', 'flight-min', 'flight-max']);
/** A clean edge has no distance from failing these, so they rank only once they fail. */
const PASS_OR_FAIL = new Set<CheckKind>(['monotonic', 'crossings']);

export class Tally {
  /** Nothing earlier is judged. */
  readonly from: number;
  private readonly worst = new Map<CheckKind, Check>();

  constructor(from: number) {
    this.from = from;
  }

  add(kind: CheckKind, value: number, limit: Limit | undefined, time: number): void {
    if (!limit || time < this.from) return;
    const margin = CHECKS[kind].bound === 'most' ? limit.value - value : value - limit.value;
    let check = this.worst.get(kind);
    if (!check || margin < check.margin) {
      const { count = 0, times = [] } = check ?? {};
      check = { kind, value, limit: limit.value, margin, time, source: limit.source, count, times };
      this.worst.set(kind, check);
    }
    if (margin < 0 && ++check.count <= MOST_TIMES) check.times.push(time);
  }

  /** Worst first. */
  checks(): Check[] {
    return [...this.worst.values()].sort((a, b) => score(a) - score(b) || 0);
  }
}

/** Volts as they are; a timing margin at a volt a nanosecond; any other as its share of the limit. */
export function score({ kind, margin, limit }: Check): number {
  if (margin >= 0 && PASS_OR_FAIL.has(kind)) return Infinity;
  // The ringback or reversal that makes the extra crossings says how bad they are.
  if (kind === 'crossings') return -1e-6;
  if (CHECKS[kind].unit === 'V') return margin;
  return margin / (ABSOLUTE.has(kind) || limit === 0 ? TIMING_SCALE : Math.abs(limit));
}
