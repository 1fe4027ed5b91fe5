// Changes to a set of limits.

import type { Limits } from '../../projects/design/judging.ts';

/** `undefined` removes a limit, and a set that is left empty goes too. */
export function withLimits(limits: Limits | undefined, change: Limits): Limits | undefined {
  const kept = Object.entries({ ...limits, ...change }).filter(([, value]) => value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
