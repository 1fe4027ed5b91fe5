// Setup and hold of data against a clock. Edges are paired as they were launched, so late data cannot slip a cycle unseen.

import type { Clock } from '../../../projects/design/judging.ts';
import type { Params } from '../../../projects/design/quantity.ts';
import type { Budget } from '../../../projects/design/verdict.ts';
import { readField } from '../parts/context.ts';
import type { Tally } from './tally.ts';
import type { Launch } from './test-load.ts';

/** An edge at a receiver, which may switch at any time from `earliest` to `latest`. */
export interface TimedEdge {
  sign: number;
  sent: number;
  sender: string;
  launch: Launch;
  earliest: number;
  latest: number;
}

export interface Requirement extends Pick<Clock, 'part' | 'edge' | 'capture'> {
  setup: number;
  hold: number;
  delay: number;
}

/** Seconds. Launches closer than this are simultaneous. */
const TOGETHER = 1e-15;

export function requirementOf(clock: Clock, params: Params): Requirement {
  const [setup, hold, delay] = (['setup', 'hold', 'delay'] as const).map((name) =>
    readField(params, ['clock', name], clock[name] ?? 0, 's', 'any'),
  );
  return { ...clock, setup, hold, delay };
}

export function setupAndHold(
  id: string,
  data: readonly TimedEdge[],
  clock: readonly TimedEdge[],
  required: Requirement,
  tally: Tally,
): { setup?: Budget; hold?: Budget } {
  const { part, edge = 'rising', capture = 'next', delay } = required;
  const ticks = clock.filter(({ sign }) => edge === 'both' || sign > 0 === (edge === 'rising'));
  const worst: { setup?: Budget; hold?: Budget } = {};

  const judge = (kind: 'setup' | 'hold', datum: TimedEdge, tick: TimedEdge | undefined): void => {
    if (!tick) return;
    // Setup is the clock's time less the data's, and hold the reverse.
    const sign = kind === 'setup' ? 1 : -1;
    const [dataAt, clockAt] = sign > 0 ? [datum.latest, tick.earliest] : [datum.earliest, tick.latest];
    const value = sign * (clockAt + delay - dataAt);
    const source = { field: `${id}.clock.${kind}` };
    tally.add(kind, value, { value: required[kind], source }, dataAt);
    const margin = value - required[kind];
    if (margin >= (worst[kind]?.margin ?? Infinity)) return;
    const path = (
      what: string,
      { sent, launch }: TimedEdge,
      at: number,
      to: string,
      weight: number,
    ): Budget['terms'] => [
      { name: `${what} driver into its test load`, value: weight * launch.delay, source: launch.source },
      {
        name: `${what} flight, ${weight > 0 ? 'least' : 'most'}`,
        value: weight * (at - sent - launch.delay),
        source: { rule: `Measured at ${to}` },
      },
    ];
    const patterns = {
      field: [...new Set([datum.sender, tick.sender])].map((sender) => `${sender}.drive`).join(' and '),
    };
    const terms = [
      { name: 'Between the launches', value: sign * (tick.sent - datum.sent), source: patterns },
      ...path('Clock', tick, clockAt, part, sign),
      ...(delay === 0
        ? []
        : [{ name: 'Clock delay inside', value: sign * delay, source: { field: `${id}.clock.delay` } }]),
      ...path('Data', datum, dataAt, id, -sign),
      { name: `Required ${kind}`, value: -required[kind], source },
    ];
    worst[kind] = { margin, terms };
  };

  let next = 0;
  for (const datum of data) {
    const after = datum.sent - delay + (capture === 'next' ? TOGETHER : -TOGETHER);
    while (next < ticks.length && ticks[next].sent < after) next++;
    judge('setup', datum, ticks[next]);
    judge('hold', datum, ticks[next - 1]);
  }
  return worst;
}
