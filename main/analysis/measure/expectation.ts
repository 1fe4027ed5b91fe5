// The levels that a receiver should see, in the senders' own time.

import type { Route } from './routes.ts';

/** The sign of a logic level, or 0 while the net is released or fought over. */
export type Sign = -1 | 0 | 1;

export interface Expectation {
  start: Sign;
  times: readonly number[];
  signAt: (change: number) => Sign;
  /** The place, among the routes, of the sender that makes the change. */
  routeAt(change: number): number;
  /** The least time between two changes. */
  shortest: number;
}

/** A change as it was received, with the times of its crossings. */
export interface Transition {
  change: number;
  sign: Sign;
  /** It first left the old level, crossed the middle, first reached the new level, and was there for good. */
  left: number;
  crossed: number;
  reached: number;
  valid: number;
  /** From one level to reach to the other, in seconds and in volts. */
  duration: number;
  swing: number;
}

/** Nothing is expected of a `listener` while it is itself driving. */
export function expectationOf(routes: readonly Route[], listener?: string): Expectation {
  const [only] = routes;
  const plain = routes.length === 1 && !only.sender.enable;
  const changes = plain ? followed(only) : resolved(routes, listener);
  const { times } = changes;
  let shortest = (routes.length === 1 ? only.sender.ui : undefined) ?? Infinity;
  for (let k = 1; k < times.length; k++) {
    if (changes.signAt(k) * changes.signAt(k - 1) !== 0) shortest = Math.min(shortest, times[k] - times[k - 1]);
  }
  return { ...changes, shortest };
}

function followed({ sender: { pattern }, inverted }: Route): Omit<Expectation, 'shortest'> {
  const [start, other]: Sign[] = (pattern.start === 1) !== inverted ? [1, -1] : [-1, 1];
  return { start, times: pattern.edges, signAt: (change) => (change & 1 ? start : other), routeAt: () => 0 };
}

/** Wired logic: an open output that has let go yields to any other, and all of them together leave the pull's level. */
function resolved(routes: readonly Route[], listener?: string): Omit<Expectation, 'shortest'> {
  const states = routes.map(({ sender }) => ({ high: sender.pattern.start === 1, on: sender.enable?.start !== 0 }));
  const level = (): Sign => {
    if (routes.some(({ sender }, k) => sender.id === listener && states[k].on)) return 0;
    const [strong, weak] = [new Set<Sign>(), new Set<Sign>()];
    routes.forEach(({ sender: { output }, inverted }, k) => {
      const { high, on } = states[k];
      if (on) (output === (high ? 'sink' : 'source') ? weak : strong).add(high !== inverted ? 1 : -1);
    });
    const deciding = [...(strong.size > 0 ? strong : weak)];
    return deciding.length === 1 ? deciding[0] : 0;
  };
  const flips = routes
    .flatMap(({ sender: { pattern, enable } }, route) => [
      ...pattern.edges.map((time) => ({ time, route, field: 'high' as const })),
      ...(enable?.edges ?? []).map((time) => ({ time, route, field: 'on' as const })),
    ])
    .sort((a, b) => a.time - b.time);
  const start = level();
  const [times, signs, causes]: [number[], Sign[], number[]] = [[], [], []];
  let cause = -1;
  flips.forEach(({ time, route, field }, k) => {
    states[route][field] = !states[route][field];
    if (cause < 0 || states[route].on) cause = route;
    // Times that were meant to be equal may differ by their rounding.
    if (flips[k + 1]?.time - time <= 1e-12 * time) return;
    const sign = level();
    if (sign !== (signs.at(-1) ?? start)) {
      times.push(time);
      signs.push(sign);
      causes.push(cause);
    }
    cause = -1;
  });
  return { start, times, signAt: (change) => signs[change], routeAt: (change) => causes[change] };
}
